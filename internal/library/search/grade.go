package search

// grade is how well a record meets a query.
type grade uint8

const (
	none grade = iota
	// inNotes has some word only in a note, a subject or the like.
	inNotes
	// scattered has every word in a name or title, but of different works in a container, or of a work's recording.
	scattered
	// begun has every word as the start of one in its own names and titles, or in those of one work that it holds.
	begun
	// whole is begun with whole words.
	whole

	// typedInFull is added, also to none, for a record whose whole name or title was typed.
	typedInFull grade = 1 << 3
)

func (g grade) found() bool { return g&^typedInFull != none }

func (p *plan) grade(m marks) grade {
	switch {
	case m&p.all != p.all:
		return none
	case m>>wholePlane&p.all == p.all:
		return whole
	case m>>namedPlane&p.all == p.all:
		return begun
	}
	return inNotes
}

func (s *sheet) gradeContributors() {
	for _, b := range s.graph.blocks {
		for _, n := range b.shelves[contributorType].numbers {
			if g := s.grade(s.marks[n]); g != none {
				if is := s.graph.standings[n]; (s.creators == 0 || is.creates) && (s.performers == 0 || is.performs) {
					s.grades[n] = g
				}
			}
		}
	}
}

func (s *sheet) gradeMusic() {
	works := s.lists(workType)
	for _, b := range s.graph.blocks {
		if works && s.traits == 0 {
			for _, n := range b.shelves[workType].numbers {
				if g := s.grade(s.marks[n]); g > s.grades[n] {
					s.grades[n], s.witnesses[n] = g, witness{}
				}
			}
		}
		var begin int32
		for _, c := range b.holders {
			s.gradeHolder(c, b.holdings[begin:c.end], works)
			begin = c.end
		}
	}
}

// gradeHolder grades a container and the works in it. Keywords may be anywhere in it. The other
// clauses must meet in one holding, so that a creator and a title are those of the same work.
func (s *sheet) gradeHolder(c holder, holdings []holding, works bool) {
	own, held := s.marks[c.number], marks(0)
	for _, h := range holdings {
		held |= s.marks[h.instantiation] | s.marks[h.work]
	}
	if (own|held)&s.all != s.all {
		return
	}
	// A name that some holdings have is not also that of the others, for being on the sleeve.
	shared := own &^ (held & s.all &^ s.keywords &^ s.dates).inEveryPlane()
	anywhere := (own | held) & s.keywords.inEveryPlane()
	// A composer who is only on the sleeve can have written only a work that has none.
	unattributed := shared
	if own&byComposer != 0 {
		shared &^= (s.creators | s.by).inEveryPlane()
	}
	// A work is not found by the words on a sleeve that it shares, but for those typed as its title or its people.
	lent := shared &^ (s.keywords | s.dates).inEveryPlane()
	best := s.grade(own)
	for _, h := range holdings {
		work := s.marks[h.work]
		one := s.marks[h.instantiation] | work
		if best != whole {
			together := one | shared
			if unattributed != shared && !s.graph.standings[h.work].attributed {
				together |= unattributed
			}
			best = max(best, s.grade(together), min(s.grade(together|anywhere), scattered))
		}
		if !works || !h.traits.has(s.traits) {
			continue
		}
		if g := s.grade(work); g > inNotes {
			s.grades[h.work], s.witnesses[h.work] = max(g, s.grades[h.work]), witness{}
		} else if g = s.grade(one | lent); g != none {
			if s.keywords != 0 {
				g = min(g, scattered)
			}
			if g > s.grades[h.work] {
				s.grades[h.work], s.witnesses[h.work] = g, witness{h.instantiation, c.number}
			}
		}
	}
	if c.traits.has(s.traits) && s.lists(containerType) {
		s.grades[c.number] = best
	}
}
