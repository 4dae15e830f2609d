package foreign

import (
	"io"
	"strings"

	"reprise/internal/textfile"
	"reprise/internal/timetext"
	"reprise/timeline"
)

// Splitter divides a line of a label file. It is not given blank lines or comments.
type Splitter func(line string) (start, end, label string)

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
	for number, line := range timetext.DataLines(text) {
		start, end, label := split(line)
		span, err := parseSpan(start, end)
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
	for _, line := range timetext.DataLines(text) {
		if start, end, _ := split(line); timetext.IsTime(start) && timetext.IsTime(end) {
			labels++
		} else {
			others++
		}
	}
	return labels, others
}
