package kit

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

const tipDelay = 450 * time.Millisecond

// Root is a window's content, with tooltips and remarks drawn over it. A pop-up would take
// the click that the user is about to make.
type Root struct {
	widget.BaseWidget
	content fyne.CanvasObject
	text    *Text
	tip     *fyne.Container
	// turn tells a delayed tooltip that the pointer has moved on.
	turn int

	remarkText *Text
	remark     *fyne.Container
	remarks    int
}

// NewRoot wraps a window's content.
func NewRoot(content fyne.CanvasObject) *Root {
	r := &Root{content: content, text: NewText("", Style{Size: theme.SizeNameCaptionText, Color: theme.ColorNameBackground})}
	r.tip = container.NewStack(NewFill(theme.ColorNameForeground, 5), Inset(r.text, 4, 8))
	r.tip.Hide()
	r.remarkText = NewText("", Style{Color: theme.ColorNameBackground})
	r.remark = container.NewStack(NewFill(theme.ColorNameForeground, 8), Inset(r.remarkText, 8, 14))
	r.remark.Hide()
	r.ExtendBaseWidget(r)
	return r
}

// CreateRenderer implements fyne.Widget.
func (r *Root) CreateRenderer() fyne.WidgetRenderer {
	return &Renderer{
		Children: []fyne.CanvasObject{r.content, r.remark, r.tip}, Min: r.content.MinSize, Arrange: r.content.Resize,
		Paint: func() {
			r.content.Refresh()
			r.tip.Refresh()
			r.remark.Refresh()
		},
	}
}

// Remark shows a line near the foot of the window for long enough to read it. It moves nothing.
func (r *Root) Remark(text string) {
	const aboveTransport, perLetter = 100, 50 * time.Millisecond
	r.remarkText.Reserve(text).SetText(text)
	size := r.remark.MinSize().Min(r.Size().SubtractWidthHeight(16, 0))
	Place(r.remark, (r.Size().Width-size.Width)/2, r.Size().Height-size.Height-aboveTransport, size.Width, size.Height)
	SetVisible(r.remark, true)
	r.remarks++
	mine := r.remarks
	time.AfterFunc(1500*time.Millisecond+time.Duration(len(text))*perLetter, func() {
		fyne.Do(func() { SetVisible(r.remark, r.remark.Visible() && r.remarks != mine) })
	})
}

func rootOf(object fyne.CanvasObject) *Root {
	if canvas := CanvasOf(object); canvas != nil {
		root, _ := canvas.Content().(*Root)
		return root
	}
	return nil
}

// showTip shows text under something in an object, or over it if there is no room.
// top is the middle of its upper edge.
func showTip(object fyne.CanvasObject, text string, top fyne.Position, height float32, delay time.Duration) {
	r := rootOf(object)
	if r == nil || text == "" {
		return
	}
	r.turn++
	turn := r.turn
	show := func() {
		if r.turn != turn {
			return
		}
		driver := fyne.CurrentApp().Driver()
		at := driver.AbsolutePositionForObject(object).Subtract(driver.AbsolutePositionForObject(r)).Add(top)
		r.text.Reserve(text).SetText(text)
		size := r.tip.MinSize().Min(r.Size().SubtractWidthHeight(8, 0))
		y := at.Y + height + 6
		if y+size.Height > r.Size().Height {
			y = at.Y - size.Height - 6
		}
		Place(r.tip, max(min(at.X-size.Width/2, r.Size().Width-size.Width-4), 4), y, size.Width, size.Height)
		SetVisible(r.tip, true)
	}
	if delay == 0 {
		show()
	} else {
		time.AfterFunc(delay, func() { fyne.Do(show) })
	}
}

// ShowTip shows a tooltip at an object once the pointer has rested on it.
func ShowTip(object fyne.CanvasObject, text string) {
	showTip(object, text, fyne.NewPos(object.Size().Width/2, 0), object.Size().Height, tipDelay)
}

// ShowTipAt is ShowTip for the pointer's place in a large object.
func ShowTipAt(object fyne.CanvasObject, text string, at fyne.Position) {
	const pointerHeight = 16
	showTip(object, text, at, pointerHeight, tipDelay)
}

// ShowTipOver shows a tooltip at once, above a place along an object.
func ShowTipOver(object fyne.CanvasObject, text string, x float32) {
	const noRoomBelow = 1e4
	showTip(object, text, fyne.NewPos(x, 0), noRoomBelow, 0)
}

// HideTip takes away the tooltip of the window that shows an object.
func HideTip(object fyne.CanvasObject) {
	if r := rootOf(object); r != nil {
		r.turn++
		SetVisible(r.tip, false)
	}
}
