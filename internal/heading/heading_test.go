package heading_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"reprise/internal/catalog"
	"reprise/internal/heading"
)

func sameWork(a, b string) bool {
	x, y := heading.ParseTitle(a), heading.ParseTitle(b)
	return x.Key() == y.Key() && !x.Clash(y)
}

func TestTitlesOfOneWork(t *testing.T) {
	for a, b := range map[string]string{
		"Symphonies, no. 5, op. 67, C minor":         "Symphony no. 5 in C minor, opus 67",
		"Symphonies, K. 385, D major":                "Symphony no. 35, KV 385",
		"Concertos, violoncello, orchestra, op. 104": "Concertos, cello, op. 104, B minor",
		"Sonatas, piano, no. 1, op. 2, no. 1":        "Sonatas, piano, op. 2. No. 1",
		"Concertos, piano, orchestra, no. 2":         "Piano concerto no. 2",
		"Quartets, strings, op. 74, E♭ major":        "String quartet in E-flat, op. 74",
		"Matthäuspassion":                            "Matthauspassion",
	} {
		assert.True(t, sameWork(a, b), a)
	}
}

func TestTitlesOfTwoWorks(t *testing.T) {
	for a, b := range map[string]string{
		"Concertos, piano, no. 2":            "Concertos, violin, no. 2",
		"Sonatas, piano, no. 13, op. 27":     "Sonatas, piano, no. 14, op. 27",
		"Nocturnes, piano, op. 9":            "Nocturnes, piano, op. 9. No. 2",
		"Symphonies, no. 5, op. 67":          "Symphonies, no. 5, op. 67. Allegro",
		"Concertos, op. 3, D major":          "Concertos, op. 3, G minor",
		"Concertos, trumpet, D major":        "Concertos, trumpet, E♭ major",
		"Sonatas, piano (1924)":              "Sonatas, piano (1904)",
		"Variations on a theme by Haydn":     "Variations on a theme by Handel",
		"Suites, cello, BWV 1007":            "Suites, cello, BWV 1007-1012",
		"Concertos, violin, H. VIIa, 1":      "Concertos, violin, H. VIIa, 4",
		"Sonata, piano":                      "Sonata, piano, 4 hands",
		"Quartets, strings, no. 1":           "Quartets, piano, strings, no. 1",
		"Concertos, violins (2), A minor":    "Concertos, violin, A minor",
		"Études, piano, op. 10. No. 1-3":     "Études, piano, op. 10. No. 1",
		"Sonatas, op. 5. Selections, no. 12": "Concertos, op. 5, no. 12",
	} {
		assert.False(t, sameWork(a, b), a)
	}
}

func TestCollectiveTitles(t *testing.T) {
	for text, want := range map[string]bool{
		"Works": true, "Selections": true, "Piano music": true, "Chamber music": true, "Piano music, 4 hands": true, "Symphonies": true,
		"Sonatas, violins (2), continuo": true, "Water music": false, "Concerto, piano": false, "Symphonies, no. 3": false,
		"Sonatas, piano, A major": false, "Music for strings": false, "Gigues (2), piano": false,
	} {
		assert.Equal(t, want, heading.ParseTitle(text).Collective(), text)
	}
}

func lived(birth, death catalog.Date) (dates []catalog.TypedDate) {
	if birth != "" {
		dates = append(dates, catalog.TypedDate{Date: birth, Type: catalog.Birth})
	}
	if death != "" {
		dates = append(dates, catalog.TypedDate{Date: death, Type: catalog.Death})
	}
	return dates
}

func TestCompareNames(t *testing.T) {
	known := &catalog.Contributor{
		Kind: catalog.Person, UniformName: catalog.SourcedText{Text: "Strauss, Johann (Johann Baptist)"},
		VariantNames: []string{"Shtraus, Iogann"}, Dates: lived("1825-10-25", "1899"),
	}
	for _, c := range []struct {
		name         string
		birth, death catalog.Date
		want         heading.Likeness
	}{
		{"Strauß, Johann", "1825", "1899", heading.Same},
		{"Johann Strauss", "1825", "", heading.Same},
		{"Shtraus, Iogann", "1825", "1899", heading.ByVariant},
		{"Strauss, Johann", "", "", heading.Possible},
		{"Strauss, Johann", "1804", "1849", heading.Different},
		{"Strauss, Johann", "1950", "", heading.Different},
		{"Strauss, Johann (Johann Maria)", "", "", heading.Different},
		{"Strauss, Johann, III", "", "", heading.Different},
		{"Johann, Strauss", "", "", heading.Different},
	} {
		assert.Equal(t, c.want, heading.Compare(c.name, catalog.Person, lived(c.birth, c.death), known), c)
	}
}

func TestSightingsAreReadBack(t *testing.T) {
	want := []heading.Sighting{{Field: "MARC 240", Record: "(A)1", Heading: "“Ah”: “so”"}, {Field: "MARC 100", Record: "2", Heading: "Satie, Erik", Dates: "birth 1866"}}
	assert.Equal(t, want, heading.Sightings([]catalog.Note{want[0].Note(), {Text: "Found in a drawer", Type: catalog.SourceNote}, want[1].Note()}))
}
