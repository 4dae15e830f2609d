package tokens

import (
	"slices"
	"strings"
)

// Pattern stands for some tokens.
type Pattern struct {
	Text string
	// Prefix also admits the tokens that begin with Text.
	Prefix bool
	// Weak is for a match that may be chance, such as a 7 that does not count the work.
	Weak bool
	// NotInNames is for another form of the word that was typed.
	NotInNames bool
}

// Admits reports whether the pattern stands for a token.
func (p Pattern) Admits(token string) bool {
	return token == p.Text || p.Prefix && strings.HasPrefix(token, p.Text)
}

// Want is one thing that was typed. Any of its patterns will do.
type Want struct {
	Patterns []Pattern
	// Word is set for an ordinary word, which may be misspelled. It was typed in the bytes [Start, End).
	Word       string
	Start, End int
}

// Query reads typed text. A word is the start of a word, and a number is whole, unless
// it ends a text that is unfinished.
func Query(text string, style Style, unfinished bool) []Want {
	s := scan(text)
	var wants, skipped []Want
	for i := 0; i < len(s); {
		want, words := s.wantAt(i, style)
		if last := s[i+words-1]; unfinished && last.isNumber() && last.start+len(last.written) == len(text) {
			want.Patterns[0].Prefix = true
		}
		possessive := s[i].text == "s" && s[i].afterApostrophe()
		if words == 1 && (possessive || style != Names && (fillers[s[i].text] || want.End > 0 && s.articleAt(i))) {
			skipped = append(skipped, want)
		} else if !slices.ContainsFunc(wants, func(w Want) bool { return slices.Equal(w.Patterns, want.Patterns) }) {
			wants = append(wants, want)
		}
		if i += words; len(wants) == Most {
			break
		}
	}
	if len(wants) == 0 {
		return skipped[:min(len(skipped), Most)]
	}
	return wants
}

// Most bounds the work that a pasted page of text can cause.
const Most = 20

func only(token string) Want { return Want{Patterns: []Pattern{{Text: clipped(token)}}} }

func (s sentence) wantAt(i int, style Style) (want Want, words int) {
	if digits, words := s.codeAt(i); words > 0 {
		return only(digits), words
	}
	switch n := s.numberAt(i); {
	case n.words > 0 && !n.counts():
		return only(n.value), n.words
	case n.words > 0 && n.series == "":
		return Want{Patterns: []Pattern{{Text: n.value, Weak: true}, {Text: n.token()}}}, n.words
	case n.words > 0:
		return only(n.token()), n.words
	}
	w := s[i]
	if k := s.keyOrNoteAt(i, style); k.words > 0 {
		if want = only(k.token()); k.words == 1 && style == Prose && w.mayStartWord() {
			want.Patterns = append(want.Patterns, Pattern{Text: w.text, Prefix: true})
		}
		return want, k.words
	}
	want = Want{Patterns: []Pattern{{Text: clipped(w.text), Prefix: true}}, Start: w.start, End: w.start + len(w.written)}
	if alone := len(appendFolded(nil, w)) == 1; alone && IsWord(w.text) { // and not one character of several that touch
		want.Word = clipped(w.text)
	}
	if w.spelledOut != "" {
		want.Patterns = append(want.Patterns, Pattern{Text: clipped(w.spelledOut), Prefix: true})
	}
	if style != Names {
		for _, base := range stems(clipped(w.text)) {
			want.Patterns = append(want.Patterns, Pattern{Text: base, NotInNames: true})
		}
		if value := ordinals[w.text]; value != "" {
			want.Patterns = append(want.Patterns, Pattern{Text: number{value: value}.token(), NotInNames: true})
		}
	}
	return want, 1
}
