package align

const (
	// seamLead moves every seam earlier, in seconds. Music breaks off at a barline,
	// and the downbeat there belongs to what follows, even if it is marked early.
	seamLead = 0.17
	// outside is how far, in seconds, a match reaches into the silence around a passage.
	outside = 2
)

// passagesOf turns settled tracks into passages. The main ones are those that InB uses.
func passagesOf(tracks []*track, a, b *recording) (all, main []passage) {
	for i, t := range tracks {
		first, last := t.first(), t.last()
		p := passage{from: first.a - seamLead, to: last.a - seamLead, line: anchors(t.kept())}
		// The first and last notes are often soft, and lost in noise.
		const softStart, softEnd = 1.5, 8
		if a.music(first.a-outside, first.a-0.4) == 0 {
			p.from = first.a - outside
		} else if i == 0 && a.music(0, first.a) < softStart {
			p.from -= min(outside, max(first.b, 0))
		}
		left := b.length.Seconds() - last.b
		if a.music(last.a+0.4, last.a+outside) == 0 {
			p.to = last.a + outside
		} else if i == len(tracks)-1 && (left < 0.5 || a.music(last.a, a.length.Seconds()) < softEnd) {
			p.to = last.a + min(outside, left-2.0/frameRate)
		}
		p.to = min(p.to, a.length.Seconds()+seamLead)
		if all = append(all, p); t.role == backbone {
			main = append(main, p)
		}
	}
	for i := 1; i < len(main); i++ {
		abut(&main[i-1], &main[i])
	}
	return all, main
}

// abut keeps two main passages in order, and closes a gap in A that is too short to be a cut.
func abut(p, next *passage) {
	const shortestCut, nudge = 0.6, 0.01
	if next.from-p.to < shortestCut {
		p.to = min(p.to, max(p.end()-sharedOpening, next.begin()-seamLead))
		next.from = p.to
	}
	for p.to > p.from && p.inB(p.to) > next.inB(next.from) {
		if next.from < next.begin()-seamLead {
			next.from += nudge
		} else {
			p.to -= nudge
		}
	}
}
