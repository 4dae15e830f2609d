package searchui

import (
	"bytes"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/assets"
	"reprise/internal/api"
	"reprise/timeline/v2t"
	"reprise/v2x"
)

// newFooter leads to the Timeliner and to drills.
func (w *Window) newFooter() fyne.CanvasObject {
	w.footer = kit.Row(2, nil, kit.Gap(6), kit.NewLabel("Timelines", kit.Quiet), kit.Gap(6))
	for _, action := range w.frame.Shell.TimelineActions(w.frame) {
		w.addToFooter(action)
	}
	drill := kit.NewFlatButton(&kit.Action{Label: "Gather a playlist, and test yourself on it", Icon: look.Headphones, Do: func() {
		w.frame.Shell.Open(v2x.Playlist{Title: "Listening drill"})
	}}, "New Drill")
	row := kit.YieldingRow(4, 0, w.footer, []fyne.CanvasObject{drill}, w.footer, drill, w.browser.Repository)
	return kit.Toolbar(row, row)
}

func (w *Window) addToFooter(action *kit.Action) {
	button := kit.NewButton(action)
	button.Importance = widget.LowImportance
	w.footer.Add(button)
}

// offerSample shows the way to the sample timeline, once the library is seen to have the sample.
func (w *Window) offerSample() {
	if !w.sampleOffered && slices.ContainsFunc(w.found.rows, func(l api.Listing) bool { return strings.HasPrefix(string(l.ID), "Sample/") }) {
		w.sampleOffered = true
		w.addToFooter(&kit.Action{Label: "See a Finished One", Do: w.openSample})
	}
}

func (w *Window) openSample() {
	if sample, _, err := v2t.Read(bytes.NewReader(assets.SampleTimeline())); err != nil {
		w.frame.Notify(frame.Notice{Text: frame.Explain(err), Failure: true})
	} else {
		w.frame.Shell.Open(v2x.Timeline{Timeline: sample})
	}
}
