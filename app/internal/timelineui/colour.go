package timelineui

import (
	"fmt"
	"slices"

	"reprise/app/internal/colourpicker"
	"reprise/app/internal/kit"
	"reprise/timeline"
)

func (w *window) chooseBubbleColour() {
	e, t := w.editor, w.shown
	if len(e.Bubbles()) == 0 {
		w.frame.Remark("Select one or more bubbles first.")
		return
	}
	if !w.try(e.CanType()) {
		return
	}
	current := t.Bubbles[e.Current().Index]
	levels := fmt.Sprintf("All of level %d", current.Level)
	if slices.ContainsFunc(e.Bubbles(), func(i int) bool { return t.Bubbles[i].Level != current.Level }) {
		levels = "All of their levels"
	}
	whole := kit.NewCheck(levels, false, nil)
	colourpicker.Show(w.frame, colourpicker.Request{
		Title: "Colour", Colour: t.Fill(current), Option: whole,
		Reset: &kit.Action{Label: "As Its Level", Do: func() { w.try(e.ResetColor()) }},
		Chosen: func(c timeline.Color) {
			if whole.Checked {
				w.try(e.SetLevelColor(c))
			} else {
				w.try(e.SetColor(c))
			}
		},
	})
}

func (w *window) chooseBackground() {
	set := func(c timeline.Color) {
		w.editor.EndGesture()
		w.try(w.editor.Set("Background", func(t *timeline.Timeline) { t.Background = c }))
	}
	colourpicker.Show(w.frame, colourpicker.Request{
		Title: "Background", Colour: w.shown.Background, Chosen: set,
		Reset: &kit.Action{Label: "Plain", Do: func() { set(timeline.Color{R: 255, G: 255, B: 255}) }},
	})
}
