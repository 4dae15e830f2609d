package ingest

import (
	"strconv"

	"reprise/internal/catalog"
	"reprise/internal/pageparts"
)

// structure gives a group's table of contents over its media objects, as the store would spell it.
func structure(group *Group, media []catalog.ID) *catalog.ContainerStructure {
	spelled := catalog.Container{Structure: &catalog.ContainerStructure{Label: group.Title, Items: items(group, media)}}
	catalog.Tidy(&spelled, nil)
	return spelled.Structure
}

func items(group *Group, media []catalog.ID) []catalog.Item {
	if group.document() == catalog.Score {
		return []catalog.Item{{Parts: pageParts(group, media[0])}}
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
	return discs
}

func pageParts(group *Group, media catalog.ID) []catalog.Part {
	var parts []catalog.Part
	var page catalog.MediaOffset
	for _, member := range group.Members {
		parts = append(parts, pageparts.Of(media, page, member.Labels, member.Headings)...)
		page += catalog.MediaOffset(len(member.Labels))
	}
	return parts
}
