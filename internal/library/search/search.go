// Package search keeps the index of contributors, works and containers, and answers queries from it.
//
// Each record is indexed by its own words alone. A search marks the records that have its words,
// and passes the marks along their links: from people to works to what holds them.
package search

import (
	"cmp"
	"slices"
	"sync"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/library/store"
)

// Searcher answers queries of one library, and remembers the links that it has read.
// The zero Searcher is ready, and safe for concurrent use.
type Searcher struct {
	mu    sync.Mutex
	links [store.Staff + 1]links

	drawers drawers
	speller speller
}

// Run answers a query from what an audience sees.
func (s *Searcher) Run(tx *store.Tx, to store.Audience, query api.Query) (api.Results, error) {
	if err := query.Check(); err != nil {
		return api.Results{}, err
	}
	query.Limit = cmp.Or(query.Limit, api.DefaultLimit)
	p := planOf(to, query, false)
	if p.onlyLists() {
		return list(tx, p)
	}
	g, err := s.graph(tx, to)
	if err != nil {
		return api.Results{}, err
	}
	r, err := s.drawers.reader(tx, to)
	if err != nil {
		return api.Results{}, err
	}
	work := sheets.Get().(*sheet)
	defer sheets.Put(work)
	page, total, err := work.run(r, p, g)
	if err == nil && total == 0 && query.Unfinished {
		if looser := planOf(to, query, true); !slices.EqualFunc(looser.clauses, p.clauses, func(a, b clause) bool { return slices.Equal(a.Patterns, b.Patterns) }) {
			page, total, err = work.run(r, looser, g)
		}
	}
	if err != nil {
		return api.Results{}, err
	}
	results := api.Results{Total: total}
	if results.Results, err = listings(tx, work, page); err == nil && total == 0 {
		results.Suggestion, err = s.speller.suggest(r, work)
	}
	return results, err
}

func (s *sheet) run(tx reader, p *plan, g *graph) (page []store.Number, total int, err error) {
	if err := s.find(tx, p, g); err != nil {
		return nil, 0, err
	}
	if slices.Contains(s.postings, 0) {
		return nil, 0, nil
	}
	if len(p.IDs) > 0 {
		return p.among(tx.Tx, func(n store.Number) bool { return s.grades[n].found() })
	}
	if p.Sort == api.ByRelevance {
		err = s.markHeadings(tx)
	}
	page, total = s.page(p.Offset, p.Limit)
	return page, total, err
}

// onlyLists reports whether the query can be answered without reading every record's links, as a window's first must be.
func (p *plan) onlyLists() bool {
	const shallow = 5000
	if len(p.clauses) > 0 || p.traits != 0 || p.Type == catalog.TypeContributor {
		return false
	}
	return len(p.IDs) > 0 || p.Sort == api.ByRelevance && p.Offset < shallow
}

func list(tx *store.Tx, p *plan) (results api.Results, err error) {
	var page []store.Number
	if len(p.IDs) > 0 {
		page, results.Total, err = p.among(tx, func(store.Number) bool { return true })
	} else {
		page, results.Total, err = p.first(tx)
	}
	if err == nil {
		results.Results, err = listings(tx, &sheet{plan: p}, page)
	}
	return results, err
}

func (p *plan) first(tx *store.Tx) (page []store.Number, total int, err error) {
	blocks, err := tx.Blocks()
	if err != nil {
		return nil, 0, err
	}
	for _, b := range blocks {
		if p.lists(workType) {
			total += b.Works[p.to]
		}
		if p.lists(containerType) {
			total += b.Containers[p.to]
		}
	}
	page, err = tx.FirstEntries(p.to, p.Type, p.Offset, p.Limit)
	return page, total, err
}

// among gives a page of those of the query's IDs that are kept, and counts them all.
func (p *plan) among(tx *store.Tx, keep func(store.Number) bool) (page []store.Number, total int, err error) {
	found, err := tx.Numbers(p.to, p.IDs)
	seen := map[store.Number]bool{}
	for _, f := range found {
		of := typeOf(f.ID.Type())
		if !seen[f.Number] && (p.lists(of) || of == contributorType && p.Type == "") && keep(f.Number) {
			if seen[f.Number] = true; total >= p.Offset && len(page) < p.Limit {
				page = append(page, f.Number)
			}
			total++
		}
	}
	return page, total, err
}
