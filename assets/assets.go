// Package assets holds what is built into the programs: the icon and the sample library.
package assets

import (
	"embed"
	"io/fs"
	"slices"
)

//go:embed sample
var sample embed.FS

//go:embed icon.png
var icon []byte

// Sample gives the sample library: records.json and the media files that it names.
func Sample() fs.FS {
	files, _ := fs.Sub(sample, "sample") // fails only for a malformed name
	return files
}

// Icon gives the program's icon as a PNG.
func Icon() []byte { return slices.Clone(icon) }
