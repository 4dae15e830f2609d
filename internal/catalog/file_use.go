package catalog

import "encoding/json"

// FileUse is what a stored file is for. It follows from the file's place in its record,
// so it is written for others to read, and never read back.
type FileUse string

// The uses.
const (
	// SourceFile is a file as it was imported. It is played or shown itself unless it has a service copy.
	SourceFile FileUse = "source"
	// ServiceFile is a copy that is played or shown in place of its source.
	ServiceFile FileUse = "service"
	// ThumbnailFile is a cover.
	ThumbnailFile FileUse = "thumbnail"
)

// Use says what the file is for.
func (f FileInfo) Use() FileUse {
	if f.Original != nil {
		return ServiceFile
	}
	return SourceFile
}

// Use says what the file is for.
func (Original) Use() FileUse { return SourceFile }

// Use says what the file is for.
func (Picture) Use() FileUse { return ThumbnailFile }

// MarshalJSON adds the use.
func (f FileInfo) MarshalJSON() ([]byte, error) {
	type stored FileInfo
	return json.Marshal(struct {
		stored
		Use FileUse `json:"use"`
	}{stored(f), f.Use()})
}

// MarshalJSON adds the use.
func (o Original) MarshalJSON() ([]byte, error) {
	type stored Original
	return json.Marshal(struct {
		stored
		Use FileUse `json:"use"`
	}{stored(o), o.Use()})
}

// MarshalJSON adds the use.
func (p Picture) MarshalJSON() ([]byte, error) {
	type stored Picture
	return json.Marshal(struct {
		stored
		Use FileUse `json:"use"`
	}{stored(p), p.Use()})
}
