package follow

import "reprise/internal/catalog"

// Bar is one pass through a bar.
type Bar struct {
	*catalog.Section
	// Order rises through the score.
	Order int
	// Within has the sections that hold the bar, the outermost first.
	Within     []*catalog.Section
	Begin, End Offset
}

// Bars gives the bars as played. A recording that is bound only in outline has none.
func (r *Recording) Bars() []Bar {
	bars, within := make([]Bar, len(r.bars)), map[catalog.NodeID][]*catalog.Section{}
	for i, s := range r.bars {
		n := r.outline.nodes[s.node]
		if _, known := within[n.parent]; !known {
			within[n.parent] = r.outline.sections(n.parent)
		}
		bars[i] = Bar{n.section, n.order, within[n.parent], s.begin, s.end}
	}
	return bars
}

// sections gives a node's lineage from the top down, without the root.
func (o *Outline) sections(id catalog.NodeID) []*catalog.Section {
	if n := o.nodes[id]; n.section != nil {
		return append(o.sections(n.parent), n.section)
	}
	return nil
}

// Rebound gives the moment that sounds the same after the recording's bindings have
// changed, which may have moved its start. It is the start if they no longer hold it.
func (r *Recording) Rebound(at Offset, to *Recording) Offset {
	for _, interval := range r.run {
		if length := Offset(interval.End - interval.Begin); at > length {
			at -= length
			continue
		}
		sound := interval.Begin + catalog.MediaOffset(at)
		if moved, ok := to.run.Offset(interval.Media, sound); ok {
			return moved
		}
		if moved, ok := to.run.Offset(interval.Media, sound-1); ok { // the very end
			return moved + 1
		}
		break
	}
	return 0
}
