// Package passage turns what a bookmark or a track refers to into playlist
// items, described from the catalogue.
package passage

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"reprise/internal/catalog"
	"reprise/internal/clock"
	"reprise/internal/follow"
	"reprise/player/playlist"
	"reprise/v2x"
)

// Catalogue gives a record with those around it, as a client.Client does.
type Catalogue interface {
	Related(context.Context, catalog.ID) (*catalog.Records, error)
}

// ErrNoSound is the error for a passage that is not in a recording.
var ErrNoSound = errors.New("it is not a place in a recording")

// Collect gives the items of some passages, in order, and says why any was left out.
// It fails only if ctx ends.
func Collect(ctx context.Context, catalogue Catalogue, passages []v2x.Passage) (items []playlist.Item, problems []error, err error) {
	records := &remembered{catalogue, map[catalog.ID]*catalog.Records{}}
	for _, passage := range passages {
		found, err := Items(ctx, records, passage)
		if ctx.Err() != nil {
			return nil, nil, ctx.Err()
		}
		if items = append(items, found...); err != nil {
			problems = append(problems, fmt.Errorf("“%s” was left out: %w", cmp.Or(passage.Label, "Untitled"), err))
		}
	}
	return items, problems, nil
}

// Items gives one item for each media object that a passage runs through.
func Items(ctx context.Context, catalogue Catalogue, passage v2x.Passage) ([]playlist.Item, error) {
	var subject catalog.ID
	var find func(*catalog.Records) (stretch, error)
	switch command := passage.Command.(type) {
	case v2x.Player:
		subject = catalog.ID(command.Container.ID)
		find = func(related *catalog.Records) (stretch, error) { return inContainer(command.Container, related) }
	case v2x.Opus:
		subject = follow.Subject(command)
		find = func(related *catalog.Records) (stretch, error) { return inOpus(command, related) }
	default:
		return nil, ErrNoSound
	}
	related, err := catalogue.Related(ctx, subject)
	if err != nil {
		return nil, err
	}
	found, err := find(related)
	if err != nil {
		return nil, err
	}
	items := make([]playlist.Item, len(found.intervals))
	for i, interval := range found.intervals {
		items[i] = describe(interval, found.holder, related)
		if items[i].Label = cmp.Or(passage.Label, found.label); len(items) > 1 {
			items[i].Label += fmt.Sprintf(" (%d of %d)", i+1, len(items))
		}
	}
	return items, nil
}

// stretch is a passage as the media objects have it, with a label for one that came without.
type stretch struct {
	intervals []catalog.Interval
	holder    *catalog.Container
	label     string
}

// cut gives [begin, end) of a run, or as much of that as the run has.
func cut[O catalog.ContainerOffset | catalog.InstantiationOffset](run catalog.Run[O], begin, end O) ([]catalog.Interval, error) {
	if begin >= run.Len() {
		return nil, fmt.Errorf("it begins at %s, but the recording ends at %s", clock.Format(clock.Duration(begin)), clock.Format(clock.Duration(run.Len())))
	}
	var intervals []catalog.Interval
	for _, interval := range run {
		length := O(interval.End - interval.Begin)
		if from, to := max(begin, 0), min(end, length); from < to {
			intervals = append(intervals, catalog.Interval{
				Media: interval.Media, Begin: interval.Begin + catalog.MediaOffset(from), End: interval.Begin + catalog.MediaOffset(to),
			})
		}
		begin, end = begin-length, end-length
	}
	return intervals, nil
}

// remembered spares the library a request for each track of one recording.
type remembered struct {
	catalogue Catalogue
	records   map[catalog.ID]*catalog.Records
}

func (r *remembered) Related(ctx context.Context, id catalog.ID) (*catalog.Records, error) {
	if related := r.records[id]; related != nil {
		return related, nil
	}
	related, err := r.catalogue.Related(ctx, id)
	if err == nil {
		r.records[id] = related
	}
	return related, err
}
