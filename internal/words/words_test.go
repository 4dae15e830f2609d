package words

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestFold(t *testing.T) {
	for text, want := range map[string]string{
		"Dvořák": "dvorak", "LUTOSŁAWSKI": "lutoslawski", "Strauß": "strauss", "Nørgård": "norgard", "Fu\u0308r": "fur",
		"BWV846, op.92": "bwv 846 op 92", "E♭ major": "e flat major", `"a" OR b*`: "a or b", "Чайко́вский": "чаиковскии", "武満徹": "武 満 徹",
	} {
		assert.Equal(t, want, Fold(text), text)
	}
}

func TestNaturalOrder(t *testing.T) {
	want := []string{"0 intro", "1", "02 b", "10", "Étude", "page 2", "Page 9b", "page_10", "page 100", "pages"}
	got := slices.Clone(want)
	slices.Reverse(got)
	slices.SortFunc(got, Compare)
	assert.Equal(t, want, got)
}

func TestCaptions(t *testing.T) {
	assert.Equal(t, "1 page · 0 tracks", Line("", Count(1, "page"), "", Count(0, "track")))
}
