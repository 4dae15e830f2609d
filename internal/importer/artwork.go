package importer

import (
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"reprise/internal/words"
)

// company says how near a folder's pictures lie to sound, and so how likely they
// are to be cover art and no score.
type company int

const (
	noSound company = iota
	// soundBelow is a folder such as an artist's or a course's.
	soundBelow
	// album holds tracks, or the folders of discs.
	album
	// artwork is an album's folder of pictures.
	artwork
)

const artworkWord = `(folder|cover|front|back|inlay|inside|tray|cd|disc|booklet|album ?art|artwork|thumb)`

var (
	artworkName   = regexp.MustCompile(`^` + artworkWord + `|\b` + artworkWord + `( \d+)?$`)
	artworkFolder = regexp.MustCompile(`^(art|artwork|covers?|booklet)$`)
	scoreName     = regexp.MustCompile(`\b(score|sheet|page)\b`)
	discFolder    = regexp.MustCompile(`\b(cd|dis[ck]|disque) \d`)
)

// companyOf gives what a folder with sound makes of the one above it.
func companyOf(folder string) company {
	if discFolder.MatchString(words.Fold(filepath.Base(folder))) {
		return album
	}
	return soundBelow
}

// claims reports whether a folder within one of this company is artwork.
func (c company) claims(folder string) bool {
	name := words.Fold(filepath.Base(folder))
	return c >= soundBelow && artworkFolder.MatchString(name) || c >= album && name == "scans" ||
		c == artwork && artworkName.MatchString(name)
}

// pages leaves out the cover art.
func (c company) pages(pictures []candidate) []candidate {
	switch c {
	case noSound:
		return pictures
	case artwork:
		return nil
	}
	pictures = slices.DeleteFunc(pictures, func(picture candidate) bool { return artworkName.MatchString(picture.name()) })
	if len(pictures) == 1 && !scoreName.MatchString(pictures[0].name()) {
		return nil
	}
	return pictures
}

func (c candidate) name() string {
	return words.Fold(strings.TrimSuffix(filepath.Base(c.path), filepath.Ext(c.path)))
}
