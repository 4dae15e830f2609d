package iiif

import (
	"errors"
	"maps"
	"slices"
	"strings"

	"reprise/timeline"
	"reprise/timeline/internal/foreign"
)

// resource is any object of a manifest, as it is read.
type resource struct {
	ID, Type                       string
	Label, Summary                 foreign.Loose
	Items, Structures, Annotations []resource
	Duration                       foreign.Loose
	Body, Target                   foreign.Loose
	Source, Selector               foreign.Loose
	Value, T                       foreign.Loose
	Color                          string         `json:"tl:backgroundColour"`
	Settings                       *settings      `json:"tl:settings"`
	Level                          timeline.Level `json:"reprise:level"`
}

// resources reads a value that may be an ID, an object or a list of objects.
func resources(value foreign.Loose) []resource {
	if id := value.Text(); id != "" {
		return []resource{{ID: id}}
	}
	return foreign.AsList[resource](value)
}

// text gives a language map's English, or else its first language.
func text(value foreign.Loose) string {
	languages, _ := foreign.As[map[string]foreign.Loose](value)
	for _, language := range append([]string{"en", "none", "@none"}, slices.Sorted(maps.Keys(languages))...) {
		if lines := foreign.AsList[string](languages[language]); len(lines) > 0 {
			return strings.Join(lines, "\n")
		}
	}
	return value.Text()
}

// place is a canvas, or a sound, and what follows t= in a reference to it.
type place struct{ id, times string }

func placeOf(id string) place {
	id, fragment, _ := strings.Cut(id, "#")
	for parameter := range strings.SplitSeq(fragment, "&") {
		if times, found := strings.CutPrefix(parameter, "t="); found {
			return place{id, strings.TrimPrefix(times, "npt:")}
		}
	}
	return place{id: id}
}

// place gives what a reference points at, by its ID or by a source and a selector.
func (r resource) place() place {
	p := placeOf(r.ID)
	if sources := resources(r.Source); len(sources) > 0 {
		p = placeOf(sources[0].ID)
	}
	for _, selector := range resources(r.Selector) {
		if at := selector.T.Text(); at != "" {
			p.times = at + "," + at
		} else if times := placeOf("#" + selector.Value.Text()).times; times != "" {
			p.times = times
		}
	}
	return p
}

// span reads the times. One that is left out is the start or the end of the whole.
func (p place) span(length timeline.Offset) (span timeline.Bubble, err error) {
	start, end, _ := strings.Cut(p.times, ",")
	if start != "" {
		span.Start, err = foreign.ParseTime(start)
	}
	if span.End = max(length, span.Start); end != "" && err == nil {
		span.End, err = foreign.ParseTime(end)
	}
	if err == nil && span.End < span.Start {
		err = errors.New("t=" + p.times + " ends before it starts")
	}
	return span, err
}

// sound gives the first sound or video that is painted on a canvas.
func (r resource) sound() (resource, bool) {
	for _, page := range r.Items {
		for _, annotation := range page.Items {
			for _, body := range resources(annotation.Body) {
				for _, choice := range append([]resource{body}, body.Items...) {
					if slices.Contains([]string{"Sound", "Audio", "Video"}, choice.Type) {
						return choice, true
					}
				}
			}
		}
	}
	return resource{}, false
}
