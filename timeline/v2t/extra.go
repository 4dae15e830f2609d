package v2t

import (
	"encoding/json"
	"fmt"

	"reprise/timeline"
)

// leftover is the markup of one element that the model has no field for.
type leftover struct {
	Leader string `json:",omitempty"`
	Attrs  string `json:",omitempty"`
	Body   string `json:",omitempty"`
}

// extra is the layout of a timeline.Extra.
type extra struct {
	Self       leftover `json:",omitzero"`
	Annotation leftover `json:",omitzero"`
	// Annotated means that Self holds a second Annotation, so even an empty first must be written.
	Annotated bool `json:",omitempty"`

	// The rest belongs to the timeline as a whole.
	LevelColors leftover         `json:",omitzero"`
	LevelColor  map[int]leftover `json:",omitempty"`
	Timepoints  leftover         `json:",omitzero"`
	Markers     leftover         `json:",omitzero"`
	Root        leftover         `json:",omitzero"`
	// RootRise is how much higher the root bubble is than it needs to be.
	RootRise timeline.Level `json:",omitempty"`
}

func (x *extra) pack() timeline.Extra {
	var none leftover
	if x.Self == none && x.Annotation == none && x.LevelColors == none && x.LevelColor == nil &&
		x.Timepoints == none && x.Markers == none && x.Root == none && x.RootRise == 0 {
		return ""
	}
	packed, _ := json.Marshal(x) // strings and numbers cannot fail
	return timeline.Extra(packed)
}

func unpack(packed timeline.Extra) (extra, error) {
	if packed == "" {
		return extra{}, nil
	}
	var x extra
	if err := json.Unmarshal([]byte(packed), &x); err != nil {
		return x, fmt.Errorf("the timeline holds extra data that no .v2t file gave it: %w", err)
	}
	return x, nil
}
