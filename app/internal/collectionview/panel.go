package collectionview

import (
	"cmp"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"reprise/app/internal/kit"
	"reprise/internal/collection"
)

// panel is under the list. It edits the selected item, or for a student shows a note that is too long for its row.
type panel struct {
	page                 *page
	object, holder, form *fyne.Container
	label, heading, note *kit.Entry
	// shown is the item whose wording the fields began with.
	shown collection.Item
}

func newPanel(p *page) *panel {
	n := &panel{page: p, holder: container.NewStack(), label: kit.NewEntry(), heading: kit.NewEntry(), note: kit.NewTextArea()}
	n.label.PlaceHolder, n.heading.PlaceHolder, n.note.PlaceHolder = "Label", "Heading, such as Week 3", "A note, such as what to listen for"
	n.label.Musical, n.note.Musical = true, true
	n.note.SetMinRowsVisible(2)
	for _, entry := range []*kit.Entry{n.label, n.heading, n.note} {
		entry.OnBlur = n.commit
		entry.OnKey = func(event *fyne.KeyEvent) bool {
			done := kit.IsEnter(event) && !entry.MultiLine
			if done {
				p.frame.Window.Canvas().Unfocus()
			}
			return done
		}
	}
	top := kit.Row(6, n.label, n.label, kit.Wide(n.heading, 190), kit.NewIconButton(p.up), kit.NewIconButton(p.down), kit.NewIconButton(p.remove))
	n.form = kit.Inset(kit.Column(6, nil, top, n.note), 8, 8)
	n.object = kit.Column(0, nil, kit.NewRule(), kit.OnPanel(n.holder))
	return n
}

func (n *panel) update() {
	p := n.page
	line, _ := p.table.selection()
	item, typing := line.item, p.frame.Window.Canvas().Focused()
	for entry, text := range map[*kit.Entry]string{n.label: item.Label, n.heading: item.Heading, n.note: item.Note} {
		if typing != fyne.Focusable(entry) || item.ID != n.shown.ID {
			entry.Display(text)
		}
		entry.SetEnabled(entry == n.heading || item.Kind != collection.Unavailable)
	}
	const roomInRow = 540
	long := strings.Contains(item.Note, "\n") || kit.Body.Measure(item.Note).Width > roomInRow
	if p.view.MayFill {
		fill(n.holder, n.form)
	} else if long && (item != n.shown || !n.object.Visible()) {
		text := container.NewVScroll(kit.Inset(kit.NewParagraph(item.Note, kit.Body), 0, 12))
		text.SetMinSize(fyne.NewSize(0, 96))
		fill(n.holder, text)
	}
	n.shown = item
	kit.SetVisible(n.object, item.ID != 0 && (p.view.MayFill || long))
	p.arrange()
}

// commit keeps what has been typed.
func (n *panel) commit() {
	p := n.page
	typed := collection.Wording{Heading: n.heading.Text, Label: cmp.Or(strings.TrimSpace(n.label.Text), n.shown.Label), Note: n.note.Text}
	if at := collection.Index(p.items, n.shown.ID); at < 0 || !p.view.MayFill {
		return
	} else if err := typed.Tidy(); err != nil {
		p.frame.Remark(kit.Sentence(err))
	} else if typed != n.shown.Wording {
		p.edit(collection.Reword(p.items, at, typed))
	} else {
		n.label.Display(typed.Label)
	}
}
