package binderui

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/binder"
	"reprise/internal/catalog"
)

func (s *sidebar) tapPanel() panel {
	w, a := s.window, &s.window.actions
	next, tally, ways := kit.NewText("", kit.Heading), kit.NewText("", kit.Quiet), kit.Column(0, nil)
	grid, buttons := buttonGrid(a.tap, a.backUp)
	buttons[a.tap].Importance = widget.HighImportance
	strides := []int{1, 2, 4, 8}
	stride := 1
	every := kit.NewPicker([]string{"Tap every bar", "Tap every second bar", "Tap every fourth bar", "Tap every eighth bar"}, 0, func(i int) {
		stride = strides[i]
		w.editor.SetStride(stride)
	})
	content := kit.Column(10, nil, kit.Column(2, nil, next, tally), grid,
		hint("Play at any speed, and press T or Enter on each downbeat. Click a bar to tap it next. The bars between taps are filled in."), every, ways)
	var listed []binder.Choice
	shown, followsSigns := state{}, true
	return panel{content, func() {
		e := w.editor
		e.SetStride(stride)
		next.SetText(nextTap(e))
		tally.SetText(describe(e.Take()))
		if now := (state{editor: e, edition: e.Edition()*len(e.Recordings) + e.Recording}); now != shown {
			shown = now
			if choices, ok := e.Chart.Choices(e.Take()); ok != followsSigns || !slices.Equal(choices, listed) {
				listed, followsSigns = choices, ok
				replace(ways, s.wayRows(choices, ok))
			}
		}
	}}
}

func nextTap(e *binder.Editor) string {
	switch take := e.Take(); {
	case len(take) < 2:
		return "No bars to tap"
	case e.Cursor() >= len(take):
		return "Tapped to the end"
	case take[e.Cursor()].Bar == binder.End:
		return "Next: the end"
	case e.IsPickup(take[e.Cursor()].Bar):
		return "Next: the pickup"
	default:
		return "Next: bar " + e.Chart.Label(take[e.Cursor()].Bar)
	}
}

// describe is as in "34 placed, 110 filled in".
func describe(take binder.Take) string {
	if !take.Begun() {
		return "No bar has a time yet"
	}
	var counts []string
	for i, timing := range []catalog.Timing{catalog.Placed, catalog.Unsure, catalog.Filled} {
		if count := take.Count(timing); count > 0 {
			counts = append(counts, fmt.Sprint(count, " ", []string{"placed", "unsure", "filled in"}[i]))
		}
	}
	return strings.Join(counts, ", ")
}

// wayRows offers the repeats that the recording may take or leave.
func (s *sidebar) wayRows(choices []binder.Choice, followsSigns bool) []fyne.CanvasObject {
	w := s.window
	if !followsSigns {
		return []fyne.CanvasObject{kit.Column(10, nil, kit.NewRule(), hint("This recording has a cut or a repeat that the signs do not show."),
			kit.NewButton(&kit.Action{Label: "Make It Follow the Signs", Do: func() {
				w.editor.FollowSigns()
				w.refresh()
			}}))}
	} else if len(choices) == 0 {
		return nil
	}
	rows := []fyne.CanvasObject{kit.Column(10, nil, kit.NewRule(), kit.NewText("This recording takes", kit.Strong))}
	for _, choice := range choices {
		rows = append(rows, kit.NewCheck(choice.Name, choice.Taken, func(bool) {
			w.editor.ToggleJump(choice.Jump)
			w.refresh()
			w.frame.Do(w.frame.Window.Canvas().Unfocus) // Space is for playing
		}))
	}
	return rows
}

// source gives the recording to align a target from.
func (s *sidebar) source(target int) (int, bool) {
	if e := s.window.editor; s.from >= 0 && s.from < len(e.Recordings) && s.from != target && e.Chart.Takes[e.Recordings[s.from].ID].Begun() {
		return s.from, true
	}
	return s.window.editor.Source(target)
}

func (s *sidebar) alignPanel() panel {
	w, a := s.window, &s.window.actions
	advice, recordings, sources := newParagraph(), kit.NewChoices(), container.NewStack()
	recordings.TwoLines, recordings.OnSelect = true, w.chooseRecording
	align, alignAll := kit.NewButton(a.align), kit.NewButton(a.alignAll)
	checking, buttons := buttonGrid(a.unsure, a.confirm)
	const rowHeight, border, mostRows = 47, 6, 4
	room := canvas.NewRectangle(nil)
	content := kit.Column(10, nil, advice.Container, container.NewStack(room, recordings.Framed()), sources, kit.Column(4, nil, align, alignAll), kit.NewRule(), checking)
	var listed []kit.Choice
	chosen := -1
	return panel{content, func() {
		e := w.editor
		var choices []kit.Choice
		unbound := 0
		for i, name := range w.recordingNames() {
			take := e.Chart.Takes[e.Recordings[i].ID]
			if choices = append(choices, kit.Choice{Icon: look.Headphones, Label: name, Detail: describe(take)}); !take.Begun() {
				unbound++
			}
		}
		source, alignable := s.source(e.Recording)
		if !slices.Equal(choices, listed) || chosen != e.Recording {
			listed, chosen = choices, e.Recording
			room.SetMinSize(fyne.NewSize(1, float32(min(len(choices), mostRows)*rowHeight+border)))
			recordings.Set(choices, e.Recording)
			replace(sources, s.sourceRow(source, alignable))
		}
		switch {
		case e.Take().Count(catalog.Unsure) > 0:
			advice.set("The orange bars are in doubt. U goes to the next, and H plays from it. Press Y if it is right, or else drag it.", kit.Quiet)
		case len(e.Recordings) == 1:
			advice.set("This is the only recording. Import another and identify it as this work, and it can be bound here without tapping.", kit.Quiet)
		case unbound == len(e.Recordings):
			advice.set("Tap one recording first. The others are then bound by comparing their sound with it.", kit.Quiet)
		default:
			advice.set("Choose a recording, and it is bound by comparing its sound with one that has its bars.", kit.Quiet)
		}
		align.SetEnabled(alignable && !w.busy)
		setOn(align, alignable && !e.Take().Begun())
		alignAll.SetEnabled(unbound > 0 && unbound < len(e.Recordings) && !w.busy)
		buttons[a.unsure].SetEnabled(e.Take().Count(catalog.Unsure) > 0)
		buttons[a.confirm].SetEnabled(e.Take()[e.Current()].Timing == catalog.Unsure)
	}}
}

func (s *sidebar) sourceRow(source int, alignable bool) []fyne.CanvasObject {
	if !alignable {
		return nil
	}
	e := s.window.editor
	var names []string
	var indexes []int
	for i, name := range s.window.recordingNames() {
		if i != e.Recording && e.Chart.Takes[e.Recordings[i].ID].Begun() {
			names, indexes = append(names, name), append(indexes, i)
		}
	}
	picker := kit.NewPicker(names, slices.Index(indexes, source), func(i int) { s.from = indexes[i] })
	return []fyne.CanvasObject{kit.Row(8, picker, kit.NewLabel("From", kit.Quiet), picker)}
}
