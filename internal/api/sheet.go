package api

import "reprise/internal/catalog"

// Credits is what a CUE sheet says of a disc or of a track.
type Credits struct {
	Title     string `json:"title,omitempty"`
	Performer string `json:"performer,omitempty"`
	Composer  string `json:"composer,omitempty"`
}

// Sheet is what a CUE sheet says of one sound file and its disc.
type Sheet struct {
	Credits
	Year   int     `json:"year,omitempty"`
	Disc   int     `json:"disc,omitempty"`
	Tracks []Track `json:"tracks"`
}

// Track lasts until the next one begins, or the file ends.
type Track struct {
	Credits
	Number int                 `json:"number"`
	ISRC   string              `json:"isrc,omitempty"`
	Begin  catalog.MediaOffset `json:"begin"`
}

// Fits reports whether there are tracks, in order, in a file of a length.
func (s *Sheet) Fits(extent catalog.MediaOffset) bool {
	last := catalog.MediaOffset(-1)
	for _, track := range s.Tracks {
		if track.Begin <= last {
			return false
		}
		last = track.Begin
	}
	return last >= 0 && last < extent
}
