package mapping

import (
	"regexp"
	"slices"
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/heading"
	"reprise/internal/marc"
)

var (
	entryBreak = regexp.MustCompile(`--|—| – |\.\s{2,}`)
	// nextEntry is the full stop after a name, where one note runs two entries together.
	nextEntry = regexp.MustCompile(`(?:\p{Ll}{3}|\))\. `)
	duration  = regexp.MustCompile(`\s*[(\[](?:ca\. )?(?:\d*:\d\d(?::\d\d)?|\d+ min[^)]*|\d+'\d\d"?)[)\]]`)
	numbering = regexp.MustCompile(`(?i)^(?:with: |\[etc\.?\]|\[?(?:cd|dis[ck]|side|v|vol|pt|track)\.? ?(?:\d+|[a-d]\b)\]?[.: ]+|\d\d?[.)] )+`)
)

// contents gives the titles in the contents notes.
func (m mapper) contents() (entries []catalog.Candidate) {
	for field := range m.Record.All("505") {
		for _, text := range contentsEntries(field) {
			titles, responsibility, found := strings.Cut(text, " / ")
			if !found {
				titles, responsibility, _ = strings.Cut(text, ", by ")
			}
			for one := range strings.SplitSeq(titles, " ; ") {
				one, _, _ = strings.Cut(one, " = ")
				if one = trim(numbering.ReplaceAllString(strings.TrimSpace(one), "")); one != "" {
					entries = addNew(entries, catalog.Candidate{Title: one, Responsibility: spacedMarks.Replace(trim(responsibility)), Source: source("505")})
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
		all = duration.ReplaceAllString(all, "")
	}
	for _, entry := range entryBreak.Split(all, -1) {
		for strings.Count(entry, " / ") > 1 {
			from := strings.Index(entry, " / ")
			at := nextEntry.FindStringIndex(entry[from:strings.LastIndex(entry, " / ")])
			if at == nil {
				break
			}
			entries, entry = append(entries, entry[:from+at[1]]), entry[from+at[1]:]
		}
		entries = append(entries, entry)
	}
	return entries
}

// sleeveTitle is a title as a contents note has it.
type sleeveTitle struct {
	parsed heading.Title
	words  phrase
}

func readEntry(text string) sleeveTitle {
	text = title(text, ' ', "").Filing()
	return sleeveTitle{heading.ParseTitle(text), phraseOf(text)}
}

// sameWork reports whether a sleeve's title means a work. name is the work's title, or that of the part that it is.
func sameWork(work heading.Title, name string, sleeve sleeveTitle) bool {
	if work.Describes(sleeve.parsed) {
		return true
	}
	name, _, _ = strings.Cut(name, " (")
	own := phraseOf(name)
	// A sleeve adds an article or a composer, or gives only the first words of a song.
	return !work.Generic() && (sleeve.words.holds(own) && (strings.Count(string(own), " ") > 2 || len(own)*2 > len(sleeve.words)) ||
		strings.Count(string(sleeve.words), " ") > 2 && strings.HasPrefix(string(own), string(sleeve.words)))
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
	subtitled := slices.ContainsFunc(titles, func(text string) bool { return text != capitalised(text) })
	if len(titles) > 1 && !subtitled && len(offered) == 0 && strings.Contains(b.First("245").Join("abh"), " ;") {
		for _, text := range titles {
			offered = append(offered, catalog.Candidate{Title: trim(text), Source: source("245")})
		}
	}
	c := b.container
	var seen phrase
	for _, entry := range b.contents {
		seen += phraseOf(entry.Title)
	}
	for field := range b.Record.All("740") {
		t := title(joinParts(field.Values("anp")), field.Ind1, source("740"))
		if field.Ind2 != '2' {
			c.AdditionalTitles = addTitles(c.AdditionalTitles, c.DisplayTitle.Text, t)
		} else if !seen.holds(phraseOf(t.Filing())) {
			offered = append(offered, catalog.Candidate{Title: t.Text, Source: t.Source})
		}
	}
	for _, entry := range offered {
		if entry.Title != "" && !b.isWork(entry.Title) {
			c.Candidates = addNew(c.Candidates, entry)
		}
	}
}

func (b *bibliographic) isWork(text string) bool {
	if len(b.titles) == 0 {
		return false
	}
	sleeve := readEntry(text)
	return slices.ContainsFunc(b.titles, func(t workTitle) bool { return t.means(sleeve) })
}

// means reports whether a title from the sleeve is of this work.
func (t workTitle) means(sleeve sleeveTitle) bool {
	switch {
	case sameWork(t.parsed, t.Filing(), sleeve):
		return true
	case t.part != "":
		return sameWork(heading.ParseTitle(t.part), t.part, sleeve)
	}
	proper := phraseOf(t.proper)
	return t.parsed.Form() == "" && !t.parsed.Clash(sleeve.parsed) && len(proper) > len("  ") && t.proper != t.Filing() && strings.HasPrefix(string(sleeve.words), string(proper))
}
