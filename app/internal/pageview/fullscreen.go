package pageview

import (
	"time"

	"fyne.io/fyne/v2"

	"reprise/app/internal/kit"
)

// Content stacks a window's toolbar, its body and anything below. Full screen
// puts the toolbar away, and calls onFullScreen to put away more.
func (c *Controls) Content(onFullScreen func(on bool), toolbar, body fyne.CanvasObject, below ...fyne.CanvasObject) fyne.CanvasObject {
	top := kit.Column(0, nil, toolbar, kit.NewRule())
	column := kit.Column(0, body, append([]fyne.CanvasObject{top, body}, below...)...)
	c.onFullScreen, c.showToolbar = onFullScreen, func(shown bool) {
		kit.SetVisible(top, shown)
		column.Layout.Layout(column.Objects, column.Size())
	}
	c.view.frame.TakeEscape(func() bool {
		was := c.fullScreen
		if was {
			c.setFullScreen(false)
		}
		return was
	})
	return column
}

func (c *Controls) setFullScreen(on bool) {
	f := c.view.frame
	f.Window.Canvas().Unfocus()
	c.fullScreen = on
	c.showToolbar(!on)
	c.onFullScreen(on)
	if f.Window.SetFullScreen(on); on {
		// A remark is placed once, so it waits for the window to grow.
		time.AfterFunc(500*time.Millisecond, func() {
			f.Do(func() {
				if c.fullScreen {
					f.Remark("Press Escape to leave full screen.")
				}
			})
		})
	}
}
