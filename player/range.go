package player

import "time"

// Range is a half-open stretch of a Transport's recording, at whose End playing
// stops or, with Loop, goes back to Begin. Nothing from End onwards is heard.
// An empty Range, such as the zero one, is none.
type Range struct {
	Begin, End time.Duration
	Loop       bool
}

// within clips the range to a recording. If nothing is left it gives the zero Range.
func (r Range) within(length time.Duration) Range {
	if r.Begin, r.End = max(r.Begin, 0), min(r.End, length); r.Begin >= r.End {
		return Range{}
	}
	return r
}
