package heading

import (
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"reprise/internal/words"
)

// Words is words.Split, made quick for the Latin letters that most of a catalogue is.
func Words(text string) []string {
	all := make([]string, 0, len(text)/5+1)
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
			all = append(all, strings.ToLower(word))
		default:
			if plain := latin(word); plain != "" {
				all = append(all, plain)
			} else {
				all = append(all, words.Split(word)...)
			}
		}
		text = text[min(end+1, len(text)):]
	}
	return all
}

// latinLetters has what words.Split makes of each Latin letter, and "" for other characters.
var latinLetters = sync.OnceValue(func() []string {
	plain := make([]string, 0x180)
	for c := range rune(len(plain)) {
		if split := words.Split("a" + string(c) + "a"); unicode.IsLetter(c) && len(split) == 1 {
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

// Fold is words.Fold by way of Words.
func Fold(text string) string { return strings.Join(Words(text), " ") }
