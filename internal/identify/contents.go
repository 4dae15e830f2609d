package identify

import (
	"cmp"
	"slices"
	"strconv"

	"reprise/internal/catalog"
)

// takeMedia adds the media that the catalogued container lacks, with its part of the contents.
func (m *move) takeMedia() {
	coming := slices.DeleteFunc(slices.Clone(m.from.MediaObjects), func(id catalog.ID) bool { return slices.Contains(m.to.MediaObjects, id) })
	if m.to.Structure == nil {
		m.to.Structure = &catalog.ContainerStructure{Label: m.to.Heading()}
	}
	m.to.MediaObjects, m.to.Cover = append(m.to.MediaObjects, coming...), cmp.Or(m.to.Cover, m.from.Cover)
	m.to.KeepRestrictions(m.from.Rights)
	for _, item := range cmp.Or(m.from.Structure, &catalog.ContainerStructure{}).Items {
		if item.Parts = partsIn(item.Parts, coming); len(item.Parts) > 0 {
			m.addItem(item, len(coming) == 1)
		}
	}
	for _, object := range m.theirs.MediaObjects {
		if kind := object.DocumentType(); !slices.ContainsFunc(m.to.Documents, func(d catalog.DocumentInfo) bool { return d.Type == kind }) {
			m.to.Documents = append(m.to.Documents, catalog.DocumentInfo{Type: kind})
		}
	}
}

func partsIn(parts []catalog.Part, media []catalog.ID) (kept []catalog.Part) {
	for _, part := range parts {
		if part.Parts = partsIn(part.Parts, media); len(part.Parts) > 0 || part.Interval != nil && slices.Contains(media, part.Interval.Media) {
			kept = append(kept, part)
		}
	}
	return kept
}

// chunksOf gives the media object of each track or page.
func (m *move) chunksOf(item catalog.Item) (media []*catalog.MediaObject) {
	known := slices.Concat(m.ours.MediaObjects, m.theirs.MediaObjects)
	for part := range (&catalog.ContainerStructure{Items: []catalog.Item{item}}).All() {
		if part.Interval != nil {
			if object := catalog.Find(known, part.Interval.Media); object != nil {
				media = append(media, object)
			}
		}
	}
	return media
}

// addItem labels the discs or volumes once there are two. A lone track or page joins the last.
func (m *move) addItem(item catalog.Item, oneFile bool) {
	chunks := m.chunksOf(item)
	var fellows []*catalog.Item
	for i, other := range m.to.Structure.Items {
		if theirs := m.chunksOf(other); len(theirs) > 0 && len(chunks) > 0 && theirs[0].DocumentType() == chunks[0].DocumentType() {
			fellows = append(fellows, &m.to.Structure.Items[i])
		}
	}
	if len(fellows) > 0 {
		noun := map[catalog.DocumentType]string{catalog.Sound: "Disc ", catalog.Score: "Volume "}[chunks[0].DocumentType()]
		if last := fellows[len(fellows)-1]; oneFile && len(chunks) == 1 && item.Label == "" {
			if page := &item.Parts[0]; chunks[0].DocumentType() == catalog.Score && page.Label == "1" {
				page.Label = strconv.Itoa(len(m.chunksOf(*last)) + 1)
			}
			last.Parts = append(last.Parts, item.Parts...)
			return
		}
		for i, fellow := range fellows {
			fellow.Label = cmp.Or(fellow.Label, noun+strconv.Itoa(i+1))
		}
		for n := len(fellows) + 1; item.Label == "" || slices.ContainsFunc(fellows, func(f *catalog.Item) bool { return f.Label == item.Label }); n++ {
			item.Label = noun + strconv.Itoa(n)
		}
	}
	m.to.Structure.Items = append(m.to.Structure.Items, item)
}
