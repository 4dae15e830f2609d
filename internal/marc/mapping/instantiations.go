package mapping

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/distinct"
)

// describeWorks gives the works and instantiations what the record says of them. MARC seldom says
// which of several works a performer or subject belongs to, and then it stays with the container.
func (b *bibliographic) describeWorks() {
	sole := len(b.Works) == 1 && !b.holdsMore()
	if sole {
		b.describeSoleWork(b.Works[0], b.Instantiations[0], b.titles[0])
	} else {
		b.noteClassification()
	}
	if len(b.Works) == 0 {
		return
	}
	dates, place := b.performed()
	durations, notation := b.First("306").Values("a"), b.notation()
	performers := b.credited(catalog.Role.Performs)
	throughout := sole || b.performThroughout(performers)
	for i, in := range b.Instantiations {
		if !b.sound {
			in.Notation = notation
			continue
		}
		if throughout {
			in.Contributions = distinct.Append(in.Contributions, performers...)
		}
		if sole || len(dates) <= 1 && !apportioned(b.First("518").Join("3ad")) {
			in.DatesOfPerformance, in.PlaceOfPerformance = slices.Clone(dates), place
		}
		if len(durations) == len(b.Works) && (sole || len(durations) > 1) {
			in.Extent = seconds(durations[i])
		}
	}
}

// holdsMore reports whether the container has music beside the one work that was found.
func (b *bibliographic) holdsMore() bool {
	main := b.titles[0].Source
	return main != source("240") && main != source("245") && main != source("130") && main != source("100") ||
		strings.Contains(b.First("245").Join("abh"), " ; ") && b.First("245").Get('b') != "" && len(b.First("306").Values("a")) != 1 ||
		len(b.contents) > 1 && b.severalComposers()
}

var workReference = pattern(`(?i)\b(?:\d+(?:st|d|nd|rd|th)|works?|tracks?|discs?|sides?|various|respectively)\b|\(`)

// apportioned reports whether a note says different things of different works.
func apportioned(note string) bool { return workReference().MatchString(note) }

// performThroughout reports whether all the performers can be taken to play in every work.
func (b *bibliographic) performThroughout(performers []catalog.Contribution) bool {
	const most = 4
	notes := slices.Collect(b.All("511"))
	return len(performers) <= most && len(b.credited(oneOf(catalog.Conductor))) <= 1 && len(notes) <= 1 && !apportioned(b.First("511").Get('a'))
}

var pageCount = pattern(`(\d+) (?:p\b|pages)`)

func (b *bibliographic) describeSoleWork(work *catalog.Work, in *catalog.Instantiation, t workTitle) {
	c := b.container
	in.Title, in.SubjectHeadings = c.DisplayTitle, b.subjects
	if number := b.First("050", "090").Get('a'); strings.HasPrefix(number, "M") {
		in.ClassNumber = catalog.SourcedText{Text: number, Source: "LCC"}
	}
	for _, use := range c.Languages {
		if use.Context == b.wordsContext() {
			in.Languages = append(in.Languages, use)
		} else if use.Context == "Original text" {
			work.Languages = append(work.Languages, catalog.LanguageUse{Language: use.Language, Context: "Lyrics"})
		}
	}
	if pages := pageCount().FindStringSubmatch(b.First("300").Get('a')); pages != nil && !b.sound {
		in.Extent, _ = strconv.Atoi(pages[1])
	}
	if len(work.Contributions) > 0 {
		work.Contributions = distinct.Append(work.Contributions, b.credited(oneOf("librettist", "lyricist"))...)
		if t.Source == source("245") {
			work.Contributions = distinct.Append(work.Contributions, b.credited(oneOf(catalog.Composer))...)
		}
	}
	in.Contributions = b.credited(oneOf("arranger", "editor", "translator"))
	work.Key = cmp.Or(work.Key, keyOf(b.First("384").Get('a')))
	if dates := b.composed(); len(dates) == 1 {
		work.DateOfComposition = cmp.Or(dates[0], work.DateOfComposition)
	}
	work.VariantTitles = addTitles(work.VariantTitles, t.Text, b.numberedTitle(t))
	var medium []catalog.Instrument
	if media := b.media(); len(media) > 0 {
		medium = media[0]
	}
	// What is said of an arrangement, an excerpt or a reduction is not true of the work.
	if len(t.version) > 0 || t.excerpts || len(b.credited(oneOf("arranger"))) > 0 || in.Document.Format == "Vocal Score" || in.Document.Format == "Reduced Score" ||
		slices.ContainsFunc(b.subjects, func(s catalog.SourcedText) bool { return phraseOf(s.Text).has("arranged ", "excerpts ") }) {
		in.Instrumentation, in.Genres = medium, b.genres
		return
	}
	if len(medium) > 0 {
		work.Instrumentation = medium
	}
	work.Genres, work.ClassNumber = distinct.Append(work.Genres, b.genres...), in.ClassNumber
	for _, subject := range b.subjects {
		// A form subdivision such as "--Scores" describes the edition.
		subject.Text, _, _ = strings.Cut(subject.Text, "--Scores")
		if subject.Source == "LCSH" && !strings.Contains(subject.Text, "--") {
			work.SubjectHeadings = distinct.Append(work.SubjectHeadings, subject)
		}
	}
}

// numberedTitle gives the title with the numbers in 383 that it lacks, or the zero Title.
func (m mapper) numberedTitle(t workTitle) (numbered catalog.Title) {
	text := t.Text
	for field := range m.All("383") {
		for _, number := range field.Values("abc") {
			if !phraseOf(text).holds(phraseOf(number)) {
				text = appendPart(text, ", ", trim(number))
			}
		}
	}
	if text != t.Text {
		numbered = catalog.Title{Text: text, NonFiling: t.NonFiling, Source: source("383")}
	}
	return numbered
}

// noteClassification keeps searchable what belongs to no one work. A container has no fields for it.
func (b *bibliographic) noteClassification() {
	var headings, media []string
	for _, subject := range b.subjects {
		headings = append(headings, subject.Text)
	}
	for _, genre := range b.genres {
		if !slices.ContainsFunc(headings, func(h string) bool { return strings.HasPrefix(h, genre) }) {
			headings = append(headings, genre)
		}
	}
	b.note(subjectsNote, strings.Join(headings, "; "))
	for _, instrument := range slices.Concat(b.media()...) {
		media = distinct.Append(media, strings.ToLower(instrument.Name))
	}
	if len(media) > 0 {
		b.note(catalog.GeneralNote, "For "+strings.Join(media, ", "))
	}
}

// seconds reads "hhmmss".
func seconds(duration string) int {
	n, err := strconv.Atoi(duration)
	if err != nil || n < 0 || len(duration) != 6 {
		return 0
	}
	return n/10000*3600 + n/100%100*60 + n%100
}
