package tilia

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"reprise/timeline/internal/foreign"
)

// file is as much of a .tla file as is read, in every version's spelling.
type file struct {
	MediaPath string `json:"media_path"`
	Media     struct {
		Path   string
		Length foreign.Loose
	}
	Metadata  map[string]foreign.Loose `json:"media_metadata"`
	Timelines map[string]layer
}

// layer is what TiLiA calls a timeline.
type layer struct {
	Kind, Name      string
	Ordinal         float64
	DisplayPosition float64 `json:"display_position"`
	Components      map[string]component
}

type component struct {
	Start, End, Time, Level foreign.Loose
	Label, Comments, Color  foreign.Loose
	PreStart                foreign.Loose `json:"pre_start"`
	PostEnd                 foreign.Loose `json:"post_end"`
	FormalType              foreign.Loose `json:"formal_type"`
	FormalFunction          foreign.Loose `json:"formal_function"`
}

// kind gives "hierarchy" for both HIERARCHY_TIMELINE and Hierarchy, and so on.
func (l layer) kind() string {
	return strings.TrimRight(strings.TrimSuffix(strings.ToLower(strings.TrimSpace(l.Kind)), "timeline"), "_ ")
}

// layers gives the timelines from the top of TiLiA's window down.
func (f file) layers() []layer {
	var layers []layer
	for _, id := range ids(f.Timelines) {
		layers = append(layers, f.Timelines[id])
	}
	slices.SortStableFunc(layers, func(a, b layer) int { return cmp.Compare(a.Ordinal+a.DisplayPosition, b.Ordinal+b.DisplayPosition) })
	return layers
}

// ids gives keys that are numbers in their order.
func ids[Value any](values map[string]Value) []string {
	return slices.SortedFunc(maps.Keys(values), func(a, b string) int { return cmp.Or(cmp.Compare(len(a), len(b)), cmp.Compare(a, b)) })
}
