package identify

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestTitlesAreAlikeUnlessTheirNumbersOrKeysDiffer(t *testing.T) {
	for titles, want := range map[[2]string]bool{
		{"Symphonies, no. 7, op. 92, A major", "Symphony No.7"}: true,
		{"Tragische Ouvertüre", "Tragic Overture"}:              true,
		{"Sonatas, piano, K. 331", "Sonata in A, KV331"}:        true,
		{"Études, op. 10, no. 3", "Etude op. 10 no. 12"}:        false,
		{"Sonata in C", "Sonatas, piano, D major"}:              false,
		{"Symphony no. 2", "Ballade no. 2"}:                     false,
		{"", "Gigue"}:                                           false,
	} {
		assert.Equal(t, want, likeness(titles[0], titles[1]) >= alike, titles)
	}
}

func TestNamesFitByInitialsAndSurname(t *testing.T) {
	for names, want := range map[[2]string]bool{
		{"Bach, Johann Sebastian", "J.S. Bach"}:             true,
		{"Dvořák, Antonín, 1841-1904", "Antonin Dvorak"}:    true,
		{"Bartók, Béla", "Bartók Béla"}:                     true,
		{"Haskil, Clara", "Clara Haskil (piano)"}:           true,
		{"Bach, Johann Sebastian", "Johann Christian Bach"}: false,
		{"Bach, Carl Philipp Emanuel", "J. S. Bach"}:        false,
		{"Schumann, Clara", ""}:                             false,
	} {
		assert.Equal(t, want, sameName(names[0], names[1]), names)
	}
}

func TestOnlyAMovementsOrTracksNumberIsCut(t *testing.T) {
	for label, want := range map[string]string{
		"IV. Presto": "Presto", "03 - Gigue": "Gigue", "07 Air": "Air", "No. 2: Aria": "Aria",
		"I got rhythm": "I got rhythm", "24 Preludes": "24 Preludes", "1812 Overture": "1812 Overture", "II.": "II.",
	} {
		assert.Equal(t, want, withoutNumber(label))
	}
}
