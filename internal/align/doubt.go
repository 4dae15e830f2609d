package align

import (
	"cmp"
	"slices"
	"time"
)

// doubts gives the stretches of B where the match is weak, where a passage
// begins or ends amid music, and where there is music that A lacks.
func doubts(tracks []*track, b *recording) []Stretch {
	var found []Stretch
	add := func(from, to float64) {
		found = append(found, Stretch{max(duration(from), 0), min(duration(to), b.length+time.Millisecond)})
	}
	covered := 0.0
	for i, t := range tracks {
		kept := t.steps[t.from:t.to]
		begin := kept[0].point().b
		if i > 0 || b.music(0, begin) > 2 {
			add(covered-1, begin+1)
		}
		const window = 2 * frameRate
		usualHarmony, usualOnsets := agreement(kept)
		for at := 0; at+window <= len(kept); at += window / 4 {
			steps := kept[at : at+window]
			from, to := steps[0].point().b, steps[window-1].point().b
			if harmony, onsets := agreement(steps); b.music(from, to) > 1 && harmony+onsets < 0.7*(usualHarmony+usualOnsets) {
				add(from, to)
			}
		}
		covered = kept[len(kept)-1].point().b
	}
	if b.music(covered, b.length.Seconds()) > 4 {
		add(covered-1, b.length.Seconds())
	}
	return merged(found)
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
