package ingest

import (
	"cmp"
	"slices"
	"strconv"

	"reprise/internal/catalog"
	"reprise/viewer"
)

// structure gives a group's table of contents over the IDs of mediaObjects(group).
func structure(group *Group, media []catalog.ID) *catalog.ContainerStructure {
	if group.document() == catalog.Score {
		return &catalog.ContainerStructure{Label: group.Title, Items: []catalog.Item{{Parts: pageParts(group, media[0])}}}
	}
	var discs []catalog.Item
	for i, member := range group.Members {
		if i == 0 || member.Disc != group.Members[i-1].Disc {
			discs = append(discs, catalog.Item{Label: "Disc " + strconv.Itoa(member.Disc)})
		}
		disc := &discs[len(discs)-1]
		for _, track := range member.tracks(media[i]) {
			disc.Parts = track.appendTo(disc.Parts)
		}
	}
	if len(discs) == 1 && group.Members[0].Disc == 1 {
		discs[0].Label = ""
	}
	return &catalog.ContainerStructure{Label: group.Title, Items: discs}
}

func pageParts(group *Group, media catalog.ID) []catalog.Part {
	var parts []catalog.Part
	var page catalog.MediaOffset
	for _, member := range group.Members {
		var chunks []catalog.Part
		for _, label := range member.Labels {
			chunks = append(chunks, catalog.Part{
				Label:    cmp.Or(label, strconv.Itoa(int(page)+1)),
				Interval: &catalog.Interval{Media: media, Begin: page, End: page + 1},
			})
			page++
		}
		parts = append(parts, divide(chunks, 0, member.Headings)...)
	}
	return parts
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
