package playlistui

import (
	"fmt"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/clock"
	"reprise/internal/playlistedit"
	"reprise/player/playlist"
)

// inspector edits the playlist's title and its selected line, beside the list.
type inspector struct {
	window *Window
	object fyne.CanvasObject

	texts              map[*kit.Entry]playlistedit.Field
	title, label, name *kit.Entry
	from, to, at       *kit.Entry
	item, bookmark     *fyne.Container
	// source says where the item's sound is, or why it is skipped.
	source     *fyne.Container
	sourceText string
}

func newInspector(w *Window) *inspector {
	n := &inspector{window: w, texts: map[*kit.Entry]playlistedit.Field{}, source: kit.Column(0, nil)}
	n.title, n.label, n.name = n.text(kit.NewEntry(), playlistedit.Title), n.text(kit.NewEntry(), playlistedit.Label), n.text(kit.NewEntry(), playlistedit.Label)
	n.from, n.to, n.at = n.time(n.setTimes), n.time(n.setTimes), n.time(n.setOffset)
	n.title.PlaceHolder = w.standIn()
	note := n.text(kit.NewTextArea(), playlistedit.Note)
	note.SetMinRowsVisible(5)
	n.item = kit.Column(8, nil,
		captioned("Label", n.label), container.NewGridWithColumns(2, captioned("From", n.from), captioned("To", n.to)),
		captioned("Work", n.text(kit.NewEntry(), playlistedit.Work)), captioned("Composer", n.text(kit.NewEntry(), playlistedit.Composer)),
		captioned("Date", n.text(kit.NewEntry(), playlistedit.Date)), n.source)
	n.bookmark = kit.Column(8, nil, captioned("Bookmark", n.name), captioned("Time in its item", n.at), captioned("Note", note))
	n.object = container.NewVScroll(kit.Column(0, nil,
		kit.Inset(captioned("Playlist", n.title), 12, 14), kit.NewRule(), kit.Inset(container.NewStack(n.item, n.bookmark), 12, 14)))
	return n
}

func captioned(caption string, field fyne.CanvasObject) fyne.CanvasObject {
	return kit.Column(2, nil, kit.NewText(caption, kit.Caption), field)
}

// text makes an entry change its field as it is typed in.
func (n *inspector) text(entry *kit.Entry, field playlistedit.Field) *kit.Entry {
	w := n.window
	n.texts[entry], entry.Musical, entry.OnBlur = field, true, w.editor.EndTyping
	entry.OnChanged = func(text string) {
		w.editor.Type(field, text)
		w.changed()
	}
	if !entry.MultiLine {
		entry.OnSubmitted = func(string) { w.frame.Window.Canvas().Unfocus() }
	}
	return entry
}

// time makes an entry that takes effect when it is left, since half a time is another time. Escape puts it back.
func (n *inspector) time(set func() error) *kit.Entry {
	w, entry, typed := n.window, kit.NewEntry(), false
	entry.OnChanged = func(string) { typed = true }
	entry.OnKey = func(event *fyne.KeyEvent) bool {
		if event.Name == fyne.KeyEscape {
			typed = false
		}
		return false
	}
	entry.OnSubmitted = func(string) { w.frame.Window.Canvas().Unfocus() }
	entry.OnBlur = func() {
		if typed {
			if err := set(); err != nil {
				w.frame.Remark(kit.Sentence(err))
			}
		}
		typed = false
		w.changed()
	}
	return entry
}

func (n *inspector) setTimes() error {
	w := n.window
	from, to, err := parseRange(n.from.Text, n.to.Text)
	if err != nil {
		return err
	}
	item, begin, end := w.items()[w.editor.Selected().Item], clock.Offset[playlist.MediaOffset](from), clock.Offset[playlist.MediaOffset](to)
	if _, length, known := w.shelf.Recording(item.Media); known && (begin >= length || end > length && end != item.End) {
		return fmt.Errorf("the recording ends at %s", clock.Exact(clock.Duration(length)))
	}
	return w.editor.SetTimes(begin, end)
}

func parseRange(from, to string) (begin, end time.Duration, err error) {
	if begin, err = clock.Parse(from); err == nil {
		end, err = clock.Parse(to)
	}
	return begin, end, err
}

func (n *inspector) setOffset() error {
	at, err := clock.Parse(n.at.Text)
	if err != nil {
		return err
	}
	return n.window.editor.SetOffset(clock.Offset[playlist.ItemOffset](at))
}

func (n *inspector) editSelection() {
	if row, canvas := n.window.editor.Selected(), n.window.frame.Window.Canvas(); row.IsBookmark() {
		n.name.Take(canvas)
	} else if row.Item >= 0 {
		n.label.Take(canvas)
	}
}

func (n *inspector) update() {
	w, row := n.window, n.window.editor.Selected()
	for entry, field := range n.texts {
		entry.Display(w.editor.Text(field))
	}
	kit.SetVisible(n.item, row.Item >= 0 && !row.IsBookmark())
	if kit.SetVisible(n.bookmark, row.IsBookmark()); row.Item < 0 {
		return
	}
	item := w.items()[row.Item]
	if row.IsBookmark() {
		n.at.Display(clock.Exact(clock.Duration(item.Bookmarks[row.Bookmark].Offset)))
		return
	}
	n.from.Display(clock.Exact(clock.Duration(item.Begin)))
	n.to.Display(clock.Exact(clock.Duration(item.End)))
	n.showSource(item, w.programme.Slots[row.Item].Problem)
}

func (n *inspector) showSource(item playlist.Item, problem error) {
	label, length, _ := n.window.shelf.Recording(item.Media)
	text, style := fmt.Sprintf("The times are in “%s”, which lasts %s.", label, clock.Format(clock.Duration(length))), kit.Caption
	if problem != nil {
		text, style.Color = "This item is unavailable, and is skipped: "+problem.Error()+".", theme.ColorNameError
	}
	if text != n.sourceText {
		n.sourceText, n.source.Objects = text, []fyne.CanvasObject{frame.Flush(kit.NewParagraph(text, style))}
		for range 2 { // wrapped text knows its height only once it has its width
			n.object.Refresh()
		}
	}
}
