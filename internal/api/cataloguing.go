package api

import "reprise/internal/catalog"

// Master is a record with all that only staff may see.
type Master struct {
	// ID is its present one.
	ID catalog.ID `json:"id"`
	// Records holds it and what it links to. An instantiation also comes with its container and that one's media.
	Records catalog.Records `json:"records"`
	UsedBy  Headings        `json:"used_by"`
}

// Record gives the record itself, or nil.
func (m *Master) Record() catalog.Record { return catalog.Find(m.Records.All(), m.ID) }

// HeadingsInAPage is the most that one Headings holds.
const HeadingsInAPage = 200

// Headings is a page of a list of records.
type Headings struct {
	Total    int       `json:"total"`
	Headings []Heading `json:"headings"`
}

// Heading is a record's name or title.
type Heading struct {
	ID   catalog.ID `json:"id"`
	Text string     `json:"text"`
	// Within is the title of an instantiation's container.
	Within string `json:"within,omitempty"`
}

// Saved gives records as they were saved, in the order that they were sent, and their warnings.
type Saved struct {
	Records  catalog.Records  `json:"records"`
	Problems catalog.Problems `json:"problems,omitempty"`
}

// MergeRequest asks for Duplicate to become part of Keep.
type MergeRequest struct {
	Keep      catalog.ID `json:"keep"`
	Duplicate catalog.ID `json:"duplicate"`
}
