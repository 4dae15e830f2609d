package search

import (
	"slices"

	"reprise/internal/catalog"
	"reprise/internal/library/store"
)

// marker keeps every record's marks in an M.
type marker[M uint8 | uint16 | uint64] struct {
	*sheet
	marks []M
	// held is the marks of all that each container of one block holds.
	held []M
}

func (m *marker[M]) find(tx reader, s *sheet) error {
	m.sheet, m.marks, m.held = s, resized(m.marks, len(s.grades)), resized(m.held, blockSize)
	s.marksOf = func(n store.Number) marks { return marks(m.marks[n]) }
	clear(m.marks)
	for i := range s.clauses {
		if err := m.markClause(tx, i); err != nil {
			return err
		}
	}
	switch {
	case slices.Contains(s.postings, 0):
	case s.lists(contributorType):
		m.gradeContributors()
	default:
		if m.passOn(); s.findsMuch() {
			m.gradeByKeyword()
		} else {
			m.gradeMusic()
		}
	}
	return nil
}

func (m *marker[M]) markClause(tx reader, i int) error {
	c := &m.clauses[i]
	if c.box == linkBox {
		found, err := tx.Numbers(tx.to, []catalog.ID{c.record})
		for _, f := range found {
			m.marks[f.Number] |= M(m.everywhere(c.bit))
			m.postings[i]++
		}
		return err
	}
	for _, pattern := range c.Patterns {
		err := tx.eachPosting(pattern, func(block store.Block, token []byte, in field, have slots) {
			if worth := marksFor(m.plan, c, pattern, token, in); worth != 0 {
				orInto(m.marks[firstOf(block):], have, M(worth))
				count := have.count()
				m.postings[i], m.marked = m.postings[i]+count, m.marked+count
			}
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// passOn gives each record the marks of its contributors.
func (m *marker[M]) passOn() {
	all, g := m.marks, m.graph
	for i, who := range g.contributors {
		own := marks(all[who])
		if own == 0 {
			continue
		}
		passed := [...]M{composes: M(own & m.passed(composes)), helps: M(own & m.passed(helps)), performs: M(own & m.passed(performs)), onSleeve: 0}
		if passed[onSleeve] = passed[composes]; own&(m.creators|m.by) != 0 {
			passed[onSleeve] |= M(m.byComposer())
		}
		theirs := g.contributions[g.firstContribution[i]:g.firstContribution[i+1]]
		m.marked += len(theirs)
		for _, c := range theirs {
			all[c>>2] |= passed[c&3]
		}
	}
}
