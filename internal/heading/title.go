package heading

import (
	"regexp"
	"slices"
	"strings"

	"reprise/internal/words"
)

// Title is a title taken apart, so that "Symphony no. 5 in C minor, op. 67" and
// "Symphonies, no. 5, op. 67, C minor" come out alike.
type Title struct {
	all              []string
	form             string
	plural, gathered bool
	// doubled are those of media that are in the plural.
	media, doubled []string
	// serial is the "no. 5", and catalogue the "op. 67" or "K. 331" with any number within it.
	serial, catalogue string
	thematic          bool
	key               string
	// rest has the words that are none of those.
	rest     []string
	identity string
}

// instrumentCount is such as the 2 of "violins (2)".
var instrumentCount = regexp.MustCompile(`(, [^,(]+) \(\d\d?\)`)

func numeric(word string) bool { return word != "" && '0' <= word[0] && word[0] <= '9' }

// ParseTitle takes a title without its leading article.
func ParseTitle(text string) Title {
	t := Title{all: words.Split(text)}
	left := t.all
	if strings.Contains(text, " (") {
		left = words.Split(instrumentCount.ReplaceAllString(text, "$1"))
	}
	if len(t.all) == 0 {
		t.all, t.rest = []string{text}, []string{text}
	}
	for len(left) > 0 {
		left = left[t.take(left):]
	}
	slices.Sort(t.media)
	t.media = slices.Compact(t.media)
	t.identity = t.identify()
	return t
}

// take reads what the words begin with, and gives how many it used.
func (t *Title) take(left []string) int {
	if size := keyAt(left); size > 0 && t.key == "" {
		t.key = strings.Join(left[:size], " ")
		return size
	}
	next := ""
	if len(left) > 1 {
		next = left[1]
	}
	switch w := lexicon()[left[0]]; {
	case (w.class == form || w.class == pluralForm) && t.form == "":
		t.form, t.plural = w.usual, w.class == pluralForm
	case w.class == medium:
		// Two violins are not one.
		if t.media = append(t.media, w.usual); left[0] != "strings" && strings.HasSuffix(left[0], "s") && !strings.HasSuffix(w.usual, "s") {
			t.doubled = append(t.doubled, w.usual)
		}
	case numeric(left[0]) && lexicon()[next].class == medium && len(left[0]) == 1:
		if strings.HasPrefix(next, "hand") {
			t.media = append(t.media, left[0])
		}
	case w.class == gathering && next != "for": // "Music for strings" is one piece
		t.gathered = true
	case w.class == connective:
	case w.class == serial && numeric(next) && t.catalogue != "":
		t.catalogue += "/" + next
		return 2
	case w.class == serial && numeric(next) && t.serial == "":
		t.serial = next
		return 2
	case (w.class == opus || w.class == thematic) && numeric(next) && t.catalogue == "":
		t.catalogue, t.thematic = w.usual+next, w.class == thematic
		return 2
	default:
		t.rest = append(t.rest, left[0])
	}
	return 1
}

// keyAt gives the number of words in a key such as "e flat major", or 0.
func keyAt(left []string) int {
	if len(left[0]) != 1 || left[0] < "a" || left[0] > "g" {
		return 0
	}
	size := 1
	if size < len(left) && (left[size] == "flat" || left[size] == "sharp") {
		size++
	}
	if size < len(left) && (left[size] == "major" || left[size] == "minor") {
		size++
	}
	if size == 1 {
		return 0
	}
	return size
}

// Numbered reports whether the title has a serial, opus or catalogue number.
func (t Title) Numbered() bool { return t.serial != "" || t.catalogue != "" }

// Form gives the first form that the title names, in the singular, or "".
func (t Title) Form() string { return t.form }

// Media gives the words that name instruments, in the singular.
func (t Title) Media() []string { return t.media }

// Plural reports whether the title names a form in the plural.
func (t Title) Plural() bool { return t.plural }

// Collective reports whether the title only gathers works: "Selections", "Piano music", "Sonatas, piano".
func (t Title) Collective() bool {
	return len(t.rest) == 0 && !t.Numbered() && t.key == "" && (t.plural || t.gathered && t.form == "")
}

// Generic reports whether many composers have a work of this title.
func (t Title) Generic() bool {
	return t.form != "" && !slices.ContainsFunc(t.rest, func(w string) bool { return !numeric(w) && lexicon()[w].class == distinctive })
}

// Key is the same for two titles of one work by one composer, unless they Clash.
func (t Title) Key() string { return t.identity }

func (t Title) identify() string {
	if t.form == "" || !t.Numbered() && !t.Generic() {
		return strings.ReplaceAll(strings.Join(t.all, " "), "violoncello", "cello")
	}
	parts := []string{t.form}
	if t.catalogue == "" {
		// A concerto has an orchestra, whether or not its heading says so.
		parts = append(parts, slices.DeleteFunc(slices.Clone(t.media), func(m string) bool { return m == "orchestra" && len(t.media) > 1 })...)
		if t.serial == "" {
			parts = append(parts, t.doubled...)
		}
	}
	// Within an opus the serial number may be all that tells two works apart.
	if t.serial != "" && !t.thematic && !strings.Contains(t.catalogue, "/") {
		parts = append(parts, "no"+t.serial)
	}
	if t.catalogue != "" {
		parts = append(parts, t.catalogue)
	} else if t.serial == "" && t.key != "" {
		parts = append(parts, t.key)
	}
	return strings.Join(append(parts, t.rest...), " ")
}

// Clash reports whether two titles state different keys or serial numbers.
func (t Title) Clash(other Title) bool {
	return t.key != "" && other.key != "" && !strings.HasPrefix(t.key, other.key) && !strings.HasPrefix(other.key, t.key) ||
		t.serial != "" && other.serial != "" && t.serial != other.serial
}

// Describes reports whether a title from a sleeve plainly means the same work as t, among the few on that sleeve.
func (t Title) Describes(sleeve Title) bool {
	switch {
	case t.Clash(sleeve):
		return false
	case t.Key() == sleeve.Key():
		return true
	case t.catalogue != "" && sleeve.catalogue != "":
		return t.catalogue == sleeve.catalogue
	case t.form == "" || t.form != sleeve.form || !t.Generic():
		return false
	}
	sameMedia := len(t.media) == 0 || len(sleeve.media) == 0 || slices.ContainsFunc(t.media, func(m string) bool {
		return m != "orchestra" && slices.Contains(sleeve.media, m)
	})
	return sameMedia && (t.serial != "" && t.serial == sleeve.serial || t.key != "" && sleeve.key != "" || sleeve.Generic() && !sleeve.Numbered())
}
