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

	"golang.org/x/text/unicode/norm"
)

// Unicode does not decompose these letters, so dropping marks would miss them.
var plainLetters = strings.NewReplacer(
	"ß", "ss", "æ", "ae", "œ", "oe", "ø", "o", "ł", "l", "đ", "d", "ð", "d", "þ", "th", "ı", "i", "ħ", "h", "ς", "σ",
	"♭", " flat ", "♯", " sharp ", "♮", " natural ",
)

// Split gives the words and numbers of a text, in lower case and without
// accents. "BWV846" is two. Scripts without spaces give a word a character.
func Split(text string) []string {
	var words []string
	var word []rune
	flush := func() {
		if len(word) > 0 {
			words, word = append(words, string(word)), word[:0]
		}
	}
	for _, r := range plainLetters.Replace(strings.ToLower(norm.NFKD.String(text))) {
		switch {
		case unicode.Is(unicode.Mn, r):
		case unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana):
			flush()
			words = append(words, string(r))
		case unicode.In(r, unicode.Letter, unicode.Digit, unicode.Mc):
			if len(word) > 0 && unicode.IsDigit(word[0]) != unicode.IsDigit(r) {
				flush()
			}
			word = append(word, r)
		default:
			flush()
		}
	}
	flush()
	return words
}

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
