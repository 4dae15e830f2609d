package iiif

import (
	"cmp"
	"fmt"
	"io"
	"net/url"
	"slices"
	"strings"

	"reprise/timeline"
	"reprise/timeline/internal/foreign"
)

// Read makes a timeline of a manifest's first canvas with sound. Ranges become
// bubbles, and annotations on a time become markers.
func Read(r io.Reader) (t *timeline.Timeline, warnings []string, err error) {
	manifest, err := foreign.ReadJSON[resource](r)
	if err != nil {
		return nil, nil, err
	}
	at := slices.IndexFunc(manifest.Items, func(canvas resource) bool {
		_, sounds := canvas.sound()
		return sounds || canvas.Duration.Text() != ""
	})
	if at < 0 {
		return nil, nil, ErrNoSound
	}
	canvas := manifest.Items[at]
	reader := reader{Draft: foreign.Draft{Title: text(manifest.Label)}, others: map[string]bool{}}
	for _, other := range manifest.Items {
		reader.others[other.ID] = other.ID != canvas.ID
	}
	if len(manifest.Items) > 1 {
		reader.Warn("only canvas %d of the manifest's %d was read, since a timeline has one recording", at+1, len(manifest.Items))
	}
	if err := reader.read(manifest, canvas); err != nil {
		return nil, nil, err
	}
	if t, warnings, err = reader.Timeline(); err != nil {
		return nil, nil, err
	}
	t.Description = text(manifest.Summary)
	if settings := cmp.Or(manifest.Settings, canvas.Settings); settings != nil {
		settings.apply(&t.Properties)
	}
	return t, warnings, nil
}

type reader struct {
	foreign.Draft
	// others are the canvases that are not read. IIIF Timeliner misspells the ID of
	// its own, so a reference to an unknown canvas counts as one to ours.
	others map[string]bool
}

func (r *reader) read(manifest, canvas resource) error {
	if err := r.readSound(canvas); err != nil {
		return fmt.Errorf("the canvas's sound: %w", err)
	}
	for _, top := range manifest.Structures {
		if _, err := r.readRange(top); err != nil {
			return err
		}
	}
	// Each group was added after its members, and of two equal spans the first is the group.
	slices.Reverse(r.Spans)
	for _, page := range slices.Concat(manifest.Annotations, canvas.Annotations) {
		for _, annotation := range page.Items {
			if err := r.readMarker(annotation); err != nil {
				return fmt.Errorf("the annotation %s: %w", annotation.ID, err)
			}
		}
	}
	return nil
}

func (r *reader) readSound(canvas resource) error {
	sound, _ := canvas.sound()
	address := placeOf(sound.ID)
	slice, err := address.span(0)
	if err != nil {
		return err
	}
	r.Media, r.Length = timeline.Media{Content: address.id, Offset: timeline.MediaOffset(slice.Start)}, slice.End-slice.Start
	if escaped, local := strings.CutPrefix(address.id, localSound); local {
		r.Media.Content, _ = url.PathUnescape(escaped) // a mangled name is as good as none
	}
	duration := canvas.Duration.Text()
	if duration == "" && r.Length == 0 {
		duration = sound.Duration.Text()
	}
	if duration != "" {
		r.Length, err = foreign.ParseTime(duration)
	}
	return err
}

// readRange gives the time that a range covers, or nil if none of it is on the canvas.
func (r *reader) readRange(part resource) (whole *timeline.Bubble, err error) {
	for _, item := range part.Items {
		covered, err := r.readItem(part, item)
		switch {
		case err != nil:
			return nil, err
		case whole == nil:
			whole = covered
		case covered != nil:
			whole.Start, whole.End = min(whole.Start, covered.Start), max(whole.End, covered.End)
		}
	}
	if whole == nil {
		if label := text(part.Label); label != "" && len(part.Items) == 0 {
			r.Warn("the range “%s” has no times, and was left out", label)
		}
		return nil, nil
	}
	span := timeline.Bubble{Start: whole.Start, End: whole.End, Level: part.Level, Label: text(part.Label), Note: timeline.PlainNote(text(part.Summary))}
	r.Paint(&span, part.Color)
	return whole, r.Add(span)
}

func (r *reader) readItem(part, item resource) (*timeline.Bubble, error) {
	if item.Type == "Range" {
		return r.readRange(item)
	}
	at := item.place()
	if r.others[at.id] {
		return nil, nil
	}
	span, err := at.span(r.Length)
	if err != nil {
		return nil, fmt.Errorf("the range “%s”: %w", cmp.Or(text(part.Label), part.ID), err)
	}
	return &span, nil
}

func (r *reader) readMarker(annotation resource) error {
	var notes []string
	for _, body := range resources(annotation.Body) {
		notes = append(notes, body.Value.Text())
	}
	for _, target := range resources(annotation.Target) {
		if at := target.place(); at.times != "" && !r.others[at.id] {
			span, err := at.span(r.Length)
			r.Markers = append(r.Markers, timeline.Point{Offset: span.Start, Label: text(annotation.Label), Note: timeline.PlainNote(strings.Join(notes, "\n"))})
			return err
		}
	}
	return nil
}
