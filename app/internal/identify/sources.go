package identify

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/identify"
)

// widestOption keeps a picker's list, which does not scroll sideways, within the window.
const widestOption = 420

func option(text string) string { return kit.Body.Shorten(text, widestOption) }

// showSources makes the recording's and the score's controls anew, and keeps the focus in its place among them.
func (d *dialog) showSources() {
	focused := slices.Index(controls(d.sources), d.frame.Window.Canvas().Focused())
	form := container.New(layout.NewFormLayout(),
		kit.FieldLabel("Recording"), d.sourcePicker(catalog.Sound, &d.Recording, &d.Recordings), kit.FieldLabel("Tracks"), d.trackPickers(),
		kit.FieldLabel("Score"), d.sourcePicker(catalog.Score, &d.Score, &d.Scores), kit.FieldLabel("Pages"), d.pageFields())
	d.sources.Objects = []fyne.CanvasObject{form}
	d.sources.Refresh()
	d.preview.show(d.Score, d.Pages.Begin)
	d.below.Refresh()
	d.complain(nil)
	if now := controls(d.sources); focused >= 0 {
		d.frame.Window.Canvas().Focus(now[min(focused, len(now)-1)])
	}
}

func controls(within *fyne.Container) (found []fyne.Focusable) {
	for _, object := range within.Objects {
		switch o := object.(type) {
		case fyne.Focusable:
			found = append(found, o)
		case *fyne.Container:
			found = append(found, controls(o)...)
		}
	}
	return found
}

func (d *dialog) sourcePicker(kind catalog.DocumentType, chosen **identify.Source, offered *[]*identify.Source) *kit.Picker {
	names := []string{"No " + nouns[kind]}
	for _, source := range *offered {
		names = append(names, option(source.Title()))
	}
	choose := func(source *identify.Source) {
		*chosen = source
		if kind == catalog.Score && d.Recording != nil && d.tracksTouched {
			d.change(d.SuggestPages)
		} else {
			d.tracksTouched = false
			d.change(d.Suggest)
		}
	}
	current := slices.Index(*offered, *chosen) + 1
	var picker *kit.Picker
	picker = kit.NewPicker(append(names, "Another "+nouns[kind]+"…"), current, func(index int) {
		if index < len(names) {
			choose(append([]*identify.Source{nil}, *offered...)[index])
			return
		}
		picker.Choose(current)
		findContainer(d.frame, "Choose a "+nouns[kind], wanted{kind: kind}, nil, func(id catalog.ID) {
			frame.Run(new(frame.Errand), d.frame, func(ctx context.Context, library *client.Client) (*identify.Source, error) {
				return identify.Open(ctx, library, id, kind)
			}, func(source *identify.Source, err error) {
				if d.complain(err); err == nil {
					*offered = append(slices.DeleteFunc(*offered, func(s *identify.Source) bool { return s.Container.Is(id) }), source)
					choose(source)
				}
			})
		})
	})
	return picker
}

// trackNames numbers the tracks as the Player does.
func trackNames(recording *identify.Source) (names []string) {
	for _, track := range recording.Chunks {
		name := fmt.Sprintf("%d · %s", track.Number, cmp.Or(track.Label, "Untitled"))
		if track.Disc != "" {
			name = track.Disc + ", " + name
		}
		names = append(names, name)
	}
	return names
}

// trackOptions also names the work that a track begins.
func trackOptions(recording *identify.Source) []string {
	names := trackNames(recording)
	for _, piece := range slices.Backward(recording.Pieces) {
		if piece.Title != recording.Chunks[piece.Begin].Label {
			names[piece.Begin] += " (" + piece.Title + ")"
		}
	}
	for i, name := range names {
		names[i] = option(name)
	}
	return names
}

// absent stands where a side that is left out would have its controls.
func absent(text string) fyne.CanvasObject {
	height := kit.NewEntry().MinSize().Height
	return container.NewGridWrap(fyne.NewSize(300, height), kit.Inset(kit.NewText(text, kit.Quiet), 0, 8))
}

func (d *dialog) trackPickers() fyne.CanvasObject {
	if d.Recording == nil {
		return absent("None")
	}
	choose := func(tracks identify.Span) {
		d.tracksTouched = true
		d.change(func() { d.ChooseTracks(tracks) })
	}
	names := trackOptions(d.Recording)
	first := kit.NewPicker(names, int(d.Tracks.Begin), func(index int) { choose(d.Recording.From(identify.Index(index), d.Tracks)) })
	last := kit.NewPicker(names, int(d.Tracks.End-1), func(index int) { choose(d.Tracks.Through(identify.Index(index))) })
	return container.NewGridWithColumns(2, first, kit.Row(4, last, kit.NewLabel("to", kit.Quiet), kit.Gap(0), last))
}
