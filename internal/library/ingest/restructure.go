package ingest

import (
	"cmp"
	"reflect"
	"slices"

	"reprise/internal/catalog"
)

// restructured gives a container's contents after those of its files have gone from was to now.
// Items that nobody has edited are replaced. In the others, only tracks and pages are added or renamed.
func restructured(current, was, now *catalog.ContainerStructure, moves moves, kind catalog.DocumentType) *catalog.ContainerStructure {
	next := moves.structure(current)
	pass(&next.Label, was.Label, now.Label)
	if at := unedited(current, was); at >= 0 {
		items := slices.Clone(now.Items)
		for i, old := range was.Items {
			label, first := current.Items[at+i].Label, chunksOf(was.Items[i : i+1])[0].Interval.Media
			j := slices.IndexFunc(items, func(item catalog.Item) bool {
				return slices.ContainsFunc(chunksOf([]catalog.Item{item}), func(c chunk) bool { return c.Interval.Media == first })
			})
			if j >= 0 && label != old.Label {
				items[j].Label = label
			}
		}
		next.Items = slices.Replace(next.Items, at, at+len(was.Items), items...)
		return next
	}
	before, after := chunksOf(moves.structure(was).Items), chunksOf(now.Items)
	if kind == catalog.Sound {
		recut(next, before, after)
	}
	rename(next, before, after)
	present := chunksOf(next.Items)
	for i, c := range after {
		if !slices.ContainsFunc(before, c.overlaps) && !slices.ContainsFunc(present, c.overlaps) {
			insert(next, after, i, kind)
		}
	}
	return next
}

// unedited gives where current has all the items of was, with their parts as they were, or -1.
func unedited(current, was *catalog.ContainerStructure) int {
	for at := 0; current != nil && at+len(was.Items) <= len(current.Items); at++ {
		if slices.EqualFunc(current.Items[at:at+len(was.Items)], was.Items, func(a, b catalog.Item) bool { return reflect.DeepEqual(a.Parts, b.Parts) }) {
			return at
		}
	}
	return -1
}

// chunk is a track or page, with its item and the label of its outermost division.
type chunk struct {
	catalog.Part
	item           int
	disc, division string
}

func (c chunk) overlaps(other chunk) bool { return overlaps(c.Part, other.Part) }

func overlaps(a, b catalog.Part) bool {
	return a.Interval != nil && b.Interval != nil && a.Interval.Media == b.Interval.Media && a.Interval.Begin < b.Interval.End && b.Interval.Begin < a.Interval.End
}

func chunksOf(items []catalog.Item) (chunks []chunk) {
	for i, item := range items {
		for _, top := range item.Parts {
			rewritten([]catalog.Part{top}, func(part catalog.Part) []catalog.Part {
				if chunks = append(chunks, chunk{part, i, item.Label, top.Label}); top.Interval != nil {
					chunks[len(chunks)-1].division = ""
				}
				return nil
			})
		}
	}
	return chunks
}

// rewritten gives parts with each chunk replaced by any number of others.
func rewritten(parts []catalog.Part, replace func(catalog.Part) []catalog.Part) (all []catalog.Part) {
	for _, part := range parts {
		if part.Interval != nil {
			all = append(all, replace(part)...)
		} else {
			part.Parts = rewritten(part.Parts, replace)
			all = append(all, part)
		}
	}
	return all
}

func rewrite(s *catalog.ContainerStructure, replace func(catalog.Part) []catalog.Part) {
	for i, item := range s.Items {
		s.Items[i].Parts = rewritten(item.Parts, replace)
	}
}

// recut gives a file the tracks of a new CUE sheet, unless someone has edited those that it had.
func recut(s *catalog.ContainerStructure, before, after []chunk) {
	byMedia := func(chunks []chunk) map[catalog.ID][]catalog.Part {
		parts := map[catalog.ID][]catalog.Part{}
		for _, c := range chunks {
			parts[c.Interval.Media] = append(parts[c.Interval.Media], c.Part)
		}
		return parts
	}
	was, now, current := byMedia(before), byMedia(after), byMedia(chunksOf(s.Items))
	rewrite(s, func(part catalog.Part) []catalog.Part {
		switch media := part.Interval.Media; {
		case !reflect.DeepEqual(current[media], was[media]) || slices.EqualFunc(was[media], now[media], func(a, b catalog.Part) bool { return *a.Interval == *b.Interval }):
			return []catalog.Part{part}
		case *part.Interval == *was[media][0].Interval:
			return now[media]
		}
		return nil
	})
}

func rename(s *catalog.ContainerStructure, before, after []chunk) {
	byInterval := func(chunks []chunk) map[catalog.Interval]catalog.Part {
		parts := map[catalog.Interval]catalog.Part{}
		for _, c := range chunks {
			parts[*c.Interval] = c.Part
		}
		return parts
	}
	was, now := byInterval(before), byInterval(after)
	rewrite(s, func(part catalog.Part) []catalog.Part {
		if old, fresh := was[*part.Interval], now[*part.Interval]; old.Interval != nil && fresh.Interval != nil {
			pass(&part.Label, old.Label, fresh.Label)
			pass(&part.ISRC, old.ISRC, fresh.ISRC)
		}
		return []catalog.Part{part}
	})
}

// insert puts the i-th of some chunks beside the nearest that the structure has: in that one's
// division if it is a page or of the same work, else on its disc, else on a new disc.
func insert(s *catalog.ContainerStructure, chunks []chunk, i int, kind catalog.DocumentType) {
	type neighbour struct {
		chunk
		// found is the structure's own chunk there. after is 1 to go after it, and 0 to go before.
		found chunk
		after int
	}
	var neighbours []neighbour
	present, c := chunksOf(s.Items), chunks[i]
	for after, step := range []int{1, -1} {
		for j := i + step; 0 <= j && j < len(chunks); j += step {
			if there := slices.DeleteFunc(slices.Clone(present), func(p chunk) bool { return !p.overlaps(chunks[j]) }); len(there) > 0 {
				neighbours = slices.Insert(neighbours, 0, neighbour{chunks[j], there[after*(len(there)-1)], after})
				break
			}
		}
	}
	for _, n := range neighbours {
		if n.item == c.item && (kind == catalog.Score || c.division != "" && n.division == c.division) {
			rewrite(s, func(part catalog.Part) []catalog.Part {
				if part.Interval == n.found.Interval {
					return slices.Insert([]catalog.Part{part}, n.after, c.Part)
				}
				return []catalog.Part{part}
			})
			return
		}
	}
	part := c.Part
	if c.division != "" {
		part = catalog.Part{Label: c.division, Parts: []catalog.Part{part}}
	}
	at := len(s.Items)
	for _, n := range slices.Backward(neighbours) {
		at = n.found.item + n.after
	}
	for _, n := range neighbours {
		if item := &s.Items[n.found.item]; n.item == c.item {
			top := slices.IndexFunc(item.Parts, func(top catalog.Part) bool {
				return slices.ContainsFunc(chunksOf([]catalog.Item{{Parts: []catalog.Part{top}}}), func(own chunk) bool { return own.Interval == n.found.Interval })
			})
			item.Parts = slices.Insert(item.Parts, top+n.after, part)
			return
		}
		s.Items[n.found.item].Label = cmp.Or(s.Items[n.found.item].Label, n.disc)
	}
	s.Items = slices.Insert(s.Items, at, catalog.Item{Label: c.disc, Parts: []catalog.Part{part}})
}
