package timelineui

import (
	"context"
	"errors"
	"time"

	"fyne.io/fyne/v2"

	"reprise/app/internal/chooser"
	"reprise/app/internal/details"
	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/app/internal/newtimeline"
	"reprise/app/internal/rights"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/clock"
	"reprise/internal/importer"
	"reprise/internal/timelinesound"
	"reprise/timeline"
)

// recording is the timeline's sound.
type recording struct {
	// sound is nil while it is being looked for, and if it was not found.
	sound     *timelinesound.Sound
	searching bool
	// chosen is the sound that the user last chose, which need not be looked for.
	chosen *timelinesound.Sound
	// forget ends what is under way for the present sound, and dismisses its notice.
	forget []func()
}

// changeSound gives a context that lasts until the next change.
func (w *window) changeSound() context.Context {
	for _, end := range w.forget {
		end()
	}
	ctx, cancel := context.WithCancel(w.frame.Context())
	w.forget = []func(){cancel}
	return ctx
}

func (w *window) findSound() {
	content := w.shown.Media.Content
	if w.chosen != nil && w.chosen.Content == content {
		w.useSound(w.chosen)
		return
	}
	w.useSound(nil)
	ctx := w.changeSound()
	w.searching = true
	go func() {
		sound, err := timelinesound.Find(ctx, content, w.base, w.frame.Shell.Library)
		w.frame.Do(func() {
			if ctx.Err() != nil {
				return
			}
			if w.useSound(sound); err != nil {
				w.forget = append(w.forget, w.frame.Notify(w.soundNotice(err)))
			}
		})
	}()
}

func (w *window) soundNotice(err error) frame.Notice {
	const without = " You can also work without sound."
	notice := frame.Notice{Actions: w.soundActions()[:2]}
	var missing *timelinesound.MissingError
	var remote *timelinesound.RemoteError
	var withheld *timelinesound.WithheldError
	switch {
	case errors.As(err, &withheld):
		notice.Text = rights.Explain(withheld.Container, withheld.Why) + without
		notice.Actions = []*kit.Action{{Label: "Try Again", Do: w.findSound}, notice.Actions[1]}
	case errors.As(err, &remote):
		notice.Text = "The sound is at " + remote.Address + ". Open it only if you trust where this timeline came from."
		notice.Actions = []*kit.Action{{Label: "Open It", Do: func() { w.fetchSound(remote.Address) }}, notice.Actions[0]}
	case errors.As(err, &missing) && missing.Name == "":
		notice.Text = "This timeline names no recording." + without
	case errors.As(err, &missing):
		notice.Text = "The recording “" + missing.Name + "” was not found." + without
	default:
		notice.Text, notice.Failure = "The recording cannot be opened. "+frame.Explain(err)+without, true
	}
	return notice
}

func (w *window) fetchSound(address string) {
	content := w.shown.Media.Content
	frame.Work(w.frame, "Fetching the sound…", func(ctx context.Context, progress func(float64)) (*timelinesound.Sound, error) {
		return timelinesound.Fetch(ctx, address, func(done, total int64) {
			if total > 0 {
				progress(float64(done) / float64(total))
			}
		})
	}, func(sound *timelinesound.Sound, err error) {
		switch {
		case content != w.shown.Media.Content:
		case errors.Is(err, context.Canceled):
			w.findSound()
		case err != nil:
			w.forget = append(w.forget, w.frame.Notify(w.soundNotice(err)))
		default:
			w.useSound(sound)
		}
	})
}

func (w *window) useSound(sound *timelinesound.Sound) {
	w.changeSound()
	w.sound, w.searching, w.view.Peaks = sound, false, nil
	if w.notice.Set(); sound != nil {
		w.notice.Set(sound.Container)
	}
	w.showBars()
	intervals, missing := sound.Excerpt(w.shown)
	w.bar.Load(intervals, nil, w.bar.Position())
	w.bar.SetRange(w.bounds)
	w.markTimepoints()
	if sound != nil && missing > 0 {
		w.forget = append(w.forget, w.frame.Notify(frame.Notice{
			Text: "The recording ends " + clock.Format(missing+time.Second-1) + " before the timeline does, so it may be another performance.", Actions: w.soundActions()[:2],
		}))
	}
	w.loadWaveform(sound)
	w.view.Redraw()
}

func (w *window) soundActions() []*kit.Action {
	return []*kit.Action{
		{Label: "Choose a Sound File…", Do: func() {
			chooser.Show(w.frame, chooser.Request{Title: "Choose the timeline’s recording", Verb: "Open", Chosen: func(path string) {
				newtimeline.OpenFile(w.frame, path, w.adopt)
			}})
		}},
		{Label: "Choose from the Library…", Do: func() { newtimeline.ChooseRecording(w.frame, "Choose the timeline’s recording", w.adopt) }},
		{Label: "Recording Details", Key: key(fyne.KeyI), Do: w.showDetails},
	}
}

func (w *window) adopt(sound *timelinesound.Sound) {
	w.chosen = sound
	if w.try(w.editor.SetSound(sound.Content, clock.Offset[timeline.MediaOffset](sound.Length))) && w.sound != sound {
		w.useSound(sound)
	}
}

// dropped takes a sound file as the recording, if the timeline lacks one.
func (w *window) dropped(paths []string) bool {
	wanted := w.sound == nil && !w.searching && len(paths) == 1 && importer.IsSound(paths[0])
	if wanted {
		newtimeline.OpenFile(w.frame, paths[0], w.adopt)
	}
	return wanted
}

func (w *window) showDetails() {
	t := w.shown
	begin := clock.Duration(t.Media.Offset)
	fields := []details.Field{
		{Label: "Description", Value: t.Description}, {Label: "Note", Value: t.Note.Text()},
		{Label: "Stretch of the recording", Value: clock.Format(begin) + " to " + clock.Format(begin+clock.Duration(t.Length()))},
	}
	id, err := catalog.ParseID(t.Media.Content)
	if err != nil || w.sound == nil {
		details.Show(w.frame, "Details", append(fields, details.Field{Label: "Recording", Value: t.Media.Content}))
		return
	}
	frame.Work(w.frame, "Reading the record…", func(ctx context.Context, _ func(float64)) (client.Opened, error) {
		library, err := w.frame.Shell.Library(ctx)
		if err != nil {
			return client.Opened{}, err
		}
		return library.OpenContainer(ctx, id, catalog.Sound)
	}, func(opened client.Opened, err error) {
		if w.try(err) {
			details.Show(w.frame, "Details", append(fields, details.Container(opened.Container, opened.Related)...))
		}
	})
}
