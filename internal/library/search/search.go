// Package search keeps the index of works and containers, and answers queries from it.
package search

import (
	"cmp"
	"slices"
	"strings"

	"reprise/internal/api"
	"reprise/internal/library/store"
	"reprise/internal/words"
)

// maxWords bounds the work that a pasted page of text can cause.
const maxWords = 32

// Run answers a query.
func Run(tx *store.Tx, query api.Query) (api.Results, error) {
	prefixes := prefixesOf(query)
	entries, total, err := tx.Search(query.Type, query.IDs, prefixes, query.Offset, cmp.Or(query.Limit, api.DefaultLimit))
	if err != nil {
		return api.Results{}, err
	}
	results := api.Results{Total: total, Results: make([]api.Listing, len(entries))}
	for i, entry := range entries {
		entry.Listing.Matches = matches(entry.Terms, prefixes)
		if err := chooseFollow(tx, &entry); err != nil {
			return api.Results{}, err
		}
		results.Results[i] = entry.Listing
	}
	return results, nil
}

func prefixesOf(query api.Query) []store.Prefix {
	var prefixes []store.Prefix
	for index, text := range map[store.Index]string{
		store.AnyIndex: query.Keyword, store.CreatorIndex: query.Creator,
		store.PerformerIndex: query.Performer, store.WorkIndex: query.Work,
	} {
		typed := words.Split(text)
		for _, word := range typed[:min(len(typed), maxWords)] {
			prefixes = append(prefixes, store.Prefix{Index: index, Text: word})
		}
	}
	return prefixes
}

func matches(terms []store.Term, prefixes []store.Prefix) []api.Match {
	found := []api.Match{}
	for _, term := range terms {
		hit := slices.ContainsFunc(prefixes, func(prefix store.Prefix) bool {
			return (prefix.Index == store.AnyIndex || prefix.Index == term.Index) &&
				strings.Contains(" "+words.Fold(term.Text), " "+prefix.Text)
		})
		if hit && !slices.Contains(found, term.Match) {
			found = append(found, term.Match)
		}
	}
	return found
}

// chooseFollow offers the first of a container's works that has both a recording and a score.
func chooseFollow(tx *store.Tx, entry *store.Entry) error {
	for _, pair := range entry.Pairs {
		work, err := tx.Entry(pair.Work)
		if err != nil {
			return err
		}
		if work.Listing.Follow != nil {
			entry.Listing.Follow = &pair
			break
		}
	}
	return nil
}
