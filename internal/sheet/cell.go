// Package sheet reads and writes tables of times as spreadsheets save them: any
// usual separator, and columns that a header names.
package sheet

import (
	"encoding/csv"
	"io"
	"strings"
)

// Write writes rows, whose texts the caller has passed through [Guard].
func Write(w io.Writer, rows [][]string) error {
	// Without the mark, Excel reads UTF-8 as a legacy code page.
	if _, err := io.WriteString(w, "\uFEFF"); err != nil {
		return err
	}
	return csv.NewWriter(w).WriteAll(rows)
}

// needsGuard reports whether a spreadsheet would take a text for a formula, or a
// reader trim it. Its own apostrophes are passed over, so that guarding can be undone.
func needsGuard(text string) bool {
	text = strings.TrimLeft(text, "'")
	return text != "" && (strings.ContainsAny(text[:1], "=+-@") || text != strings.TrimSpace(text))
}

// Guard puts an apostrophe first where one is needed to keep a cell as text.
func Guard(text string) string {
	if needsGuard(text) {
		return "'" + text
	}
	return text
}

// Unguard gives the text of a cell, without what [Guard] added.
func Unguard(cell string) string {
	if text, found := strings.CutPrefix(cell, "'"); found && needsGuard(text) {
		return text
	}
	return strings.TrimSpace(cell)
}
