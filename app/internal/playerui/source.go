package playerui

import (
	"context"
	"fmt"
	"image"
	"path/filepath"

	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/details"
	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/clock"
	"reprise/internal/manifest"
	"reprise/internal/timelinesound"
	"reprise/internal/waveform"
	"reprise/player"
	"reprise/v2x"
)

// source is what a Player plays: a library's recording, or a file.
type source struct {
	client.Opened
	fields    []details.Field
	intervals []player.Interval
	waveform  func(context.Context, func(*waveform.Peaks)) (*waveform.Peaks, error)
	// cover and offer may be nil. offer is a button beside the title.
	cover func(context.Context, int) (image.Image, error)
	offer *kit.Action
	// showing tells the shell of it.
	showing func(places) frame.Showing
}

// Open fills a frame with the Player.
func Open(f *frame.Frame, command v2x.Player) {
	frame.Load(f, "recording", func(ctx context.Context, library *client.Client) (client.Opened, error) {
		return library.OpenContainer(ctx, catalog.ID(command.Container.ID), catalog.Sound)
	}, func(opened client.Opened, library *client.Client) {
		media := opened.Related.MediaObjects
		show(f, source{
			Opened: opened, fields: details.Container(opened.Container, opened.Related), intervals: library.Intervals(opened.Run, media), showing: places.showing,
			cover: func(ctx context.Context, size int) (image.Image, error) { return library.Cover(ctx, opened, size) },
			waveform: func(ctx context.Context, _ func(*waveform.Peaks)) (*waveform.Peaks, error) {
				return library.Peaks(ctx, opened.Run, media)
			},
		}, clock.Duration(command.Container.Offset))
		f.GoTo(command)
	})
}

// OpenFile fills a frame with a Player of a sound file that is not in the library.
func OpenFile(f *frame.Frame, path string) {
	f.File = func() string { return path }
	frame.Load(f, "recording", func(ctx context.Context, _ *client.Client) (*timelinesound.Sound, error) {
		return timelinesound.OpenFile(ctx, path)
	}, func(sound *timelinesound.Sound, _ *client.Client) {
		whole := catalog.Interval{End: clock.Offset[catalog.MediaOffset](sound.Length)}
		container := &catalog.Container{
			DisplayTitle: catalog.Title{Text: sound.Title},
			Structure:    &catalog.ContainerStructure{Items: []catalog.Item{{Parts: []catalog.Part{{Label: sound.Title, Interval: &whole}}}}},
		}
		show(f, source{
			Opened: client.Opened{Container: container, Run: catalog.Run[catalog.ContainerOffset]{whole}}, intervals: sound.Intervals, waveform: sound.WaveformSoFar,
			fields: []details.Field{
				{Label: "File", Value: filepath.Base(path)}, {Label: "Folder", Value: filepath.Dir(path)}, {Label: "Length", Value: clock.Format(sound.Length)},
				{Label: "Note", Value: "This file is not in the library, so it has no bookmarks or links."},
			},
			offer:   &kit.Action{Label: "Add to the Library", Icon: theme.ContentAddIcon(), Do: func() { f.Shell.Import(path) }},
			showing: func(places) frame.Showing { return frame.Showing{File: f.File, Sound: sound} },
		}, 0)
	})
}

// OpenManifest fills a frame with a Player of another library's recording.
func OpenManifest(f *frame.Frame, m *manifest.Manifest) {
	var opened client.Opened
	frame.Load(f, "recording", func(ctx context.Context, _ *client.Client) (sound *timelinesound.Sound, err error) {
		shown := -1
		sound, opened, err = timelinesound.OpenManifest(ctx, m, func(fraction float64) {
			if percent := int(100 * fraction); percent != shown {
				shown = percent
				f.Do(func() {
					f.SetContent(kit.Message{Title: fmt.Sprintf("Fetching the recording… %d%%", percent), Detail: "Close the window to cancel."}.Object())
				})
			}
		})
		return sound, err
	}, func(sound *timelinesound.Sound, _ *client.Client) {
		show(f, source{
			Opened: opened, fields: details.Manifest(m), intervals: sound.Intervals, waveform: sound.WaveformSoFar,
			showing: func(places) frame.Showing { return frame.Showing{File: f.File, Sound: sound} },
		}, 0)
	})
}
