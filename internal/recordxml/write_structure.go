package recordxml

import (
	"strconv"

	"reprise/internal/catalog"
)

// These elements have the specification's attributes in its order, and its empty titles and labels.

func workStructure(s *catalog.WorkStructure) *element {
	if s == nil {
		return optional("WorkStructure")
	}
	return withSections(newElement("WorkStructure").with("label", s.Label).with("id", whole(s.ID)), s.DetailNote, s.Sections)
}

func withSections(e *element, note catalog.SourcedText, sections []catalog.Section) *element {
	e.add(textElement("DetailNote", note.Text).withAny("source", note.Source))
	for _, s := range sections {
		section := newElement("Section").with("title", s.Title).with("type", string(s.Type)).with("label", s.Label).with("id", whole(s.ID))
		e.add(withSections(withSigns(section, s.Signs), s.DetailNote, s.Sections))
	}
	return e
}

func formerNode(node catalog.FormerNode) *element {
	return newElement("FormerNode").with("workRef", string(node.Work)).with("id", whole(node.Was)).with("nodeRef", whole(node.Is))
}

func containerStructure(s *catalog.ContainerStructure) *element {
	if s == nil {
		return optional("ContainerStructure")
	}
	e := newElement("ContainerStructure").with("label", s.Label)
	for _, item := range s.Items {
		e.add(withParts(newElement("Item").with("label", item.Label), item.Parts))
	}
	return e
}

func withParts(e *element, parts []catalog.Part) *element {
	for _, part := range parts {
		child := withParts(newElement("Div"), part.Parts)
		if part.Interval != nil {
			child = newElement("Chunk", contentInterval(*part.Interval))
		}
		e.add(child.with("label", part.Label).withAny("isrc", part.ISRC))
	}
	return e
}

func contentInterval(v catalog.Interval) *element {
	return newElement("ContentInterval").with("end", whole(v.End)).with("begin", whole(v.Begin)).with("mediaRef", string(v.Media))
}

func binding(b catalog.Binding) *element {
	e := newElement("Binding", contentInterval(b.Interval)).with("nodeRef", whole(b.Node)).withAny("label", b.Label).withAny("timing", string(b.Timing))
	if r := b.Region; r != nil {
		e.add(newElement("Region").with("x", fraction(r.X)).with("y", fraction(r.Y)).with("width", fraction(r.Width)).with("height", fraction(r.Height)))
	}
	return e
}

func fraction(f float64) string { return strconv.FormatFloat(f, 'f', -1, 64) }
