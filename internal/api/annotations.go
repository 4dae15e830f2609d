package api

import (
	"reprise/internal/annotation"
	"reprise/internal/catalog"
)

// Scans asks for a user's marks on some files. A score may have too many for a URL.
type Scans struct {
	Scans []catalog.Digest `json:"scans"`
}

// Marks answers Scans.
type Marks struct {
	Marks []annotation.Mark `json:"marks,omitempty"`
}
