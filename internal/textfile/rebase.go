package textfile

import (
	"path/filepath"
	"regexp"
	"strings"
)

// rooted matches a web address, and a full path of any system.
var rooted = regexp.MustCompile(`^(?:[a-zA-Z][a-zA-Z0-9+.-]*:[/\\]|[/\\])`)

// Rebase gives the path by which toFile must name what fromFile names by path.
// Only a relative path changes.
func Rebase(path, fromFile, toFile string) string {
	if path == "" || fromFile == "" || rooted.MatchString(path) {
		return path
	}
	from, errFrom := filepath.Abs(filepath.Dir(fromFile))
	to, errTo := filepath.Abs(filepath.Dir(toFile))
	if errFrom != nil || errTo != nil || from == to {
		return path
	}
	target := filepath.Join(from, filepath.FromSlash(strings.ReplaceAll(path, `\`, "/")))
	if relative, err := filepath.Rel(to, target); err == nil { // fails between drives
		return filepath.ToSlash(relative)
	}
	return target
}
