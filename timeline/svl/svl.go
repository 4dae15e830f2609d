// Package svl reads the layers that Sonic Visualiser exports.
package svl

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"reprise/internal/timetext"
	"reprise/internal/xmlfile"
	"reprise/timeline"
	"reprise/timeline/internal/foreign"
)

// Read makes a timeline of a .svl file. Regions become bubbles, and instants markers.
func Read(r io.Reader) (t *timeline.Timeline, warnings []string, err error) {
	root, err := xmlfile.Read(r)
	if err != nil {
		return nil, nil, err
	}
	if !root.Is("sv") {
		return nil, nil, fmt.Errorf("not a Sonic Visualiser layer: its root element is <%s>", root.Name)
	}
	var draft foreign.Draft
	for _, data := range children(root, "data") {
		datasets := map[string]*xmlfile.Element{}
		for _, dataset := range children(data, "dataset") {
			datasets[attr(dataset, "id")] = dataset
		}
		for _, model := range children(data, "model") {
			id := attr(model, "dataset")
			if err := readModel(&draft, model, datasets[id]); err != nil {
				return nil, nil, err
			}
			delete(datasets, id) // or many models could multiply one dataset
		}
	}
	if len(draft.Spans) == 0 {
		return nil, nil, root.Errorf("it holds no instants or regions")
	}
	return draft.Timeline()
}

func readModel(draft *foreign.Draft, model, dataset *xmlfile.Element) error {
	switch kind := cmp.Or(attr(model, "type"), "sparse"); {
	case kind == "wavefile":
		draft.Media.Content = cmp.Or(draft.Media.Content, attr(model, "file"))
		return nil
	case kind != "sparse" || dataset == nil:
		draft.Warn("the layer at line %d holds no instants or regions, and was left out", model.Line)
		return nil
	}
	rate, ok := timetext.ParseNumber(attr(model, "sampleRate"))
	if !ok || rate <= 0 {
		return model.Errorf("sampleRate=%q is not a number above 0", attr(model, "sampleRate"))
	}
	if end, ok := timetext.ParseNumber(attr(model, "end")); ok {
		length, _ := foreign.Seconds(end / rate) // without it, the last point is the end
		draft.Length = max(draft.Length, length)
	}
	for _, point := range children(dataset, "point") {
		if err := readPoint(draft, point, rate); err != nil {
			return point.Errorf("%v", err)
		}
	}
	return nil
}

func readPoint(draft *foreign.Draft, point *xmlfile.Element, rate float64) (err error) {
	frame, hasFrame := timetext.ParseNumber(attr(point, "frame"))
	duration, hasDuration := timetext.ParseNumber(cmp.Or(attr(point, "duration"), "0"))
	if !hasFrame || !hasDuration {
		return fmt.Errorf("frame=%q or duration=%q is not a number", attr(point, "frame"), attr(point, "duration"))
	}
	var span timeline.Bubble
	span.Label, _ = point.Attr("label")
	if span.Start, err = foreign.Seconds(frame / rate); err != nil {
		return err
	}
	if span.End, err = foreign.Seconds((frame + duration) / rate); err != nil {
		return err
	}
	return draft.Add(span)
}

func attr(e *xmlfile.Element, name string) string {
	value, _ := e.Attr(name)
	return strings.TrimSpace(value)
}

func children(e *xmlfile.Element, name string) (found []*xmlfile.Element) {
	for _, child := range e.Children {
		if child.Is(name) {
			found = append(found, child)
		}
	}
	return found
}
