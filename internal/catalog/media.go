package catalog

import (
	"cmp"
	"encoding/hex"
	"slices"
	"strings"
	"time"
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
	// Created and Updated are when the library took the file in, unless an imported record says otherwise.
	Created time.Time `json:"created,omitzero"`
	Updated time.Time `json:"updated,omitzero"`
}

// Original is an imported file that is kept, untouched, beside its copy.
type Original struct {
	// Format is its name for a user, such as "Opus".
	Format string `json:"format"`
	Size   int64  `json:"size"`
	SHA256 Digest `json:"sha256"`
	MD5    string `json:"md5,omitempty"`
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
	Label         string    `json:"label"`
	Format        MediaType `json:"file_format,omitempty"`
	Compression   string    `json:"compression,omitempty"`
	BitDepth      string    `json:"bit_depth,omitempty"`
	Resolution    string    `json:"resolution,omitempty"`
	Channels      int       `json:"channels,omitempty"`
	SampleRate    int       `json:"sample_rate,omitempty"`
	SampleSize    int       `json:"sample_size,omitempty"`
	Environment   string    `json:"digitization_environment,omitempty"`
	DateDigitized Date      `json:"date_digitized,omitempty"`
	DigitizedBy   string    `json:"digitized_by,omitempty"`
	Capture
	Files []FileInfo `json:"files"`
	// Use is kept apart from the record, so that listening makes no new revision.
	Use Use `json:"use,omitzero"`
}

// Use is how often a media object has been heard or read.
type Use struct {
	Accesses int        `json:"accesses"`
	Last     AccessInfo `json:"last_access,omitzero"`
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

// Heading implements Record.
func (m *MediaObject) Heading() string { return m.Label }

var compressions = map[MediaType]string{
	"audio/wav": "None", "audio/aiff": "None", "audio/flac": "Lossless", PNG: "Lossless",
	"audio/mpeg": "Lossy", "audio/ogg": "Lossy", JPEG: "Lossy",
}

// Fields implements Record. Only pages need a bit depth and only sound a sample
// rate. Lossy sound has no sample size.
func (m *MediaObject) Fields() GroupValue {
	var format MediaType
	if len(m.Files) > 0 {
		format = m.Files[0].Format
	}
	pages, sound := Required, Optional
	if format.DocumentType() == Sound {
		pages, sound = Optional, Wanted
	}
	return slices.Concat(GroupValue{
		{Name: "label", Label: "Label", Need: Required, Value: text(&m.Label)},
		{Name: "file_format", Label: "File format", Need: Required, Default: string(format), Value: text((*string)(&m.Format))},
		{Name: "compression", Label: "Compression", Need: Required, Default: cmp.Or(compressions[format], Unspecified), Value: text(&m.Compression)},
		{Name: "bit_depth", Label: "Bit depth", Need: pages, Default: Unspecified, Value: text(&m.BitDepth)},
		{Name: "resolution", Label: "Resolution", Need: pages, Default: Unspecified, Value: text(&m.Resolution)},
		{Name: "channels", Label: "Channels", Need: sound, Value: NumberValue{Number: &m.Channels}},
		{Name: "sample_rate", Label: "Sample rate (Hz)", Need: sound, Value: NumberValue{Number: &m.SampleRate}},
		{Name: "sample_size", Label: "Sample size (bits)", Value: NumberValue{Number: &m.SampleSize}},
		m.notesField(BibliographicNoteTypes),
		{Name: "digitization_environment", Label: "Hardware and software", Need: Required, Class: Administrative, Default: Unspecified, Value: text(&m.Environment)},
		{Name: "date_digitized", Label: "Date digitized", Need: Required, Class: Administrative, Default: string(UnspecifiedDate), Value: date(&m.DateDigitized)},
		{Name: "digitized_by", Label: "Digitized by", Need: Required, Class: Administrative, Default: Unspecified, Value: text(&m.DigitizedBy)},
	}, m.fields(), GroupValue{m.statusField()})
}
