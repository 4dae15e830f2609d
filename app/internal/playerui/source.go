package playerui

import (
	"context"
	"fmt"
	"image"

	"reprise/app/internal/details"
	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/app/internal/rights"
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
	// sheetPath is the CUE sheet beside a file, if one gave its tracks.
	sheetPath string
	// showing tells the shell of it.
	showing func(places) frame.Showing
}

// Open fills a frame with the Player.
func Open(f *frame.Frame, command v2x.Player) {
	rights.Load(f, catalog.ID(command.Container.ID), catalog.Sound, func(opened client.Opened, library *client.Client) {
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
