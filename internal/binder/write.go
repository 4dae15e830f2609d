package binder

import (
	"slices"

	"reprise/internal/catalog"
)

// write puts a chart into the subject's records, which must be the caller's own, and gives those that change.
// A score or take that is as it was keeps its bindings exactly.
func (s *Subject) write(c, was *Chart) (changed []catalog.Record) {
	before, old := catalog.Clone(s.Work), descendants(s.Work.Structure, s.scope())
	sections := c.sections()
	for section := range (&catalog.WorkStructure{Sections: sections}).All() {
		section.ID = s.number(section.ID)
	}
	*below(s.Work.Structure, s.scope()) = sections
	if !catalog.Same(before, s.Work) {
		changed = append(changed, s.Work)
	}
	now := descendants(s.Work.Structure, s.scope())
	for _, in := range s.Related.Instantiations {
		before := catalog.Clone(in)
		bars, rebound := s.barBindings(c, was, in.ID)
		if rebound {
			s.keepExtent(in)
		} else {
			bars = slices.DeleteFunc(slices.Clone(in.Bindings), func(b catalog.Binding) bool { return !now[b.Node] })
		}
		for _, part := range c.Parts {
			if i := was.part(part.Node); rebound || i < 0 || was.Parts[i].First != part.First || was.Parts[i].Last != part.Last {
				spans := s.sectionBindings(c, part, bars)
				in.Bindings = append(slices.DeleteFunc(in.Bindings, func(b catalog.Binding) bool { return len(spans) > 0 && b.Node == s.number(part.Node) }), spans...)
			}
		}
		in.Bindings = slices.DeleteFunc(in.Bindings, func(b catalog.Binding) bool {
			wasBar, wasOwn := old[b.Node]
			_, stays := now[b.Node]
			return wasOwn && !stays || wasBar && rebound
		})
		if rebound {
			in.Bindings = append(in.Bindings, bars...)
		}
		if !catalog.Same(before, in) {
			isBar := descendants(s.Work.Structure, s.Work.Structure.ID)
			if in.BindingLevel = catalog.OutlineLevel; slices.ContainsFunc(in.Bindings, func(b catalog.Binding) bool { return isBar[b.Node] }) {
				in.BindingLevel = catalog.MeasureLevel
			}
			changed = append(changed, in)
		}
	}
	return changed
}

// number gives a node's number in the library.
func (s *Subject) number(node Node) Node {
	if node < 0 && s.numbers[node] == 0 {
		s.numbers[node], s.highest = s.highest, s.highest+1
	}
	if node < 0 {
		return s.numbers[node]
	}
	return node
}

// barBindings reports whether the chart has anything new to say of an instantiation.
func (s *Subject) barBindings(c, was *Chart, id catalog.ID) (bindings []catalog.Binding, rebound bool) {
	if score := s.score(); id == score.Record.ID {
		for _, box := range c.Boxes {
			if page := score.Pages.Slice(box.Page, box.Page+1); box.Bar != 0 && len(page) > 0 {
				bindings = append(bindings, catalog.Binding{Node: s.number(box.Bar), Interval: page[0], Region: &box.Region})
			}
		}
		return bindings, !slices.Equal(c.Boxes, was.Boxes) && len(c.Boxes)+len(was.Boxes) > 0
	}
	i := slices.IndexFunc(s.Recordings, func(r Recording) bool { return r.ID == id })
	take, known := c.Takes[id]
	if i < 0 || !known || slices.Equal(take, was.Takes[id]) || !take.Begun() && !was.Takes[id].Begun() {
		return nil, false
	}
	for k := 0; k+1 < len(take) && take.Begun(); k++ {
		for _, interval := range s.Recordings[i].Run.Slice(take[k].At, take[k+1].At) {
			bindings = append(bindings, catalog.Binding{Node: s.number(take[k].Bar), Interval: interval, Timing: take[k].Timing})
		}
	}
	return bindings, true
}

// keepExtent binds the movement itself where only its parts were. An instantiation
// is as long as its bindings, and bookmarks count from its start.
func (s *Subject) keepExtent(in *catalog.Instantiation) {
	if _, held := s.holder(s.scope(), in); held {
		return
	}
	if i := slices.IndexFunc(s.Recordings, func(r Recording) bool { return r.ID == in.ID }); i >= 0 {
		for _, interval := range s.Recordings[i].Run {
			in.Bindings = append(in.Bindings, catalog.Binding{Node: s.scope(), Interval: interval})
		}
		return
	}
	for _, interval := range s.score().Pages.Slice(s.Pages()) {
		in.Bindings = append(in.Bindings, catalog.Binding{Node: s.scope(), Interval: interval})
	}
}

// sectionBindings gives one for each time that a section is played, or for its pages.
func (s *Subject) sectionBindings(c *Chart, part Part, bars []catalog.Binding) (bindings []catalog.Binding) {
	if part.First == 0 {
		return nil
	}
	own := c.Bars[c.Index(part.First) : c.Index(part.Last)+1]
	places := map[Node]int{}
	for i, bar := range own {
		places[s.number(bar.Node)] = i
	}
	previous := -1
	for _, b := range bars {
		place, within := places[b.Node]
		if !within {
			previous = -1
			continue
		}
		// A repeat of the whole section begins it again, and a repeat within it does not.
		again := place == 0 && previous >= 0 && b.Region == nil && !slices.ContainsFunc(own[previous+1:], func(b Bar) bool { return b.Signs.Ending == 0 })
		if n := len(bindings) - 1; previous >= 0 && !again && bindings[n].Interval.Media == b.Interval.Media && bindings[n].Interval.Begin <= b.Interval.Begin {
			bindings[n].Interval.End = max(bindings[n].Interval.End, b.Interval.End)
		} else {
			bindings = append(bindings, catalog.Binding{Node: s.number(part.Node), Interval: b.Interval})
		}
		previous = place
	}
	return bindings
}
