package playlistsound

import (
	"context"
	"sync"
	"time"

	"reprise/internal/catalog"
	"reprise/internal/clock"
	"reprise/internal/waveform"
	"reprise/player/playlist"
)

// longestOutline bounds the memory, at about 6 MB an hour. Beyond it a waveform shows little anyway.
const longestOutline = 8 * time.Hour

// Outlines makes a playlist's waveform, and keeps that of each item so that an edit fetches only what it changed.
// The zero value is ready, and it is safe for concurrent use.
type Outlines struct {
	mu   sync.Mutex
	kept map[catalog.Interval]*waveform.Peaks
}

// Of gives the waveform of the Programme that a shelf lays of some items. One whose peaks cannot be had is flat.
// A very long playlist has none.
func (o *Outlines) Of(ctx context.Context, shelf Shelf, items []playlist.Item) (*waveform.Peaks, error) {
	o.mu.Lock()
	defer o.mu.Unlock()
	if shelf.Lay(items).Length > longestOutline {
		o.kept = nil
		return nil, nil
	}
	var stretches []waveform.Stretch
	wanted := map[catalog.Interval]*waveform.Peaks{}
	for _, item := range items {
		item, problem := shelf.Playable(item)
		if problem != nil {
			continue
		}
		object := shelf.media[item.Media].object
		stretch := catalog.Interval{Media: object.ID, Begin: catalog.MediaOffset(item.Begin), End: catalog.MediaOffset(item.End)}
		peaks := o.kept[stretch]
		if peaks == nil {
			peaks, _ = shelf.library.Peaks(ctx, []catalog.Interval{stretch}, []*catalog.MediaObject{object}) // playing reports the same failure
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		wanted[stretch] = peaks
		stretches = append(stretches, waveform.Stretch{Peaks: peaks, End: clock.Duration(item.Length())})
	}
	o.kept = wanted
	return waveform.Join(stretches), nil
}
