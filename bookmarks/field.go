package bookmarks

import (
	"encoding/xml"
	"strings"

	"reprise/internal/xmlfile"
)

// textField is an element that holds one of a node's texts.
type textField struct {
	element string
	// tidy removes the white space that only lays out a file.
	tidy func(string) string
}

var (
	annotationField = textField{"Annotation", tidyLines}
	fullNameField   = textField{"FullName", oneLine}
	urlField        = textField{"Url", func(text string) string { return strings.Join(strings.Fields(text), "") }}
)

// preserve marks a text whose white space is the user's.
var preserve = xml.Attr{Name: xml.Name{Space: "xml", Local: "space"}, Value: "preserve"}

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

func tidyLines(text string) string {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		lines[i] = oneLine(line)
	}
	return strings.TrimSpace(strings.Join(lines, "\n"))
}

func (f textField) read(e *xmlfile.Element) string {
	for _, attr := range e.Attrs {
		if attr == preserve {
			return e.AllText()
		}
	}
	return f.tidy(e.AllText())
}
