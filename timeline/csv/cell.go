// Package csv reads and writes timelines as spreadsheets: a header that names the
// columns, then a row for each bubble or point.
package csv

import "strings"

// needsGuard reports whether a spreadsheet would take a text for a formula, or a
// reader trim it. Its own apostrophes are passed over, so that guarding can be undone.
func needsGuard(text string) bool {
	text = strings.TrimLeft(text, "'")
	return text != "" && (strings.ContainsAny(text[:1], "=+-@") || text != strings.TrimSpace(text))
}

// guard puts an apostrophe first where one is needed to keep a cell as text.
func guard(text string) string {
	if needsGuard(text) {
		return "'" + text
	}
	return text
}

func unguard(cell string) string {
	if text, found := strings.CutPrefix(cell, "'"); found && needsGuard(text) {
		return text
	}
	return strings.TrimSpace(cell)
}
