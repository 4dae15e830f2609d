package foreign

import (
	"io"
	"iter"
	"regexp"
	"strings"

	"reprise/internal/textfile"
	"reprise/timeline"
)

// Splitter divides a line of a label file. It is not given blank lines or comments.
type Splitter func(line string) (start, end, label string)

// dataLines gives the lines that are neither blank nor comments, with their numbers.
func dataLines(text string) iter.Seq2[int, string] {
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

// ReadLabels reads a file with one span a line.
func ReadLabels(r io.Reader, split Splitter) (*timeline.Timeline, []string, error) {
	text, err := textfile.Read(r)
	if err != nil {
		return nil, nil, err
	}
	var draft Draft
	if strings.Contains(text, "\n\\") {
		draft.Warn("the labels' frequency ranges were left out")
	}
	for number, line := range dataLines(text) {
		start, end, label := split(line)
		span, err := ParseSpan(start, end)
		if span.Label = strings.TrimSpace(label); err == nil {
			err = draft.Add(span)
		}
		if err != nil {
			return nil, nil, textfile.Errorf(number, "%v; a line holds a start, an end and a label", err)
		}
	}
	return draft.Timeline()
}

// CountLabels gives how many lines of data have a start and an end, and how many have not.
func CountLabels(text string, split Splitter) (labels, others int) {
	for _, line := range dataLines(text) {
		if start, end, _ := split(line); IsTime(start) && IsTime(end) {
			labels++
		} else {
			others++
		}
	}
	return labels, others
}

// failedCell is what a spreadsheet saves in place of a number, such as #VALUE! or #N/A.
var failedCell = regexp.MustCompile(`^#(?:[A-Z/0¡¿]+[!?]|N/?[A-Z]\b|#+\t)`)

// IsComment reports whether a line, or its first cell, begins a comment.
func IsComment(text string) bool {
	return strings.HasPrefix(text, "#") && !failedCell.MatchString(text)
}
