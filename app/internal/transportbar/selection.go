package transportbar

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/layout"

	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/clock"
	"reprise/player"
)

const (
	waveformHeight = 40
	zoomStep       = 2
)

// AllowSelection gives the seek bar a row of its own, in which the user can zoom
// and select a range to stop or loop at the end of. bookmark, if not nil, gets a button.
// Call it before the menus are set.
func (b *Bar) AllowSelection(bookmark *kit.Action) {
	b.selects, b.seek.OnSelect, b.seek.OnSelected = true, b.Select, b.Announce
	key := kit.Plain
	loop := &kit.Action{Label: "Loop the Range", Icon: look.Loop, Key: key(fyne.KeyR), Do: b.toggleLoop, Checked: func() bool { return b.looping }}
	b.Menu.Actions = append(b.Menu.Actions, loop,
		&kit.Action{Label: "Range", Children: []*kit.Action{
			{Label: "Start a Range Here", Key: key(fyne.KeyA), Do: b.startRange},
			{Label: "End the Range Here", Key: key(fyne.KeyB), Do: b.endRange},
			{Label: "Clear the Range", Key: key(fyne.KeyEscape), Do: func() { b.Select(0, 0) }},
		}},
		&kit.Action{Label: "Waveform", Children: []*kit.Action{
			{Label: "Magnify the Waveform", Key: key(fyne.KeyPeriod), Do: func() { b.seek.Zoom(zoomStep) }},
			{Label: "Reduce the Waveform", Key: key(fyne.KeyComma), Do: func() { b.seek.Zoom(1.0 / zoomStep) }},
			{Label: "Show the Range or Everything", Key: key(fyne.KeyZ), Do: func() { b.seek.ToggleZoom(b.passage()) }},
		}})
	b.loop = kit.NewIconButton(loop)
	b.seek.SetHeight(waveformHeight)
	space, tools := layout.NewSpacer(), kit.Row(4, nil, b.loop, b.tuning.button)
	if bookmark != nil {
		tools.Add(kit.NewIconButton(bookmark))
	}
	b.rows.Objects = []fyne.CanvasObject{
		kit.Row(4, b.seek, b.elapsed, b.seek, b.total),
		kit.Row(4, space, b.buttons, kit.Divider(), tools, space, b.caption, b.volume.object),
	}
}

func (b *Bar) startRange() {
	at, end := b.Position(), b.bounds.End
	if end <= at {
		end = b.length
	}
	b.Select(at, end)
	b.describeSelection()
}

func (b *Bar) endRange() {
	at, begin := b.Position(), b.bounds.Begin
	if b.bounds.End == 0 || begin >= at {
		begin = b.markBefore(at)
	}
	b.Select(begin, at)
	b.keepInLoop()
	b.describeSelection()
}

// passage gives the selected range, or else the track or section that sounds.
func (b *Bar) passage() (begin, end time.Duration) {
	if b.bounds.End > 0 {
		return b.Selection()
	}
	at := min(b.Position(), b.length-1)
	return b.markBefore(at + 1), b.markAfter(at)
}

func (b *Bar) toggleLoop() {
	b.looping = !b.looping
	if begin, end := b.passage(); b.looping || b.bounds.End > 0 {
		b.Select(begin, end)
	}
	b.keepInLoop()
	b.frame.RefreshMenus()
	b.describeSelection()
}

func (b *Bar) keepInLoop() {
	if at := b.Position(); b.bounds.Loop && (at < b.bounds.Begin || at >= b.bounds.End) {
		b.Seek(b.bounds.Begin)
	}
}

// Select selects a range, cut to the recording. An empty one selects nothing.
func (b *Bar) Select(begin, end time.Duration) {
	bounds := player.Range{Begin: begin.Truncate(time.Millisecond), End: min(end, b.length).Truncate(time.Millisecond), Loop: b.looping}
	if bounds.End <= bounds.Begin {
		bounds = player.Range{}
	}
	b.SetRange(bounds)
	b.seek.SetSelection(bounds.Begin, bounds.End)
	if b.selects {
		b.loop.SetActive(b.looping)
		b.Update()
	}
}

// Selection gives the selected range. Both ends are 0 if there is none.
func (b *Bar) Selection() (begin, end time.Duration) { return b.bounds.Begin, b.bounds.End }

// Here gives what a bookmark would keep: the selected range, or else the position and 0.
func (b *Bar) Here() (begin, end time.Duration) {
	if b.bounds.End > 0 {
		return b.Selection()
	}
	return b.Position(), 0
}

// Announce tells the user of a range that they have just selected, and goes to
// its start unless the music is playing and need not stay within it.
func (b *Bar) Announce() {
	if b.bounds.End > 0 && !b.Playing() {
		b.Seek(b.bounds.Begin)
	}
	b.keepInLoop()
	b.describeSelection()
}

func (b *Bar) describeSelection() {
	begin, end := b.Selection()
	switch times := clock.Format(begin) + "–" + clock.Format(end); {
	case end == 0:
	case b.looping:
		b.frame.Remark(times + " will repeat. R stops that, and Escape clears it.")
	default:
		b.frame.Remark(times + " is selected. R loops it, and Escape clears it.")
	}
}
