package timelinesound

import (
	"cmp"
	"slices"

	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/words"
	"reprise/timeline"
)

// sectionSpans gives every pass through every section of a container's
// performances. Where there are several performances, each is a group too.
func sectionSpans(opened client.Opened) []span {
	var wholes, sections []span
	for _, id := range opened.Container.Instantiations {
		in := catalog.Find(opened.Related.Instantiations, id)
		if in == nil {
			continue
		}
		p := newPerformance(in, opened.Run)
		if len(p.starts) == 0 {
			continue
		}
		wholes = append(wholes, span{in.Title.Text, p.starts[0], p.end})
		if work := catalog.Find(opened.Related.Works, in.Work); work != nil && work.Structure != nil {
			for i := range work.Structure.Sections {
				_, spans := p.section(&work.Structure.Sections[i])
				sections = append(sections, spans...)
			}
		}
	}
	if len(wholes) == 1 {
		return sections
	}
	return append(wholes, sections...)
}

// pass is one time through a node.
type pass struct {
	node       catalog.NodeID
	begin, end timeline.MediaOffset
}

// performance is the bindings of an instantiation, placed in the recording.
type performance struct {
	bound  map[catalog.NodeID][]pass
	starts []timeline.MediaOffset // of all bindings, rising
	end    timeline.MediaOffset
}

func newPerformance(in *catalog.Instantiation, run catalog.Run[catalog.ContainerOffset]) *performance {
	var passes []pass
	opensMedia := map[timeline.MediaOffset]bool{}
	for _, binding := range in.Bindings {
		if begin, end, ok := placeIn(run, binding.Interval); ok {
			passes, opensMedia[begin] = append(passes, pass{binding.Node, begin, end}), binding.Interval.Begin == 0
		}
	}
	slices.SortStableFunc(passes, byBegin)
	p := &performance{bound: map[catalog.NodeID][]pass{}}
	for _, next := range passes {
		p.starts, p.end = append(p.starts, next.begin), max(p.end, next.end)
		// A node that runs on into the next media object needs two bindings, but is not repeated.
		if own := p.bound[next.node]; len(own) > 0 && opensMedia[next.begin] && own[len(own)-1].end == next.begin {
			own[len(own)-1].end = next.end
		} else {
			p.bound[next.node] = append(own, next)
		}
	}
	return p
}

func byBegin(a, b pass) int { return cmp.Compare(a.begin, b.begin) }

// section gives a section's passes, and the spans for those and for all inside it but bars.
func (p *performance) section(s *catalog.Section) (passes []pass, spans []span) {
	var children []pass
	var inside []span
	for i := range s.Sections {
		childPasses, childSpans := p.section(&s.Sections[i])
		children, inside = append(children, childPasses...), append(inside, childSpans...)
	}
	if passes = p.bound[s.ID]; passes == nil {
		passes = p.gather(s.ID, children)
	}
	if s.Type == catalog.Measure {
		return passes, nil
	}
	for _, each := range passes {
		spans = append(spans, span{words.Line(s.Label, s.Title), each.begin, each.end})
	}
	return passes, append(spans, inside...)
}

// gather makes the passes of a node that is not bound from those of its children.
// A new one starts after something else was heard, or on coming back to the first child.
func (p *performance) gather(node catalog.NodeID, children []pass) (passes []pass) {
	slices.SortStableFunc(children, byBegin)
	var first catalog.NodeID
	for i, child := range children {
		if i > 0 {
			last := &passes[len(passes)-1]
			next, _ := slices.BinarySearch(p.starts, last.end)
			interrupted := next < len(p.starts) && p.starts[next] < child.begin
			if repeated := child.node == first && children[i-1].node != first; !interrupted && !repeated {
				last.end = max(last.end, child.end)
				continue
			}
		}
		passes, first = append(passes, pass{node, child.begin, child.end}), child.node
	}
	return passes
}
