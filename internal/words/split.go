package words

import (
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Split gives the words and numbers of a text, in lower case and without
// accents. "BWV846" is two. Scripts without spaces give a word a character.
func Split(text string) []string {
	return appendWords(make([]string, 0, usualWords), text)
}

// usualWords is room that a caller who only reads the words has on its stack.
const usualWords = 12

// appendWords is quick for the Latin letters that most of a catalogue is.
func appendWords(words []string, text string) []string {
	for len(text) > 0 {
		end, ascii, digits := 0, true, 0
		for ; end < len(text); end++ {
			if c := text[end]; c >= utf8.RuneSelf {
				ascii = false
			} else if '0' <= c && c <= '9' {
				digits++
			} else if c|0x20 < 'a' || c|0x20 > 'z' {
				break
			}
		}
		switch word := text[:end]; {
		case end == 0:
		case ascii && (digits == 0 || digits == end):
			words = append(words, strings.ToLower(word))
		default:
			if plain := latin(word); plain != "" {
				words = append(words, plain)
			} else {
				words = appendAny(words, word)
			}
		}
		text = text[min(end+1, len(text)):]
	}
	return words
}

// latinLetters has what appendAny makes of each Latin letter, and "" for other characters.
var latinLetters = sync.OnceValue(func() []string {
	plain := make([]string, 0x180)
	for c := range rune(len(plain)) {
		if split := appendAny(nil, "a"+string(c)+"a"); unicode.IsLetter(c) && len(split) == 1 {
			plain[c] = split[0][1 : len(split[0])-1]
		}
	}
	return plain
})

// latin folds a word of Latin letters, and gives "" for any other.
func latin(word string) string {
	table, plain := latinLetters(), make([]byte, 0, 32)
	for _, c := range word {
		if int(c) >= len(table) || table[c] == "" {
			return ""
		}
		plain = append(plain, table[c]...)
	}
	return string(plain)
}

// Unicode does not decompose these letters, so dropping marks would miss them.
var plainLetters = strings.NewReplacer(
	"ß", "ss", "æ", "ae", "œ", "oe", "ø", "o", "ł", "l", "đ", "d", "ð", "d", "þ", "th", "ı", "i", "ħ", "h", "ς", "σ",
	"♭", " flat ", "♯", " sharp ", "♮", " natural ",
)

// appendAny is Split for any script.
func appendAny(words []string, text string) []string {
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
