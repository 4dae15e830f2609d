package bookmarkfile

import (
	"bytes"
	"errors"
	"fmt"
	"path/filepath"
	"strings"
	"time"

	"reprise/bookmarks"
	"reprise/internal/atomicfile"
	"reprise/internal/textfile"
	"reprise/v2x"
)

// ErrExtension is wrapped by the error for a name that tells no format.
var ErrExtension = errors.New("a bookmark file's name must end in .v2b, .xml or .html")

// Stamp says who exports, when, and from where. The user and time, if given, begin the file's note.
type Stamp struct {
	User string
	Time time.Time
	// Server is the address that links go through, or "" for reprise: links.
	Server string
}

// Save writes a folder, itself included, or with folder "" the whole tree, in the
// format that the extension names. After a failure the old file is whole.
func Save(path string, t *bookmarks.Tree, folder bookmarks.ID, by Stamp) error {
	content, err := render(strings.ToLower(filepath.Ext(path)), t, folder, by)
	if err == nil && len(content) > textfile.MaxBytes { // it could not be opened again
		err = textfile.ErrTooLarge
	}
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", path, err)
	}
	return atomicfile.WriteBytes(path, content)
}

func render(extension string, t *bookmarks.Tree, folder bookmarks.ID, by Stamp) ([]byte, error) {
	chosen := t.Node(folder)
	if chosen == nil {
		return nil, errors.New("that folder is no longer there")
	}
	root := by.linked(chosen)
	if folder != "" {
		root = &bookmarks.Node{Children: []*bookmarks.Node{root}}
	}
	if note := by.note(); note != "" {
		root.Annotation = strings.TrimSpace(note + "\n" + root.Annotation)
	}
	export, err := bookmarks.Build(root)
	if err != nil {
		return nil, err
	}
	var content bytes.Buffer
	switch extension {
	case ".v2b", ".xml":
		err = bookmarks.WriteXML(&content, export)
	case ".html", ".htm":
		err = bookmarks.WriteHTML(&content, export, by.Server)
	default:
		err = ErrExtension
	}
	return content.Bytes(), err
}

// linked copies a node, and gives the URL that the specification requires to each bookmark that lacks one.
func (s Stamp) linked(n *bookmarks.Node) *bookmarks.Node {
	copied := *n
	if n.Bookmark != nil && n.Bookmark.URL == "" {
		copied.Bookmark = new(*n.Bookmark)
		copied.Bookmark.URL, _ = v2x.Link(s.Server, n.Bookmark.Command)
	}
	copied.Children = nil
	for _, child := range n.Children {
		copied.Children = append(copied.Children, s.linked(child))
	}
	return &copied
}

func (s Stamp) note() string {
	var note string
	if s.User != "" {
		note += " by " + s.User
	}
	if !s.Time.IsZero() {
		note += s.Time.Format(" on 2 January 2006 at 15:04 MST")
	}
	if note == "" {
		return ""
	}
	return "Exported" + note + "."
}
