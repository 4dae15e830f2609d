package opusui

import (
	"context"

	"reprise/internal/waveform"
)

func (w *window) showWaveform() {
	run, media := w.recording().Run(), w.opus.Related.MediaObjects
	w.bar.ShowWaveform(func(ctx context.Context, _ func(*waveform.Peaks)) (*waveform.Peaks, error) {
		return w.library.Peaks(ctx, run, media)
	})
}
