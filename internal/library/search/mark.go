package search

import (
	"slices"
	"sync"

	"reprise/internal/catalog"
	"reprise/internal/library/search/tokens"
	"reprise/internal/library/store"
)

// witness is the holding through which a work was found.
type witness struct{ instantiation, container store.Number }

// sheet is where one search works. Its lists are by number.
type sheet struct {
	*plan
	graph     *graph
	marks     []marks
	grades    []grade
	witnesses []witness
	// postings counts those that each clause found.
	postings []int
	found    []ranked
}

var sheets = sync.Pool{New: func() any { return &sheet{} }}

func (s *sheet) reset(p *plan, g *graph) {
	size := len(g.standings)
	s.plan, s.graph, s.postings = p, g, make([]int, len(p.clauses))
	s.marks, s.grades = slices.Grow(s.marks[:0], size)[:size], slices.Grow(s.grades[:0], size)[:size]
	s.witnesses = slices.Grow(s.witnesses[:0], size)[:size]
	clear(s.marks)
	clear(s.grades)
}

// find grades every record.
func (s *sheet) find(tx *store.Tx) error {
	for i := range s.clauses {
		if err := s.markClause(tx, i); err != nil {
			return err
		}
	}
	if slices.Contains(s.postings, 0) {
		return nil
	}
	if s.lists(contributorType) {
		s.gradeContributors()
	} else {
		s.passOn()
		s.gradeMusic()
	}
	for _, heading := range s.headings {
		err := eachPosting(tx, tokens.Pattern{Text: heading}, func(block store.Block, _ []byte, _ field, have slots) {
			orInto(s.grades[firstOf(block):], have, typedInFull)
		})
		if err != nil {
			return err
		}
	}
	return nil
}

func (s *sheet) markClause(tx *store.Tx, i int) error {
	c := &s.clauses[i]
	if c.box == linkBox {
		found, err := tx.Numbers([]catalog.ID{c.record})
		for _, f := range found {
			s.marks[f.Number] |= c.bit.inEveryPlane()
			s.postings[i]++
		}
		return err
	}
	for _, pattern := range c.Patterns {
		err := eachPosting(tx, pattern, func(block store.Block, token []byte, in field, have slots) {
			if m := marksFor(s.plan, c, pattern, token, in); m != 0 {
				orInto(s.marks[firstOf(block):], have, m)
				s.postings[i] += have.count()
			}
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// passOn gives each record the marks of its contributors.
func (s *sheet) passOn() {
	if s.all == 0 {
		return
	}
	all := s.marks
	for _, b := range s.graph.blocks {
		for _, byPart := range b.links {
			for by, links := range byPart {
				passed := s.passed(part(by))
				for _, l := range links {
					all[l.to] |= all[l.who] & passed
				}
			}
		}
		for _, l := range b.links[containerType][composes] {
			if all[l.who]&(s.creators|s.by) != 0 {
				all[l.to] |= byComposer
			}
		}
	}
}
