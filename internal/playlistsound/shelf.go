// Package playlistsound finds the sound of a playlist's items in the library,
// and lays those that can be played end to end.
package playlistsound

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"slices"

	"reprise/internal/access"
	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/clock"
	"reprise/player"
	"reprise/player/playlist"
)

// Why an item cannot be played.
var (
	ErrMissing  = errors.New("its recording is not in this library")
	ErrNotSound = errors.New("it refers to a score, not a recording")
	ErrEmpty    = errors.New("it ends where it begins")
)

// Shelf is the media objects that have been looked up. It never changes, and only Fetch waits for the library.
type Shelf struct {
	library *client.Client
	media   map[playlist.MediaID]found
}

type found struct {
	object  *catalog.MediaObject
	holder  *catalog.Container
	problem error
}

// Fetch looks up the media of some items. It fails only if the library does.
func Fetch(ctx context.Context, library *client.Client, items []playlist.Item) (Shelf, error) {
	shelf := Shelf{library, map[playlist.MediaID]found{}}
	for _, item := range items {
		if _, known := shelf.media[item.Media]; known {
			continue
		}
		result, err := lookUp(ctx, library, catalog.ID(item.Media))
		if err != nil {
			return Shelf{}, err
		}
		shelf.media[item.Media] = result
	}
	return shelf, nil
}

func lookUp(ctx context.Context, library *client.Client, id catalog.ID) (found, error) {
	if id.Type() != catalog.TypeMediaObject {
		return found{problem: ErrMissing}, nil
	}
	related, err := library.Related(ctx, id)
	switch refusal := new(api.Problem); {
	case client.HasStatus(err, http.StatusNotFound):
		return found{problem: ErrMissing}, nil
	case errors.As(err, &refusal) && refusal.Status == http.StatusForbidden:
		return found{problem: refusal}, nil
	case err != nil:
		return found{}, err
	}
	switch object := catalog.Find(related.MediaObjects, id); {
	case object == nil:
		return found{problem: ErrMissing}, nil
	case object.DocumentType() != catalog.Sound:
		return found{problem: ErrNotSound}, nil
	default:
		holder, why := openHolder(ctx, library, object.ID, related.Containers)
		if why != nil {
			return found{problem: why}, nil
		}
		return found{object: object, holder: holder}, nil
	}
}

// openHolder gives a container through which some media may be heard. An embargo on any of them closes it.
func openHolder(ctx context.Context, library *client.Client, media catalog.ID, containers []*catalog.Container) (open *catalog.Container, why *client.WithheldError) {
	for _, container := range containers {
		if !slices.Contains(container.MediaObjects, media) {
			continue
		}
		if why = library.Withheld(ctx, container.ID); why == nil {
			open = cmp.Or(open, container)
		} else if why.Step == access.ByRights {
			return nil, why
		}
	}
	if open != nil {
		return open, nil
	}
	return nil, why
}

// Holder gives the container whose rights apply to a media object, or nil.
func (s Shelf) Holder(id playlist.MediaID) *catalog.Container { return s.media[id].holder }

// With gives a shelf that also has what a newer one does.
func (s Shelf) With(newer Shelf) Shelf {
	both := Shelf{newer.library, map[playlist.MediaID]found{}}
	maps.Copy(both.media, s.media)
	maps.Copy(both.media, newer.media)
	return both
}

// Recording gives the name and length of a media object, if it can be played.
func (s Shelf) Recording(id playlist.MediaID) (label string, length playlist.MediaOffset, ok bool) {
	object := s.media[id].object
	if object == nil {
		return "", 0, false
	}
	return object.Label, playlist.MediaOffset(object.Extent()), true
}

// Playable gives an item cut to the end of its recording, or says why none of it can be played.
func (s Shelf) Playable(item playlist.Item) (playlist.Item, error) {
	_, length, ok := s.Recording(item.Media)
	switch problem := s.media[item.Media].problem; {
	case problem != nil:
		return item, problem
	case !ok:
		return item, ErrMissing
	case item.Length() <= 0:
		return item, ErrEmpty
	case item.Begin >= length:
		return item, fmt.Errorf("it begins after its recording ends at %s", clock.Format(clock.Duration(length)))
	}
	item.End = min(item.End, length)
	return item, nil
}

// Intervals gives the sound of an item, which is none unless it is Playable.
func (s Shelf) Intervals(item playlist.Item) []player.Interval {
	object := s.media[item.Media].object
	if object == nil {
		return nil
	}
	stretch := catalog.Interval{Media: object.ID, Begin: catalog.MediaOffset(item.Begin), End: catalog.MediaOffset(item.End)}
	return s.library.Intervals([]catalog.Interval{stretch}, []*catalog.MediaObject{object})
}
