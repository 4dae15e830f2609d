package search

import (
	"slices"
	"sync"

	"reprise/internal/library/search/tokens"
	"reprise/internal/library/store"
)

// witness is the holding through which a work was found.
type witness struct{ instantiation, container store.Number }

// sheet is where one search works. Its lists are by number.
type sheet struct {
	*plan
	graph  *graph
	grades []grade
	// witnesses is up to date only for the works whose grade is better than their own marks.
	witnesses []witness
	// marksOf gives a record's marks, with those of its contributors.
	marksOf func(store.Number) marks
	// postings counts those that each clause found.
	postings []int
	// marked counts the marks that have been made, some of them on the same record.
	marked int
	found  []ranked

	// A search takes as long as its marks take to fetch, so it uses the narrowest that hold its clauses.
	narrow marker[uint8]
	middle marker[uint16]
	wide   marker[uint64]
}

var sheets = sync.Pool{New: func() any { return &sheet{} }}

func resized[T any](list []T, size int) []T { return slices.Grow(list[:0], size)[:size] }

// find grades every record.
func (s *sheet) find(tx reader, p *plan, g *graph) (err error) {
	s.plan, s.graph, s.postings, s.marked = p, g, make([]int, len(p.clauses)), 0
	s.grades, s.witnesses = resized(s.grades, len(g.standings)), resized(s.witnesses, len(g.standings))
	clear(s.grades)
	switch {
	case p.byComposer() < 1<<8:
		err = s.narrow.find(tx, s)
	case p.byComposer() < 1<<16:
		err = s.middle.find(tx, s)
	default:
		err = s.wide.find(tx, s)
	}
	return err
}

// markHeadings finds the records whose whole name or title was typed.
func (s *sheet) markHeadings(tx reader) (err error) {
	for i := 0; i < len(s.headings) && err == nil; i++ {
		err = tx.eachPosting(tokens.Pattern{Text: s.headings[i]}, func(block store.Block, _ []byte, _ field, have slots) {
			orInto(s.grades[firstOf(block):], have, typedInFull)
		})
	}
	return err
}

func (s *sheet) witnessOf(work store.Number) witness {
	if len(s.clauses) == 0 || s.grade(s.marksOf(work)) >= s.grades[work]&^typedInFull {
		return witness{}
	}
	return s.witnesses[work]
}
