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

type reader func(io.Reader) (*bookmarks.Tree, []string, error)

var (
	netscape = regexp.MustCompile(`(?is)^(?:<!--.*?-->\s*)*<!DOCTYPE\s+NETSCAPE-Bookmark-file`)
	// entry finds a handout whose first line an editor has replaced.
	entry = regexp.MustCompile(`(?i)<dt>\s*<a\s[^>]*(?:data-url=|href="reprise:)`)
	node  = regexp.MustCompile(`(?i)<(?:\w+:)?(?:Bookmark|Folder)[\s/>]`)
)

// Recognises reports whether a file begins as bookmarks do. It reads only the start.
func Recognises(path string) bool {
	_, err := recognise(textfile.Head(path))
	return err == nil
}

func recognise(data []byte) (reader, error) {
	head, err := textfile.Decode(data)
	switch head = strings.TrimSpace(head); {
	case err != nil:
		return nil, err
	case head == "":
		return nil, fmt.Errorf("%w: it is empty", bookmarks.ErrNotBookmarks)
	case head[0] != '<':
		return nil, fmt.Errorf("%w: it is neither XML nor HTML", bookmarks.ErrNotBookmarks)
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
		return nil, fmt.Errorf("%w: neither Reprise nor a browser exported it as bookmarks", bookmarks.ErrNotBookmarks)
	case "v2x", "timeline", "playlist", "xbel", "kml": // which may have elements of the same names
	default:
		if node.MatchString(head) {
			return bookmarks.ReadXML, nil
		}
	}
	return nil, fmt.Errorf("%w: its root element is <%s>", bookmarks.ErrNotBookmarks, root)
}
