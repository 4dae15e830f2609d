package bookmarks

import (
	"slices"

	"golang.org/x/text/unicode/norm"

	"reprise/internal/xmlfile"
	"reprise/v2x"
)

// Import adds to a folder what another tree's root holds and it lacks, and tells which
// nodes of from those were. Folders of one name merge. A bookmark is there already if
// its folder has one of the same name and place; that takes its note only if it has none.
func (t *Tree) Import(into ID, from *Tree) (merged *Tree, added map[ID]bool, err error) {
	folder, err := t.folder(into)
	if err != nil {
		return nil, nil, err
	}
	im := importer{tree: t, added: map[ID]bool{}, used: map[ID]bool{}}
	children := im.merge(folder.Children, from.root.Children)
	if slices.Equal(children, folder.Children) {
		return t, im.added, nil
	}
	if merged, err = t.replace(folder.withChildren(children)); err != nil {
		return nil, nil, err
	}
	return merged, im.added, nil
}

type importer struct {
	tree        *Tree
	added, used map[ID]bool
}

func (im importer) merge(own, incoming []*Node) []*Node {
	merged := slices.Clone(own)
	for i, at := range twins(own, incoming) {
		n := incoming[i]
		if at < 0 {
			im.added[n.ID] = true
			for inner := range n.below() {
				im.added[inner.ID] = true
			}
			merged = append(merged, im.tree.withFreeIDs([]*Node{n}, im.used)...)
			continue
		}
		twin := own[at]
		children, takesNote := im.merge(twin.Children, n.Children), twin.Annotation == "" && n.Annotation != ""
		if takesNote || !slices.Equal(children, twin.Children) {
			if merged[at] = twin.withChildren(children); takesNote {
				merged[at].Annotation = n.Annotation
			}
		}
	}
	return merged
}

// twins gives for each incoming node the index of its like among own, or -1. Each is
// taken once, so that two alike in a file stay two, and a bookmark first by one with its note.
func twins(own, incoming []*Node) []int {
	found, taken := slices.Repeat([]int{-1}, len(incoming)), make([]bool, len(own))
	for _, byNote := range []bool{true, false} {
		free := map[likeness][]int{}
		for at, n := range own {
			if !taken[at] {
				key := likenessOf(n, byNote)
				free[key] = append(free[key], at)
			}
		}
		for i, n := range incoming {
			if found[i] >= 0 || len(free) == 0 {
				continue
			}
			if key := likenessOf(n, byNote); len(free[key]) > 0 {
				found[i], free[key] = free[key][0], free[key][1:]
				taken[found[i]] = true
			}
		}
	}
	return found
}

// likeness is what is left of a node after a trip through a browser.
type likeness struct {
	folder            bool
	name, place, note string
}

func likenessOf(n *Node, withNote bool) likeness {
	key := likeness{folder: n.Bookmark == nil, name: norm.NFC.String(oneLine(xmlfile.Legal(n.Name)))}
	if n.Bookmark != nil {
		var opens bool
		if key.place, opens = v2x.Link("", n.Bookmark.Command); !opens {
			key.place = xmlfile.Legal(n.Bookmark.URL)
		}
	}
	if withNote && !key.folder { // folders must pair alike every time, and an import changes notes
		key.note = n.Annotation
	}
	return key
}
