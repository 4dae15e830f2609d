package align

const (
	// seamLead moves every seam earlier, in seconds. Music breaks off at a barline,
	// and the downbeat there belongs to what follows, even if it is marked early.
	seamLead = 0.15
	// outside is how far, in seconds, a match reaches into the silence around a passage.
	outside = 2
)

// passagesOf turns settled tracks into passages, of which the main ones do not overlap in either recording.
func passagesOf(tracks []*track, a *recording) []passage {
	passages := make([]passage, len(tracks))
	for i, t := range tracks {
		kept := t.steps[t.from:t.to]
		first, last := kept[0].point(), kept[len(kept)-1].point()
		p := passage{from: first.a - seamLead, to: last.a - seamLead, line: anchors(kept), main: t.main}
		if t.main && a.music(first.a-outside, first.a-0.4) == 0 {
			p.from = first.a - outside
		}
		if t.main && a.music(last.a+0.4, last.a+outside) == 0 || t.main && a.music(last.a, a.length.Seconds()) < 4 {
			p.to = last.a + outside
		}
		p.to = min(p.to, a.length.Seconds()+seamLead)
		passages[i] = p
	}
	var before *passage
	for i := range passages {
		if p := &passages[i]; p.main {
			if before != nil {
				abut(before, p)
			}
			before = p
		}
	}
	return passages
}

// abut keeps two main passages in order, and closes a gap in A that is too short to be a cut.
func abut(p, next *passage) {
	const shortestCut = 0.6
	if next.from-p.to < shortestCut {
		next.from = min(max(next.from, p.to), next.line[0].a-seamLead)
		p.to = next.from
	}
	for p.to > p.from && p.inB(p.to) > next.inB(next.from) {
		if next.from < next.line[0].a-seamLead {
			next.from += 0.01
		} else {
			p.to -= 0.01
		}
	}
}
