// Package tilia reads the .tla files of TiLiA, the TimeLine Annotator.
package tilia

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"maps"
	"regexp"
	"slices"
	"strings"

	"reprise/internal/timetext"
	"reprise/timeline"
	"reprise/timeline/internal/foreign"
)

var signature = regexp.MustCompile(`"timelines"\s*:\s*\{|"media_metadata"\s*:|"app_name"\s*:\s*"TiLiA"`)

// Recognises reports whether the start of a JSON file looks like TiLiA's.
func Recognises(start string) bool { return signature.MatchString(start) }

// Read makes one timeline of all a file's hierarchy and marker timelines. The
// warnings name the other kinds, which are left out.
func Read(r io.Reader) (t *timeline.Timeline, warnings []string, err error) {
	f, err := foreign.ReadJSON[file](r)
	if err != nil {
		return nil, nil, err
	}
	if f.Timelines == nil {
		return nil, nil, errors.New(`not a TiLiA file: it has no "timelines"`)
	}
	draft := foreign.Draft{Title: f.Metadata["title"].Text(), Media: timeline.Media{Content: cmp.Or(f.MediaPath, f.Media.Path)}}
	for _, length := range []foreign.Loose{f.Media.Length, f.Metadata["media length"]} {
		stated, _ := length.Time() // most versions give none
		draft.Length = max(draft.Length, stated)
	}
	if err := readLayers(&draft, f.layers()); err != nil {
		return nil, nil, err
	}
	if t, warnings, err = draft.Timeline(); err == nil {
		t.Description, t.Note = describe(f.Metadata), timeline.PlainNote(f.Metadata["notes"].Text())
	}
	return t, warnings, err
}

func readLayers(draft *foreign.Draft, layers []layer) error {
	var hierarchies []string
	for _, l := range layers {
		name := "“" + cmp.Or(l.Name, "untitled") + "”"
		switch kind := l.kind(); {
		case kind == "slider" || len(l.Components) == 0:
			continue
		case kind == "hierarchy":
			hierarchies = append(hierarchies, name)
		case kind != "marker":
			draft.Warn("the %s timeline %s has no place in a bubble diagram, and was left out", kind, name)
			continue
		}
		lost := map[string]bool{}
		for _, id := range ids(l.Components) {
			if err := readComponent(draft, l.Components[id], l.kind() == "marker", lost); err != nil {
				return fmt.Errorf("component %s of the timeline %s: %w", id, name, err)
			}
		}
		if len(lost) > 0 {
			draft.Warn("these were left out of %s: %s", name, strings.Join(slices.Sorted(maps.Keys(lost)), ", "))
		}
	}
	if len(hierarchies) > 1 {
		draft.Warn("the hierarchies %s were merged into one diagram", strings.Join(hierarchies, ", "))
	}
	return nil
}

// readComponent adds to lost the names of the fields that it leaves out.
func readComponent(draft *foreign.Draft, c component, marker bool, lost map[string]bool) (err error) {
	span := timeline.Bubble{Label: c.Label.Text(), Note: timeline.PlainNote(c.Comments.Text())}
	if marker {
		c.Start, c.End = c.Time, c.Time
	}
	if span.Start, err = c.Start.Time(); err != nil {
		return err
	}
	if span.End, err = c.End.Time(); err != nil {
		return err
	}
	if level, ok := timetext.ParseNumber(c.Level.Text()); ok {
		span.Level = timeline.Level(min(max(level, 0), 1000))
	}
	draft.Paint(&span, c.Color.Text())
	if before, err := c.PreStart.Time(); err == nil && before != span.Start {
		lost["pre-starts"] = true
	}
	if after, err := c.PostEnd.Time(); err == nil && after != span.End {
		lost["post-ends"] = true
	}
	if c.FormalType.Text()+c.FormalFunction.Text() != "" {
		lost["formal types and functions"] = true
	}
	return draft.Add(span)
}

// describe lists the facts about the recording that have no field of their own.
func describe(metadata map[string]foreign.Loose) string {
	var lines []string
	for _, key := range slices.Sorted(maps.Keys(metadata)) {
		if value := metadata[key].Text(); value != "" && !slices.Contains([]string{"title", "notes", "media length"}, key) {
			lines = append(lines, strings.ReplaceAll(key, "_", " ")+": "+value)
		}
	}
	return strings.Join(lines, "\n")
}
