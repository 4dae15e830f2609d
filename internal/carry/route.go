package carry

import (
	"time"

	"reprise/internal/align"
	"reprise/internal/clock"
	"reprise/timeline"
)

// step is how finely a timeline is searched for what the other performance has of it.
const step timeline.Offset = 20

// alignment is the part of [align.Alignment] that carrying needs.
type alignment interface {
	InB(time.Duration) (align.Match, bool)
	Passes(time.Duration) []align.Match
}

// route takes the offsets of a timeline to those of the stretch that it is carried to.
type route struct {
	alignment
	// lead is how much sound before the timeline was aligned too.
	lead timeline.Offset
	// length is the timeline's, and room the stretch's.
	length, room timeline.Offset
}

func offset(match align.Match) timeline.Offset {
	return clock.Offset[timeline.Offset](match.At.Round(time.Millisecond))
}

func (r *route) match(at timeline.Offset) (align.Match, bool) {
	return r.InB(clock.Duration(r.lead + at))
}

// played gives how much of a stretch the other performance has.
func (r *route) played(start, end timeline.Offset) (sum timeline.Offset) {
	for at := start; at < end; at += step {
		if _, ok := r.match(at); ok {
			sum += min(step, end-at)
		}
	}
	return sum
}

func (r *route) share() float64 { return float64(r.played(0, r.length)) / float64(r.length) }

// nearest goes from a moment, in steps of a sign, to the first that the other performance has.
func (r *route) nearest(from, sign timeline.Offset) (to, gone timeline.Offset, ok bool) {
	for at := from; at >= 0 && at <= r.length; at += sign * step {
		if match, ok := r.match(at); ok {
			return offset(match), sign * (at - from), true
		}
	}
	return 0, 0, false
}

// seam gives where the other performance goes on after a moment that it lacks, or else where it stops.
func (r *route) seam(at timeline.Offset) timeline.Offset {
	at -= at % step // so that all of one cut gives one place
	to, _, ok := r.nearest(at+step, 1)
	if !ok {
		to, _, _ = r.nearest(at, -1)
	}
	return to
}

// passBefore gives the stretch of the other performance that has the first pass, if the timeline
// begins in a repeat which that leaves out: as much before the cut as was cut, with room to spare.
func (r *route) passBefore() (begin, end timeline.Offset, ok bool) {
	const stride, farthest timeline.Offset = 250, 10 * 60_000
	seek := func(from, by timeline.Offset, wanted bool) (at, to timeline.Offset, ok bool) {
		for at = from; at >= -r.lead && at < from+farthest; at += by {
			if match, played := r.match(at); played == wanted {
				return at, offset(match), true
			}
		}
		return at, 0, false
	}
	lacking, _, _ := seek(0, stride, false)
	cut, seam, ok := seek(lacking, -stride, true)
	resumed, _, goesOn := seek(lacking, stride, true)
	if !goesOn {
		resumed = r.length
	}
	if end = seam; r.length > resumed { // the timeline runs on beyond the repeat
		end = max(r.seam(r.length), seam)
	}
	return max(seam-2*(resumed-cut), 0), min(end+slack, r.room), ok
}

// repeats gives the start of each run of passes that only the other performance makes.
func (r *route) repeats() (found []Finding) {
	const stride, apart timeline.Offset = 100, 3000
	var before []timeline.Offset
	for at := timeline.Offset(0); at < r.length; at += stride {
		main, played := r.match(at)
		var now []timeline.Offset
		for _, pass := range r.Passes(clock.Duration(r.lead + at)) {
			if played && pass == main {
				continue
			}
			goesOn := false
			for _, last := range before {
				goesOn = goesOn || max(offset(pass)-last, last-offset(pass)) < apart
			}
			if now = append(now, offset(pass)); !goesOn {
				found = append(found, Finding{Kind: Repeated, Thing: Passage, Was: at, At: offset(pass)})
			}
		}
		before = now
	}
	return found
}
