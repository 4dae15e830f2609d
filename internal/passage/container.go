package passage

import (
	"cmp"
	"fmt"
	"slices"

	"reprise/internal/catalog"
	"reprise/internal/clock"
	"reprise/v2x"
)

// Track is a stretch of a container that has a name.
type Track struct {
	Label      string
	Begin, End catalog.ContainerOffset
}

// Tracks lists a container's tracks. One with no table of contents has a track for each media object.
func Tracks(container *catalog.Container, related *catalog.Records) []Track {
	run := container.Run(catalog.Sound, related.MediaObjects)
	var tracks []Track
	add := func(label string, interval catalog.Interval) {
		if begin, ok := run.Offset(interval.Media, interval.Begin); ok {
			label = cmp.Or(label, fmt.Sprintf("%s, track %d", container.DisplayTitle.Text, len(tracks)+1))
			tracks = append(tracks, Track{label, begin, begin + catalog.ContainerOffset(interval.End-interval.Begin)})
		}
	}
	for part := range container.Structure.All() {
		if part.Interval != nil {
			add(part.Label, *part.Interval)
		}
	}
	if len(tracks) == 0 {
		for _, interval := range run {
			add("", interval)
		}
	}
	return tracks
}

// Passage gives the track as a passage of its container. Without a label it will be named for where it lies.
func (t Track) Passage(container catalog.ID) v2x.Passage {
	return v2x.Passage{Label: t.Label, Command: v2x.Player{Container: v2x.ContainerRef{
		ID: v2x.ID(container), Offset: v2x.ContainerOffset(t.Begin), EndOffset: v2x.ContainerOffset(t.End),
	}}}
}

func inContainer(ref v2x.ContainerRef, related *catalog.Records) (stretch, error) {
	container := catalog.Find(related.Containers, catalog.ID(ref.ID))
	if container == nil {
		return stretch{}, ErrNoSound
	}
	run := container.Run(catalog.Sound, related.MediaObjects)
	if len(run) == 0 {
		return stretch{}, ErrNoSound
	}
	begin, end := max(catalog.ContainerOffset(ref.Offset), 0), catalog.ContainerOffset(ref.EndOffset)
	// In the pause before a track, that track is the one meant.
	track, tracks := Track{Label: container.DisplayTitle.Text, End: run.Len()}, Tracks(container, related)
	slices.SortStableFunc(tracks, func(a, b Track) int { return cmp.Compare(a.End, b.End) })
	if i := slices.IndexFunc(tracks, func(t Track) bool { return begin < t.End }); i >= 0 {
		track = tracks[i]
	}
	if end <= begin {
		end = track.End
	}
	end, label := min(end, run.Len()), track.Label
	if begin != track.Begin || end != track.End {
		label += fmt.Sprintf(" [%s–%s]", clock.Format(clock.Duration(begin-track.Begin)), clock.Format(clock.Duration(end-track.Begin)))
	}
	intervals, err := cut(run, begin, end)
	return stretch{intervals, container, label}, err
}
