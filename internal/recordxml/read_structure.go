package recordxml

import "reprise/internal/catalog"

const structurePath catalog.Path = "structure"

// structure takes one of the two structures. One that says nothing of itself is absent.
func (r *reading) structure(record *element, name string, parts ...string) *element {
	e := r.one(record, name)
	if e == nil || e.attr("label") < 0 && e.attr("id") < 0 && len(r.all(e, parts...)) == 0 {
		return nil
	}
	r.at(structurePath, e)
	return e
}

func (r *reading) workStructure(work *element) *catalog.WorkStructure {
	e := r.structure(work, "WorkStructure", "Section", "DetailNote")
	if e == nil {
		return nil
	}
	return &catalog.WorkStructure{ID: r.node(e), Label: e.take("label"), DetailNote: r.detailNote(e), Sections: r.sections(e)}
}

func (r *reading) node(e *element) catalog.NodeID {
	r.required(e, "id")
	id := int(r.numberIn(e, "id"))
	r.at(structurePath.Item(id), e)
	return catalog.NodeID(id)
}

func (r *reading) sections(parent *element) (sections []catalog.Section) {
	for _, e := range r.all(parent, "Section") {
		sections = append(sections, catalog.Section{
			ID: r.node(e), Type: catalog.SectionType(e.take("type")), Label: e.take("label"), Title: e.take("title"),
			Signs: r.signs(e), DetailNote: r.detailNote(e), Sections: r.sections(e),
		})
	}
	return sections
}

func (r *reading) detailNote(node *element) catalog.SourcedText {
	e := r.one(node, "DetailNote")
	return catalog.SourcedText{Text: e.takeText(), Source: e.take("source")}
}

func (r *reading) formerNodes(work *element) (nodes []catalog.FormerNode) {
	for _, e := range r.all(r.one(work, "FormerNodes"), "FormerNode") {
		r.required(e, "id", "nodeRef")
		nodes = append(nodes, catalog.FormerNode{
			Work: r.id(e, "workRef in <FormerNode>", e.take("workRef"), catalog.TypeWork),
			Was:  catalog.NodeID(r.numberIn(e, "id")), Is: catalog.NodeID(r.numberIn(e, "nodeRef")),
		})
	}
	return nodes
}

func (r *reading) containerStructure(container *element) *catalog.ContainerStructure {
	e := r.structure(container, "ContainerStructure", "Item")
	if e == nil {
		return nil
	}
	s, count := &catalog.ContainerStructure{Label: e.take("label")}, 0
	for _, item := range r.all(e, "Item") {
		s.Items = append(s.Items, catalog.Item{Label: item.take("label"), Parts: r.parts(item, &count)})
	}
	return s
}

// parts counts them as a problem's path does: each before its children.
func (r *reading) parts(parent *element, count *int) (parts []catalog.Part) {
	for _, e := range r.all(parent, "Div", "Chunk") {
		r.at(structurePath.Item(*count), e)
		*count++
		part := catalog.Part{Label: e.take("label"), ISRC: e.take("isrc"), Parts: r.parts(e, count)}
		if e.is("Chunk") {
			part.Interval = new(r.interval(e))
		}
		parts = append(parts, part)
	}
	return parts
}

func (r *reading) interval(parent *element) catalog.Interval {
	e := r.one(parent, "ContentInterval")
	if e == nil {
		r.fault(parent, "<%s> needs a <ContentInterval>", parent.name.Local)
		return catalog.Interval{}
	}
	r.required(e, "begin", "end", "mediaRef")
	return catalog.Interval{
		Media: catalog.ID(e.take("mediaRef")), Begin: catalog.MediaOffset(r.numberIn(e, "begin")), End: catalog.MediaOffset(r.numberIn(e, "end")),
	}
}

func (r *reading) bindings(instantiation *element) (bindings []catalog.Binding) {
	for i, e := range r.all(r.one(instantiation, "StructureBindings"), "Binding") {
		r.at(catalog.Path("bindings").Item(i), e)
		r.required(e, "nodeRef")
		b := catalog.Binding{Node: catalog.NodeID(r.numberIn(e, "nodeRef")), Label: e.take("label"), Interval: r.interval(e)}
		b.Timing = catalog.Timing(e.take("timing"))
		if box := r.one(e, "Region"); box != nil {
			b.Region = &catalog.Region{X: r.fractionIn(box, "x"), Y: r.fractionIn(box, "y"), Width: r.fractionIn(box, "width"), Height: r.fractionIn(box, "height")}
		}
		bindings = append(bindings, b)
	}
	return bindings
}
