// Package rights shows a container's rights notice, and says why its media is withheld.
package rights

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/details"
	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/catalog"
)

const padding = 2

// Notice is a line at the foot of a window, which takes no room if there is nothing to say.
// A click on it shows the rights in full.
type Notice struct {
	widget.BaseWidget
	frame *frame.Frame
	// texts has one for each notice, so that a long one does not push the other out.
	texts      *fyne.Container
	containers []*catalog.Container
	// within is laid out again when the line comes or goes.
	within *fyne.Container
}

// NewNotice makes a Notice of some containers, of which any may be nil.
func NewNotice(f *frame.Frame, containers ...*catalog.Container) *Notice {
	n := &Notice{frame: f, texts: container.NewGridWithRows(1)}
	n.ExtendBaseWidget(n)
	n.Hide()
	n.Set(containers...)
	return n
}

// Under gives a window's content with the notice below it.
func (n *Notice) Under(content fyne.CanvasObject) fyne.CanvasObject {
	n.within = kit.Column(0, content, content, n)
	return n.within
}

// Set shows the notice of a container, or those of a recording and its score.
func (n *Notice) Set(containers ...*catalog.Container) {
	containers = slices.Compact(slices.DeleteFunc(slices.Clone(containers), func(c *catalog.Container) bool { return c == nil }))
	if slices.Equal(containers, n.containers) {
		return
	}
	n.containers = containers
	var notices []string
	for _, c := range n.containers {
		notices = append(notices, c.Notice(catalog.Today()))
	}
	notices, n.texts.Objects = slices.Compact(notices), nil
	for i, notice := range notices {
		if notice == "" {
			continue
		} else if len(notices) == 2 {
			notice = []string{"Recording: ", "Score: "}[i] + notice
		}
		n.texts.Add(kit.Inset(kit.NewText(notice, kit.Caption), padding, 12))
	}
	n.Refresh()
	if kit.SetVisible(n, len(n.texts.Objects) > 0); n.within != nil {
		n.within.Layout.Layout(n.within.Objects, n.within.Size())
	}
}

// Height is what the line takes when it has something to say.
func (*Notice) Height() float32 { return 1 + 2*padding + kit.Caption.Measure("M").Height }

// CreateRenderer implements fyne.Widget.
func (n *Notice) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(kit.OnPanel(kit.Column(0, nil, kit.NewRule(), n.texts)))
}

// Cursor implements desktop.Cursorable.
func (n *Notice) Cursor() desktop.Cursor { return desktop.PointerCursor }

// Tapped implements fyne.Tappable.
func (n *Notice) Tapped(*fyne.PointEvent) {
	var fields []details.Field
	for _, c := range n.containers {
		fields = append(append(fields, details.Field{Label: "Title", Value: c.Heading()}), details.Rights(c)...)
	}
	details.Show(n.frame, "Rights", fields)
}
