package align

import "slices"

// track is a fine path through one passage that the recordings share.
type track struct {
	steps []step
	// from and to are the steps that are kept.
	from, to int
	// main tracks are in the order of both recordings. The others are repeats that only B takes.
	main bool
	// gains[i] is the evidence that the first i steps are of the same music.
	gains []float32
}

var kGain = float32(K("gain", 0.7))

func newTrack(steps []step, main bool) *track {
	t := &track{steps: steps, to: len(steps), main: main, gains: make([]float32, len(steps)+1)}
	harmony, onsets := agreement(steps[min(overrun, len(steps)/3):max(len(steps)-overrun, 2*len(steps)/3)])
	for i, s := range steps {
		gain := s.harmony - kGain*harmony*s.presence + 2*(s.together-(1+kGain)/2*onsets*s.attack)
		if i > 0 && (s.a == steps[i-1].a || s.b == steps[i-1].b) {
			gain /= 2
		}
		t.gains[i+1] = t.gains[i] + gain - 0.01
	}
	return t
}

// agreement gives how well the harmony and the onsets correlate along some steps.
func agreement(steps []step) (harmony, onsets float32) {
	var presence, attack float32 = 1, 1
	for _, s := range steps {
		harmony, presence = harmony+s.harmony, presence+s.presence
		onsets, attack = onsets+s.together, attack+s.attack
	}
	return harmony / presence, onsets / attack
}

// seamSteps is how far from the end of a track its true end is looked for.
const seamSteps = 3 * overrun

func (t *track) firstEnd() int  { return max(t.to-seamSteps, (t.from+t.to)/2+1) }
func (t *track) lastStart() int { return min(t.from+seamSteps, (t.from+t.to)/2-1) }

// trim cuts both ends where the evidence stops.
func (t *track) trim() {
	starts, ends := t.gains[t.from:t.lastStart()+1], t.gains[t.firstEnd():t.to+1]
	t.from, t.to = t.from+slices.Index(starts, slices.Min(starts)), t.firstEnd()+slices.Index(ends, slices.Max(ends))
}

// part ends a track and begins the next where that keeps the most evidence,
// and no moment of B, nor of A between main tracks, is in both.
func part(t, next *track) {
	to, from, found := t.firstEnd(), next.lastStart(), false
	var best float32
	for end := t.firstEnd(); end <= t.to; end++ {
		last := t.steps[end-1]
		for start := next.lastStart(); start >= next.from; start-- {
			if first := next.steps[start]; first.b <= last.b || t.main && next.main && first.a <= last.a {
				break
			}
			if gain := t.gains[end] - next.gains[start]; !found || gain > best {
				best, to, from, found = gain, end, start, true
			}
		}
	}
	t.to, next.from = to, from
}

// settle finds the ends of tracks that are in the order of B.
func settle(tracks []*track) {
	var lastMain *track
	for i, t := range tracks {
		if t.main && lastMain != nil && lastMain != tracks[i-1] {
			part(lastMain, t)
		}
		if i > 0 {
			part(tracks[i-1], t)
		}
		if t.main {
			lastMain = t
		}
	}
	tracks[0].trim()
	tracks[len(tracks)-1].trim()
}
