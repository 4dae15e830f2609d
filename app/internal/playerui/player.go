// Package playerui is the Player: a container's tracks, and the transport.
package playerui

import (
	"cmp"
	"context"
	"fmt"
	"image"
	"slices"
	"strconv"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"

	"reprise/app/internal/contents"
	"reprise/app/internal/details"
	"reprise/app/internal/frame"
	"reprise/app/internal/identify"
	"reprise/app/internal/kit"
	"reprise/app/internal/rights"
	"reprise/app/internal/transportbar"
	"reprise/internal/catalog"
	"reprise/internal/clock"
	"reprise/player"
)

func show(f *frame.Frame, from source, at time.Duration) {
	opened := from.Opened
	bar := transportbar.New(f, "Track", "Track 00 · 00:00")
	nodes, tracks := contents.FromContainer(opened.Container, opened.Run, func(begin catalog.ContainerOffset) {
		bar.PlayFrom(clock.Duration(begin))
	})
	var marks []time.Duration
	for _, track := range tracks {
		track.Node.Number, track.Node.Label = strconv.Itoa(track.Number), cmp.Or(track.Label, "Untitled")
		track.Node.Detail = clock.Format(clock.Duration(track.End - track.Begin))
		marks = append(marks, clock.Duration(track.Begin))
	}
	slices.Sort(marks)
	tree := contents.New(nodes)
	bar.OnChange = func(status player.Status) {
		offset := min(clock.Offset[catalog.ContainerOffset](status.Position), opened.Run.Len()-1)
		track, found := contents.At(tracks, offset)
		tree.Mark(track.Node)
		if bar.SetCaption(""); found && len(tracks) > 1 {
			bar.SetCaption(fmt.Sprintf("Track %d · %s", track.Number, clock.Format(clock.Duration(offset-track.Begin))))
		}
	}

	title, fields := opened.Container.DisplayTitle.Text, from.fields
	header := kit.Column(0, nil, kit.NewText(title, kit.Heading))
	if byline := details.Byline(fields); byline != "" {
		header.Add(kit.NewText(byline, kit.Quiet))
	}
	titles := kit.Middle(header)
	heading := kit.Row(12, titles, titles)
	if from.offer != nil {
		heading.Add(kit.Middle(kit.NewButton(from.offer)))
	}
	if from.cover != nil {
		showCover(f, heading, from.cover)
	}
	list := tree.Object()
	left := kit.Column(0, list, kit.Inset(heading, 12, 14), kit.NewRule(), list)
	body := kit.Row(0, left, left, kit.NewRule(), kit.Wide(kit.OnPanel(details.LinkedPanel(f, fields)), 270))

	f.SetSubject(title)
	f.Showing = from.showing(places{opened, tracks, bar})
	var bookmark *kit.Action
	if f.GoTo != nil {
		bookmark = f.Shell.BookmarkAction(f)
	}
	bar.AllowSelection(bookmark)
	bar.Menu.Actions = append(bar.Menu.Actions, nil, tree.FocusAction("Choose from Tracks", f.Window.Canvas(), nil))
	file := kit.Menu{Title: "File"}
	if id := opened.Container.ID; id != "" {
		file.Actions = []*kit.Action{identify.Action(f, func() []catalog.ID { return []catalog.ID{id} })}
	}
	f.SetMenus(file, bar.Menu)
	f.SetContent(kit.Column(0, body, body, bar.Object, rights.NewNotice(f, opened.Container)))
	bar.Load(from.intervals, marks, at)
	bar.ShowWaveform(from.waveform)
}

// showCover puts the cover, if there is one, at the start of a row.
func showCover(f *frame.Frame, row *fyne.Container, load func(context.Context, int) (image.Image, error)) {
	const side, sharpest = 72, 3
	go func() {
		if cover, err := load(f.Context(), side*sharpest); err == nil && cover != nil { // the music matters more
			f.Do(func() {
				picture := &canvas.Image{Image: cover, FillMode: canvas.ImageFillContain}
				picture.SetMinSize(fyne.NewSquareSize(side))
				row.Objects = slices.Insert(row.Objects, 0, fyne.CanvasObject(picture))
				row.Refresh()
			})
		}
	}()
}

// Size is the window's size when it opens.
var Size = fyne.NewSize(880, 560)
