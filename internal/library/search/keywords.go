package search

import "reprise/internal/library/store"

// fewKeywords reports whether the query is of the kind that is typed key by key, and that may find most of the library.
func (p *plan) fewKeywords() bool { return p.keywords == p.all && len(p.clauses) <= 4 }

// gradeByKeywords is gradeMusic for fewKeywords. It looks grades up and hardly
// branches, so it takes no longer when nearly everything is found.
func (m *marker[M]) gradeByKeywords() {
	table := make([]grade, m.byComposer())
	for i := range table {
		table[i] = m.grade(marks(i))
	}
	all, grades, traits := m.marks, m.grades, m.traits
	works, containers, atMost := m.lists(workType), m.lists(containerType), m.bestByHolding()
	// graded has the part of a work's own grade that it has been given, which need not be fetched again.
	graded := whole * ifSo(traits == 0)
	if works && traits == 0 {
		for _, b := range m.graph.blocks {
			for _, n := range b.shelves[workType].numbers {
				grades[n] = table[all[n]]
			}
		}
	}
	wanted := whole * ifSo(works)
	held := (*[blockSize]M)(m.held)
	var best [blockSize]grade
	for _, b := range m.graph.blocks {
		first := firstOf(b.block)
		own := all[first:]
		clear(held[:])
		clear(best[:])
		for _, h := range b.holdings {
			work, in := all[h.work], h.in%blockSize
			one := all[h.instantiation] | work
			held[in] |= one
			best[in] |= table[one|own[in]]
			g := (table[work] | table[one]&atMost) & wanted
			if g > table[work]&graded && g > grades[h.work] && h.traits.has(traits) {
				grades[h.work], m.witnesses[h.work] = g, witness{h.instantiation, first + store.Number(in)}
			}
		}
		for _, c := range b.holders {
			if in := c.at % blockSize; containers && c.traits.has(traits) {
				grades[first+store.Number(in)] = best[in] | table[own[in]] | table[own[in]|held[in]]&scattered
			}
		}
	}
}
