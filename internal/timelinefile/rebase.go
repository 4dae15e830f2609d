package timelinefile

import (
	"reprise/internal/catalog"
	"reprise/internal/textfile"
	"reprise/timeline"
)

// Rebase keeps a relative path to the recording pointing at the same file when
// a timeline from one file is saved as another. Any other Media.Content stays.
func Rebase(t *timeline.Timeline, fromFile, toFile string) {
	if catalog.ID(t.Media.Content).Type() == "" {
		t.Media.Content = textfile.Rebase(t.Media.Content, fromFile, toFile)
	}
}
