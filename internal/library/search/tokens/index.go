package tokens

import (
	"hash/fnv"
	"slices"
	"strconv"
)

// Style says how a text is to be read.
type Style int

// The styles.
const (
	Prose Style = iota
	// Names have no plurals, keys or fillers: Williams is not William.
	Names
	// KeyName is the name of a key, in which a letter by itself is a note.
	KeyName
)

// longest bounds a token, in bytes. A longer word is found by its start.
const longest = 60

func clipped(text string) string { return text[:min(len(text), longest)] }

// Index gives the tokens of a text, some of them more than once.
func Index(text string, style Style) []string {
	return appendTokens(make([]string, 0, 32), text, style)
}

func appendTokens(found []string, text string, style Style) []string {
	s := scan(text)
	for i, w := range s {
		if w.isNumber() {
			found = append(found, clipped(w.value()))
			continue
		}
		found = append(found, clipped(w.text))
		if w.spelledOut != "" {
			found = append(found, clipped(w.spelledOut))
		}
		if w.afterApostrophe() && i > 0 && !s[i-1].isNumber() { // "dont", "oconnor"
			found = append(found, clipped(s[i-1].text+w.text))
		}
		if style != Names {
			found = append(found, stems(clipped(w.text))...)
			if value := ordinals[w.text]; value != "" {
				found = append(found, number{value: value}.token())
			}
		}
	}
	for i := 0; i < len(s); i++ {
		for _, n := range s.impliedAt(i) {
			if n.counts() {
				found = append(found, n.token())
			}
		}
		if digits, _ := s.codeAt(i); digits != "" && !s.at(i-1).isNumber() {
			found = append(found, clipped(digits))
		}
		if n := s.numberAt(i); n.words > 0 {
			quantity := n.series == "" && s[i].after == '(' // as in "Waltzes (12)"
			if i += n.words - 1; n.counts() && !quantity {
				found = append(found, clipped(n.token()))
			}
		} else if k := s.keyOrNoteAt(i, style); k.words > 0 {
			if found = append(found, phrase+k.note); k.mode != "" {
				found = append(found, k.token(), k.mode)
			}
			i += k.words - 1
		}
	}
	for _, section := range sections {
		if !slices.ContainsFunc(section.members, func(member string) bool { return !slices.Contains(found, member) }) {
			found = append(found, section.name, stem(section.name))
		}
	}
	return found
}

func (s sentence) keyOrNoteAt(i int, style Style) key {
	if style == Names {
		return key{}
	}
	k := s.keyAt(i)
	if k.words == 0 && style == KeyName && isNote(s[i].text) {
		return key{note: s[i].text + "♮", words: 1}
	}
	return k
}

// Whole gives one token for all of a title or name, whatever the order of its words.
func Whole(text string) string {
	var sum uint32
	s := scan(text)
	for i, w := range s {
		if !fillers[w.text] && !s.articleAt(i) {
			hash := fnv.New32a()
			_, _ = hash.Write([]byte(w.text)) // a hash cannot fail
			sum += hash.Sum32()
		}
	}
	const base = 36
	return "=" + strconv.FormatUint(uint64(sum%base), base) + strconv.FormatUint(uint64(sum/base), base)
}

// IsWord tells a token that someone could misspell from a number or a phrase.
func IsWord(token string) bool { return len(token) >= 3 && token[0] >= 'a' }
