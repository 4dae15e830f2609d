package tempoview

import (
	"fmt"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/tempo"
	"reprise/internal/tempo/plot"
)

// legendRow is a recording's line, key and name, and its tempo in one bar. A click switches to it.
type legendRow struct {
	widget.BaseWidget
	panel *Panel
	index int
	value *kit.Text
}

func newLegendRow(panel *Panel, index int) *legendRow {
	r := &legendRow{panel: panel, index: index, value: kit.NewText("", kit.Body.Aligned(fyne.TextAlignTrailing))}
	r.ExtendBaseWidget(r)
	return r
}

// show gives the tempo in a column, or why there is none.
func (r *legendRow) show(column int) {
	points, text, style := r.panel.chart.Curves[r.index].Points, "", kit.Caption
	switch {
	case len(points) == 0:
		text = "no bars"
	case column == nowhere:
	case points[column].Kind == tempo.Measured:
		text, style = strconv.FormatFloat(r.panel.beats.Of(points[column].Tempo), 'f', 1, 64), kit.Body
	default:
		text = map[tempo.Kind]string{tempo.Skipped: "left out", tempo.Partial: "part bar", tempo.Final: "last bar"}[points[column].Kind]
	}
	r.value.Set(text, style.Aligned(fyne.TextAlignTrailing))
}

// Tapped implements fyne.Tappable.
func (r *legendRow) Tapped(*fyne.PointEvent) { r.panel.OnChoose(r.index) }

// MouseIn implements desktop.Hoverable.
func (r *legendRow) MouseIn(*desktop.MouseEvent) { kit.ShowTip(r, r.panel.recordings[r.index].Name) }

// MouseMoved implements desktop.Hoverable.
func (*legendRow) MouseMoved(*desktop.MouseEvent) {}

// MouseOut implements desktop.Hoverable.
func (r *legendRow) MouseOut() { kit.HideTip(r) }

// CreateRenderer implements fyne.Widget.
func (r *legendRow) CreateRenderer() fyne.WidgetRenderer {
	const height, gap, sampleWidth, valueWidth, sharpest = 24, 6, 28, 52, 3
	back, sample, name := kit.NewFill(theme.ColorNameSelection, 6), &canvas.Image{}, kit.NewText("", kit.Body)
	label := r.panel.recordings[r.index].Label
	return (&kit.Renderer{
		Children: []fyne.CanvasObject{back, sample, name, r.value},
		Min:      func() fyne.Size { return fyne.NewSize(120, height) },
		Paint: func() {
			sounding, plotted := r.index == r.panel.curves.plot.Sounding, len(r.panel.chart.Curves[r.index].Points) > 0
			kit.SetVisible(back, sounding)
			kit.SetVisible(sample, plotted)
			sample.Image = plot.PenFor(r.index, sounding, look.IsDark()).Sample(sampleWidth, height, sharpest)
			if name.Set(label, kit.Style{Bold: sounding}); !plotted {
				name.Set(label, kit.Quiet)
			}
			for _, child := range []fyne.CanvasObject{back, sample, name, r.value} {
				child.Refresh()
			}
		},
		Arrange: func(size fyne.Size) {
			back.Resize(size)
			kit.Place(sample, gap, 0, sampleWidth, height)
			kit.Place(name, sampleWidth+2*gap, 0, size.Width-sampleWidth-valueWidth-3*gap, height)
			kit.Place(r.value, size.Width-valueWidth-gap, 0, valueWidth, height)
		},
	}).Ready()
}

func barName(column tempo.Column) string {
	if column.Pass == 1 {
		return "m. " + column.Bar.Label
	}
	return fmt.Sprintf("m. %s, pass %d", column.Bar.Label, column.Pass)
}
