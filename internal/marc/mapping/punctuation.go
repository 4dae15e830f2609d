package mapping

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"reprise/internal/catalog"
	"reprise/internal/words"
)

// pattern is compiled when it is first used, so that no program starts slower for it.
func pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}

var abbreviations = strings.Fields(`acc arr aufl ausg bd bros ca calif cent cie co corp dept dr ed etc hrsg in inc jr ltd min
	mr mrs no nos op posth pub publ rev sec sr st univ vol`)

// trim drops the punctuation that stands between a subfield and the next.
func trim(text string) string {
	// A full stop before such a mark is an abbreviation's.
	abbreviated := strings.HasSuffix(text, ".,") || strings.HasSuffix(text, ". :") || strings.HasSuffix(text, ". ;")
	text = strings.TrimRight(strings.TrimSpace(text), " /:;=,+")
	if strings.Contains(text, "  ") {
		text = strings.Join(strings.Fields(text), " ")
	}
	body, stopped := strings.CutSuffix(text, ".")
	if !stopped || abbreviated || strings.HasSuffix(body, "..") {
		return text
	}
	last := body[len(strings.TrimRightFunc(body, func(c rune) bool { return unicode.IsLetter(c) || unicode.IsMark(c) })):]
	before := strings.TrimSuffix(body, last)
	first, size := utf8.DecodeRuneInString(last)
	initial := size == len(last) && (unicode.IsUpper(first) || strings.HasSuffix(before, ".")) && !strings.HasSuffix(before, " in ")
	if last != "" && initial || last != "in" && slices.Contains(abbreviations, strings.ToLower(last)) ||
		last == "in" && strings.ContainsAny(before[max(0, len(before)-2):], "0123456789") {
		return text
	}
	return strings.TrimRight(body, " ,")
}

var brackets = strings.NewReplacer("[", "", "]", "")

// plain is trim for a name or place that the cataloguer may have supplied in brackets.
func plain(text string) string { return trim(brackets.Replace(text)) }

var spacedMarks = strings.NewReplacer(" : ", ": ", " ; ", "; ")

// articles are those that are seldom another word, for a record that does not count its non-filing characters.
var articles = []string{"The ", "An ", "Der ", "Die ", "Das ", "Le ", "La ", "Les ", "L'", "Il "}

// title makes a title from text and the indicator that counts its non-filing characters.
func title(text string, indicator byte, from string) catalog.Title {
	if strings.Count(text, "[") != strings.Count(text, "]") { // its fellow is in another subfield
		text = brackets.Replace(text)
	}
	t := catalog.Title{Text: spacedMarks.Replace(trim(text)), Source: from}
	if indicator < '0' || indicator > '9' {
		for _, article := range articles {
			if strings.HasPrefix(t.Text, article) && len(t.Text) > len(article) {
				t.NonFiling = len(article)
			}
		}
		return t
	}
	if indicator == '0' {
		return t
	}
	// MARC counts an accent as a character. Older records count that of the first filing letter too.
	letters, skip := []rune(norm.NFD.String(t.Text)), int(indicator-'0')
	for _, n := range []int{skip, skip - 1, skip + 1} {
		if n > 0 && n < len(letters) && !unicode.In(letters[n-1], unicode.Letter, unicode.Mark, unicode.Digit) && letters[n] != ' ' {
			t.NonFiling = utf8.RuneCountInString(norm.NFC.String(string(letters[:n])))
			break
		}
	}
	return t
}

// addTitles appends the titles that are neither blank nor the same as one that is there, or as main.
func addTitles(list []catalog.Title, main string, titles ...catalog.Title) []catalog.Title {
	for _, t := range titles {
		if t.Text != "" && !strings.EqualFold(t.Text, main) && !slices.ContainsFunc(list, func(have catalog.Title) bool { return strings.EqualFold(have.Text, t.Text) }) {
			list = append(list, t)
		}
	}
	return list
}

// phrase is folded text with a space at each end, in which whole words can be found.
type phrase string

func phraseOf(text string) phrase { return phrase(" " + words.Fold(text) + " ") }

// has reports whether it holds any of some texts. A text that ends in a space must end a word.
func (p phrase) has(texts ...string) bool {
	return slices.ContainsFunc(texts, func(text string) bool { return strings.Contains(string(p), " "+text) })
}

func (p phrase) holds(other phrase) bool {
	return len(other) > 2 && strings.Contains(string(p), string(other))
}
