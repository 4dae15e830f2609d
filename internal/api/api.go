// Package api holds the messages of the HTTP API, which server and client share.
package api

import "reprise/internal/catalog"

// Root is the path under which every route lies.
const Root = "/api/v1"

// Problem is the body of every failed response, as in RFC 9457.
type Problem struct {
	Status int    `json:"status"`
	Detail string `json:"detail"`
	// Problems has a message for each field, if records were refused.
	Problems catalog.Problems `json:"problems,omitempty"`
}

func (p *Problem) Error() string { return p.Detail }

// Upload names a file that the library has received and found whole.
type Upload struct {
	SHA256 catalog.Digest `json:"sha256"`
	// Extent is its number of pages or milliseconds.
	Extent catalog.MediaOffset `json:"extent,omitempty"`
}

// ImportFile is an upload and where it lay. Folders decide what belongs together.
type ImportFile struct {
	// Path has / between its parts.
	Path   string         `json:"path"`
	SHA256 catalog.Digest `json:"sha256"`
	// Loose means that the user chose the file itself, and not its folder.
	Loose bool `json:"loose,omitempty"`
	// Sheet is ignored unless it fits the file.
	Sheet *Sheet `json:"sheet,omitempty"`
	// Encoding is the code page of text that is not Unicode, if the user chose one.
	Encoding string `json:"encoding,omitempty"`
	// Cover is the upload of the picture beside a track.
	Cover catalog.Digest `json:"cover,omitempty"`
}

// ImportRequest asks for containers to be made of uploads.
type ImportRequest struct {
	Files []ImportFile `json:"files"`
}

// Outcome says what an import did to a container.
type Outcome string

// The outcomes.
const (
	Added     Outcome = "added"
	Updated   Outcome = "updated"
	Unchanged Outcome = "unchanged"
)

// Imported is a container that holds imported files.
type Imported struct {
	ID       catalog.ID           `json:"id"`
	Title    string               `json:"title"`
	Document catalog.DocumentType `json:"document"`
	Outcome  Outcome              `json:"outcome"`
}

// ImportResult answers an ImportRequest.
type ImportResult struct {
	Containers []Imported `json:"containers"`
}
