package align

import (
	"cmp"
	"slices"
	"time"
)

// weakSurplus is the evidence below which a whole track is in doubt.
const weakSurplus = 0.12

// doubts gives the stretches of B where the match is weak, where the
// recordings part or meet again, and where there is music that A lacks.
func doubts(tracks []*track, a, b *recording) []Stretch {
	var found []Stretch
	add := func(from, to float64) {
		found = append(found, Stretch{max(duration(from), 0), min(duration(to), b.length+time.Millisecond)})
	}
	// In seconds: the doubt on each side of a seam, and the music that may go unmatched, since a last chord rings on.
	const margin, ringing = 1, 3
	usual := usualAgreement(tracks)
	var end point
	for i, t := range tracks {
		begin := t.first()
		if skipped := b.music(end.b, begin.b); skipped > ringing || i > 0 && (begin.a < end.a || a.music(end.a, begin.a) > 1 || skipped > 1) {
			add(end.b-margin, begin.b+margin)
		}
		if end = t.last(); t.role == echo || t.surplus() < weakSurplus {
			add(begin.b, end.b)
		}
		const window = 2 * frameRate
		for steps := t.kept(); len(steps) >= window; steps = steps[window/8:] {
			if weak(steps[:window], usual) {
				add(steps[0].point().b, steps[window-1].point().b)
			} else if middle := steps[window/4:][:window/2]; skips(middle, usual) {
				add(middle[0].point().b-margin/2.0, middle[len(middle)-1].point().b+margin/2.0)
			}
		}
	}
	if b.music(end.b, b.length.Seconds()) > ringing {
		add(end.b-margin, b.length.Seconds())
	}
	return merged(found)
}

// weak reports whether notes are played along some steps, and agree much less than usual.
func weak(steps []step, usual agreement) bool {
	var attack, presence float32
	for _, s := range steps {
		attack, presence = attack+s.attack, presence+s.presence
	}
	count := float32(len(steps))
	return attack > 0.05*count && presence > 0.6*count && agreementOf(steps).sum() < 0.75*usual.sum()
}

// skips reports whether one recording nearly stands still while the other plays notes that it lacks. That is how a cut too short to jump over looks.
func skips(steps []step, usual agreement) bool {
	var attack float32
	for _, s := range steps {
		attack += s.attack
	}
	a, b := steps[len(steps)-1].a-steps[0].a, steps[len(steps)-1].b-steps[0].b
	return max(a, b) > 3*min(a, b) && attack > 0.1*float32(len(steps)) && agreementOf(steps).onsets < 0.7*usual.onsets
}

// merged sorts stretches, and joins those less than a second apart.
func merged(stretches []Stretch) []Stretch {
	slices.SortFunc(stretches, func(x, y Stretch) int { return cmp.Compare(x.Begin, y.Begin) })
	var out []Stretch
	for _, s := range stretches {
		if n := len(out); n > 0 && s.Begin < out[n-1].End+time.Second {
			out[n-1].End = max(out[n-1].End, s.End)
		} else {
			out = append(out, s)
		}
	}
	return out
}
