package align

import (
	"math"
	"slices"
)

// settle finds the true ends of tracks that are in the order of B.
func settle(tracks []*track) {
	usual := usualAgreement(tracks)
	gains, forward := make([][]float32, len(tracks)), make([]bool, len(tracks))
	for i, t := range tracks {
		gains[i] = t.gains(usual)
		forward[i] = i > 0 && t.first().a > tracks[i-1].last().a-shortestRepeat/2.0
	}
	for i, t := range tracks {
		t.trim(gains[i])
	}
	for i := 1; i < len(tracks); i++ {
		seam{tracks[i-1], tracks[i], gains[i-1], gains[i], forward[i]}.part()
	}
}

// gains gives, for each count of steps, the evidence that so many are of the same music.
func (t *track) gains(usual agreement) []float32 {
	// The shares of the usual agreement that are no evidence either way.
	const evenHarmony, evenOnsets = 0.8, 0.85
	gains := make([]float32, len(t.steps)+1)
	for i, s := range t.steps {
		gain := s.harmony - evenHarmony*usual.harmony*s.presence + 2*(s.together-evenOnsets*usual.onsets*s.attack)
		if i > 0 && (s.a == t.steps[i-1].a || s.b == t.steps[i-1].b) {
			gain /= 2
		}
		// Silence is no evidence, and is left out.
		gains[i+1] = gains[i] + gain - 0.01
	}
	return gains
}

// seamSteps is how far inside a track a seam is looked for.
const seamSteps = 2 * overrun

func (t *track) earliestEnd() int { return max(t.to-seamSteps, (t.from+t.to)/2+1) }
func (t *track) latestStart() int { return min(t.from+seamSteps, (t.from+t.to)/2-1) }

// trim moves both ends to where the evidence stops.
func (t *track) trim(gains []float32) {
	starts, ends := gains[:t.latestStart()+1], gains[t.earliestEnd():]
	t.from, t.to = slices.Index(starts, slices.Min(starts)), t.earliestEnd()+slices.Index(ends, slices.Max(ends))
}

// seam is where B leaves one track for the next.
type seam struct {
	before, after           *track
	gainsBefore, gainsAfter []float32
	// forward is true of a cut, and false where B goes back for a repeat.
	forward bool
}

func (s seam) apart(last, first step) bool {
	return first.b > last.b && (!s.forward || first.a > last.a)
}

// sharedOpening is in seconds. Two endings of a repeat often begin alike, so the
// first pass hands over this long before it stops fitting.
const sharedOpening = 1.2

// part puts the seam where it keeps the most evidence.
func (s seam) part() {
	t, next := s.before, s.after
	// Both tracks fit the end of a repeat that only A takes, and then the evidence says little.
	var pull float32
	if s.forward && t.last().b-next.first().b > 2*sharedOpening {
		pull = 0.12
	}
	handover := t.last().b - sharedOpening
	to, from, found := t.earliestEnd(), next.latestStart(), false
	var best float32
	for end := t.earliestEnd(); end <= t.to; end++ {
		last := t.steps[end-1]
		worth := s.gainsBefore[end] - pull*float32(math.Abs(last.point().b-handover))*frameRate
		for start := next.latestStart(); start >= next.from && s.apart(last, next.steps[start]); start-- {
			if gain := worth - s.gainsAfter[start]; !found || gain > best {
				best, to, from, found = gain, end, start, true
			}
		}
	}
	// The first note after a seam is blurred by what rings on, and may have gone to neither track.
	last := t.steps[to-1]
	if first := next.steps[from]; first.b-last.b < frameRate || s.forward && first.a-last.a < frameRate {
		for from > 0 && s.apart(last, next.steps[from-1]) {
			from--
		}
	}
	t.to, next.from = to, from
}
