package bookmarks

import (
	"cmp"
	"strings"
)

// Title is the node's name as a line to show. A file may give a name of any length, or none.
func (n *Node) Title() string {
	const longest = 160
	title := oneLine(n.Name)
	if title == "" && n.Bookmark != nil {
		title = oneLine(n.Bookmark.FullName)
	}
	if letters := []rune(title); len(letters) > longest {
		return strings.TrimSpace(string(letters[:longest-1])) + "…"
	}
	return cmp.Or(title, "Untitled")
}
