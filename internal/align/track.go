package align

import (
	"context"
	"slices"
)

// track is a fine path along one route.
type track struct {
	steps []step
	// from and to are the steps that are kept: at first those of the route, without the overrun.
	from, to int
	role     role
	// coarse is the mean score of the route.
	coarse float32
}

func (t *track) kept() []step { return t.steps[t.from:t.to] }
func (t *track) first() point { return t.steps[t.from].point() }
func (t *track) last() point  { return t.steps[t.to-1].point() }

func (t *track) seconds() float64 { return min(t.last().a-t.first().a, t.last().b-t.first().b) }

func (p pair) tracks(ctx context.Context, g *grid, routes []route, done *meter) []*track {
	guides, total := make([]route, len(routes)), 0
	for i, r := range routes {
		guides[i] = g.guide(r)
		total += len(guides[i])
	}
	var tracks []*track
	for i, guide := range guides {
		steps := p.refine(ctx, guide, frameRate+g.stride*sketchFrames, func(n int) { done.add(float64(n) / float64(total)) })
		t := &track{steps: steps, coarse: g.meanScore(routes[i])}
		t.from = slices.IndexFunc(steps, func(s step) bool { return s.a >= guide[0].a+overrun })
		t.to = slices.IndexFunc(steps, func(s step) bool { return s.a > guide.last().a-overrun })
		if t.from >= 0 && t.to > t.from+frameRate {
			tracks = append(tracks, t)
		}
	}
	return tracks
}

// agreement is how well the harmony and the onsets correlate along some steps.
type agreement struct{ harmony, onsets float32 }

func agreementOf(paths ...[]step) agreement {
	var harmony, presence, together, attack float32
	for _, steps := range paths {
		for _, s := range steps {
			harmony, presence = harmony+s.harmony, presence+s.presence
			together, attack = together+s.together, attack+s.attack
		}
	}
	return agreement{harmony / max(presence, 1), together / max(attack, 0.1)}
}

func (g agreement) sum() float32 { return g.harmony + g.onsets }

// usualAgreement is that of the recordings as a whole.
func usualAgreement(tracks []*track) agreement {
	var paths [][]step
	for _, t := range tracks {
		if t.role == backbone {
			paths = append(paths, t.kept())
		}
	}
	return agreementOf(paths...)
}

// evidence is how alike the music is, in harmony, in onsets and in outline. Two performances of one piece have 1.2 to 1.6.
func (t *track) evidence() float32 {
	own := agreementOf(t.kept())
	return own.harmony + own.onsets/2 + t.coarse
}

// surplus is the evidence beyond what unrelated music can reach, which is more for a short while.
func (t *track) surplus() float32 { return t.evidence() - 0.93 - 1.1/float32(max(t.seconds(), 1)) }

// credible leaves out the tracks that chance could have made. Less is asked of one that follows directly on
// a credible one and lies further on in A, as a second ending does, and of one that is nearly all of both recordings.
func credible(tracks []*track, a, b *recording) (kept []*track) {
	for _, t := range tracks {
		first, last, n := t.first(), t.last(), len(kept)
		follows := n > 0 && first.b < kept[n-1].last().b+1 && first.a > kept[n-1].last().a-1
		whole := t.seconds() > 60 && a.music(first.a, last.a) > 0.85*a.allMusic() && b.music(first.b, last.b) > 0.85*b.allMusic()
		if t.surplus() > 0 || follows && t.evidence() > 1.1 || whole && t.evidence() > 0.85 {
			kept = append(kept, t)
		}
	}
	return kept
}

// shareEnough reports whether the tracks cover half of the shorter recording's music, or else
// so long a stretch that it must be a movement or an overlap and not a likeness.
func shareEnough(tracks []*track, a, b *recording) bool {
	const overlap = 25 // seconds
	var inA, inB float64
	for _, t := range tracks {
		if t.role != backbone {
			continue
		}
		ownA, ownB := a.music(t.first().a, t.last().a), b.music(t.first().b, t.last().b)
		if min(ownA, ownB) >= overlap && t.surplus() > weakSurplus {
			return true
		}
		inA, inB = inA+ownA, inB+ownB
	}
	return 2*inA > a.allMusic() || 2*inB > b.allMusic()
}
