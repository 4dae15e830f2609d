// Package v2t reads and writes the timelines of Variations2 (.v2t) and Audio
// Timeliner (.tim), which are one XML format. Elements, attributes and comments
// that the model has no field for travel in its Extra strings and are written back.
package v2t

import "errors"

// ErrNotTimeline is wrapped by the error for a file of another kind.
var ErrNotTimeline = errors.New("not a .v2t or .tim timeline")

const (
	// exactSuffix names the attribute that quotes a text which XML cannot hold,
	// such as one pasted with a control character. Other programs see spaces there.
	exactSuffix = "Exact"
	// ownColorAttr marks a bubble's own colour where that is also its level's.
	ownColorAttr = "ownColor"
)
