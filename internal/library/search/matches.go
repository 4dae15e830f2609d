package search

import (
	"math/bits"
	"slices"

	"reprise/internal/api"
)

// hit is a term that meets some clauses.
type hit struct {
	api.Match
	marks marks
}

func (l *lister) hitsOf(e *loaded) []hit {
	if e.hits != nil || l.marksOf(e.Number) == 0 {
		return e.hits
	}
	e.hits = []hit{}
	for t := range decodeTerms(e.Terms) {
		var m marks
		var seen bool
		if t.in, seen = t.in.seenAs(l.to); !seen {
			continue
		}
		t.eachToken(func(token string, in field) {
			for i := range l.clauses {
				for _, pattern := range l.clauses[i].Patterns {
					if pattern.Admits(token) {
						m |= marksFor(l.plan, &l.clauses[i], pattern, token, in)
					}
				}
			}
		})
		if m != 0 {
			e.hits = append(e.hits, hit{t.Match, m})
		}
	}
	return e.hits
}

// explain fills in the matches of a listing, from its own entry and others and their contributors.
func (l *lister) explain(listing *api.Listing, sources ...*loaded) {
	if listing.Matches = []api.Match{}; len(l.clauses) == 0 {
		return
	}
	var hits []hit
	seen := map[api.Match]bool{}
	add := func(from *loaded, passed marks) {
		for _, h := range l.hitsOf(from) {
			if h.marks &= passed; h.marks != 0 && !seen[h.Match] {
				seen[h.Match], hits = true, append(hits, h)
			}
		}
	}
	for _, source := range sources {
		add(source, l.everywhere(l.all))
		for _, c := range source.node.credits {
			add(l.entries[c.who], l.passed(c.part))
		}
	}
	var shown marks
	for _, h := range hits {
		if h.Field == nameUsed && seen[api.Match{Field: "uniformName", Text: h.Text}] {
			continue
		}
		listing.Matches = append(listing.Matches, h.Match)
		if h.Text == listing.Title || h.Text == listing.KnownAs || h.Text == string(listing.Date) ||
			slices.Contains(listing.Creators, h.Text) || slices.Contains(listing.Performers, h.Text) {
			shown |= h.marks
		}
	}
	best := 0
	for _, h := range hits {
		if worth := bits.OnesCount64(uint64(h.marks & l.everywhere(l.all&^shown))); worth > best {
			best, listing.Via = worth, &h.Match
		}
	}
}
