package align

import "slices"

// role says how a track stands to the rest.
type role int

const (
	// echo is the same music elsewhere in B, such as a movement out of order or a recapitulation that A lacks.
	echo role = iota
	// repeat goes back over what B has just played.
	repeat
	// backbone is in the order of both recordings, each track taking over where the one before ends in A.
	backbone
)

// These are in seconds.
const (
	shortestEcho  = 20
	longestEnding = 12
	// leastAdded is how much of A a track must add to be in the backbone.
	leastAdded = 1
)

// cast gives tracks their roles. It leaves out short echoes, and those further passes that are only variants.
func cast(tracks []*track, b *recording) []*track {
	adjoin := func(i int) bool { return b.music(tracks[i-1].last().b, tracks[i].first().b) <= longestEnding }
	for _, t := range strongestOrder(tracks) {
		t.role = backbone
	}
	// The first pass of a repeat is the one to match, although the last has more to it.
	for i := len(tracks) - 1; i > 0; i-- {
		t, next := tracks[i-1], tracks[i]
		if t.role == echo && next.role == backbone && adjoin(i) && t.first().a < next.first().a+shortestRepeat && t.last().a > next.first().a+shortestRepeat &&
			!slices.ContainsFunc(tracks[:i], func(u *track) bool { return u.role == backbone && u.last().a > t.last().a-leastAdded }) {
			t.role = backbone
			if next.last().a < t.last().a+leastAdded {
				next.role = repeat
			}
		}
	}
	var kept []*track
	reached, usual := 0.0, usualAgreement(tracks)
	for i, t := range tracks {
		if t.role == backbone {
			reached = t.last().a
		} else if n := len(kept); n > 0 && kept[n-1] == tracks[i-1] && kept[n-1].role != echo && adjoin(i) && t.first().a < reached-shortestRepeat {
			t.role = repeat
		}
		// A pass that runs up to where B left off is believed even if it is ornamented.
		least := float32(0.9)
		if t.role == repeat && (t.last().a > reached-shortestRepeat || t.seconds() >= shortestEcho) {
			least = 0.75
		}
		if t.role == backbone || (t.role == repeat || t.seconds() >= shortestEcho) && agreementOf(t.kept()).sum() >= least*usual.sum() {
			kept = append(kept, t)
		}
	}
	return kept
}

// strongestOrder picks the tracks that explain A best, when each takes over where the one before ends.
func strongestOrder(tracks []*track) (picked []*track) {
	if len(tracks) == 0 {
		return nil
	}
	worth, before, best := make([]float64, len(tracks)), make([]int, len(tracks)), 0
	for i, t := range tracks {
		weight := float64(t.evidence())
		worth[i], before[i] = weight*(t.last().a-t.first().a), -1
		for j, u := range tracks[:i] {
			added := t.last().a - max(t.first().a, u.last().a)
			if total := worth[j] + weight*added; added >= leastAdded && total > worth[i] {
				worth[i], before[i] = total, j
			}
		}
		if worth[i] > worth[best] {
			best = i
		}
	}
	for i := best; i >= 0; i = before[i] {
		picked = append(picked, tracks[i])
	}
	return picked
}
