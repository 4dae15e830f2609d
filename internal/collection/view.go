package collection

import "reprise/internal/access"

// Summary is a line of a list of collections.
type Summary struct {
	ID          ID         `json:"id"`
	Kind        Kind       `json:"kind"`
	Title       string     `json:"title"`
	PartOf      ID         `json:"part_of,omitempty"`
	Expires     access.Day `json:"expires,omitempty"`
	Unpublished bool       `json:"unpublished,omitempty"`
	// MayFill means that the visitor may change its items and description.
	MayFill bool `json:"may_fill,omitempty"`
	// Relation is set in a View's Others.
	Relation Relation `json:"relation,omitempty"`
}

// List is the collections that a visitor may see, by title.
type List struct {
	Repository  Repository `json:"repository"`
	Collections []Summary  `json:"collections"`
	// MayManage means that the visitor may make, publish and delete collections.
	MayManage bool `json:"may_manage,omitempty"`
}

// View is a collection as one visitor may see it. Saving one reads only its Collection and Items.
type View struct {
	Collection
	Items []Item `json:"items"`
	// TaughtBy has the names of a course's instructors.
	TaughtBy []string `json:"taught_by,omitempty"`
	// Others are the collections that it holds, is within or is related to.
	Others    []Summary `json:"others,omitempty"`
	MayFill   bool      `json:"may_fill,omitempty"`
	MayManage bool      `json:"may_manage,omitempty"`
}

// Additions is a request to add items, all or none.
type Additions struct {
	Items []Addition `json:"items"`
}

// Added answers Additions.
type Added struct {
	View
	// New are the items that were added.
	New []ItemID `json:"new"`
}
