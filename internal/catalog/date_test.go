package catalog

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestDatesAreNormalisedAndSaidInWords(t *testing.T) {
	for _, test := range []struct {
		typed  string
		normal Date
		words  string
	}{
		{"1811", "1811", "1811"},
		{" 1977-2-5 ", "1977-02-05", "5 February 1977"},
		{"1700-02-29", "1700-02-29", "29 February 1700"},
		{"EARLY 12UU", "early 12uu", "early 13th century"},
		{"mid-18th century", "middle 17uu", "mid-18th century"},
		{"late 20--", "late 20uu", "late 21st century"},
		{"10uu", "10uu", "11th century"},
		{"c.1970s", "ca. 197u", "about 1970s"},
		{"190u", "190u", "1900–1909"},
		{"circa 850 ?", "ca. 0850?", "perhaps about 850"},
		{"1978 or 1979", "1978/1979", "1978 or 1979"},
		{"1770-1827", "1770 to 1827", "1770 to 1827"},
		{"1954-12–1955-01", "1954-12 to 1955-01", "December 1954 to January 1955"},
		{"1440/1441 to ca. 1521?", "1440/1441 to ca. 1521?", "1440 or 1441 to perhaps about 1521"},
		{"1977-02-25;1977-02-27[container also  specifies 1977-02-29]", "1977-02-25, 1977-02-27 [container also specifies 1977-02-29]",
			"25 February 1977, 27 February 1977 (container also specifies 1977-02-29)"},
		{"1801 [a/b, to] to 1802", "1801 [a/b, to] to 1802", "1801 (a/b, to) to 1802"},
		{"[no date]", "[no date]", "no date"},
		{"", "", ""},
	} {
		normal, err := ParseDate(test.typed)
		require.NoError(t, err, test.typed)
		assert.Equal(t, test.normal, normal)
		assert.Equal(t, test.words, normal.Words())
	}
}

func TestABadDateSaysWhy(t *testing.T) {
	for typed, want := range map[string]string{
		"1977-02-29": "February 1977 has no day 29", "1811-13": "no month 13", "1900 to 1850": "before it begins", "early 1811": "only with a century",
		"spring": "“spring” is not a date", "1811 to": "ends too soon", "1811 [x": "“[x” is not a date", "0000": "no year 0", "18111": "“1” is not",
	} {
		_, err := ParseDate(typed)
		assert.ErrorContains(t, err, want, typed)
	}
}

func TestDatesSortAndOverlap(t *testing.T) {
	want := []Date{"early 17uu", "17uu", "172u", "ca. 1725", "1725-03", "1725-03-02", "1725-04 to 1726", "late 17uu", "[unknown]"}
	got := slices.Clone(want)
	slices.Reverse(got)
	slices.SortFunc(got, Date.Compare)
	assert.Equal(t, want, got)
	assert.Equal(t, Span{17340101, 17661231}, Date("middle 17uu").Bounds())
	for date, want := range map[Date]bool{
		"1805": true, "18uu": true, "1790 to 1801": true, "1799/1811": false, "1799, 1811": false, "1799 to 1811": true, "1811 [1805]": false,
	} {
		assert.Equal(t, want, date.Overlaps("1800 to 1810"), date)
	}
	lived := Contributor{Dates: []TypedDate{{"ca. 1450", Birth}, {"1521-08-27", Death}}}
	assert.Equal(t, "c. 1450–1521", lived.Lifetime())
}

func TestANormalDateIsItsOwnNormalForm(t *testing.T) {
	pieces := strings.Split("ca.| |early|12uu|197u|1811|-02|-28|?|/| to |,|[x]|-|1900", "|")
	random, read := rand.New(rand.NewPCG(1, 2)), 0
	for range 20000 {
		var typed string
		for range 1 + random.IntN(6) {
			typed += pieces[random.IntN(len(pieces))]
		}
		if normal, err := ParseDate(typed); err == nil {
			again, err := ParseDate(string(normal))
			require.NoError(t, err, typed)
			require.Equal(t, normal, again, typed)
			require.Equal(t, Date(typed).Spans(), normal.Spans())
			read++
		}
	}
	assert.Greater(t, read, 1000)
}
