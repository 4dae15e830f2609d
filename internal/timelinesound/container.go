package timelinesound

import (
	"context"
	"net/http"

	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/clock"
	"reprise/internal/waveform"
	"reprise/timeline"
)

func openContainer(ctx context.Context, id catalog.ID, library func(context.Context) (*client.Client, error)) (*Sound, error) {
	c, err := library(ctx)
	if err != nil {
		return nil, err
	}
	opened, err := c.OpenContainer(ctx, id, catalog.Sound)
	if client.HasStatus(err, http.StatusNotFound) {
		return nil, &MissingError{string(id)}
	} else if err != nil {
		return nil, err
	}
	if why := c.Withheld(ctx, id); why != nil {
		return nil, &WithheldError{opened.Container, why}
	}
	media, parts := opened.Related.MediaObjects, containerParts(opened)
	return &Sound{
		Intervals: c.Intervals(opened.Run, media), Length: clock.Duration(opened.Run.Len()),
		Title: opened.Container.DisplayTitle.Text, Content: string(id), Container: opened.Container, library: c,
		peaks: func(ctx context.Context, _ func(*waveform.Peaks)) (*waveform.Peaks, error) {
			return c.Peaks(ctx, opened.Run, media)
		},
		parts: parts, performances: containerPerformances(opened), seeds: map[Seed][]span{Tracks: trackSpans(parts), Sections: sectionSpans(opened)},
	}, nil
}

// placeIn gives where an interval lies in a recording, unless it is of pages or of media that the library lacks.
func placeIn(run catalog.Run[catalog.ContainerOffset], interval catalog.Interval) (begin, end timeline.MediaOffset, ok bool) {
	var start catalog.MediaOffset
	for _, media := range run {
		if media.Media == interval.Media {
			begin, end = timeline.MediaOffset(start+interval.Begin), timeline.MediaOffset(start+min(interval.End, media.End))
			return begin, end, begin < end
		}
		start += media.End
	}
	return 0, 0, false
}
