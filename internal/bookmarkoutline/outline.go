// Package bookmarkoutline is the Bookmarks window without its window: the tree
// as rows, a selection, and where keys and drops move it.
package bookmarkoutline

import (
	"slices"
	"strings"

	"reprise/bookmarks"
)

// Row is a line of the outline.
type Row struct {
	*bookmarks.Node
	Depth int
}

// Outline shows a tree with some folders closed, or else what a search finds in it.
type Outline struct {
	tree   *bookmarks.Tree
	search string
	closed map[bookmarks.ID]bool
	rows   []Row

	selected map[bookmarks.ID]bool
	// cursor is where the keys go on from, and anchor where a range began.
	cursor, anchor bookmarks.ID
}

// New shows a tree with every folder open.
func New(t *bookmarks.Tree) *Outline {
	o := &Outline{closed: map[bookmarks.ID]bool{}, selected: map[bookmarks.ID]bool{}}
	o.SetTree(t)
	return o
}

// Tree gives the tree that is shown.
func (o *Outline) Tree() *bookmarks.Tree { return o.tree }

// Rows gives the lines, in order.
func (o *Outline) Rows() []Row { return o.rows }

// SetTree shows another state of the tree. If the cursor's row has gone, the one in its place is selected.
func (o *Outline) SetTree(t *bookmarks.Tree) {
	was := o.Index(o.cursor)
	o.tree = t
	if o.flatten(); was >= 0 && t.Node(o.cursor) == nil {
		o.Select(min(was, len(o.rows)-1))
	}
}

// Search shows only what has every word, and selects the first. With no words it shows the tree again.
func (o *Outline) Search(text string) {
	o.search = strings.TrimSpace(text)
	if o.flatten(); o.Searching() {
		o.Select(0)
	} else {
		o.Show(o.cursor)
	}
}

// Searching reports whether the rows are the results of a search.
func (o *Outline) Searching() bool { return o.search != "" }

func (o *Outline) flatten() {
	o.rows = o.rows[:0]
	var add func(nodes []*bookmarks.Node, depth int)
	add = func(nodes []*bookmarks.Node, depth int) {
		for _, node := range nodes {
			if o.rows = append(o.rows, Row{node, depth}); o.IsOpen(node) {
				add(node.Children, depth+1)
			}
		}
	}
	if o.Searching() {
		add(o.tree.Search(o.search), 0)
	} else {
		add(o.tree.Root().Children, 0)
	}
}

// IsOpen reports whether a node is a folder whose content is shown.
func (o *Outline) IsOpen(node *bookmarks.Node) bool {
	return node.Bookmark == nil && !o.closed[node.ID] && !o.Searching()
}

// SetOpen opens or closes a folder. Closing one over the cursor selects it.
func (o *Outline) SetOpen(id bookmarks.ID, open bool) {
	o.closed[id] = !open
	if o.flatten(); o.cursor != "" && o.Index(o.cursor) < 0 {
		o.Select(o.Index(id))
	}
}

// Index gives the row of a node, or -1.
func (o *Outline) Index(id bookmarks.ID) int {
	return slices.IndexFunc(o.rows, func(r Row) bool { return r.ID == id })
}

// Current gives the node at the cursor, or nil.
func (o *Outline) Current() *bookmarks.Node {
	if o.cursor == "" {
		return nil
	}
	return o.tree.Node(o.cursor)
}

// IsSelected reports whether a node is.
func (o *Outline) IsSelected(id bookmarks.ID) bool { return o.selected[id] }

// Selection gives the selected rows' nodes in order, less those inside a selected folder.
func (o *Outline) Selection() (ids []bookmarks.ID) {
	within := -1
	for _, row := range o.rows {
		if within >= 0 && row.Depth > within {
			continue
		}
		if within = -1; o.selected[row.ID] {
			ids, within = append(ids, row.ID), row.Depth
		}
	}
	return ids
}

// Select selects one row, or none if there is no such row.
func (o *Outline) Select(row int) {
	clear(o.selected)
	if o.cursor, o.anchor = "", ""; row >= 0 && row < len(o.rows) {
		o.Toggle(row)
	}
}

// Toggle adds a row to the selection, or takes it out.
func (o *Outline) Toggle(row int) {
	id := o.rows[row].ID
	o.selected[id], o.cursor, o.anchor = !o.selected[id], id, id
}

// Point puts the cursor on a row. It leaves the selection alone.
func (o *Outline) Point(row int) { o.cursor = o.rows[row].ID }

// SelectThrough selects from the row at which the selection began to another.
func (o *Outline) SelectThrough(row int) {
	from := o.Index(o.anchor)
	if from < 0 || row < 0 {
		o.Select(row)
		return
	}
	clear(o.selected)
	for _, r := range o.rows[min(from, row) : max(from, row)+1] {
		o.selected[r.ID] = true
	}
	o.cursor = o.rows[row].ID
}

// Beside gives the row so many after the cursor, or the nearer end, or -1 if there are none.
func (o *Outline) Beside(step int) int { return min(max(o.Index(o.cursor)+step, 0), len(o.rows)-1) }

// Show opens the folders above a node. It leaves the selection alone.
func (o *Outline) Show(id bookmarks.ID) {
	for id != "" && o.tree.Node(id) != nil {
		id = o.tree.Parent(id).ID
		delete(o.closed, id)
	}
	o.flatten()
}

// Folder gives the folder that the cursor is on or in.
func (o *Outline) Folder() *bookmarks.Node {
	switch current := o.Current(); {
	case current == nil:
		return o.tree.Root()
	case current.Bookmark == nil:
		return current
	default:
		return o.tree.Parent(current.ID)
	}
}
