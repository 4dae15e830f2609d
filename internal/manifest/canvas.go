package manifest

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"time"
)

// add takes a canvas as sound if it has any, and else as a page.
func (m *Manifest) add(r resource) {
	id, _, _ := strings.Cut(r.id(), "#")
	page, duration := Canvas{id: id, Label: r.text("label")}, seconds(r.number("duration"))
	sounds := map[time.Duration]Canvas{}
	for _, annotation := range paintings(r) {
		var at, end time.Duration
		for _, target := range annotation.all("target", "on") {
			_, fragment := target.place()
			at, end, _ = times(fragment)
		}
		for _, body := range bodies(annotation) {
			address, fragment, _ := strings.Cut(body.id(), "#")
			file := File{Address: m.onWeb(address), Format: strings.ToLower(body.word("format"))}
			switch kind := body.kind(); {
			case file.Address == "", kind == "text", kind == "textualbody", kind == "dataset":
			case kind == "sound", kind == "audio", kind == "video", kind != "image" && (duration > 0 || strings.HasPrefix(file.Format, "audio/")):
				file.Begin, _, _ = times(fragment)
				sounds[at] = Canvas{id: id, Label: page.Label, At: at, Duration: max(cmp.Or(end, duration)-at, 0), Files: append(sounds[at].Files, file)}
			default:
				page.Files = append(append(page.Files, m.reduced(body)...), file)
			}
		}
	}
	if m.Sounds = append(m.Sounds, inTurn(sounds)...); len(sounds) == 0 && len(page.Files) > 0 {
		m.Pages = append(m.Pages, page)
	}
}

// inTurn orders one canvas's sounds by their starts, and ends each by the time that the next begins.
func inTurn(byStart map[time.Duration]Canvas) (sounds []Canvas) {
	starts := slices.Sorted(maps.Keys(byStart))
	for i, at := range starts {
		sound := byStart[at]
		if sound.Continues = i > 0; i+1 < len(starts) {
			room := starts[i+1] - at
			sound.Duration = min(cmp.Or(sound.Duration, room), room)
		}
		slices.SortStableFunc(sound.Files, func(a, b File) int { return cmp.Compare(a.effort(), b.effort()) })
		sounds = append(sounds, sound)
	}
	return sounds
}

// paintings gives the annotations that put content on a canvas.
func paintings(canvas resource) []resource {
	annotations := canvas.all("images")
	for _, page := range canvas.all("items", "content") {
		annotations = append(annotations, page.all("items")...)
	}
	return slices.DeleteFunc(annotations, func(annotation resource) bool {
		motivation := annotation.word("motivation")
		return motivation != "" && !strings.HasSuffix(motivation, "painting")
	})
}

// bodies gives an annotation's content, with every choice laid out.
func bodies(annotation resource) (found []resource) {
	for _, body := range annotation.all("body", "resource") {
		if inner := body.all("items", "default", "item", "source", "full"); len(inner) > 0 {
			found = append(found, inner...)
		} else {
			found = append(found, body)
		}
	}
	return found
}

// place gives the canvas that a reference names, and the fragment that selects a part of it.
func (r resource) place() (id, fragment string) {
	address := r.id()
	if sources := r.all("source"); len(sources) > 0 {
		address = sources[0].id()
		for _, selector := range r.all("selector") {
			address += "#" + selector.word("value")
		}
	}
	id, fragment, _ = strings.Cut(address, "#")
	return id, fragment
}
