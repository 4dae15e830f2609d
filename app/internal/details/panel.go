package details

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
)

// Panel draws fields, and scrolls if they are many.
func Panel(fields []Field) fyne.CanvasObject { return panel(fields, nil, 10) }

// LinkedPanel is Panel with people, works and resources as links.
func LinkedPanel(f *frame.Frame, fields []Field) fyne.CanvasObject {
	return panel(fields, (&browser{frame: f}).follow, 10)
}

// panel draws links as plain text if follow is nil.
func panel(fields []Field, follow func(link), margin float32) fyne.CanvasObject {
	column, pad := kit.Column(0, nil), theme.InnerPadding()
	// Each piece moves into its neighbour's own padding, so that a field holds together.
	add := func(object fyne.CanvasObject, top, bottom, sides float32) {
		column.Add(container.New(layout.NewCustomPaddedLayout(top, bottom, sides, sides), object))
	}
	for _, field := range fields {
		if field.Value == "" {
			continue
		}
		add(kit.NewText(field.Label, kit.Caption), 2, 0, pad)
		links := field.links
		if follow == nil || links == nil {
			links = []link{{text: field.Value}}
		}
		for i, l := range links {
			top := -pad
			if i > 0 {
				top = 3 - 2*pad
			}
			if add(lineOf(l, follow), top, 0, 0); l.note != "" {
				add(kit.NewParagraph(l.note, kit.Caption), -2*pad, 0, 0)
			}
		}
	}
	return container.NewVScroll(kit.Inset(column, max(margin, 0), margin))
}

func lineOf(l link, follow func(link)) fyne.CanvasObject {
	if l.record == "" && l.address == "" {
		return kit.NewParagraph(l.text, kit.Body)
	}
	line := &hyperlink{}
	line.Text, line.Wrapping, line.OnTapped = l.text, fyne.TextWrapWord, func() { follow(l) }
	line.ExtendBaseWidget(line)
	return line
}

// hyperlink is followed with Enter, and passes other keys on as the kit's widgets do.
type hyperlink struct{ widget.Hyperlink }

// TypedKey implements fyne.Focusable.
func (h *hyperlink) TypedKey(event *fyne.KeyEvent) {
	if kit.IsEnter(event) {
		h.OnTapped()
	} else {
		kit.PassKey(h, event)
	}
}

// Show opens a dialog of fields.
func Show(f *frame.Frame, title string, fields []Field) {
	content := panel(fields, (&browser{frame: f}).follow, -theme.InnerPadding())
	f.ShowDialog(frame.Dialog{Title: title, Content: content, Size: fyne.NewSize(560, 400), Dismiss: "Close"})
}
