package v2x

import (
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"

	"reprise/internal/xmlfile"
	"reprise/timeline"
	"reprise/timeline/v2t"
)

func readTimeline(root, e *xmlfile.Element) (Command, error) {
	t, warnings, err := v2t.Read(strings.NewReader(e.Excerpt(root)))
	return Timeline{Timeline: t, Warnings: warnings}, err
}

// WriteTimeline writes a V2X file with one Timeline command. old is the file that
// it replaces, or nil. If that is a V2X file, all but its timeline is kept; one with
// several timelines is refused, since any of them might be meant.
func WriteTimeline(w io.Writer, t *timeline.Timeline, old io.Reader) (warnings []string, err error) {
	var command strings.Builder
	if warnings, err = v2t.Write(&command, t); err != nil {
		return nil, err
	}
	root := &xmlfile.Element{Name: "V2X", Attrs: []xml.Attr{xmlfile.Attr("version", "2.0")}}
	if old != nil {
		if found, err := xmlfile.Read(old); err == nil && found.Is("V2X") {
			root = found
		}
	}
	if err := checkVersion(root); err != nil {
		return nil, err
	}
	isTimeline := func(e *xmlfile.Element) bool { return e.Is(string(TimelineWindow)) }
	written := &xmlfile.Element{Source: strings.TrimSpace(strings.TrimPrefix(command.String(), xml.Header))}
	switch at := slices.IndexFunc(root.Children, isTimeline); {
	case at < 0:
		root.Children = append(root.Children, written)
	case slices.ContainsFunc(root.Children[at+1:], isTimeline):
		return nil, errors.New("the command file holds several timelines; save this one under another name")
	default:
		root.Children[at] = written
	}
	var file strings.Builder
	file.WriteString(xml.Header + root.Leader + "<" + root.Tag() + xmlfile.FormatAttrs(root.Attrs...) + ">\n")
	for _, child := range root.Children {
		file.WriteString(child.Leader + child.Source + "\n")
	}
	_, err = io.WriteString(w, file.String()+root.Trailer+"</"+root.Tag()+">\n")
	return warnings, err
}
