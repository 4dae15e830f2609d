package pageview

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/viewer"
)

const zoomStep = 1.25

// Controls are the buttons and actions that turn, size and lay out a View's pages.
type Controls struct {
	// Turning and Sizing go in a toolbar.
	Turning, Sizing fyne.CanvasObject
	Previous, Next  *kit.Action
	// PageActions and ViewActions go in menus.
	PageActions, ViewActions []*kit.Action

	view                              *View
	entry                             *kit.Entry
	count                             *kit.Text
	previous, next, fitWidth, fitPage *kit.Button
	dismiss                           func()

	fullScreen                bool
	showToolbar, onFullScreen func(bool)
}

// NewControls makes the controls of a View. Call Update when it changes, and fill the window with Content.
func NewControls(v *View) *Controls {
	c := &Controls{view: v, entry: kit.NewEntry(), count: kit.NewText("", kit.Quiet), dismiss: func() {}}
	c.Previous = &kit.Action{Label: "Previous Page", Icon: theme.MoveUpIcon(), Key: kit.Plain(fyne.KeyPageUp), Do: func() { v.turn(false) }}
	c.Next = &kit.Action{Label: "Next Page", Icon: theme.MoveDownIcon(), Key: kit.Plain(fyne.KeyPageDown), Do: func() { v.turn(true) }}
	c.PageActions = []*kit.Action{
		c.Previous, c.Next,
		{Label: "Go to Page…", Key: kit.Ctrl(fyne.KeyG), Do: func() {
			c.showToolbar(true)
			c.entry.Take(v.frame.Window.Canvas())
		}},
		nil,
		{Label: "Scroll Up", Key: kit.Plain(fyne.KeyUp), Do: func() { v.scroll(-0.25) }},
		{Label: "Scroll Down", Key: kit.Plain(fyne.KeyDown), Do: func() { v.scroll(0.25) }},
		{Label: "Scroll Left", Key: kit.Plain(fyne.KeyLeft).Shift(), Do: func() { v.pan(fyne.NewDelta(v.Size().Width/4, 0)) }},
		{Label: "Scroll Right", Key: kit.Plain(fyne.KeyRight).Shift(), Do: func() { v.pan(fyne.NewDelta(-v.Size().Width/4, 0)) }},
	}
	zoom := func(factor float64) func() { return func() { v.zoom(factor, v.layout.Window().Max.Div(2)) } }
	out, in := kit.ZoomActions(zoom(1/zoomStep), zoom(zoomStep))
	width := &kit.Action{Label: "Fit Width", Icon: look.FitWidth, Key: kit.Ctrl(fyne.Key9), Do: func() { v.setFit(viewer.FitWidth) }}
	page := &kit.Action{Label: "Fit Page", Icon: look.FitPage, Key: kit.Ctrl(fyne.Key0), Do: func() { v.setFit(viewer.FitPage) }}
	display := c.displayActions()
	c.ViewActions = append([]*kit.Action{in, out, width, page, nil}, display...)

	c.previous, c.next, c.fitWidth, c.fitPage = kit.NewIconButton(c.Previous), kit.NewIconButton(c.Next), kit.NewIconButton(width), kit.NewIconButton(page)
	c.Turning = kit.Row(4, nil, c.previous, c.next, kit.Wide(c.entry, 56), c.count)
	c.Sizing = kit.Row(2, nil, kit.NewIconButton(out), kit.NewIconButton(in), c.fitWidth, c.fitPage, c.displayButton(display))
	c.entry.OnSubmitted, c.entry.OnBlur = c.goTo, func() {
		c.showToolbar(!c.fullScreen)
		c.Update()
	}
	return c
}

// Update shows the View's present page and fit.
func (c *Controls) Update() {
	v := c.view
	label, number, total := v.labels[v.Page()], strconv.Itoa(int(v.Page())+1), strconv.Itoa(len(v.labels))
	if v.frame.Window.Canvas().Focused() != c.entry && c.entry.Text != label {
		c.entry.SetText(label)
	}
	count, widest := "of "+total, "of "+total
	if v.labels[len(v.labels)-1] != total || label != number {
		count, widest = fmt.Sprintf("(%s of %s)", number, total), fmt.Sprintf("(%[1]s of %[1]s)", total)
	}
	c.count.Reserve(widest).SetText(count)
	_, back := v.layout.Neighbour(false)
	_, on := v.layout.Neighbour(true)
	c.previous.SetEnabled(back)
	c.next.SetEnabled(on)
	c.fitWidth.SetActive(v.layout.Fit() == viewer.FitWidth)
	c.fitPage.SetActive(v.layout.Fit() == viewer.FitPage)
}

func (c *Controls) goTo(text string) {
	c.dismiss()
	v := c.view
	if page, found := FindPage(v.labels, text); found {
		v.TurnTo(page)
	} else if strings.TrimSpace(text) != "" {
		c.dismiss = v.frame.Notify(frame.Notice{
			Text: fmt.Sprintf("There is no page “%s”. The pages run from %s to %s.", text, v.labels[0], v.labels[len(v.labels)-1]),
		})
	}
	kit.Unfocus(c.entry)
	c.Update()
}

// FindPage looks for a printed label, with or without the brackets of a supplied
// one, and only then counts pages.
func FindPage(labels []string, text string) (Page, bool) {
	bare := func(label string) string { return strings.ToLower(strings.Trim(label, "[] ")) }
	if page := slices.IndexFunc(labels, func(label string) bool { return bare(label) == bare(text) }); page >= 0 {
		return Page(page), true
	}
	number, err := strconv.Atoi(bare(text))
	return Page(number - 1), err == nil && 1 <= number && number <= len(labels)
}
