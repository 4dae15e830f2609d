package player

import (
	"math"
	"time"
)

// overtakenBy reports whether the voice's tuner has already taken sound that a new
// Range would change. If so it gives the place from which a new voice should go on.
func (v *voice) overtakenBy(r Range) (at time.Duration, stale bool) {
	if v.tuner == nil {
		return 0, false
	}
	at, stale = v.position, v.dry() || v.turned
	given := int64(math.Round(v.tuner.given))
	for _, h := range v.inDevice {
		if h.first < given {
			at = h.at + v.rate.D(int(min(given-h.first, int64(h.frames))))
		} else if h.turn {
			stale = true
		}
	}
	if min(v.position, at) < r.End {
		// Short of the End, which would otherwise count as passed.
		return min(at, r.End-1), stale || r.End < v.reader.head.at+2*fadeTime
	}
	return at, stale
}
