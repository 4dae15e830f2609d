package identify

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/words"
)

// LookUp lists the works that what has been typed may mean, after the one that is chosen, if any.
func LookUp(ctx context.Context, library *client.Client, typed string, chosen catalog.ID) (found []api.Listing, err error) {
	const enough = 30
	var queries []api.Query
	if chosen != "" {
		queries = append(queries, api.Query{IDs: []catalog.ID{chosen}})
	}
	if words.Fold(typed) != "" {
		queries = append(queries, api.Query{Type: catalog.TypeWork, Keyword: typed, Unfinished: true, Limit: enough})
	}
	// A sleeve says more than a uniform title does, so its numbers alone are tried too.
	if _, numbers := stems(typed); len(numbers) > 0 && len(words.Split(typed)) > len(numbers)+1 {
		queries = append(queries, api.Query{Type: catalog.TypeWork, Work: strings.Join(numbers, " "), Limit: api.MaxLimit})
	}
	for _, query := range queries {
		results, err := library.Search(ctx, query)
		if err != nil {
			return nil, err
		}
		for _, listing := range results.Results {
			like := query.Work == "" || bestLikeness([]string{listing.Title, listing.KnownAs}, typed) >= alike
			if like && len(found) < enough && !slices.ContainsFunc(found, func(l api.Listing) bool { return l.ID == listing.ID }) {
				found = append(found, listing)
			}
		}
	}
	return found, nil
}

// Recognised is what the library can add to a suggested title.
type Recognised struct {
	Composer string
	// Work is nil unless the library has just one by that composer whose title is very like it.
	Work *catalog.Work
}

// Recognise looks for the composer and the work of a statement that has no work yet.
func Recognise(ctx context.Context, library *client.Client, s Statement) (Recognised, error) {
	const veryAlike = 0.7
	found := Recognised{s.Composer, s.Work}
	if found.Composer == "" && s.Recording != nil {
		found.Composer = composerOf(ctx, library, s.Recording, s.Tracks)
	}
	if found.Work != nil || found.Composer == "" {
		return found, nil
	}
	listings, err := LookUp(ctx, library, s.Title, "")
	listings = slices.DeleteFunc(listings, func(l api.Listing) bool {
		return bestLikeness([]string{l.Title, l.KnownAs}, s.Title) < veryAlike || !slices.ContainsFunc(l.Creators, func(name string) bool { return sameName(name, found.Composer) })
	})
	if len(listings) == 1 {
		found.Work, err = ReadWork(ctx, library, listings[0].ID)
	}
	return found, err
}

// WithMedia lists the containers that have sound or pages, or either if kind is empty.
// With nothing typed, the latest imports come first.
func WithMedia(ctx context.Context, library *client.Client, typed string, kind catalog.DocumentType) (found []api.Listing, err error) {
	const enough = 200
	queries := []api.Query{{Type: catalog.TypeContainer, Keyword: typed, Kind: kind, Online: true, Unfinished: true, Limit: enough}}
	if words.Fold(typed) == "" {
		imports, err := library.LatestImports(ctx)
		if err != nil {
			return nil, err
		}
		if len(imports) > 0 {
			queries = slices.Insert(queries, 0, api.Query{IDs: imports})
		}
	}
	listed := map[catalog.ID]bool{}
	for _, query := range queries {
		results, err := library.Search(ctx, query)
		if err != nil {
			return nil, err
		}
		for _, l := range results.Results {
			if !listed[l.ID] && (kind != catalog.Score && l.Listen != nil || kind != catalog.Sound && l.View != nil) {
				listed[l.ID], found = true, append(found, l)
			}
		}
	}
	return found, nil
}

// ReadWork reads a work for a Statement.
func ReadWork(ctx context.Context, library *client.Client, id catalog.ID) (*catalog.Work, error) {
	return master[*catalog.Work](ctx, library, id)
}

func master[R catalog.Record](ctx context.Context, library *client.Client, id catalog.ID) (record R, err error) {
	read, err := library.Master(ctx, id)
	if err != nil {
		return record, err
	}
	record, is := read.Record().(R)
	if !is {
		return record, fmt.Errorf("%s is not a %s", id, record.Type().Noun())
	}
	return record, nil
}

// workCalled finds the work that has just this title and composer, so that naming it again makes no second one.
func workCalled(ctx context.Context, library *client.Client, title, composer string) (catalog.ID, error) {
	results, err := library.Search(ctx, api.Query{Type: catalog.TypeWork, Work: title, Limit: api.MaxLimit})
	for _, listing := range results.Results {
		titled := words.Fold(listing.Title) == words.Fold(title) || listing.KnownAs != "" && words.Fold(listing.KnownAs) == words.Fold(title)
		if titled && (composer == "" && len(listing.Creators) == 0 || slices.ContainsFunc(listing.Creators, func(name string) bool { return sameName(name, composer) })) {
			return listing.ID, nil
		}
	}
	return "", err
}

// composerCalled finds the one contributor whom a name can mean, first among those known, or gives nil.
func composerCalled(ctx context.Context, library *client.Client, name string, known []*catalog.Contributor) (*catalog.Contributor, error) {
	if found := theOne(known, name); found != nil || len(nameWords(name)) == 0 {
		return found, nil
	}
	parts := nameWords(name)
	results, err := library.Search(ctx, api.Query{Type: catalog.TypeContributor, Keyword: parts[len(parts)-1], Limit: api.MaxLimit})
	if err != nil {
		return nil, err
	}
	known = nil
	for _, listing := range results.Results {
		if sameName(listing.Title, name) || slices.ContainsFunc(listing.Matches, func(m api.Match) bool { return sameName(m.Text, name) }) {
			contributor, err := master[*catalog.Contributor](ctx, library, listing.ID)
			if err != nil {
				return nil, err
			}
			known = append(known, contributor)
		}
	}
	return theOne(known, name), nil
}

// theOne prefers a name that is given in full. It gives nil if the name fits nobody, or several.
func theOne(contributors []*catalog.Contributor, name string) *catalog.Contributor {
	var fitting []*catalog.Contributor
	for _, contributor := range contributors {
		if slices.Equal(nameWords(contributor.UniformName.Text), nameWords(name)) && isCalled(contributor, name) {
			return contributor
		}
		if isCalled(contributor, name) && catalog.Find(fitting, contributor.ID) == nil {
			fitting = append(fitting, contributor)
		}
	}
	if len(fitting) == 1 {
		return fitting[0]
	}
	return nil
}
