package heading

import (
	"strings"
	"unicode/utf8"

	"reprise/internal/words"
)

// Words is words.Split, made quick for the plain ASCII that most of a catalogue is.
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
		if !ascii || digits != 0 && digits != end {
			all = append(all, words.Split(text[:end])...)
		} else if end > 0 {
			all = append(all, strings.ToLower(text[:end]))
		}
		text = text[min(end+1, len(text)):]
	}
	return all
}

// Fold is words.Fold by way of Words.
func Fold(text string) string { return strings.Join(Words(text), " ") }
