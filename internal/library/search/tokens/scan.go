// Package tokens turns catalogued text into the tokens of the index, and typed
// text into patterns for them, so that the ways to write one thing meet.
package tokens

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"reprise/internal/words"
)

// word is a word or a number, without case or accents.
type word struct {
	text string
	// spelledOut has "oe" for "ö", and is empty for a word with no such letter.
	spelledOut string
	// written is the word as it stands in the text, at the byte start.
	written string
	start   int
	// after is the character before the word, or 0 if it touches the last word.
	after rune
}

func (w word) isNumber() bool { return w.text != "" && isDigit(w.text[0]) }

// value gives a number without its leading zeros.
func (w word) value() string {
	if value := strings.TrimLeft(w.text, "0"); value != "" {
		return value
	}
	return "0"
}

func (w word) afterApostrophe() bool { return w.after == '\'' || w.after == '’' }

func isDigit(b byte) bool { return '0' <= b && b <= '9' }

func inWord(r rune) bool {
	if r < utf8.RuneSelf {
		return 'a' <= r|0x20 && r|0x20 <= 'z' || isDigit(byte(r))
	}
	return unicode.In(r, unicode.Letter, unicode.Mark, unicode.Number) || r == '\u00ad'
}

// sentence is the words of a text. Those beyond its ends are blank.
type sentence []word

func (s sentence) at(i int) word {
	if i < 0 || i >= len(s) {
		return word{}
	}
	return s[i]
}

// scan is small enough to be inlined, which keeps a short sentence on its caller's stack.
func scan(text string) sentence { return appendWords(make(sentence, 0, 16), text) }

func appendWords(s sentence, text string) sentence {
	after := ' '
	for i := 0; i < len(text); {
		r, size := utf8.DecodeRuneInString(text[i:])
		if !inWord(r) {
			if name := signName(r, after == 0 && isNote(s.at(len(s)-1).text), text[i+size:]); name != "" {
				s = append(s, word{text: name, written: text[i : i+size], start: i, after: after})
			}
			i, after = i+size, r
			continue
		}
		end, plain := i, true
		for end < len(text) {
			next, size := utf8.DecodeRuneInString(text[end:])
			if !inWord(next) || isDigit(text[end]) != isDigit(text[i]) {
				break
			}
			end, plain = end+size, plain && size == 1
		}
		w := word{written: text[i:end], start: i, after: after}
		if plain {
			w.text = strings.ToLower(w.written)
			s = append(s, w)
		} else {
			s = appendFolded(s, w)
		}
		i, after = end, 0
	}
	return s
}

func signName(sign rune, touchesNote bool, rest string) string {
	switch {
	case sign == '♭':
		return "flat"
	case sign == '♯', sign == '#' && touchesNote:
		return "sharp"
	case sign == '♮':
		return "natural"
	case sign == '№', sign == '#' && strings.IndexAny(strings.TrimLeft(rest, " "), "0123456789") == 0:
		return "no"
	}
	return ""
}

var (
	// Romanised Russian and Arabic have these marks within words, as in "Prokofʹev". Nobody types them.
	unspoken = strings.NewReplacer("ʹ", "", "ʺ", "", "ʻ", "", "ʼ", "", "ʾ", "", "ʿ", "", "\u00ad", "")
	umlauts  = strings.NewReplacer("ä", "ae", "ö", "oe", "ü", "ue", "ø", "oe", "å", "aa")
)

// appendFolded appends the words that a written one folds to.
func appendFolded(s sentence, w word) sentence {
	lower := w.written
	if strings.ContainsFunc(lower, func(r rune) bool { return r >= 'ʹ' || r == '\u00ad' }) {
		lower = unspoken.Replace(lower)
	}
	lower = norm.NFC.String(strings.ToLower(lower))
	parts := words.Split(lower)
	if len(parts) == 1 && strings.ContainsAny(lower, "äöüøå") {
		w.spelledOut = words.Fold(umlauts.Replace(lower))
	}
	for _, w.text = range parts {
		s = append(s, w)
	}
	return s
}
