package drillview

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/kit"
)

// meter is a thin line that fills as items are learnt.
type meter struct {
	widget.BaseWidget
	fraction float32
}

func newMeter() *meter {
	m := &meter{}
	m.ExtendBaseWidget(m)
	return m
}

func (m *meter) set(fraction float32) {
	m.fraction = fraction
	m.Refresh()
}

// CreateRenderer implements fyne.Widget.
func (m *meter) CreateRenderer() fyne.WidgetRenderer {
	track, done := kit.NewRule(), kit.NewFill(theme.ColorNamePrimary, 0)
	return &kit.Renderer{
		Children: []fyne.CanvasObject{track, done},
		Min:      func() fyne.Size { return fyne.NewSquareSize(3) },
		Paint: func() {
			track.Refresh()
			done.Refresh()
		},
		Arrange: func(size fyne.Size) {
			track.Resize(size)
			done.Resize(fyne.NewSize(size.Width*m.fraction, size.Height))
		},
	}
}
