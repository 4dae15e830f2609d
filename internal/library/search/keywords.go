package search

import "reprise/internal/library/store"

// findsMuch reports whether the query is no more than one keyword that much of the library has, such as the first key typed.
func (s *sheet) findsMuch() bool {
	const share = 16
	return s.traits == 0 && (len(s.clauses) == 0 || s.keywords == s.all && len(s.clauses) == 1 && s.marked > len(s.grades)/share)
}

// gradeByKeyword is gradeMusic for a query that findsMuch. One word cannot
// be scattered, so there is no need to look into each container that has it.
func (m *marker[M]) gradeByKeyword() {
	var table [1 << 8]grade
	for i := range m.byComposer() {
		table[i] = m.grade(i)
	}
	all, grades, held := m.marks, m.grades, (*[blockSize]M)(m.held)
	works, containers := m.lists(workType), m.lists(containerType)
	for _, b := range m.graph.blocks {
		for _, n := range b.shelves[workType].numbers {
			grades[n] = table[uint8(all[n])] * ifSo(works)
		}
	}
	atMost := m.bestByHolding() * ifSo(works)
	for _, b := range m.graph.blocks {
		first := firstOf(b.block)
		clear(held[:])
		for i := 0; i < len(b.holdings) && m.all != 0; i++ {
			h := &b.holdings[i]
			own, work := all[h.instantiation], all[h.work]
			held[h.in%blockSize] |= own | work
			if g := table[uint8(own)] & atMost; g > table[uint8(work)] && g > grades[h.work] {
				grades[h.work], m.witnesses[h.work] = g, witness{h.instantiation, first + store.Number(h.in)}
			}
		}
		for i := 0; i < len(b.holders) && containers; i++ {
			at := b.holders[i].at % blockSize
			n := first + store.Number(at)
			grades[n] = table[uint8(all[n]|held[at])]
		}
	}
}
