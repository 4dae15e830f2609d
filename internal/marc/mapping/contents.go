package mapping

import (
	"slices"
	"strings"
	"sync"

	"reprise/internal/catalog"
	"reprise/internal/distinct"
	"reprise/internal/heading"
	"reprise/internal/marc"
	"reprise/internal/words"
)

var (
	entryBreak = pattern(`--|—| – |\.\s{2,}`)
	// nextEntry is the full stop after a name, where one note runs two entries together.
	nextEntry = pattern(`(?:\p{Ll}{3}|\))\. `)
	duration  = pattern(`\s*[(\[](?:ca\. )?(?:\d*:\d\d(?::\d\d)?|\d+ min[^)]*|\d+'\d\d"?)[)\]]`)
	numbering = pattern(`(?i)^(?:with: |\[etc\.?\]|\[?(?:cd|dis[ck]|side|v|vol|pt|track)\.? ?(?:\d+|[a-d]\b)\]?[.: ]+|\d\d?[.)] )+`)
)

// contents gives the titles in the contents notes.
func (m mapper) contents() (entries []catalog.Candidate) {
	for field := range m.All("505") {
		for _, text := range contentsEntries(field) {
			titles, responsibility, found := strings.Cut(text, " / ")
			if !found {
				titles, responsibility, _ = strings.Cut(text, ", by ")
			}
			for one := range strings.SplitSeq(titles, " ; ") {
				one, _, _ = strings.Cut(one, " = ")
				if one = trim(numbering().ReplaceAllString(strings.TrimSpace(one), "")); one != "" {
					entries = distinct.Append(entries, catalog.Candidate{Title: one, Responsibility: spacedMarks.Replace(trim(responsibility)), Source: source("505")})
				}
			}
		}
	}
	return entries
}

// contentsEntries gives each entry of a basic or an enhanced note as "title / responsibility".
func contentsEntries(field marc.Field) (entries []string) {
	var text strings.Builder
	for _, sub := range field.Subfields {
		switch value := strings.Trim(sub.Value, " /"); sub.Code {
		case 'a':
			text.WriteString("--" + value)
		case 't':
			if !strings.HasSuffix(text.String(), ";") && !strings.HasSuffix(text.String(), "=") {
				text.WriteString("--")
			}
			text.WriteString(" " + value)
		case 'r':
			text.WriteString(" / " + value)
		}
	}
	all := text.String()
	if strings.ContainsAny(all, "([") {
		all = duration().ReplaceAllString(all, "")
	}
	for _, entry := range entryBreak().Split(all, -1) {
		for strings.Count(entry, " / ") > 1 {
			from := strings.Index(entry, " / ")
			at := nextEntry().FindStringIndex(entry[from:strings.LastIndex(entry, " / ")])
			if at == nil {
				break
			}
			entries, entry = append(entries, entry[:from+at[1]]), entry[from+at[1]:]
		}
		entries = append(entries, entry)
	}
	return entries
}

// wording is a title in the two forms that it is compared in.
type wording struct {
	parsed heading.Title
	words  phrase
}

// readEntry reads a title as a contents note has it.
func readEntry(text string) wording {
	text = title(text, ' ', "").Filing()
	return wording{heading.ParseTitle(text), phraseOf(text)}
}

// wordingOf leaves a qualifier such as "(Song)" out of the words.
func wordingOf(text string) wording {
	name, _, _ := strings.Cut(text, " (")
	return wording{heading.ParseTitle(text), phraseOf(name)}
}

// fits reports whether a sleeve's title is this one. A sleeve adds an article or a
// composer, or gives only the first words of a song.
func (w wording) fits(sleeve wording) bool {
	own, theirs := string(w.words), string(sleeve.words)
	return w.parsed.Describes(sleeve.parsed) || !w.parsed.Generic() &&
		(sleeve.words.holds(w.words) && (strings.Count(own, " ") > 2 || len(own)*2 > len(theirs)) || strings.Count(theirs, " ") > 2 && strings.HasPrefix(own, theirs))
}

// meaning gives a test of whether a title from the sleeve is of this work.
func (t workTitle) meaning() func(sleeve wording) bool {
	whole := wordingOf(t.Filing())
	if t.part != "" {
		part := wordingOf(t.part)
		return func(sleeve wording) bool { return whole.fits(sleeve) || part.fits(sleeve) }
	}
	if t.parsed.Form() != "" || t.proper == t.Filing() {
		return whole.fits
	}
	proper := phraseOf(t.proper)
	return func(sleeve wording) bool {
		return whole.fits(sleeve) || len(proper) > len("  ") && strings.HasPrefix(string(sleeve.words), string(proper)) && !t.parsed.Clash(sleeve.parsed)
	}
}

// hasWork reports whether a title means one of the works that have been found.
func (b *bibliographic) hasWork(parsed heading.Title, text string) bool {
	return slices.ContainsFunc(b.titles, func(t workTitle) bool {
		name, _, _ := strings.Cut(text, " (")
		return t.parsed.Key() == parsed.Key() && !t.parsed.Clash(parsed) || !parsed.Generic() && phraseOf(name) == phraseOf(t.Filing())
	})
}

// candidates offers the cataloguer the titles that may be works, and are not yet.
func (b *bibliographic) candidates() {
	offered := b.contents
	titles := strings.Split(b.container.DisplayTitle.Text, "; ")
	subtitled := slices.ContainsFunc(titles, func(text string) bool { return text != words.Capitalised(text) })
	if len(titles) > 1 && !subtitled && len(offered) == 0 && strings.Contains(b.First("245").Join("abh"), " ;") {
		for _, text := range titles {
			offered = append(offered, catalog.Candidate{Title: trim(text), Source: source("245")})
		}
	}
	c := b.container
	listed := sync.OnceValue(func() (all phrase) {
		for _, entry := range b.contents {
			all += phraseOf(entry.Title)
		}
		return all
	})
	for field := range b.All("740") {
		t := title(joinParts(field.Values("anp")), field.Ind1, source("740"))
		if field.Ind2 != '2' {
			c.AdditionalTitles = addTitles(c.AdditionalTitles, c.DisplayTitle.Text, t)
		} else if !listed().holds(phraseOf(t.Filing())) {
			offered = append(offered, catalog.Candidate{Title: t.Text, Source: t.Source})
		}
	}
	if len(offered) == 0 {
		return
	}
	var works []func(wording) bool
	for _, t := range b.titles {
		works = append(works, t.meaning())
	}
	for _, entry := range offered {
		sleeve := readEntry(entry.Title)
		if entry.Title != "" && !slices.ContainsFunc(works, func(means func(wording) bool) bool { return means(sleeve) }) {
			c.Candidates = distinct.Append(c.Candidates, entry)
		}
	}
}
