// Package words treats text as people read it: without case or accents, and
// with numbers in the order of their values.
package words

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Fold gives the words of a text joined by spaces. Texts that fold alike read alike.
func Fold(text string) string { return strings.Join(Split(text), " ") }

// SortKey gives a string whose byte order is the natural order of the text, in
// which "page 2" comes before "Page 10".
func SortKey(text string) string {
	const longest = 40
	parts := Split(text)
	for i, part := range parts {
		if '0' <= part[0] && part[0] <= '9' {
			digits := strings.TrimLeft(part, "0")
			parts[i] = string(rune('0'+min(len(digits), longest))) + digits
		}
	}
	return strings.Join(parts, " ")
}

// Compare orders two texts naturally.
func Compare(a, b string) int {
	return cmp.Or(cmp.Compare(SortKey(a), SortKey(b)), cmp.Compare(a, b))
}

// Count gives "1 page" or "3 pages", for a noun whose plural takes an s.
func Count[N ~int | ~int64](n N, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.FormatInt(int64(n), 10) + " " + noun
}

// Line joins the parts of a caption that are not empty.
func Line(parts ...string) string {
	return strings.Join(slices.DeleteFunc(slices.Clone(parts), func(part string) bool { return part == "" }), " · ")
}

// Capitalised gives a text with its first letter in upper case.
func Capitalised(text string) string {
	first, size := utf8.DecodeRuneInString(text)
	if size == 0 {
		return ""
	}
	return string(unicode.ToUpper(first)) + text[size:]
}
