package timelineui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"reprise/app/internal/kit"
)

// captions is the layout of a toolbar whose buttons show only their icons when the window is narrow.
type captions struct {
	texts map[*kit.Button]string
	// width is what the texts add to the toolbar's, while they are shown.
	width float32
	shown bool
}

func withCaptions(toolbar fyne.CanvasObject, texts map[*kit.Button]string) fyne.CanvasObject {
	c, bare := &captions{texts: texts}, toolbar.MinSize().Width
	c.show(true)
	c.width = toolbar.MinSize().Width - bare
	return container.New(c, toolbar)
}

func (c *captions) show(shown bool) {
	c.shown = shown
	for button, text := range c.texts {
		if !shown {
			text = ""
		}
		button.SetText(text)
	}
}

// MinSize implements fyne.Layout.
func (c *captions) MinSize(objects []fyne.CanvasObject) fyne.Size {
	size := objects[0].MinSize()
	if c.shown {
		size.Width -= c.width
	}
	return size
}

// Layout implements fyne.Layout.
func (c *captions) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	objects[0].Resize(size)
	if fits := size.Width >= c.MinSize(objects).Width+c.width; fits != c.shown {
		c.show(fits)
		objects[0].Refresh()
	}
}
