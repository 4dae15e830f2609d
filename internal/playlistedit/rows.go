package playlistedit

import (
	"slices"

	"reprise/player/playlist"
)

// Row is a line of the list: an item, or one of its bookmarks. Item is -1 for no line.
type Row struct{ Item, Bookmark int }

// ItemRow gives the line of an item itself.
func ItemRow(item int) Row { return Row{item, -1} }

// IsBookmark tells a bookmark's line from an item's.
func (r Row) IsBookmark() bool { return r.Bookmark >= 0 }

// Rows lists each item, followed by its bookmarks.
func (e *Editor) Rows() (rows []Row) {
	for i, item := range e.now.playlist.Items {
		for bookmark := -1; bookmark < len(item.Bookmarks); bookmark++ {
			rows = append(rows, Row{i, bookmark})
		}
	}
	return rows
}

// Selected gives the selected line. There is one unless the playlist is empty.
func (e *Editor) Selected() Row { return e.now.selected }

// Select selects a line.
func (e *Editor) Select(row Row) { e.now.selected = row }

// Step moves the selection down by some lines, or up, as far as there are any.
func (e *Editor) Step(lines int) {
	if rows := e.Rows(); len(rows) > 0 {
		e.Select(rows[min(max(slices.Index(rows, e.now.selected)+lines, 0), len(rows)-1)])
	}
}

// Append adds items at the end, and selects the first of them.
func (e *Editor) Append(items []playlist.Item) {
	if len(items) > 0 {
		e.edit("Add", func(s *state) {
			s.selected = ItemRow(len(s.keys))
			s.playlist.Items, s.keys = append(s.playlist.Items, items...), append(s.keys, e.newKeys(len(items))...)
		})
	}
}

// Remove takes out the selected bookmark, or the selected item with its bookmarks.
func (e *Editor) Remove() {
	row := e.now.selected
	if row.Item < 0 {
		return
	}
	e.edit("Remove", func(s *state) {
		if item := &s.playlist.Items[row.Item]; row.IsBookmark() {
			item.Bookmarks = slices.Delete(item.Bookmarks, row.Bookmark, row.Bookmark+1)
			s.selected.Bookmark = min(row.Bookmark, len(item.Bookmarks)-1)
			return
		}
		s.playlist.Items, s.keys = slices.Delete(s.playlist.Items, row.Item, row.Item+1), slices.Delete(s.keys, row.Item, row.Item+1)
		s.selected = ItemRow(min(row.Item, len(s.keys)-1))
	})
}

// Move makes the selected item, or that of the selected bookmark, the one at an index.
func (e *Editor) Move(to int) {
	from := e.now.selected.Item
	if to = min(max(to, 0), len(e.now.keys)-1); to != from {
		e.edit("Move", func(s *state) {
			s.playlist.Items, s.keys, s.selected.Item = moved(s.playlist.Items, from, to), moved(s.keys, from, to), to
		})
	}
}

func moved[T any](list []T, from, to int) []T {
	element := list[from]
	return slices.Insert(slices.Delete(list, from, from+1), to, element)
}

// AddBookmark puts a bookmark among an item's, in order of time, and selects it.
func (e *Editor) AddBookmark(item int, bookmark playlist.Bookmark) {
	e.edit("Add Bookmark", func(s *state) { s.place(item, bookmark) })
}

func (s *state) place(item int, bookmark playlist.Bookmark) {
	bookmarks := &s.playlist.Items[item].Bookmarks
	at := slices.IndexFunc(*bookmarks, func(b playlist.Bookmark) bool { return b.Offset > bookmark.Offset })
	if at < 0 {
		at = len(*bookmarks)
	}
	*bookmarks, s.selected = slices.Insert(*bookmarks, at, bookmark), Row{item, at}
}
