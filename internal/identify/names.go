package identify

import (
	"regexp"
	"slices"
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/words"
)

// sameName reports whether two names may be one person's, as "J. S. Bach" and
// "Bach, Johann Sebastian" may. A surname alone fits any forenames.
func sameName(a, b string) bool {
	short, long := nameWords(a), nameWords(b)
	if len(short) > len(long) {
		short, long = long, short
	}
	if len(short) == 0 || short[len(short)-1] != long[len(long)-1] {
		return len(short) > 0 && slices.Equal(slices.Sorted(slices.Values(short)), slices.Sorted(slices.Values(long)))
	}
	for _, word := range short[:len(short)-1] {
		i := slices.IndexFunc(long[:len(long)-1], func(other string) bool {
			return word == other || len([]rune(word)) == 1 && strings.HasPrefix(other, word) || len([]rune(other)) == 1 && strings.HasPrefix(word, other)
		})
		if i < 0 {
			return false
		}
		long = long[i+1:]
	}
	return true
}

var qualifier = regexp.MustCompile(`\([^()]*\)|\d`)

// nameWords puts the surname last.
func nameWords(name string) []string {
	surname, forenames, _ := strings.Cut(qualifier.ReplaceAllString(name, ""), ",")
	return words.Split(forenames + " " + surname)
}

func isCalled(contributor *catalog.Contributor, name string) bool {
	return sameName(contributor.UniformName.Text, name) || slices.ContainsFunc(contributor.VariantNames, func(variant string) bool { return sameName(variant, name) })
}
