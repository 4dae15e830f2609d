package identify

import (
	"context"
	"fmt"
	"slices"

	"reprise/internal/catalog"
	"reprise/internal/follow"
)

// instantiate binds the work in one of the containers.
func (d *draft) instantiate(ctx context.Context, source *Source) error {
	read, err := d.library.Master(ctx, source.Container.ID)
	if err != nil {
		return err
	}
	holder, extent := edit(d.edits, read.Record().(*catalog.Container)), source.intervals(d.span(source))
	if slices.ContainsFunc(extent, func(v catalog.Interval) bool { return !slices.Contains(holder.MediaObjects, v.Media) }) {
		return fmt.Errorf("the files of “%s” have changed meanwhile; choose it again", holder.Heading())
	}
	stated := d.trackBindings
	if source.Kind == catalog.Score {
		stated = d.pageBindings
	}
	in := d.instantiation(&read.Records, holder, source.Kind, extent, stated())
	if in == nil {
		in = &catalog.Instantiation{Title: d.Work.FamiliarTitle(), Work: d.Work.ID, Document: catalog.DocumentInfo{Type: source.Kind}}
		if i := slices.IndexFunc(holder.Documents, func(doc catalog.DocumentInfo) bool { return doc.Type == source.Kind }); i >= 0 {
			in.Document.Format = holder.Documents[i].Format
		}
		d.add(in)
		holder.Instantiations = append(holder.Instantiations, in.ID)
	}
	in, outline := edit(d.edits, in), follow.NewOutline(d.Work.Structure)
	if source.Kind == catalog.Score {
		in.Bindings = rebind(outline, in.Bindings, stated(), extent)
		return nil
	}
	// Tracks that were identified by themselves are further movements, and leave the others bound.
	if !touches(in, extent) {
		extent = append(extent, in.Run(holder)...)
	}
	before := in.Bindings
	if in.Bindings = rebind(outline, before, stated(), extent); !slices.Equal(before, in.Bindings) {
		in.Incomplete = len(before) == 0 && in.Incomplete || d.lacksMovement(outline, in.Bindings)
	}
	// A record of several works that does not say who plays which is not made to.
	if (in.ID.Draft() || len(holder.Instantiations) == 1) && !slices.ContainsFunc(in.Contributions, func(c catalog.Contribution) bool { return c.Role.Performs() }) {
		in.Contributions = append(in.Contributions, performers(ctx, d.library, source, d.Tracks)...)
	}
	return nil
}

// instantiation chooses the container's own of the work: the one that is named or is at these tracks or pages,
// else one that is nowhere yet, else one that lacks these movements. Otherwise this is another, and it gives nil.
func (d *draft) instantiation(records *catalog.Records, holder *catalog.Container, kind catalog.DocumentType, extent []catalog.Interval, stated []catalog.Binding) *catalog.Instantiation {
	outline := follow.NewOutline(d.Work.Structure)
	for _, suits := range []func(*catalog.Instantiation) bool{
		func(in *catalog.Instantiation) bool { return in.ID == d.Instantiation },
		func(in *catalog.Instantiation) bool { return touches(in, extent) },
		func(in *catalog.Instantiation) bool { return len(in.Bindings) == 0 },
		func(in *catalog.Instantiation) bool {
			return !slices.ContainsFunc(in.Bindings, func(old catalog.Binding) bool {
				return slices.ContainsFunc(stated, func(b catalog.Binding) bool { return outline.InLine(old.Node, b.Node) })
			})
		},
	} {
		for _, id := range holder.Instantiations {
			if in := catalog.Find(records.Instantiations, id); in != nil && d.Work.Is(in.Work) && in.Document.Type == kind && suits(in) {
				return in
			}
		}
	}
	return nil
}

func touches(in *catalog.Instantiation, extent []catalog.Interval) bool {
	return slices.ContainsFunc(in.Bindings, func(b catalog.Binding) bool {
		return slices.ContainsFunc(extent, func(v catalog.Interval) bool { return overlap(b.Interval, v) })
	})
}

func (d *draft) trackBindings() (bindings []catalog.Binding) {
	for _, m := range d.Movements {
		interval := d.Recording.Chunks[m.Track].Interval
		// Two bindings in one file would mean a repeat.
		if n := len(bindings) - 1; n >= 0 && bindings[n].Node == m.Section && bindings[n].Interval.Media == interval.Media && bindings[n].Interval.End == interval.Begin {
			bindings[n].Interval.End = interval.End
		} else {
			bindings = append(bindings, catalog.Binding{Node: m.Section, Interval: interval})
		}
	}
	return bindings
}

// pageBindings ties the work to all the pages, and each movement to those from its first to the next one's.
func (d *draft) pageBindings() (bindings []catalog.Binding) {
	bind := func(node catalog.NodeID, pages Span) {
		if slices.ContainsFunc(bindings, func(b catalog.Binding) bool { return b.Node == node }) {
			return
		}
		for _, interval := range d.Score.intervals(pages) {
			bindings = append(bindings, catalog.Binding{Node: node, Interval: interval})
		}
	}
	bind(d.Work.Structure.ID, d.Pages)
	for i, m := range d.Movements {
		if m.Page == None {
			continue
		}
		end := d.Pages.End
		for j, next := range d.Movements {
			if next.Section != m.Section && (next.Page > m.Page || next.Page == m.Page && j > i) {
				end = min(end, max(next.Page, m.Page+1))
			}
		}
		bind(m.Section, Span{m.Page, end})
	}
	return bindings
}

// rebind gives the stated bindings, with the old ones that they do not contradict: those of bars
// and of other sections, as far as they lie within extent. An old one that says the same more exactly stays.
func rebind(outline *follow.Outline, old, stated []catalog.Binding, extent []catalog.Interval) []catalog.Binding {
	inside := func(inner, outer catalog.Interval) bool {
		return inner.Media == outer.Media && outer.Begin <= inner.Begin && inner.End <= outer.End
	}
	bindings := slices.DeleteFunc(slices.Clone(old), func(b catalog.Binding) bool {
		if !slices.ContainsFunc(extent, func(v catalog.Interval) bool { return inside(b.Interval, v) }) {
			return true
		}
		var named, placed, taken bool
		for _, s := range stated {
			if s.Node == b.Node {
				named, placed = true, placed || b.Interval == s.Interval || inside(b.Interval, s.Interval) && outline.Divided(b.Node, old)
			}
			taken = taken || inside(b.Interval, s.Interval) && !outline.InLine(b.Node, s.Node) && b.Region == nil
		}
		return !placed && (named || taken && !sharesPage(outline, b, stated))
	})
	for _, s := range stated {
		if !slices.ContainsFunc(bindings, func(b catalog.Binding) bool { return b.Node == s.Node && inside(b.Interval, s.Interval) }) {
			bindings = append(bindings, s)
		}
	}
	return bindings
}

// sharesPage reports that a binding is of a score. There a movement whose page
// was not stated lies among the pages of the one before it, and contradicts nothing.
func sharesPage(outline *follow.Outline, b catalog.Binding, stated []catalog.Binding) bool {
	return slices.ContainsFunc(stated, func(s catalog.Binding) bool { return outline.InLine(b.Node, s.Node) && overlap(b.Interval, s.Interval) })
}

func (d *draft) lacksMovement(outline *follow.Outline, bindings []catalog.Binding) bool {
	return slices.ContainsFunc(d.Work.Structure.Sections, func(section catalog.Section) bool {
		return !slices.ContainsFunc(bindings, func(b catalog.Binding) bool { return outline.InLine(b.Node, section.ID) })
	})
}
