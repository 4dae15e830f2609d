package search

import "reprise/internal/library/store"

// grade is how well a record meets a query. Each has the bits of those below it, so | gives
// the better of two and & the worse, where max and min would branch.
type grade uint8

const (
	none grade = 1<<iota - 1
	// inNotes has some word only in a note, a subject or the like.
	inNotes
	// scattered has every word in a name or title, but of different works in a container, or of a work's recording.
	scattered
	// begun has every word as the start of one in its own names and titles, or in those of one work that it holds.
	begun
	// whole is begun with whole words.
	whole

	// typedInFull is added, also to none, for a record whose whole name or title was typed.
	typedInFull grade = 1 << 4
)

func (g grade) found() bool { return g&^typedInFull != none }

func (p *plan) grade(m marks) grade {
	return inNotes*ifSo(m&p.all == p.all) | begun*ifSo(m&p.allNamed == p.allNamed) | whole*ifSo(m&p.allExact == p.allExact)
}

func ifSo(condition bool) (one grade) {
	if condition {
		one = 1
	}
	return one
}

func (m *marker[M]) gradeContributors() {
	for _, b := range m.graph.blocks {
		for _, n := range b.shelves[contributorType].numbers {
			if g := m.grade(marks(m.marks[n])); g != none {
				if is := m.graph.standings[n]; (m.creators == 0 || is.creates) && (m.performers == 0 || is.performs) {
					m.grades[n] = g
				}
			}
		}
	}
}

// bestByHolding is the most that a work gets for the words of one of its recordings or scores.
func (p *plan) bestByHolding() grade {
	if p.keywords != 0 {
		return scattered
	}
	return whole
}

// sleeves says which of a container's own marks go how far.
type sleeves struct {
	// keywords may be anywhere in a container. The others must meet in one holding.
	keywords marks
	// creators are what a composer's name marks.
	creators marks
	// fields are the marks that find the works on a sleeve, which its keywords and its date do not.
	fields            marks
	best              grade
	works, containers bool
}

func (m *marker[M]) gradeMusic() {
	s := sleeves{
		keywords: m.everywhere(m.keywords), creators: m.everywhere(m.creators | m.by), fields: m.everywhere(m.all &^ m.keywords &^ m.dates),
		best: m.bestByHolding(), works: m.lists(workType), containers: m.lists(containerType),
	}
	all, held, wanted := m.marks, m.held, M(m.all)
	for _, b := range m.graph.blocks {
		if s.works && m.traits == 0 {
			for _, n := range b.shelves[workType].numbers {
				m.grades[n] |= m.grade(marks(all[n]))
			}
		}
		clear(held)
		for _, h := range b.holdings {
			held[h.in] |= all[h.instantiation] | all[h.work]
		}
		first, begin := firstOf(b.block), int32(0)
		for _, c := range b.holders {
			if n := first + store.Number(c.at); (all[n]|held[c.at])&wanted == wanted {
				g := m.gradeHolder(&s, n, marks(held[c.at]), b.holdings[begin:c.end])
				if s.containers && c.traits.has(m.traits) {
					m.grades[n] = g
				}
			}
			begin = c.end
		}
	}
}

// gradeHolder grades the works in a container, and gives the container's own grade.
func (m *marker[M]) gradeHolder(s *sleeves, container store.Number, held marks, holdings []holding) grade {
	p, all := m.plan, m.marks
	own := marks(all[container])
	// A name that some holdings have is not also that of the others, for being on the sleeve.
	shared := own &^ (p.everywhere(held&p.all) & s.fields)
	// A composer who is only on the sleeve can have written only a work that has none.
	unattributed := shared
	if own&p.byComposer() != 0 {
		shared &^= s.creators
	}
	anywhere, best := (own|held)&s.keywords, p.grade(own)
	for _, h := range holdings {
		work := marks(all[h.work])
		one := marks(all[h.instantiation]) | work
		together := one | shared
		if unattributed != shared && !m.graph.standings[h.work].attributed {
			together |= unattributed
		}
		best |= p.grade(together) | p.grade(together|anywhere)&scattered
		if s.works && h.traits.has(p.traits) {
			if g := p.grade(work) | p.grade(one|shared&s.fields)&s.best; g > m.grades[h.work] {
				m.grades[h.work], m.witnesses[h.work] = g, witness{h.instantiation, container}
			}
		}
	}
	return best
}
