package follow

import (
	"cmp"
	"slices"

	"reprise/internal/catalog"
)

// Offset is a place in a recording, in milliseconds from its start.
type Offset = catalog.InstantiationOffset

// Recording is a performance bound to a work.
type Recording struct {
	outline *Outline
	run     catalog.Run[Offset]
	spans   []span // every binding, in the order heard
	bars    []span // those of spans that are bars
}

// span is one pass through one node.
type span struct {
	node       catalog.NodeID
	begin, end Offset
}

// NewRecording indexes the bindings of an instantiation that holder contains.
func NewRecording(outline *Outline, in *catalog.Instantiation, holder *catalog.Container) *Recording {
	r := &Recording{outline: outline, run: in.Run(holder)}
	for _, binding := range in.Bindings {
		begin, _ := r.run.Offset(binding.Interval.Media, binding.Interval.Begin)
		r.spans = append(r.spans, span{binding.Node, begin, begin + Offset(binding.Interval.End-binding.Interval.Begin)})
	}
	slices.SortStableFunc(r.spans, func(a, b span) int {
		return cmp.Or(cmp.Compare(a.begin, b.begin), cmp.Compare(outline.nodes[a.node].depth, outline.nodes[b.node].depth))
	})
	r.joinAcrossMedia()
	for _, s := range r.spans {
		if outline.isBar(s.node) {
			r.bars = append(r.bars, s)
		}
	}
	return r
}

// joinAcrossMedia makes one pass of a node that needed two bindings because it
// runs on from one media object into the next.
func (r *Recording) joinAcrossMedia() {
	var boundary Offset
	for _, interval := range r.run {
		boundary += Offset(interval.End - interval.Begin)
		for i := 0; i < len(r.spans); i++ {
			if r.spans[i].end != boundary {
				continue
			}
			if j := slices.IndexFunc(r.spans, func(s span) bool { return s.begin == boundary && s.node == r.spans[i].node }); j >= 0 {
				r.spans[i].end = r.spans[j].end
				r.spans = slices.Delete(r.spans, j, j+1)
			}
		}
	}
}

// Run gives the media to play.
func (r *Recording) Run() catalog.Run[Offset] { return r.run }

// sounding gives the spans that hold a moment, the deepest first. The very end
// counts as the last moment.
func (r *Recording) sounding(at Offset) []span {
	at = min(at, r.run.Len()-1)
	var found []span
	for _, s := range r.spans {
		if s.begin > at {
			break
		}
		if at < s.end {
			found = append(found, s)
		}
	}
	slices.Reverse(found)
	slices.SortStableFunc(found, func(a, b span) int { return r.outline.nodes[b.node].depth - r.outline.nodes[a.node].depth })
	return found
}

// Place names a moment of a recording. Either field may be nil.
type Place struct {
	Bar *catalog.Section
	// Section is the innermost one that is not a bar.
	Section *catalog.Section
}

// Place tells what sounds at a moment.
func (r *Recording) Place(at Offset) Place {
	var place Place
	if sounding := r.sounding(at); len(sounding) > 0 {
		for _, id := range r.outline.lineage(sounding[0].node) {
			if r.outline.isBar(id) {
				place.Bar = r.outline.nodes[id].section
			} else if place.Section == nil {
				place.Section = r.outline.nodes[id].section
			}
		}
		// A section that has been given no bars yet still sounds, beside them.
		for _, s := range sounding {
			if section := r.outline.nodes[s.node].section; section != nil && !r.outline.isBar(s.node) {
				if place.Section == nil || r.outline.within(s.node, place.Section.ID) {
					place.Section = section
				}
			}
		}
	}
	return place
}

// Around gives the bar or smallest section that sounds at a moment, or else just that moment.
func (r *Recording) Around(at Offset) (begin, end Offset) {
	if sounding := r.sounding(at); len(sounding) > 0 {
		return sounding[0].begin, sounding[0].end
	}
	return at, at
}

// Extent gives where a node is first heard and where it last ends. A node that
// is not bound takes these from the nodes below it.
func (r *Recording) Extent(id catalog.NodeID) (begin, end Offset, ok bool) {
	for _, s := range r.spans {
		if r.outline.within(s.node, id) {
			if !ok {
				begin, ok = s.begin, true
			}
			end = max(end, s.end)
		}
	}
	return begin, end, ok
}

// Start gives where to play a node from. For a repeated bar that is the pass
// that the listener, now at from, is in. For a bar that is not bound it is the
// start of its section.
func (r *Recording) Start(id catalog.NodeID, from Offset) (Offset, bool) {
	for _, bar := range r.passAround(from) {
		if bar.node == id {
			return bar.begin, true
		}
	}
	begin, _, ok := r.Extent(id)
	if !ok && r.outline.isBar(id) && len(r.bars) == 0 {
		begin, _, ok = r.Extent(r.outline.nodes[id].parent)
	}
	return begin, ok
}

// passAround gives the bars around a moment that are played with no jump back.
func (r *Recording) passAround(at Offset) []span {
	first := 0
	for i := 1; i < len(r.bars); i++ {
		if r.outline.nodes[r.bars[i].node].order > r.outline.nodes[r.bars[i-1].node].order {
			continue
		}
		if r.bars[i].begin > at {
			return r.bars[first:i]
		}
		first = i
	}
	return r.bars[first:]
}

// SectionStarts lists, in order, each moment at which a section begins or begins again.
func (r *Recording) SectionStarts() []Offset {
	starts := []Offset{0}
	for _, s := range r.spans {
		if !r.outline.isBar(s.node) {
			starts = append(starts, s.begin)
		}
	}
	for i := 1; i < len(r.bars); i++ {
		if r.outline.nodes[r.bars[i].node].parent != r.outline.nodes[r.bars[i-1].node].parent {
			starts = append(starts, r.bars[i].begin)
		}
	}
	slices.Sort(starts)
	return slices.Compact(starts)
}
