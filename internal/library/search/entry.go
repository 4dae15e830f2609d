package search

import (
	"cmp"
	"regexp"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/library/store"
	"reprise/internal/words"
)

// summary is the part of a listing that does not depend on the names or titles of other records.
type summary struct {
	api.Listing
	// Starts has where each holding begins, in a container with media.
	Starts []catalog.ContainerOffset `json:"starts,omitempty"`
	// Readers is what they have instead, if that differs.
	Readers *summary `json:"readers,omitempty"`
}

// entry is a record as the index will hold it for one audience.
type entry struct {
	node    node
	summary *summary
	terms   []term
}

// entryOf makes a record's entry. parts has a container's instantiations and media objects.
func entryOf(record catalog.Record, parts *catalog.Records, numberOf func(catalog.ID) store.Number) entry {
	e := entry{node: node{of: typeOf(record.Type())}}
	for _, c := range contributionsOf(record) {
		e.node.credits = append(e.node.credits, credit{numberOf(c.Contributor), partOf(c.Role)})
	}
	var isTrack func(*catalog.Interval) bool
	switch r := record.(type) {
	case *catalog.Contributor:
		e.summary = &summary{Listing: api.Listing{Title: r.UniformName.Text, Lifetime: r.Lifetime(), Group: r.Kind == catalog.Group}}
		if e.node.sortKey = sortKey(r.UniformName.Text); len(r.Dates) > 0 {
			e.node.day = r.Dates[0].Date.Bounds().First
		}
	case *catalog.Work:
		e.list(r.FamiliarTitle(), r.DateOfComposition)
		if e.summary.Title != r.UniformTitle.Text {
			e.summary.Title, e.summary.KnownAs = r.UniformTitle.Text, e.summary.Title
		}
	case *catalog.Container:
		e.list(r.DisplayTitle, cmp.Or(r.DateOfPublication, r.DateOfCopyright))
		isTrack = e.container(r, parts)
		e.holdings(r, parts, numberOf)
	}
	if e.summary != nil {
		e.summary.Unpublished = !record.Head().Published()
	}
	e.terms = termsOf(record, isTrack)
	return e
}

func (e *entry) list(title catalog.Title, date catalog.Date) {
	e.summary = &summary{Listing: api.Listing{Title: title.Text, Date: date}}
	e.node.sortKey, e.node.day = sortKey(filing(title)), date.Bounds().First
}

func (e *entry) container(c *catalog.Container, parts *catalog.Records) (isTrack func(*catalog.Interval) bool) {
	s, tracks := e.summary, c.Run(catalog.Sound, parts.MediaObjects)
	s.Milliseconds, s.Pages = tracks.Len(), c.Run(catalog.Score, parts.MediaObjects).Len()
	s.Publisher = c.Publisher
	if number := specified(c.PhysicalID.CallNumber); number != "" {
		s.Shelf = words.Line(specified(c.PhysicalID.Location), number)
	}
	if len(c.Documents) > 0 {
		s.Kind, s.Format = c.Documents[0].Type, specified(c.Documents[0].Format)
	}
	for _, document := range c.Documents {
		e.node.traits |= kindTraits[document.Type]
	}
	if s.Milliseconds > 0 {
		e.node.traits |= sound | online
	}
	if s.Pages > 0 {
		e.node.traits |= score | online
	}
	isTrack = func(interval *catalog.Interval) bool {
		_, heard := tracks.Offset(interval.Media, interval.Begin)
		return heard
	}
	for part := range c.Structure.All() {
		if part.Interval != nil && isTrack(part.Interval) {
			s.Tracks++
		}
	}
	return isTrack
}

func (e *entry) holdings(c *catalog.Container, parts *catalog.Records, numberOf func(catalog.ID) store.Number) {
	for _, in := range parts.Instantiations {
		h := holding{instantiation: numberOf(in.ID), work: numberOf(in.Work), traits: kindTraits[in.Document.Type]}
		if e.node.traits.has(online) {
			var start catalog.ContainerOffset
			if run, opens := in.Run(c), false; len(run) > 0 {
				if start, opens = c.Run(in.Document.Type, parts.MediaObjects).Offset(run[0].Media, run[0].Begin); opens {
					h.traits |= online
				}
			}
			e.summary.Starts = append(e.summary.Starts, start)
		}
		e.node.holdings = append(e.node.holdings, h)
	}
	for _, work := range c.CollectiveWorks {
		e.node.holdings = append(e.node.holdings, holding{work: numberOf(work), traits: e.node.traits &^ online})
	}
}

func specified(text string) string {
	if text == catalog.Unspecified {
		return ""
	}
	return text
}

var (
	article  = regexp.MustCompile(`(?i)^[\[("“]?(?:(?:the|an?|der|die|das|eine?|les?|las?|los|el|il|gli|une?|una) |l['’])`)
	keyFirst = regexp.MustCompile(`(?i)^a (?:major|minor|flat|sharp|dur|moll)\b`)
)

// filing skips a leading article, also in a title that nobody has counted it in, as in one from a file's tags.
func filing(title catalog.Title) string {
	if title.NonFiling > 0 {
		return title.Filing()
	}
	if skip := len(article.FindString(title.Text)); skip > 0 && skip < len(title.Text) && !keyFirst.MatchString(title.Text) {
		return title.Text[skip:]
	}
	return title.Text
}

func sortKey(text string) []byte {
	const longest = 96
	key := words.SortKey(text) + " " // never empty, which the store would take for none
	return []byte(key[:min(len(key), longest)])
}
