package transportbar

import (
	"context"
	"time"

	"reprise/app/internal/seekbar"
	"reprise/bookmarks"
	"reprise/internal/waveform"
	"reprise/v2x"
)

// ShowWaveform draws the recording's waveform once load, which runs off the UI thread, has it.
// load may also show what it has so far.
func (b *Bar) ShowWaveform(load func(ctx context.Context, sofar func(*waveform.Peaks)) (*waveform.Peaks, error)) {
	b.stopWaveform()
	ctx, cancel := context.WithCancel(b.frame.Context())
	b.stopWaveform = cancel
	b.seek.SetPeaks(nil)
	show := func(peaks *waveform.Peaks) {
		b.frame.Do(func() {
			if ctx.Err() == nil {
				b.seek.SetPeaks(peaks)
			}
		})
	}
	go func() {
		if peaks, err := load(ctx, show); err == nil { // playing reports the same failure
			show(peaks)
		}
	}()
}

// Tick is a bookmark on the seek bar.
type Tick = seekbar.Tick

// SetTicks shows bookmarks on the seek bar.
func (b *Bar) SetTicks(ticks []Tick) { b.seek.SetTicks(ticks) }

// ShowBookmarks is SetTicks for those of a tree's bookmarks that place finds in the recording.
func (b *Bar) ShowBookmarks(tree *bookmarks.Tree, place func(v2x.Command) (at time.Duration, found bool)) {
	var ticks []Tick
	for node := range tree.All() {
		if node.Bookmark != nil {
			if at, found := place(node.Bookmark.Command); found {
				ticks = append(ticks, Tick{At: at, Name: node.Name})
			}
		}
	}
	b.SetTicks(ticks)
}
