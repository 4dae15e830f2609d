package timelineui

import (
	"math"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/diagram"
	"reprise/internal/timelineedit"
	"reprise/timeline"
)

const (
	noteSizeKey                       = "note size"
	usualNote, smallestNote, hugeNote = 15, 11, 40
)

// notes shows what sounds now, level by level.
type notes struct {
	object          fyne.CanvasObject
	smaller, larger *kit.Action

	column *fyne.Container
	scroll *container.Scroll
	size   int
	scale  float64
	lines  []noteLine
}

// noteLine is all that one line is drawn from.
type noteLine struct {
	kind        diagram.Kind
	label, when string
	note        timeline.Note
	colour      timeline.Color
}

func newNotes() *notes {
	preferences := fyne.CurrentApp().Preferences()
	n := &notes{column: kit.Column(7, nil), scale: 1, size: preferences.IntWithFallback(noteSizeKey, usualNote)}
	resize := func(direction int) func() {
		return func() {
			n.size = min(max(n.size+direction*max(n.size/8, 1), smallestNote), hugeNote)
			preferences.SetInt(noteSizeKey, n.size)
			n.draw()
		}
	}
	n.smaller = &kit.Action{Label: "Smaller Notes", Icon: look.SmallerText, Key: kit.Ctrl(fyne.KeyComma).Shift(), Do: resize(-1)}
	n.larger = &kit.Action{Label: "Larger Notes", Icon: look.LargerText, Key: kit.Ctrl(fyne.KeyPeriod).Shift(), Do: resize(1)}
	n.scroll = container.NewVScroll(kit.Inset(n.column, 10, 8))
	n.object = kit.Row(0, n.scroll, n.scroll, kit.Inset(kit.Column(0, nil, kit.NewIconButton(n.larger), kit.NewIconButton(n.smaller)), 6, 4))
	return n
}

func (n *notes) setScale(scale float64) {
	n.scale = scale
	n.draw()
}

func (n *notes) show(t *timeline.Timeline, items []diagram.Item, quiz *timelineedit.Quiz) {
	lines := make([]noteLine, len(items))
	for i, item := range items {
		line := &lines[i]
		line.kind, line.when = item.Kind, when(t, item)
		if line.label, line.note = timelineedit.Text(t, item); quiz.Hides(item) {
			line.label, line.note = "?", ""
		}
		if line.colour = (timeline.Color{R: 0xA0, G: 0xA6, B: 0xB2}); item.Kind == diagram.Bubble && !t.BlackAndWhite {
			line.colour = t.Fill(t.Bubbles[item.Index])
		}
	}
	if !slices.Equal(lines, n.lines) {
		n.lines = lines
		n.draw()
	}
}

func (n *notes) draw() {
	const indent = 14
	size := float32(math.Round(float64(n.size) * (1 + n.scale) / 2))
	n.column.Objects = nil
	for depth, line := range n.lines {
		chip := &canvas.Rectangle{FillColor: line.colour, CornerRadius: 3}
		chip.SetMinSize(fyne.NewSize(6, 1))
		text := kit.NewFlow(size, line.spans()...)
		n.column.Objects = append(n.column.Objects, kit.Row(8, text, kit.Gap(float32(min(depth, timeline.Levels))*indent), chip, text))
	}
	for range 2 { // wrapped text knows its height only once it has its width
		n.column.Layout.Layout(n.column.Objects, n.column.Size())
	}
	n.scroll.Refresh()
	n.scroll.ScrollToBottom() // where the leaf is, which changes most
	for i, line := range slices.Backward(n.lines) {
		if line.kind == diagram.Bubble { // a long note is read from its beginning
			n.scroll.ScrollToOffset(fyne.NewPos(0, min(n.scroll.Offset.Y, n.column.Objects[i].Position().Y)))
			break
		}
	}
}

func (l noteLine) spans() (spans []kit.Span) {
	if l.label != "" {
		spans = append(spans, kit.Span{Text: l.label + "  ", Color: theme.ColorNameForeground, Bold: true})
	}
	spans = append(spans, kit.Span{Text: map[diagram.Kind]string{diagram.Timepoint: "from ", diagram.Marker: "at "}[l.kind] + l.when + "   ", Color: look.Muted})
	for _, run := range l.note.Runs() {
		spans = append(spans, kit.Span{Text: run.Text, Color: theme.ColorNameForeground, Bold: run.Bold, Italic: run.Italic, Underline: run.Underline})
	}
	return spans
}
