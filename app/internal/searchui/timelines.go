package searchui

import (
	"bytes"

	"fyne.io/fyne/v2"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/assets"
	"reprise/internal/catalog"
	"reprise/timeline/v2t"
	"reprise/v2x"
)

// timelineBar leads to the Timeliner, and to the sample timeline if the library has its recording.
func timelineBar(f *frame.Frame) fyne.CanvasObject {
	bar := kit.Row(2, nil, kit.Gap(6), kit.NewLabel("Timelines", kit.Quiet), kit.Gap(6))
	add := func(action *kit.Action) {
		button := kit.NewButton(action)
		button.SetActive(false)
		bar.Add(button)
	}
	for _, action := range f.Shell.TimelineActions(f) {
		add(action)
	}
	go func() {
		sample, _, err := v2t.Read(bytes.NewReader(assets.SampleTimeline()))
		library, unreachable := f.Shell.Library(f.Context())
		if err != nil || unreachable != nil {
			return
		}
		if _, err := library.Related(f.Context(), catalog.ID(sample.Media.Content)); err == nil {
			f.Do(func() {
				add(&kit.Action{Label: "See a Finished One", Do: func() { f.Shell.Open(v2x.Timeline{Timeline: sample}) }})
			})
		}
	}()
	return kit.Toolbar(nil, bar)
}
