package tokens

import "strings"

// phrase starts the tokens that stand for several words, so that no typed word is the start of one.
const phrase = ":"

func isNote(text string) bool { return len(text) == 1 && 'a' <= text[0] && text[0] <= 'g' }

var (
	accidentals = map[string]string{
		"flat": "♭", "bemol": "♭", "bemolle": "♭", "sharp": "♯", "diese": "♯", "diesis": "♯", "sostenido": "♯", "natural": "♮",
	}
	modes = map[string]string{
		"major": "major", "majo": "major", "maj": "major", "dur": "major", "majeur": "major", "maggiore": "major", "mayor": "major",
		"minor": "minor", "mino": "minor", "min": "minor", "moll": "minor", "mineur": "minor", "minore": "minor", "menor": "minor",
	}
	solfege     = map[string]string{"do": "c", "ut": "c", "re": "d", "mi": "e", "fa": "f", "sol": "g", "la": "a", "si": "b"}
	germanNotes = map[string]string{
		"h": "b♮", "b": "b♭", "ces": "c♭", "des": "d♭", "es": "e♭", "ges": "g♭", "as": "a♭",
		"cis": "c♯", "dis": "d♯", "fis": "f♯", "gis": "g♯", "ais": "a♯",
	}
)

// key is a note, such as "b♭" or "c♮", and its mode if one follows. It is written in some words.
type key struct {
	note, mode string
	words      int
}

func (k key) token() string { return phrase + k.note + k.mode }

// keyAt reads a key or an altered note. It has no words if there is none.
func (s sentence) keyAt(i int) key {
	first, second := s.at(i).text, s.at(i+1).text
	if len(first) == 0 || len(first) > len("asharp") {
		return key{}
	}
	k := key{words: 1}
	letter, named := solfege[first]
	if !named {
		letter = first
	}
	switch {
	case (second == "dur" || second == "moll") && germanNotes[first] != "":
		k.note = germanNotes[first]
	case isNote(letter) && accidentals[second] != "":
		k.note, k.words = letter+accidentals[second], 2
	case isNote(letter) && modes[second] != "":
		k.note = letter + "♮"
	case !isNote(first[:1]):
		return key{}
	case first[1:] == "b":
		k.note = first[:1] + "♭"
	case accidentals[first[1:]] != "":
		k.note = first[:1] + accidentals[first[1:]]
	default:
		return key{}
	}
	if k.mode = modes[s.at(i+k.words).text]; k.mode != "" {
		k.words++
	}
	return k
}

// mayStartWord reports whether two letters that can be a note may as well begin "Abbado" or "BBC".
func (w word) mayStartWord() bool {
	return len(w.text) == 2 && (w.text[0] == 'a' || w.text[0] == 'e' || w.written != strings.ToUpper(w.text[:1])+"b")
}

// Keys gives the tokens of just the keys that a text names.
func Keys(text string) (found []string) {
	s := scan(text)
	for i := 0; i < len(s); i++ {
		if k := s.keyAt(i); k.mode != "" {
			found = append(found, k.token(), phrase+k.note, k.mode)
			i += k.words - 1
		}
	}
	return found
}
