package binder

import (
	"slices"

	"reprise/internal/catalog"
)

// inferSigns gives bars that have no signs those that a recording of them implies, if
// plain repeats, endings and a da capo account for every jump that it makes.
func (c *Chart) inferSigns(route []Node) {
	if slices.ContainsFunc(c.Bars, func(b Bar) bool { return b.Signs != catalog.Signs{} }) {
		return
	}
	tried, indexes := Chart{Bars: slices.Clone(c.Bars)}, c.indexes()
	signs := func(i int) *catalog.Signs { return &tried.Bars[i].Signs }
	for k := 1; k < len(route); k++ {
		from, to, last := indexes[route[k-1]], indexes[route[k]], indexes[route[len(route)-1]]
		switch {
		case to <= from && !slices.ContainsFunc(route[k:], func(n Node) bool { return indexes[n] >= from }):
			signs(from).DaCapo, signs(from).DalSegno, signs(last).Fine = to == 0, to > 0, true
			signs(to).Segno = to > 0
		case to <= from && !signs(indexes[route[len(route)-1]]).Fine:
			signs(to).RepeatStart = to > 0
			signs(from).Repeats = min(signs(from).Repeats+1, catalog.MostRepeats)
		case to > from+1 && signs(to-1).Repeats > 0:
			for i := from + 1; i < to; i++ {
				signs(i).Ending = 1
			}
			signs(to).Ending = 2
		}
	}
	if _, explained := tried.explain(route); explained {
		c.Bars = tried.Bars
	}
}
