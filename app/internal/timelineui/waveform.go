package timelineui

import (
	"context"
	"time"

	"reprise/internal/clock"
	"reprise/internal/diagram"
	"reprise/internal/timelinesound"
	"reprise/internal/waveform"
)

// loadWaveform draws a sound under the diagram, and the timeline's part of it on the seek bar. Nil clears the seek bar.
func (w *window) loadWaveform(sound *timelinesound.Sound) {
	if sound == nil {
		w.bar.ShowWaveform(func(context.Context, func(*waveform.Peaks)) (*waveform.Peaks, error) { return nil, nil })
		return
	}
	begin := min(clock.Duration(w.shown.Media.Offset), sound.Length)
	end := min(begin+clock.Duration(w.shown.Length()), sound.Length)
	w.showPeaks(nil)
	w.bar.ShowWaveform(func(ctx context.Context, sofar func(*waveform.Peaks)) (*waveform.Peaks, error) {
		show := func(whole *waveform.Peaks) (part *waveform.Peaks) {
			w.frame.Do(func() {
				if ctx.Err() == nil {
					w.showPeaks(whole)
				}
			})
			return waveform.Join([]waveform.Stretch{{Peaks: whole, Begin: begin, End: end}})
		}
		whole, err := sound.WaveformSoFar(ctx, func(whole *waveform.Peaks) { sofar(show(whole)) })
		return show(whole), err
	})
}

func (w *window) showPeaks(peaks *waveform.Peaks) {
	start := clock.Duration(w.shown.Media.Offset)
	w.view.Peaks = func(from, to time.Duration, count int) (columns []diagram.Peak) {
		if peaks != nil {
			for _, peak := range peaks.Columns(start+from, start+to, count) {
				columns = append(columns, diagram.Peak(peak))
			}
		}
		return columns
	}
	w.view.Redraw()
}
