package search

import (
	"math/bits"
	"slices"

	"reprise/internal/api"
	"reprise/internal/library/store"
)

// tier is a group of results that are equally relevant. The lowest comes first. From its highest
// bits down it has the grade, whether it is unheld or offline, the type, whether the whole heading was typed, and how obscure it is.
type tier uint16

const tiers = 1 << 10

// ranked is a result on its shelf.
type ranked struct {
	place place
	tier  tier
}

// run is some results from one shelf, in the query's order.
type run struct {
	shelf   *shelf
	results []ranked
}

// rank gives all the results, and counts each tier's.
func (s *sheet) rank(counts *[tiers]int) (runs []run) {
	counted := tier(tiers - 1)
	if s.Sort != api.ByRelevance {
		counted = 0
	} else if len(s.headings) == 0 {
		counted &^= tier(obscure) // what is only browsed stays in alphabetical order
	}
	// The tier of a grade, and whether it is a result, are looked up, since a branch on either would often be mispredicted.
	var byGrade [2 * typedInFull]struct {
		tier  tier
		found int
	}
	for g := range 2 * typedInFull {
		byGrade[g].tier, byGrade[g].found = tier(bits.OnesCount8(uint8(whole&^g)))<<8|tier(typedInFull&^g)>>1, int(ifSo(g.found()))
	}
	s.found = resized(s.found, len(s.grades))
	grades, weights, found := s.grades, s.graph.weights, s.found
	for _, b := range s.graph.blocks {
		for of := range b.shelves {
			if !s.lists(recordType(of)) {
				continue
			}
			shelf, end := &b.shelves[of], 0
			numbers := shelf.numbers
			for _, i := range shelf.sorted(s.Sort) {
				is := &byGrade[grades[numbers[i]]%(2*typedInFull)]
				found[end] = ranked{i, is.tier}
				end += is.found
			}
			for i := range found[:end] {
				r := &found[i]
				r.tier = (r.tier | tier(of)<<4 | tier(weights[numbers[r.place]])) & counted
				counts[r.tier%tiers]++
			}
			runs, found = append(runs, run{shelf, found[:end]}), found[end:]
		}
	}
	return runs
}

// page gives some of the results in order, and counts them all.
func (s *sheet) page(offset, limit int) (page []store.Number, total int) {
	var counts [tiers]int
	all := s.rank(&counts)
	var runs [tiers][]run
	var wanted [tiers]bool
	skip := offset
	for t, count := range counts {
		if total+count <= offset {
			skip -= count
		} else {
			wanted[t] = total-offset < limit
		}
		total += count
	}
	if offset >= total {
		return nil, total
	}
	for _, from := range all {
		for _, r := range from.results {
			if !wanted[r.tier] {
				continue
			}
			own := &runs[r.tier]
			if len(*own) == 0 || (*own)[len(*own)-1].shelf != from.shelf {
				*own = append(*own, run{shelf: from.shelf})
			}
			// No run can give more than this to the page.
			if last := &(*own)[len(*own)-1]; len(last.results) < skip+limit {
				last.results = append(last.results, r)
			}
		}
	}
	for _, some := range runs {
		if len(some) > 0 {
			page, skip = append(page, merge(some, s.Sort, skip, limit-len(page))...), 0
		}
	}
	return page, total
}

// merge gives a page of runs as if they were one.
func merge(runs []run, by api.Sort, skip, limit int) (page []store.Number) {
	for len(page) < limit && len(runs) > 0 {
		// Of each run's first few, those that end lowest all lie among the ones to skip.
		step := max(skip/len(runs), 1)
		var lowest int
		var end listed
		for i, r := range runs {
			if own := r.shelf.at(r.results[min(step, len(r.results))-1].place); i == 0 || compareListed(by, own, end) < 0 {
				lowest, end = i, own
			}
		}
		from := &runs[lowest]
		taken := min(step, len(from.results))
		if skip > 0 {
			skip -= taken
		} else {
			page = append(page, end.number)
		}
		if from.results = from.results[taken:]; len(from.results) == 0 {
			runs = slices.Delete(runs, lowest, lowest+1)
		}
	}
	return page
}
