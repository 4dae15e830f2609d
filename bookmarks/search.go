package bookmarks

import (
	"slices"
	"strings"

	"reprise/internal/words"
)

// searchable is a node's words, folded, each after a space.
type searchable struct {
	node  *Node
	words string
}

// Search gives, in order, the folders and bookmarks in whose name, full name or note
// every word of text begins a word, whatever its case and accents. With no words it finds nothing.
func (t *Tree) Search(text string) []*Node {
	wanted := words.Split(text)
	if len(wanted) == 0 {
		return nil
	}
	for i := range wanted {
		wanted[i] = " " + wanted[i]
	}
	var found []*Node
	for _, entry := range t.searchable() {
		if !slices.ContainsFunc(wanted, func(word string) bool { return !strings.Contains(entry.words, word) }) {
			found = append(found, entry.node)
		}
	}
	return found
}

func (t *Tree) foldAll() []searchable {
	// Folding is slow and bookmarks repeat their words, so each is folded once.
	folded := map[string]string{}
	var line []byte
	add := func(text string) {
		for word := range strings.FieldsSeq(text) {
			plain, known := folded[word]
			if !known {
				plain = words.Fold(word)
				folded[word] = plain
			}
			line = append(append(line, ' '), plain...)
		}
	}
	entries := make([]searchable, 0, len(t.places))
	for n := range t.All() {
		line = line[:0]
		add(n.Name)
		add(n.Annotation)
		if n.Bookmark != nil {
			add(n.Bookmark.FullName)
		}
		entries = append(entries, searchable{n, string(line)})
	}
	return entries
}
