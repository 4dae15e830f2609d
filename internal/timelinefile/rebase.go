package timelinefile

import (
	"path/filepath"
	"regexp"
	"strings"

	"reprise/internal/catalog"
	"reprise/timeline"
)

// rooted matches a web address, and a full path of any system.
var rooted = regexp.MustCompile(`^(?:[a-zA-Z][a-zA-Z0-9+.-]*:[/\\]|[/\\])`)

// Rebase keeps a relative path to the recording pointing at the same file when
// a timeline from one file is saved as another. Any other Media.Content stays.
func Rebase(t *timeline.Timeline, fromFile, toFile string) {
	content := t.Media.Content
	if content == "" || fromFile == "" || rooted.MatchString(content) || catalog.ID(content).Type() != "" {
		return
	}
	from, errFrom := filepath.Abs(filepath.Dir(fromFile))
	to, errTo := filepath.Abs(filepath.Dir(toFile))
	if errFrom != nil || errTo != nil || from == to {
		return
	}
	sound := filepath.Join(from, filepath.FromSlash(strings.ReplaceAll(content, `\`, "/")))
	if relative, err := filepath.Rel(to, sound); err == nil { // fails between drives
		sound = filepath.ToSlash(relative)
	}
	t.Media.Content = sound
}
