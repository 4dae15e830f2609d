package newtimeline

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/catalog"
	"reprise/internal/clock"
	"reprise/internal/timelinesound"
	"reprise/timeline"
	"reprise/v2x"
)

const title = "New timeline"

// Start begins with the window's own recording, or else asks for one.
func Start(f *frame.Frame) {
	switch {
	case f.Sound != nil:
		describe(f, f.Sound.Whole(), f.Sound.Title)
	case f.Recording != nil && f.Recording() != "":
		openContainer(f, f.Recording(), func(sound *timelinesound.Sound) {
			if work := shownWork(f, sound); work != sound.Whole() {
				describe(f, work, f.Subject())
			} else {
				describe(f, work, sound.Title)
			}
		})
	default:
		askForRecording(f)
	}
}

// shownWork gives the part of a disc that an Opus window plays. Other windows have all of it.
func shownWork(f *frame.Frame, sound *timelinesound.Sound) timelinesound.Stretch {
	if f.Place != nil {
		if opus, is := f.Place().Command.(v2x.Opus); is && len(opus.Instantiations) > 0 {
			return sound.Of(catalog.ID(opus.Instantiations[0].ID))
		}
	}
	return sound.Whole()
}

func askForRecording(f *frame.Frame) {
	ChooseRecording(f, title, func(sound *timelinesound.Sound) { describe(f, sound.Whole(), sound.Title) })
}

var seedNames = map[timelinesound.Seed]string{
	timelinesound.Empty: "One bubble", timelinesound.Tracks: "The tracks", timelinesound.Sections: "The sections of the work",
}

// describe asks which stretch of a recording to take and what to begin with, and opens the Timeliner.
func describe(f *frame.Frame, offered timelinesound.Stretch, called string) {
	sound, name, from, to := offered.Sound, kit.NewEntry(), kit.NewEntry(), kit.NewEntry()
	name.Text, name.Musical, from.Text, to.Text = called, true, clock.Exact(clock.Duration(offered.Begin)), clock.Exact(clock.Duration(offered.End))
	problem := kit.NewText("", kit.Style{Color: theme.ColorNameError})
	var closeDialog func()
	recording := kit.NewText(sound.Title, kit.Body)
	change := kit.NewButton(&kit.Action{Label: "Change…", Do: func() {
		closeDialog()
		askForRecording(f)
	}})
	form := container.New(layout.NewFormLayout(), kit.FieldLabel("Recording"), kit.Row(8, recording, recording, change), kit.FieldLabel("Title"), name)
	first, last := partPickers(offered, name, from, to)
	form.Objects = append(form.Objects,
		kit.FieldLabel("From"), kit.Row(6, first, kit.Wide(from, 110), first), kit.FieldLabel("To"), kit.Row(6, last, kit.Wide(to, 110), last))
	seeds, seed := sound.Seeds(), timelinesound.Empty
	if len(seeds) > 1 {
		var names []string
		for _, s := range seeds {
			names = append(names, seedNames[s])
		}
		form.Objects = append(form.Objects, kit.FieldLabel("Begin with"), kit.NewPicker(names, 0, func(index int) { seed = seeds[index] }))
	}
	create := func() {
		begin, end, err := stretch(from.Text, to.Text, sound.Length)
		if err != nil {
			problem.SetText(kit.Sentence(err))
			return
		}
		closeDialog()
		f.Shell.Open(v2x.Timeline{Timeline: sound.NewTimeline(strings.TrimSpace(name.Text), begin, end, seed)})
	}
	closeDialog = f.ShowDialog(frame.Dialog{
		Title: title, Content: form, Size: fyne.NewSize(620, 0), Aside: problem, Actions: []*kit.Action{{Label: "Create", Do: create}},
	})
	name.Propose(f.Window.Canvas())
}

// partPickers set the times from the discs and tracks. Choosing the first part chooses it as the last too.
func partPickers(offered timelinesound.Stretch, name, from, to *kit.Entry) (first, last fyne.CanvasObject) {
	sound := offered.Sound
	if len(sound.Parts()) < 2 {
		return kit.Gap(0), kit.Gap(0)
	}
	parts := append([]timelinesound.Part{{Label: sound.Title, End: clock.Offset[timeline.MediaOffset](sound.Length)}}, sound.Parts()...)
	names := []string{"The whole recording"}
	for _, part := range parts[1:] {
		names = append(names, strings.Repeat("    ", part.Depth)+cmp.Or(part.Label, "Untitled"))
	}
	suggested := name.Text
	// The part at either end is the largest there that lies within what is offered.
	begins := slices.IndexFunc(parts, func(p timelinesound.Part) bool { return p.Begin >= offered.Begin && p.End <= offered.End })
	ends := slices.IndexFunc(parts, func(p timelinesound.Part) bool { return p.Begin >= offered.Begin && p.End == offered.End })
	through := kit.NewPicker(names, max(ends, 0), func(index int) { to.SetText(clock.Exact(clock.Duration(parts[index].End))) })
	return kit.NewPicker(names, max(begins, 0), func(index int) {
		from.SetText(clock.Exact(clock.Duration(parts[index].Begin)))
		to.SetText(clock.Exact(clock.Duration(parts[index].End)))
		if through.Choose(index); name.Text == suggested {
			suggested = cmp.Or(parts[index].Label, sound.Title)
			name.SetText(suggested)
		}
	}), through
}

func stretch(from, to string, length time.Duration) (begin, end timeline.MediaOffset, err error) {
	start, startErr := clock.Parse(from)
	stop, stopErr := clock.Parse(to)
	switch {
	case startErr != nil || stopErr != nil:
		err = cmp.Or(startErr, stopErr)
	case start >= length || stop > length+time.Second:
		err = fmt.Errorf("the recording ends at %s", clock.Exact(length))
	case stop <= start:
		err = errors.New("the end must come after the start")
	}
	return clock.Offset[timeline.MediaOffset](start), clock.Offset[timeline.MediaOffset](stop), err
}
