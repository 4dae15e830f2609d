// Package lab reads the .lab files of music research: a start, an end and a label
// on each line, between any white space.
package lab

import (
	"io"
	"strings"
	"unicode"

	"reprise/timeline"
	"reprise/timeline/internal/foreign"
)

func firstWord(text string) (word, rest string) {
	text = strings.TrimSpace(text)
	if end := strings.IndexFunc(text, unicode.IsSpace); end >= 0 {
		return text[:end], text[end:]
	}
	return text, ""
}

func split(line string) (start, end, label string) {
	start, rest := firstWord(line)
	end, label = firstWord(rest)
	return start, end, label
}

// Recognises reports whether the start of a file looks like a .lab file, even a faulty one.
func Recognises(start string) bool {
	labels, others := foreign.CountLabels(start, split)
	return labels > 0 && labels >= others
}

// Read makes a timeline of a .lab file.
func Read(r io.Reader) (t *timeline.Timeline, warnings []string, err error) {
	return foreign.ReadLabels(r, split)
}
