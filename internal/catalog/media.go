package catalog

import (
	"encoding/hex"
	"strings"
)

// MediaType is the MIME type of a file.
type MediaType string

// The types of file that hold pages. Sound is any type under audio/.
const (
	PDF  MediaType = "application/pdf"
	PNG  MediaType = "image/png"
	JPEG MediaType = "image/jpeg"
	TIFF MediaType = "image/tiff"
)

// DocumentType says whether a file of this type is heard or read.
func (t MediaType) DocumentType() DocumentType {
	if strings.HasPrefix(string(t), "audio/") {
		return Sound
	}
	return Score
}

// Digest is the SHA-256 of a file in lower-case hexadecimal. Files are stored under it.
type Digest string

// Valid reports whether d has the form of a digest, and so is safe as a file name.
func (d Digest) Valid() bool {
	sum, err := hex.DecodeString(string(d))
	return err == nil && len(sum) == 32 && string(d) == hex.EncodeToString(sum)
}

// FileInfo describes one file of a media object.
type FileInfo struct {
	Name   string    `json:"name"`
	Format MediaType `json:"format"`
	Size   int64     `json:"size"`
	// Extent is the number of pages, or of milliseconds rounded up, so that an
	// interval can always reach the last sample.
	Extent MediaOffset `json:"extent"`
	SHA256 Digest      `json:"sha256"`
	MD5    string      `json:"md5"`
	// Original is set if this is a copy, made at import, of a file that cannot be played or shown.
	Original *Original `json:"original,omitempty"`
}

// Original is an imported file that is kept, untouched, beside its copy.
type Original struct {
	// Format is its name for a user, such as "Opus".
	Format string `json:"format"`
	Size   int64  `json:"size"`
	SHA256 Digest `json:"sha256"`
}

// Imported gives the digest of the file as it was imported. That of a copy may
// vary with the version of the program that made it.
func (f FileInfo) Imported() Digest {
	if f.Original != nil {
		return f.Original.SHA256
	}
	return f.SHA256
}

// MediaObject is digital content: a sound file, a PDF, or a run of page images.
// Its offsets run on through its files.
type MediaObject struct {
	Header
	Label      string     `json:"label"`
	Channels   int        `json:"channels,omitempty"`
	SampleRate int        `json:"sample_rate,omitempty"`
	SampleSize int        `json:"sample_size,omitempty"`
	Files      []FileInfo `json:"files"`
}

// DocumentType says whether the object is heard or read.
func (m *MediaObject) DocumentType() DocumentType {
	if len(m.Files) == 0 {
		return ""
	}
	return m.Files[0].Format.DocumentType()
}

// Extent gives the length of all the files.
func (m *MediaObject) Extent() MediaOffset {
	var extent MediaOffset
	for _, file := range m.Files {
		extent += file.Extent
	}
	return extent
}

// FileSpan is the half-open stretch [Begin, End) of one file, from its start.
type FileSpan struct {
	File       FileInfo
	Begin, End MediaOffset
}

// Spans gives the stretches of files that make up [begin, end) of the object.
func (m *MediaObject) Spans(begin, end MediaOffset) []FileSpan {
	var spans []FileSpan
	for _, file := range m.Files {
		if span := (FileSpan{file, max(begin, 0), min(end, file.Extent)}); span.Begin < span.End {
			spans = append(spans, span)
		}
		begin, end = begin-file.Extent, end-file.Extent
	}
	return spans
}

// Type implements Record.
func (*MediaObject) Type() Type { return TypeMediaObject }

// Links implements Record.
func (*MediaObject) Links() []ID { return nil }

func (m *MediaObject) check(p *problems) {
	p.require("label", m.Label)
	if len(m.Files) == 0 {
		p.add("files", "at least one is required")
	}
	for _, file := range m.Files {
		p.require("file name", file.Name)
		p.require("file format", string(file.Format))
		if !file.SHA256.Valid() {
			p.add("files", "%s has no valid SHA-256", file.Name)
		}
		if file.Extent <= 0 {
			p.add("files", "%s has no extent", file.Name)
		}
		if file.Format.DocumentType() != m.DocumentType() {
			p.add("files", "%s mixes sound and pages in one media object", file.Name)
		}
	}
}
