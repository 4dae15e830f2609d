package playerui

import (
	"bytes"
	"cmp"
	"context"
	"image"
	"io"
	"path/filepath"
	"strconv"

	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/details"
	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/clock"
	"reprise/internal/coverart"
	"reprise/internal/importer"
	"reprise/internal/timelinesound"
)

// OpenFile fills a frame with a Player of a sound file that is not in the library.
func OpenFile(f *frame.Frame, path string) {
	f.File = func() string { return path }
	var from source
	frame.Load(f, "recording", func(ctx context.Context, _ *client.Client) (*timelinesound.Sound, error) {
		sound, err := timelinesound.OpenFile(ctx, path)
		if err == nil {
			from, err = fileSource(sound, path)
		}
		return sound, err
	}, func(sound *timelinesound.Sound, _ *client.Client) {
		from.offer = &kit.Action{Label: "Add to the Library", Icon: theme.ContentAddIcon(), Offered: f.Shell.Catalogues, Do: func() { f.Shell.Import(cmp.Or(from.sheetPath, path)) }}
		from.showing = func(places) frame.Showing { return frame.Showing{File: f.File, Sound: sound} }
		show(f, from, 0)
	})
}

func fileSource(sound *timelinesound.Sound, path string) (source, error) {
	notes, err := sound.Notes()
	if err != nil {
		return source{}, err
	}
	from := source{intervals: sound.Intervals, waveform: sound.WaveformSoFar}
	whole := catalog.Interval{End: clock.Offset[catalog.MediaOffset](sound.Length)}
	title, parts := sound.Title, []catalog.Part{{Label: sound.Title, Interval: &whole}}
	beside, sheetPath := importer.SheetBeside(path)
	if sheet := cmp.Or(beside, notes.Sheet); sheet != nil && len(sheet.Tracks) > 1 && sheet.Fits(whole.End) {
		title, parts, from.sheetPath = cmp.Or(notes.Tags.Album, sheet.Title, title), listed(sheet, whole.End), sheetPath
		notes.Tags.Artists, notes.Tags.Composers = append(notes.Tags.Artists, sheet.Performer), append(notes.Tags.Composers, sheet.Composer)
	}
	from.Container = &catalog.Container{DisplayTitle: catalog.Title{Text: title}, Structure: &catalog.ContainerStructure{Items: []catalog.Item{{Parts: parts}}}}
	from.Run = catalog.Run[catalog.ContainerOffset]{whole}
	from.fields = append(details.Tags(notes.Tags), []details.Field{
		{Label: "File", Value: filepath.Base(path)}, {Label: "Folder", Value: filepath.Dir(path)}, {Label: "Length", Value: clock.Format(sound.Length)},
		{Label: "Note", Value: "This file is not in the library, so it has no bookmarks or links."},
	}...)
	if notes.Cover != nil {
		from.cover = func(_ context.Context, size int) (image.Image, error) {
			return coverart.Decode(io.NewSectionReader(bytes.NewReader(notes.Cover), 0, int64(len(notes.Cover))), size)
		}
	}
	return from, nil
}

// listed gives a sheet's tracks. They cover the file, so that no sound is out of reach.
func listed(sheet *api.Sheet, end catalog.MediaOffset) []catalog.Part {
	parts := make([]catalog.Part, len(sheet.Tracks))
	for i, track := range sheet.Tracks {
		parts[i] = catalog.Part{Label: cmp.Or(track.Title, "Track "+strconv.Itoa(track.Number)), Interval: &catalog.Interval{End: end}}
		if i > 0 {
			parts[i].Interval.Begin, parts[i-1].Interval.End = track.Begin, track.Begin
		}
	}
	return parts
}
