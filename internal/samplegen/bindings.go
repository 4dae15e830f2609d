package main

import (
	"cmp"
	"slices"

	"reprise/internal/catalog"
)

// bindRecording takes the start of each bar as played. The bindings come in
// time order, each section before what it holds.
func bindRecording(f *form, media catalog.ID, starts []catalog.MediaOffset, length catalog.MediaOffset) []catalog.Binding {
	edges := append(slices.Clone(starts), length)
	bindings := []catalog.Binding{{Node: rootNode, Interval: catalog.Interval{Media: media, End: length}}}
	for _, n := range f.nodes {
		for _, p := range f.passes(n) {
			bindings = append(bindings, catalog.Binding{
				Node:     n.id,
				Interval: catalog.Interval{Media: media, Begin: edges[p.from], End: edges[p.to]},
			})
		}
	}
	slices.SortStableFunc(bindings, func(a, b catalog.Binding) int {
		return cmp.Compare(a.Interval.Begin, b.Interval.Begin)
	})
	return bindings
}

func bindScore(f *form, media catalog.ID) []catalog.Binding {
	pages := func(first, last int) catalog.Interval {
		return catalog.Interval{
			Media: media,
			Begin: catalog.MediaOffset(f.bars[first].page),
			End:   catalog.MediaOffset(f.bars[last].page + 1),
		}
	}
	bindings := []catalog.Binding{{Node: rootNode, Interval: pages(0, len(f.bars)-1)}}
	for _, n := range f.nodes {
		binding := catalog.Binding{Node: n.id, Interval: pages(n.first, n.last)}
		if n.measure {
			binding.Region = &f.bars[n.first].region
		}
		bindings = append(bindings, binding)
	}
	return bindings
}
