// Package pageparts makes the table of contents of a score's file.
package pageparts

import (
	"cmp"
	"slices"
	"strconv"

	"reprise/internal/catalog"
	"reprise/viewer"
)

// Of gives the parts of a file whose pages lie in a media object from first on. labels has one for each page.
func Of(media catalog.ID, first catalog.MediaOffset, labels []string, headings []viewer.Heading) []catalog.Part {
	chunks := make([]catalog.Part, len(labels))
	for i, label := range labels {
		page := first + catalog.MediaOffset(i)
		chunks[i] = catalog.Part{Label: cmp.Or(label, strconv.Itoa(int(page)+1)), Interval: &catalog.Interval{Media: media, Begin: page, End: page + 1}}
	}
	return divide(chunks, 0, headings)
}

// divide puts chunks, the first of which is page number first, under the
// headings that begin on them. Pieces that begin on one page each get that page.
func divide(chunks []catalog.Part, first int, headings []viewer.Heading) []catalog.Part {
	headings = slices.DeleteFunc(slices.Clone(headings), func(h viewer.Heading) bool {
		return h.Title == "" || h.Page < first || h.Page >= first+len(chunks)
	})
	if len(headings) == 0 {
		return slices.Clone(chunks)
	}
	slices.SortStableFunc(headings, func(a, b viewer.Heading) int { return cmp.Compare(a.Page, b.Page) })
	parts := slices.Clone(chunks[:headings[0].Page-first])
	for i, heading := range headings {
		end := len(chunks)
		if i+1 < len(headings) {
			end = max(headings[i+1].Page, heading.Page+1) - first
		}
		parts = append(parts, catalog.Part{
			Label: heading.Title, Parts: divide(chunks[heading.Page-first:end], heading.Page, heading.Children),
		})
	}
	return parts
}
