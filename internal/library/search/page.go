package search

import (
	"math/bits"
	"slices"

	"reprise/internal/api"
	"reprise/internal/library/store"
)

// tier is a group of results that are equally relevant. The lowest comes first.
type tier uint16

const tiers = 1 << 9

// tierOf orders by grade, by type, by whether the whole heading was typed, by whether there
// is media, and by how much the library has of a work or contributor.
func (s *sheet) tierOf(of recordType, n store.Number) tier {
	if s.Sort != api.ByRelevance {
		return 0
	}
	is := s.graph.standings[n]
	t := tier(whole-s.grades[n])<<7 | tier(of)<<5
	if s.marks[n]&isHeading == 0 {
		t |= 1 << 4
	}
	if !is.traits.has(online) {
		t |= 1 << 3
	}
	if len(s.headings) > 0 {
		t |= tier(7 - min(bits.Len32(uint32(is.uses+is.works))/2, 7))
	}
	return t
}

// eachResult visits the results in runs, each of which is in the query's order.
func (s *sheet) eachResult(visit func(run int, l *listed, t tier)) {
	run := 0
	for _, b := range s.graph.blocks {
		sorted := b.inOrder
		if i := slices.Index([]api.Sort{api.OldestFirst, api.NewestFirst}, s.Sort); i >= 0 {
			sorted = b.byDate[i]()
		}
		for of, all := range sorted {
			if run++; !s.lists(recordType(of)) {
				continue
			}
			for i := range all {
				if n := all[i].number; s.grades[n] != none {
					visit(run, &all[i], s.tierOf(recordType(of), n))
				}
			}
		}
	}
}

// page gives some of the results in order, and counts them all.
func (s *sheet) page(offset, limit int) (page []store.Number, total int) {
	var counts [tiers]int
	s.eachResult(func(_ int, _ *listed, t tier) { counts[t]++ })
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
	var runs [tiers][][]*listed
	var last [tiers]int
	s.eachResult(func(run int, l *listed, t tier) {
		if !wanted[t] {
			return
		}
		if last[t] != run {
			last[t], runs[t] = run, append(runs[t], nil)
		}
		// No run can give more than this to the page.
		if own := &runs[t][len(runs[t])-1]; len(*own) < skip+limit {
			*own = append(*own, l)
		}
	})
	compare := map[api.Sort]func(a, b listed) int{api.ByRelevance: byTitle, api.ByTitle: byTitle, api.OldestFirst: oldestFirst, api.NewestFirst: newestFirst}[s.Sort]
	for _, some := range runs {
		if len(some) > 0 {
			page, skip = append(page, merge(some, compare, skip, limit-len(page))...), 0
		}
	}
	return page, total
}

// merge gives a page of sorted runs as if they were one.
func merge(runs [][]*listed, compare func(a, b listed) int, skip, limit int) (page []store.Number) {
	for len(page) < limit && len(runs) > 0 {
		// Of each run's first few, those that end lowest all lie among the ones to skip.
		step := max(skip/len(runs), 1)
		end := func(run []*listed) listed { return *run[min(step, len(run))-1] }
		lowest := 0
		for i := 1; i < len(runs); i++ {
			if compare(end(runs[i]), end(runs[lowest])) < 0 {
				lowest = i
			}
		}
		taken := min(step, len(runs[lowest]))
		if skip > 0 {
			skip -= taken
		} else {
			page = append(page, runs[lowest][0].number)
		}
		if runs[lowest] = runs[lowest][taken:]; len(runs[lowest]) == 0 {
			runs = slices.Delete(runs, lowest, lowest+1)
		}
	}
	return page
}
