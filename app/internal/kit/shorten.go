package kit

import (
	"slices"
	"strings"
)

// Shorten drops the work's title from names that only add a remark to it, since
// the remark is what tells them apart and the first thing that a narrow box cuts off.
func Shorten(names []string, work string) []string {
	short := slices.Clone(names)
	for i, name := range names {
		if remark, ok := strings.CutPrefix(name, work+" ("); ok && len(names) > 1 && strings.Index(remark, ")") == len(remark)-1 {
			short[i] = strings.TrimSuffix(remark, ")")
		}
	}
	return short
}
