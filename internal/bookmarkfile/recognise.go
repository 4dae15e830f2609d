package bookmarkfile

import (
	"fmt"
	"io"
	"regexp"
	"strings"

	"reprise/bookmarks"
	"reprise/internal/textfile"
	"reprise/internal/xmlfile"
)

// headBytes is as far into a file as its kind is looked for.
const headBytes = 64 << 10

type reader func(io.Reader) (*bookmarks.Tree, []string, error)

var (
	netscape = regexp.MustCompile(`(?is)^(?:<!--.*?-->\s*)*<!DOCTYPE\s+NETSCAPE-Bookmark-file`)
	// entry finds a handout whose first line an editor has replaced.
	entry = regexp.MustCompile(`(?i)<dt>\s*<a\s[^>]*(?:data-url=|href="reprise:)`)
	node  = regexp.MustCompile(`(?i)<(?:\w+:)?(?:Bookmark|Folder)[\s/>]`)
)

// Recognises reports whether a file begins as bookmarks do. It reads only the start.
func Recognises(path string) bool {
	head, err := readStart(path, headBytes)
	if err == nil {
		_, err = recognise(head)
	}
	return err == nil
}

func recognise(data []byte) (reader, error) {
	head, err := textfile.Decode(data)
	switch head = strings.TrimSpace(head); {
	case err != nil:
		return nil, err
	case head == "":
		return nil, fmt.Errorf("%w: it is empty", ErrNotBookmarks)
	case head[0] != '<':
		return nil, fmt.Errorf("%w: it is neither XML nor HTML", ErrNotBookmarks)
	case netscape.MatchString(head):
		return bookmarks.ReadHTML, nil
	}
	root, _ := xmlfile.RootName(head)
	switch strings.ToLower(root) {
	case "bookmarktree":
		return bookmarks.ReadXML, nil
	case "html", "meta", "":
		if entry.MatchString(head) {
			return bookmarks.ReadHTML, nil
		}
		return nil, fmt.Errorf("%w: neither Reprise nor a browser exported it as bookmarks", ErrNotBookmarks)
	case "v2x", "timeline", "playlist", "xbel", "kml": // which may have elements of the same names
	default:
		if node.MatchString(head) {
			return bookmarks.ReadXML, nil
		}
	}
	return nil, fmt.Errorf("%w: its root element is <%s>", ErrNotBookmarks, root)
}
