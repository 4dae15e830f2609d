package search_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/api"
	"reprise/internal/catalog"
)

const (
	dance, mixed, scores, talk = "The apotheosis of the dance", "Mixed programme", "Bohemian scores", "A zealous talk"
	containers, works, people  = catalog.TypeContainer, catalog.TypeWork, catalog.TypeContributor
)

func TestEachFieldFindsItsOwn(t *testing.T) {
	s := classics(t)
	for name, test := range map[string]struct {
		query api.Query
		want  []string
	}{
		"creator":                       {api.Query{Type: containers, Creator: "dvorak"}, []string{scores, mixed}},
		"a variant name":                {api.Query{Type: containers, Creator: "бетхов"}, []string{dance, mixed}},
		"a performer is no creator":     {api.Query{Creator: "kleiber"}, nil},
		"performer":                     {api.Query{Performer: "du pre"}, []string{concerto, mixed}},
		"creator and title of one":      {api.Query{Type: containers, Creator: "dvorak", Work: "symphony"}, []string{scores}},
		"performer and title of one":    {api.Query{Performer: "kleiber", Work: "concerto"}, nil},
		"keywords anywhere":             {api.Query{Type: containers, Keyword: "kleiber concerto"}, []string{mixed}},
		"a section's title":             {api.Query{Type: works, Work: "allegretto"}, []string{seventh}},
		"a container's title":           {api.Query{Title: "apoth"}, []string{seventh, dance}},
		"not a work's":                  {api.Query{Title: "concerto"}, nil},
		"key":                           {api.Query{Type: works, Key: "b"}, []string{concerto}},
		"a key that only a title has":   {api.Query{Type: works, Key: "Bb"}, []string{earlyPiece}},
		"instrumentation":               {api.Query{Type: works, Instrumentation: "violoncello"}, []string{concerto}},
		"composed in a decade":          {api.Query{Type: works, Date: "181u"}, []string{seventh}},
		"published in a range":          {api.Query{Date: "1950 to 1980"}, []string{dance, scores}},
		"a lifetime dates no music":     {api.Query{Date: "1770"}, nil},
		"kind":                          {api.Query{Kind: catalog.Score}, []string{concerto, earlyPiece, scores}},
		"nothing is online":             {api.Query{Online: true}, nil},
		"a work's note":                 {api.Query{Keyword: "fries"}, []string{seventh, dance, mixed}},
		"the publisher":                 {api.Query{Keyword: "grammophon"}, []string{dance}},
		"what the sleeve calls it":      {api.Query{Keyword: "siebente"}, []string{dance, seventh}},
		"people":                        {api.Query{Type: people, Keyword: "d"}, []string{"Du Pré, Jacqueline", "Dvořák, Antonín"}},
		"people by role":                {api.Query{Type: people, Performer: "d"}, []string{"Du Pré, Jacqueline"}},
		"what a performer took part in": {api.Query{By: s.records.Contributors[2].ID}, []string{seventh, dance, mixed}},
		"the holders of a work":         {api.Query{Of: s.records.Works[2].ID}, []string{scores, mixed}},
	} {
		assert.ElementsMatch(t, test.want, s.titles(test.query), name)
	}
	for _, hidden := range []string{"embargoed", "grove", "secondlabel", "rootlabel", "unreviewed", "unspecified", "unknown", "available"} {
		assert.Empty(t, s.titles(api.Query{Keyword: hidden}), hidden)
		assert.Nil(t, s.search(api.Query{Keyword: hidden + "x"}).Suggestion, hidden)
	}
}

func TestAComposerOnTheSleeveIsNotThatOfItsOtherWorks(t *testing.T) {
	s := classics(t)
	composer, editor, sleeve := s.person("Boccherini, Luigi"), s.person("Lang, Paul"), s.records.Containers[2]
	sleeve.Contributions = []catalog.Contribution{{Contributor: composer, Role: catalog.Composer}, {Contributor: editor, Role: "editor"}}
	s.save(sleeve, s.records.Contributors[4], s.records.Contributors[5])
	assert.Equal(t, []string{scores}, s.titles(api.Query{Creator: "boccherini"}))
	assert.Equal(t, []string{scores}, s.titles(api.Query{By: composer}))
	assert.Empty(t, s.titles(api.Query{Creator: "boccherini", Work: "concerto"}))
	assert.Equal(t, []string{concerto, scores}, s.titles(api.Query{Creator: "lang", Work: "concerto"}))
}

func TestRankingAndSorting(t *testing.T) {
	s := classics(t)
	assert.Equal(t, []string{seventh, dance, mixed, earlyPiece, scores, talk}, s.titles(api.Query{Keyword: "symphony 7"}), "no. 7, then op. 7, then a note")
	assert.Equal(t, []string{dance, scores, mixed, talk}, s.titles(api.Query{Type: containers}), "without articles")
	assert.Equal(t, []string{scores, dance, mixed, talk}, s.titles(api.Query{Type: containers, Sort: api.OldestFirst}))
	assert.Equal(t, []string{mixed, dance, scores, talk}, s.titles(api.Query{Type: containers, Sort: api.NewestFirst}))
	assert.Equal(t, []string{dance, scores, concerto, mixed, earlyPiece, seventh, talk}, s.titles(api.Query{Sort: api.ByTitle}))

	s.save(s.container("Another mixed programme", catalog.Sound, "", nil), s.container("All mixed programmers", catalog.Sound, "", nil))
	assert.Equal(t, []string{mixed, "Another mixed programme", "All mixed programmers"}, s.titles(api.Query{Keyword: "mixed programme"}), "in full, whole, begun")
}

func TestAListingSaysWhatMatched(t *testing.T) {
	s := classics(t)
	variant := api.Match{Field: "variantName", Text: "Bethoven, L."}
	work := s.search(api.Query{Keyword: "bethoven symphony"}).Results[0]
	assert.Equal(t, []api.Match{{Field: "uniformTitle", Text: seventh}, variant}, work.Matches)
	assert.Equal(t, &variant, work.Via)
	assert.Equal(t, []int{2, 0}, []int{work.AllRecordings, work.Recordings})
	assert.Nil(t, s.search(api.Query{Keyword: "beethoven symphony"}).Results[0].Via)
	assert.Equal(t, &api.Match{Field: "title", Text: "Siebente Sinfonie"}, s.search(api.Query{Type: works, Keyword: "siebente"}).Results[0].Via)

	person := s.search(api.Query{Type: people, Keyword: "bethoven"}).Results[0]
	assert.Equal(t, api.Listing{ID: "T/Contributor/1", Title: "Beethoven, Ludwig van", Lifetime: "1770–1827", Works: 1, Matches: []api.Match{variant}, Via: &variant}, person)
	assert.Equal(t, []string{"Du Pré, Jacqueline", "Kleiber, Carlos"}, s.search(api.Query{Of: s.records.Works[2].ID, Keyword: "mixed"}).Results[0].Performers)
}

func TestFieldsAreExplainedByTheWorkInWhichTheyMeet(t *testing.T) {
	s := classics(t)
	s.save(s.container("Two symphonies", catalog.Sound, "", s.records.Works[:2]), s.records.Instantiations[5], s.records.Instantiations[6])
	found := s.search(api.Query{Type: containers, Title: "two", Creator: "dvorak", Work: "symphony"}).Results[0]
	assert.Equal(t, &api.Match{Field: "uniformTitle", Text: earlyPiece}, found.Via)
	assert.NotContains(t, found.Matches, api.Match{Field: "uniformTitle", Text: seventh})
}

func TestAWorkThatNoContainerHasComesLast(t *testing.T) {
	s := classics(t)
	beethoven := s.records.Contributors[0].ID
	s.save(s.work(beethoven, "Adelaide", "", "Voice", ""))
	assert.Equal(t, []string{seventh, "Adelaide"}, s.titles(api.Query{Type: works, By: beethoven}))
	assert.Equal(t, []string{seventh, "Adelaide"}, s.titles(api.Query{Type: works, Keyword: "beethoven"}))
}

func TestANearSpellingIsSuggestedOnlyIfItFindsSomething(t *testing.T) {
	s := classics(t)
	for typed, want := range map[string]string{"Dvorjak": "dvorak", "beehtoven simphony no. 7": "beethoven symphony no. 7", "Cleiber": "kleiber", "dvorak celo concreto": "dvorak cello concerto"} {
		assert.Equal(t, &api.Suggestion{Keyword: want}, s.search(api.Query{Keyword: typed}).Suggestion, typed)
	}
	assert.Equal(t, &api.Suggestion{Creator: "dvorak"}, s.search(api.Query{Creator: "dvorac", Work: "concerto"}).Suggestion)
	for _, hopeless := range []api.Query{{Keyword: "zzzzzz"}, {Creator: "cleiber"}, {Keyword: "dvorac grammophon"}} {
		assert.Nil(t, s.search(hopeless).Suggestion, hopeless)
	}
}

func TestNothingTypedIsSyntax(t *testing.T) {
	s := classics(t)
	for _, sign := range `"'*%_\^$()[]{}:;-+~|&!?=@<>,.` + "\x00\x1e\ufffd" {
		assert.Equal(t, []string{dance}, s.titles(api.Query{Keyword: string(sign) + "apotheosis" + string(sign)}), "%q", sign)
		assert.Equal(t, 7, s.search(api.Query{Keyword: string(sign)}).Total, "%q", sign)
	}
	assert.Empty(t, s.titles(api.Query{Keyword: "NOT dance"}))
	assert.Equal(t, []string{dance}, s.titles(api.Query{Keyword: strings.Repeat("apotheosis ", 5000)}))
	_, err := s.Search(t.Context(), api.Query{Date: "last spring"})
	require.ErrorContains(t, err, "last spring")
}

func TestAnUnfinishedNumberIsTakenAsAStartOnlyIfNeedBe(t *testing.T) {
	s := classics(t)
	assert.Empty(t, s.titles(api.Query{Type: works, Keyword: "op. 10"}))
	assert.Equal(t, []string{concerto}, s.titles(api.Query{Type: works, Keyword: "op. 10", Unfinished: true}))
}
