package chooser

import (
	"path/filepath"
	"slices"
	"strings"
)

// Ending is a Request's Complete that adds an extension to a name which has neither that nor one of some others.
func Ending(extension string, others ...string) func(name string) string {
	return func(name string) string {
		if has := strings.ToLower(filepath.Ext(name)); has == extension || slices.Contains(others, has) {
			return name
		}
		return name + extension
	}
}
