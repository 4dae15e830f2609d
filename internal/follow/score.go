package follow

import (
	"cmp"
	"slices"

	"reprise/internal/catalog"
)

// maxLead is how early a page turns: time for the eye to reach the top.
const maxLead Offset = 1000

// Spot is where a node stands in a score.
type Spot struct {
	// Page counts through the container that holds the score.
	Page catalog.ContainerOffset
	// Region is nil where only the page is known.
	Region *catalog.Region
}

// Score is an edition bound to a work.
type Score struct {
	outline *Outline
	spots   []boundSpot // in the order of the pages
	hasBars bool
}

type boundSpot struct {
	node catalog.NodeID
	Spot
}

// newScore indexes the bindings of an instantiation that lies among pages.
func newScore(outline *Outline, in *catalog.Instantiation, pages catalog.Run[catalog.ContainerOffset]) *Score {
	s := &Score{outline: outline}
	for _, binding := range in.Bindings {
		if page, ok := pages.Offset(binding.Interval.Media, binding.Interval.Begin); ok {
			s.spots = append(s.spots, boundSpot{binding.Node, Spot{page, binding.Region}})
			s.hasBars = s.hasBars || outline.isBar(binding.Node)
		}
	}
	slices.SortStableFunc(s.spots, func(a, b boundSpot) int { return cmp.Compare(a.Page, b.Page) })
	return s
}

// FirstPage gives the page on which the score begins.
func (s *Score) FirstPage() catalog.ContainerOffset {
	if len(s.spots) == 0 {
		return 0
	}
	return s.spots[0].Page
}

// Spot finds a node, or else the page on which its first bound part begins. Failing that it gives the
// page of the last node before it in its innermost bound section, so that the page never turns back.
func (s *Score) Spot(id catalog.NodeID) (Spot, bool) {
	if i := slices.IndexFunc(s.spots, func(b boundSpot) bool { return b.node == id }); i >= 0 {
		return s.spots[i].Spot, true
	}
	order := func(id catalog.NodeID) int { return s.outline.nodes[id].order }
	for _, ancestor := range s.outline.lineage(id) {
		var found *boundSpot
		for i, b := range s.spots {
			if s.outline.within(b.node, ancestor) && (found == nil || order(found.node) < order(b.node) && order(b.node) < order(id)) {
				found = &s.spots[i]
			}
		}
		if found != nil {
			return Spot{Page: found.Page}, true
		}
	}
	return Spot{}, false
}

// BySection reports that the score or the recording has no bars bound. Then only
// the page on which a section begins is known, and the reader turns the others.
func (s *Score) BySection(r *Recording) bool { return !s.hasBars || len(r.bars) == 0 }

// NodeAt gives the innermost node whose region holds a point, in fractions of a page.
func (s *Score) NodeAt(page catalog.ContainerOffset, x, y float64) (found catalog.NodeID, at Spot, ok bool) {
	for _, spot := range s.spots {
		if spot.Page == page && spot.Region != nil && spot.Region.Contains(x, y) &&
			(!ok || s.outline.nodes[spot.node].depth > s.outline.nodes[found].depth) {
			found, at, ok = spot.node, spot.Spot, true
		}
	}
	return found, at, ok
}

// Follow gives the spot that sounds at a moment of a recording, and the spot to
// have in view while it plays, which is a little ahead. It fails where no
// section sounds, as in the pause between two movements.
func (s *Score) Follow(r *Recording, at Offset) (sounding, ahead Spot, ok bool) {
	now := r.sounding(at)
	if len(now) == 0 || r.between(now[0], at) {
		return Spot{}, Spot{}, false
	}
	if sounding, ok = s.Spot(now[0].node); !ok {
		return Spot{}, Spot{}, false
	}
	// Half of even the shortest bar stays in view.
	lead := min(maxLead, (now[0].end-now[0].begin)/2)
	if next := r.sounding(at + lead); len(next) > 0 && !r.between(next[0], at+lead) {
		if ahead, ok := s.Spot(next[0].node); ok {
			return sounding, ahead, true
		}
	}
	return sounding, sounding, true
}

// between reports that a moment falls after one part of a span and before the
// next, where turning to the span's first page would lose the place.
func (r *Recording) between(whole span, at Offset) bool {
	return slices.ContainsFunc(r.spans, func(s span) bool {
		return s.node != whole.node && whole.begin <= s.begin && s.end <= at && r.outline.within(s.node, whole.node)
	})
}

// Regions gives those on a page of the bars that sound in a stretch of a recording.
func (s *Score) Regions(r *Recording, begin, end Offset, page catalog.ContainerOffset) (regions []*catalog.Region) {
	heard := map[catalog.NodeID]bool{}
	for _, bar := range r.bars {
		if bar.begin < end && bar.end > begin {
			heard[bar.node] = true
		}
	}
	for _, spot := range s.spots {
		if heard[spot.node] && spot.Page == page && spot.Region != nil {
			regions = append(regions, spot.Region)
		}
	}
	return regions
}
