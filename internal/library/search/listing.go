package search

import (
	"encoding/json"
	"math/bits"
	"slices"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/library/store"
)

// loaded is an entry that a page of results needs.
type loaded struct {
	store.Entry
	node    node
	summary *summary
	// hits is nil until they are worked out.
	hits []hit
}

// lister makes the listings of one page.
type lister struct {
	*sheet
	tx       *store.Tx
	entries  map[store.Number]*loaded
	tallies  map[store.Number]store.Tally
	openings map[store.Number][]store.Opening
	// of is the number of Query.Of.
	of  store.Number
	err error
}

func listings(tx *store.Tx, s *sheet, page []store.Number) ([]api.Listing, error) {
	l := &lister{sheet: s, tx: tx, entries: map[store.Number]*loaded{0: {}}, openings: map[store.Number][]store.Opening{}}
	results := make([]api.Listing, len(page))
	if len(page) == 0 {
		return results, nil
	}
	if err := l.gather(page); err != nil {
		return nil, err
	}
	for i, number := range page {
		e := l.entries[number]
		listing := l.summaryOf(e).Listing
		switch listing.ID = e.ID; e.node.of {
		case contributorType:
			if s.graph != nil {
				listing.Works, listing.Credits = int(s.graph.standings[number].works), int(s.graph.standings[number].uses)
			}
			l.explain(&listing, e)
		case workType:
			l.work(&listing, e)
		default:
			l.container(&listing, e)
		}
		results[i] = listing
	}
	return results, l.err
}

// gather reads the page's entries and those that they link to, a level at a time.
func (l *lister) gather(page []store.Number) (err error) {
	if l.Of != "" {
		found, err := l.tx.Numbers(l.to, []catalog.ID{l.Of})
		if err != nil || len(found) == 0 {
			return err
		}
		l.of = found[0].Number
	}
	l.load(page)
	var works, tallied, linked []store.Number
	for _, number := range page {
		e := l.entries[number]
		if e.node.of == workType {
			w := l.witnessOf(number)
			works, linked = append(works, number), append(linked, w.instantiation, w.container)
		}
		for _, h := range l.holdings(e) {
			if linked = append(linked, h.instantiation, h.work); h.traits.has(online) {
				tallied = append(tallied, h.work)
			}
		}
	}
	if l.tallies, err = l.tx.Tallies(l.to, append(tallied, works...)); err != nil {
		return err
	}
	openings, err := l.tx.FirstOpenings(l.to, slices.DeleteFunc(works, func(n store.Number) bool {
		return l.tallies[n].OnlineRecordings+l.tallies[n].OnlineScores == 0
	}))
	for _, o := range openings {
		l.openings[o.Work], linked = append(l.openings[o.Work], o), append(linked, o.Container, o.Instantiation)
	}
	l.load(linked)
	var people []store.Number
	for _, e := range l.entries {
		for _, c := range e.node.credits {
			people = append(people, c.who)
		}
	}
	if l.load(people); err != nil {
		return err
	}
	return l.err
}

func (l *lister) load(numbers []store.Number) {
	var missing []store.Number
	for _, number := range numbers {
		if l.entries[number] == nil {
			l.entries[number], missing = &loaded{}, append(missing, number)
		}
	}
	if len(missing) == 0 || l.err != nil {
		return
	}
	slices.Sort(missing)
	var entries []store.Entry
	entries, l.err = l.tx.Entries(missing)
	for _, stored := range entries {
		e := l.entries[stored.Number]
		e.Entry = stored
		e.node.decode(l.to, stored.Node)
	}
}

func (l *lister) summaryOf(e *loaded) *summary {
	if e.summary == nil {
		if e.summary = (&summary{}); e.Summary != "" && l.err == nil {
			l.err = json.Unmarshal([]byte(e.Summary), e.summary)
		}
		if l.to == store.Readers && e.summary.Readers != nil {
			e.summary = e.summary.Readers
		}
	}
	return e.summary
}

// holdings gives those of a container that the query is about.
func (l *lister) holdings(e *loaded) []holding {
	if l.of == 0 {
		return e.node.holdings
	}
	return slices.DeleteFunc(slices.Clone(e.node.holdings), func(h holding) bool { return h.work != l.of })
}

func (l *lister) name(listing *api.Listing, from *loaded) {
	for _, c := range from.node.credits {
		names := &listing.Creators
		if c.part == performs {
			names = &listing.Performers
		}
		if name := l.summaryOf(l.entries[c.who]).Title; name != "" && !slices.Contains(*names, name) {
			*names = append(*names, name)
		}
	}
}

// start gives where an instantiation that is online begins.
func (l *lister) start(container *loaded, instantiation store.Number) *api.Place {
	i := slices.IndexFunc(container.node.holdings, func(h holding) bool { return h.instantiation == instantiation })
	if starts := l.summaryOf(container).Starts; i >= 0 && i < len(starts) {
		return &api.Place{Container: container.ID, Offset: starts[i]}
	}
	return nil
}

func (l *lister) work(listing *api.Listing, e *loaded) {
	tally := l.tallies[e.Number]
	listing.Recordings, listing.Scores, listing.AllRecordings, listing.AllScores = tally.OnlineRecordings, tally.OnlineScores, tally.Recordings, tally.Scores
	l.name(listing, e)
	w := l.witnessOf(e.Number)
	l.explain(listing, e, l.entries[w.instantiation], l.entries[w.container])
	for _, o := range l.openings[e.Number] {
		if place := l.start(l.entries[o.Container], o.Instantiation); o.IsScore {
			listing.View = place
		} else {
			var heard api.Listing
			l.name(&heard, l.entries[o.Instantiation])
			listing.Listen, listing.Performers = place, heard.Performers
		}
	}
	if listing.Listen != nil && listing.View != nil {
		listing.Follow = &api.Pair{Work: e.ID}
	}
}

func (l *lister) container(listing *api.Listing, e *loaded) {
	sources := []*loaded{e}
	for _, h := range l.holdings(e) {
		in, work := l.entries[h.instantiation], l.entries[h.work]
		if sources = append(sources, in, work); !h.traits.has(online) {
			continue
		}
		if tally := l.tallies[h.work]; listing.Follow == nil && tally.OnlineRecordings > 0 && tally.OnlineScores > 0 {
			listing.Follow = &api.Pair{Work: work.ID, Instantiation: in.ID}
		}
		place := &listing.Listen
		if h.traits.has(score) {
			place = &listing.View
		}
		if l.of != 0 && *place == nil {
			*place = l.start(e, h.instantiation)
		}
	}
	if listing.Milliseconds > 0 && listing.Listen == nil {
		listing.Listen = &api.Place{Container: e.ID}
	}
	if listing.Pages > 0 && listing.View == nil {
		listing.View = &api.Place{Container: e.ID}
	}
	named := sources
	if l.of != 0 { // the people of that work come first
		named = append(slices.Clone(sources[1:]), e)
	}
	for _, source := range named {
		l.name(listing, source)
	}
	l.explain(listing, l.telling(e)...)
}

// telling gives a container and its holdings, those that meet most of the query first.
// Fields must meet in one holding, so without keywords the others are beside the point.
func (l *lister) telling(e *loaded) []*loaded {
	if len(l.clauses) == 0 { // nothing has been marked
		return nil
	}
	met := func(h holding) int {
		return bits.OnesCount64(uint64((l.marksOf(h.instantiation) | l.marksOf(h.work)) & l.all))
	}
	holdings := slices.SortedStableFunc(slices.Values(l.holdings(e)), func(a, b holding) int { return met(b) - met(a) })
	sources := []*loaded{e}
	for _, h := range holdings {
		if l.keywords != 0 || met(h) == met(holdings[0]) {
			sources = append(sources, l.entries[h.instantiation], l.entries[h.work])
		}
	}
	return sources
}
