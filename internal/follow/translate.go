package follow

import (
	"slices"

	"reprise/internal/catalog"
)

// Translate gives the moment of another performance that matches a moment of
// this one: as far into the same bar, on the same pass of a repeat. Where either
// lacks that bar, it is as far into the innermost section that both have.
func (r *Recording) Translate(at Offset, to *Recording) Offset {
	if at >= r.run.Len() {
		return to.run.Len()
	}
	sounding := r.sounding(at)
	// From a pause between two sections, go on with the second.
	next := slices.IndexFunc(r.spans, func(s span) bool { return s.begin > at })
	if next >= 0 && (len(sounding) == 0 || r.between(sounding[0], at)) {
		return r.Translate(r.spans[next].begin, to)
	}
	if len(sounding) == 0 {
		return 0
	}
	for _, id := range r.outline.lineage(sounding[0].node) {
		from := r.pass(id, sounding)
		if match, ok := r.counterpart(from, to); ok {
			return match.begin + (at-from.begin)*(match.end-match.begin)/(from.end-from.begin)
		}
	}
	return 0
}

// pass gives the sounding span of a node, or its whole extent if it has no binding of its own.
func (r *Recording) pass(id catalog.NodeID, sounding []span) span {
	if i := slices.IndexFunc(sounding, func(s span) bool { return s.node == id }); i >= 0 {
		return sounding[i]
	}
	begin, end, _ := r.Extent(id)
	return span{id, begin, end}
}

// counterpart finds the pass of the other performance that matches one of ours.
func (r *Recording) counterpart(from span, to *Recording) (span, bool) {
	ours, theirs := r.peers(from.node), to.peers(from.node)
	ourPasses, theirPasses := passes(ours, from.node), passes(theirs, from.node)
	if len(theirPasses) == 0 {
		begin, end, ok := to.Extent(from.node)
		return span{from.node, begin, end}, ok
	}
	index := slices.Index(ours, from)
	pass := max(slices.Index(ourPasses, index), 0)
	best := theirPasses[min(pass, len(theirPasses)-1)]
	if index < 0 || len(ourPasses) == len(theirPasses) {
		return theirs[best], true
	}
	// One takes a repeat that the other leaves out, so counting would confuse a
	// repeat with a da capo. What comes before and after tells them apart.
	for _, candidate := range theirPasses {
		if agreement(ours, index, theirs, candidate) > agreement(ours, index, theirs, best) {
			best = candidate
		}
	}
	return theirs[best], true
}

// peers gives the spans that are of a node's kind: bars, or sections of its depth.
func (r *Recording) peers(id catalog.NodeID) []span {
	if r.outline.isBar(id) {
		return r.bars
	}
	return slices.DeleteFunc(slices.Clone(r.spans), func(s span) bool {
		return r.outline.isBar(s.node) || r.outline.nodes[s.node].depth != r.outline.nodes[id].depth
	})
}

func passes(spans []span, id catalog.NodeID) []int {
	var indexes []int
	for i, s := range spans {
		if s.node == id {
			indexes = append(indexes, i)
		}
	}
	return indexes
}

// agreement counts the neighbours of a[i] and b[j] that are the same nodes.
func agreement(a []span, i int, b []span, j int) int {
	count := 0
	for _, step := range []int{-1, 1} {
		for x, y := i+step, j+step; min(x, y) >= 0 && x < len(a) && y < len(b) && a[x].node == b[y].node; x, y = x+step, y+step {
			count++
		}
	}
	return count
}
