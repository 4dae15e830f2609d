package timetext

import (
	"iter"
	"regexp"
	"strings"
	"time"
)

// DataLines gives the lines that are neither blank nor comments, with their numbers.
func DataLines(text string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		number := 0
		for line := range strings.Lines(text) {
			number++
			line = strings.TrimLeft(line, "\uFEFF") // where two files were joined
			// Audacity gives a label's frequencies after a backslash.
			if start := strings.TrimSpace(line); start != "" && !IsComment(start) && start[0] != '\\' && !yield(number, line) {
				return
			}
		}
	}
}

// failedCell is what a spreadsheet saves in place of a number, such as #VALUE! or #N/A.
var failedCell = regexp.MustCompile(`^#(?:[A-Z/0¡¿]+[!?]|N/?[A-Z]\b|#+\t)`)

// IsComment reports whether a line, or its first cell, begins a comment.
func IsComment(text string) bool {
	return strings.HasPrefix(text, "#") && !failedCell.MatchString(text)
}

var oneLine = strings.NewReplacer("\r\n", " ", "\r", " ", "\n", " ", "\t", " ")

// AudacityLine gives a line of a label file, with the six decimals that Audacity itself writes.
func AudacityLine(start, end time.Duration, label string) string {
	return FormatSeconds(start) + "000\t" + FormatSeconds(end) + "000\t" + oneLine.Replace(label) + "\n"
}
