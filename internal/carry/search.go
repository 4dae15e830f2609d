package carry

import (
	"context"
	"errors"

	"reprise/internal/align"
	"reprise/internal/timelinesound"
	"reprise/timeline"
)

const (
	// surroundings is how much of its track, on either side, is aligned with an excerpt.
	surroundings timeline.MediaOffset = 10 * 60_000
	// These are shares of a timeline that have been found.
	nearlyAll, clearlyMore = 0.9, 0.1
)

// search looks for a timeline's sound in another recording.
type search struct {
	excerpt  timelinesound.Stretch
	progress func(float64)
	done     float64
	// best is the route that has most of the timeline, which leads into within.
	best   *route
	within timelinesound.Stretch
}

// run first aligns the excerpt with what comes before and after, which tells a theme from its return. If it lies in a
// repeat that the other performance leaves out, it is then sought in the pass before; and failing that, anywhere.
func (s *search) run(ctx context.Context, target timelinesound.Stretch) error {
	// A fault of these first tries is also one of the last, if it matters.
	if around := s.excerpt.Widened(surroundings); around != s.excerpt && s.try(ctx, around, target, 0.7) == nil && !s.found() {
		if begin, end, ok := s.best.passBefore(); ok {
			before := timelinesound.Stretch{Sound: target.Sound, Begin: target.Begin + timeline.MediaOffset(begin), End: target.Begin + timeline.MediaOffset(end)}
			_ = s.try(ctx, s.excerpt, before, 0.1)
		}
	}
	if s.found() {
		return nil
	}
	err := s.try(ctx, s.excerpt, target, 1-s.done)
	if errors.Is(err, align.ErrDifferentMusic) && s.best != nil && s.best.share() > 0 {
		return nil
	}
	return err
}

func (s *search) found() bool { return s.best != nil && s.best.share() >= nearlyAll }

// try takes up a share of the progress.
func (s *search) try(ctx context.Context, source, target timelinesound.Stretch, share float64) error {
	done := s.done
	s.done += share
	alignment, err := align.Recordings(ctx, source.Intervals(), target.Intervals(), func(fraction float64) { s.progress(done + share*fraction) })
	if err != nil {
		return err
	}
	r := &route{alignment, timeline.Offset(s.excerpt.Begin - source.Begin), timeline.Offset(s.excerpt.End - s.excerpt.Begin), timeline.Offset(target.End - target.Begin)}
	if s.best == nil || r.share() > s.best.share()+clearlyMore {
		s.best, s.within = r, target
	}
	return nil
}
