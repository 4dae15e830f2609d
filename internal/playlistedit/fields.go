package playlistedit

import (
	"errors"
	"fmt"
	"slices"

	"reprise/internal/clock"
	"reprise/player/playlist"
)

// Field is a text of the playlist or of its selected line.
type Field string

// The fields. Label is also a bookmark's name, and only a bookmark has a Note.
const (
	Title    Field = "Title"
	Label    Field = "Label"
	Work     Field = "Work"
	Composer Field = "Composer"
	Date     Field = "Date"
	Note     Field = "Note"
)

// field gives nil for one that the selected line lacks.
func (s *state) field(name Field) *string {
	if name == Title {
		return &s.playlist.Title
	}
	if s.selected.Item < 0 {
		return nil
	}
	item := &s.playlist.Items[s.selected.Item]
	if s.selected.IsBookmark() {
		bookmark := &item.Bookmarks[s.selected.Bookmark]
		return map[Field]*string{Label: &bookmark.Name, Note: &bookmark.Annotation}[name]
	}
	return map[Field]*string{Label: &item.Label, Work: &item.Work, Composer: &item.Composer, Date: &item.Date}[name]
}

// Text gives a field's value.
func (e *Editor) Text(name Field) string {
	if field := e.now.field(name); field != nil {
		return *field
	}
	return ""
}

// Type sets a field. Until EndTyping, changes to the same one are undone together.
func (e *Editor) Type(name Field, text string) {
	if field := e.now.field(name); field == nil || *field == text {
		return
	}
	if e.typingIn == name && e.typingInTheRow == e.now.selected {
		e.Undo()
	}
	e.edit("Change "+string(name), func(s *state) { *s.field(name) = text })
	e.typingIn, e.typingInTheRow = name, e.now.selected
}

// EndTyping makes the next change a step of its own.
func (e *Editor) EndTyping() { e.typingIn = "" }

// SetTimes moves the ends of the selected item. Its bookmarks stay with their
// music, as far as that is still in it.
func (e *Editor) SetTimes(begin, end playlist.MediaOffset) error {
	index := e.now.selected.Item
	if old := e.now.playlist.Items[index]; begin == old.Begin && end == old.End {
		return nil
	}
	if begin < 0 || end <= begin {
		return errors.New("the end must come after the start")
	}
	e.edit("Change Times", func(s *state) {
		item := &s.playlist.Items[index]
		shift := playlist.ItemOffset(item.Begin - begin)
		item.Begin, item.End = begin, end
		for i, bookmark := range item.Bookmarks {
			item.Bookmarks[i].Offset = min(max(bookmark.Offset+shift, 0), item.Length()-1)
		}
	})
	return nil
}

// SetOffset moves the selected bookmark within its item.
func (e *Editor) SetOffset(offset playlist.ItemOffset) error {
	row := e.now.selected
	item := e.now.playlist.Items[row.Item]
	bookmark := item.Bookmarks[row.Bookmark]
	if offset == bookmark.Offset {
		return nil
	}
	if offset < 0 || offset >= item.Length() {
		return fmt.Errorf("the item ends at %s", clock.Exact(clock.Duration(item.Length())))
	}
	bookmark.Offset = offset
	e.edit("Move Bookmark", func(s *state) {
		bookmarks := &s.playlist.Items[row.Item].Bookmarks
		*bookmarks = slices.Delete(*bookmarks, row.Bookmark, row.Bookmark+1)
		s.place(row.Item, bookmark)
	})
	return nil
}
