package pencil

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/annotation"
)

// field is where a text is typed. It floats beside the mark, which shows each letter as it will stay.
type field struct {
	pencil *Pencil
	layer  *fyne.Container
	box    fyne.CanvasObject
	entry  *kit.Entry
	of     annotation.Key
}

func newField(p *Pencil) *field {
	f := &field{pencil: p, entry: kit.NewTextArea(), layer: container.NewWithoutLayout()}
	f.entry.Musical, f.entry.PlaceHolder = true, `Type a note, or a chord such as V^6_4 or \bVI`
	f.entry.OnChanged = func(text string) {
		p.editor.Type(text)
		p.refresh()
	}
	f.entry.OnKey = func(event *fyne.KeyEvent) bool {
		switch {
		case kit.IsEnter(event) && kit.Shifted():
			f.entry.Insert("\n")
		case kit.IsEnter(event), event.Name == fyne.KeyEscape:
			p.editor.Rest()
			p.refresh()
		default:
			return false
		}
		return true
	}
	return f
}

// build waits until it is needed, so that a window opens no slower for it.
func (f *field) build() {
	symbols := kit.SymbolButtons(func(sign string) {
		f.focus()
		f.entry.Insert(sign)
	})
	hint := kit.NewText("Enter finishes. Shift+Enter stacks another line below.", kit.Caption)
	f.box = container.NewStack(kit.NewFill(theme.ColorNameInputBorder, 8), kit.Inset(kit.NewFill(look.Panel, 7), 1, 1),
		kit.Inset(kit.Column(4, nil, f.entry, kit.Row(0, nil, symbols...), hint), 6, 8))
	f.layer.Add(f.box)
}

func (f *field) update() {
	p, canvas := f.pencil, f.pencil.frame.Window.Canvas()
	mark, typing := p.editor.Typing()
	if !typing {
		if f.of = (annotation.Key{}); f.box != nil {
			kit.SetVisible(f.box, false)
		}
		if canvas.Focused() == f.entry {
			canvas.Unfocus()
		}
		return
	}
	if f.box == nil {
		f.build()
	}
	kit.SetVisible(f.box, true)
	if mark.Key != f.of {
		f.of = mark.Key
		f.entry.Display(mark.Text)
		f.entry.Resume(canvas)
	}
	f.entry.SetMinRowsVisible(min(1+strings.Count(mark.Text, "\n"), 5))
	bounds, _ := p.bounds(mark)
	const gap = 8
	text, size, room := p.view.PositionOf(bounds.Pixels().Min), f.box.MinSize(), p.view.Size()
	y := p.view.PositionOf(bounds.Pixels().Max).Y + gap
	if y+size.Height > room.Height {
		y = min(gap, text.Y-gap-size.Height) // just above, it would cover the chord that is being named
	}
	kit.Place(f.box, max(min(text.X-gap, room.Width-size.Width-gap), 0), max(min(y, room.Height-size.Height), 0), size.Width, size.Height)
}

// focus gives the field the keys again, which any click takes away.
func (f *field) focus() {
	if _, typing := f.pencil.editor.Typing(); typing {
		f.pencil.frame.Window.Canvas().Focus(f.entry)
	}
}
