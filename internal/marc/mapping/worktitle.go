package mapping

import (
	"cmp"
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/distinct"
	"reprise/internal/heading"
	"reprise/internal/marc"
	"reprise/internal/words"
)

// workTitle is a uniform title, apart from what it says of one version of the work.
type workTitle struct {
	catalog.Title
	parsed heading.Title
	// proper is the title without its medium, numbers and key.
	proper string
	// whole is the title of the work that this is a part of, and part what follows it.
	whole, part string
	medium      string
	excerpts    bool
	arranged    bool
	libretto    bool
	version     []string
}

var (
	// versionText is a subfield that was typed without its code.
	versionText = pattern(`(?i)[.;:,] ?(selections?|excerpts|arr|arranged|(?:vocal|chorus) scores?|librettos?)\.?$|\. (?:19|20)\d\d$`)
	keyText     = pattern(`(?:, | in )([A-G](?:[b#♭♯]|[ -]flat|[ -]sharp)? (?:major|minor))\b`)
	yearText    = pattern(`\((1\d{3}|20\d\d)(?:-(\d{2,4}))?\)`)
	rangeText   = pattern(`(?i)\b(?:nos?|op|k|bwv|d)\.? ?\d+-\d+`)
)

// workTitleIn reads the title of a 130, 240 or 730, or of a name/title field.
func workTitleIn(field marc.Field) (t workTitle) {
	_, field = split(field)
	var text, previous string
	for _, sub := range field.Subfields {
		value, separator := trim(sub.Value), ", "
		switch sub.Code {
		case 'a', 't':
			text, t.medium, t.whole, t.part = "", "", "", "" // a repeated title starts again
			t.proper = value
		case 'm':
			if versionText().MatchString(", " + value) {
				t.noteVersion(value)
				continue
			}
			t.medium = appendPart(t.medium, ", ", value)
		case 'n', 'p':
			if stopped := strings.HasSuffix(previous, "."); sub.Code == 'p' && !strings.HasSuffix(previous, ",") || stopped && value == words.Capitalised(value) && !digits(value[:min(1, len(value))]) {
				separator = ". "
			}
			if sub.Code == 'p' {
				t.whole, t.part = cmp.Or(t.whole, text), value
			}
		case 'r':
			value = strings.TrimSuffix(value, ".")
		case 'd', 'g':
		case 'k', 'o', 's', 'l':
			t.noteVersion(value)
			continue
		default:
			continue
		}
		if strings.HasPrefix(value, "(") {
			separator = " "
		}
		text, previous = appendPart(text, separator, value), strings.TrimSpace(sub.Value)
	}
	for at := versionText().FindStringSubmatchIndex(text); at != nil; at = versionText().FindStringSubmatchIndex(text) {
		if at[2] >= 0 {
			t.noteVersion(text[at[2]:at[3]])
		}
		text = trim(text[:at[0]])
	}
	indicator := byte('0')
	switch field.Tag {
	case "240", "243", "430", "530":
		indicator = field.Ind2
	case "130", "730":
		indicator = field.Ind1
		if indicator == ' ' { // as in an authority record
			indicator = field.Ind2
		}
	}
	t.Title = title(text, indicator, source(field.Tag))
	t.parsed = heading.ParseTitle(t.Filing())
	return t
}

func (t *workTitle) noteVersion(text string) {
	switch said := phraseOf(text); {
	case said.has("selection", "excerpt"):
		t.excerpts = true
	case said.has("arr ", "arranged "):
		t.arranged, text = true, "Arranged"
	case said.has("libretto", "text"):
		t.libretto = true
	}
	t.version = distinct.Append(t.version, text)
}

// namesWork reports whether the title is that of one work or set, and not of a gathering such as "Piano music".
func (t workTitle) namesWork() bool { return t.Text != "" && !t.libretto && !t.parsed.Collective() }

// work gives what the title itself says of its work.
func (t workTitle) work() *catalog.Work {
	work := &catalog.Work{Kind: catalog.Single, UniformTitle: t.Title}
	if t.parsed.Plural() && t.part == "" && rangeText().MatchString(t.Text) {
		work.Kind = catalog.Collective
	}
	genre := genreOf(t.Filing())
	if genre == "" && t.parsed.Generic() {
		genre = genreOf(t.parsed.Form())
	}
	medium := t.medium
	if _, rest, found := strings.Cut(t.Text, ", "); medium == "" && found && genreOf(t.Filing()) != "" && genre != "Symphonies" {
		medium = rest
	}
	work.Genres, work.Instrumentation = distinct.Append(work.Genres, genre), mediumOf(genre, medium)
	if len(work.Instrumentation) == 0 && t.medium == "" && t.parsed.Generic() { // as in "Violin concerto"
		work.Instrumentation = mediumOf(genre, strings.Join(t.parsed.Media(), ", "))
	}
	// The key of a whole work need not be that of its part.
	work.Key = keyIn(t.Text[max(0, strings.LastIndex(t.Text, cmp.Or(t.part, t.Text))):])
	if strings.Contains(t.Text, "(") && t.parsed.Generic() {
		if years := yearText().FindStringSubmatch(t.Text); years != nil {
			work.DateOfComposition = span(date(years[1]), date(years[1][:4-len(years[2])]+years[2]))
		}
	}
	return work
}

// keyIn gives the first key that a title names, or "". The pattern is slow, so it starts just before a word that may be a mode.
func keyIn(text string) string {
	mode := strings.Index(text, " m")
	if mode < 0 {
		return ""
	}
	if found := keyText().FindStringSubmatch(text[max(0, mode-len(" in A sharp")):]); found != nil {
		return keyOf(found[1])
	}
	return ""
}
