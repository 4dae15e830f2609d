package bookmarks

import (
	"slices"
	"strings"
	"sync"

	"reprise/internal/words"
)

// searchable is a node's words, folded, each after a space.
type searchable struct {
	node  *Node
	words string
}

// folds has the words of the tree last searched among those that edits have made of
// one another, so that a search after an edit folds only the nodes that changed.
type folds struct {
	mutex sync.Mutex
	words map[*Node]string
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
	t.folds.mutex.Lock()
	defer t.folds.mutex.Unlock()
	entries, byNode := make([]searchable, 0, len(t.places)), make(map[*Node]string, len(t.places))
	seen := map[string]string{}
	for n := range t.All() {
		folded, known := t.folds.words[n]
		if !known {
			folded = fold(n, seen)
		}
		entries, byNode[n] = append(entries, searchable{n, folded}), folded
	}
	t.folds.words = byNode
	return entries
}

// fold remembers in seen each word that it folds, since that is slow and bookmarks repeat their words.
func fold(n *Node, seen map[string]string) string {
	texts := [3]string{n.Name, n.Annotation}
	if n.Bookmark != nil {
		texts[2] = n.Bookmark.FullName
	}
	line := make([]byte, 0, 256)
	for _, text := range texts {
		for word := range strings.FieldsSeq(text) {
			plain, known := seen[word]
			if !known {
				plain = words.Fold(word)
				seen[word] = plain
			}
			line = append(append(line, ' '), plain...)
		}
	}
	return string(line)
}
