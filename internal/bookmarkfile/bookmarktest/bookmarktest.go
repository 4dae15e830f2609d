// Package bookmarktest makes and describes trees of bookmarks for tests.
package bookmarktest

import (
	"fmt"
	"strings"

	"pgregory.net/rapid"

	"reprise/bookmarks"
	"reprise/v2x"
)

// Mark makes a bookmark in a recording, whose ID is its name.
func Mark(name string) *bookmarks.Node {
	place := v2x.Player{Container: v2x.ContainerRef{ID: "School/Container/1", Offset: 1500}}
	return &bookmarks.Node{ID: bookmarks.ID(name), Name: name, Bookmark: &bookmarks.Bookmark{Command: place}}
}

// Tree makes the tree of an outline such as "A( x B( ) ) y". Names serve as IDs too, and
// "x=new" is the node x with the name new.
func Tree(outline string) *bookmarks.Tree {
	open := []*bookmarks.Node{{}}
	for word := range strings.FieldsSeq(outline) {
		if word == ")" {
			open = open[:len(open)-1]
			continue
		}
		word, isFolder := strings.CutSuffix(word, "(")
		id, name, renamed := strings.Cut(word, "=")
		n, parent := Mark(id), open[len(open)-1]
		if parent.Children = append(parent.Children, n); renamed {
			n.Name = name
		}
		if isFolder {
			n.Bookmark, open = nil, append(open, n)
		}
	}
	return must(bookmarks.Build(open[0]))
}

// Outline gives a tree's names as Tree takes them.
func Outline(t *bookmarks.Tree) string { return strings.Join(outline(t.Root()), " ") }

func outline(folder *bookmarks.Node) (words []string) {
	for _, n := range folder.Children {
		if n.Bookmark != nil {
			words = append(words, n.Name)
		} else {
			words = append(append(append(words, n.Name+"("), outline(n)...), ")")
		}
	}
	return words
}

// Content copies a node without IDs, which files do not hold.
func Content(n *bookmarks.Node) *bookmarks.Node {
	copied := *n
	copied.ID, copied.Children = "", nil
	for _, child := range n.Children {
		copied.Children = append(copied.Children, Content(child))
	}
	return &copied
}

// Large makes 10,000 bookmarks in 100 folders.
func Large() *bookmarks.Tree {
	root := &bookmarks.Node{}
	for week := range 100 {
		folder := bookmarks.NewFolder(fmt.Sprint("Week ", week))
		for i := range 100 {
			number := week*100 + i
			n := bookmarks.NewBookmark(fmt.Sprintf("Track %d. Allegro con fuoco [%d:%02d]", i, number/60, number%60), bookmarks.Bookmark{
				FullName: fmt.Sprintf("Dvořák: Symphonies, volume %d; Track %d. Allegro con fuoco", week, i),
				Command:  v2x.Player{Container: v2x.ContainerRef{ID: v2x.ID(fmt.Sprint("School/Container/", week)), Offset: v2x.ContainerOffset(number * 1000)}},
			})
			n.Annotation = fmt.Sprintf("Listen for the horns in bar %d.", number)
			folder.Children = append(folder.Children, n)
		}
		root.Children = append(root.Children, folder)
	}
	return must(bookmarks.Build(root))
}

// Text draws what a user might type or paste, markup and stray white space included.
func Text() *rapid.Generator[string] {
	pieces := []string{"a", "Dvořák", "♭𝄞", " ", "\n", "\r", "\t", "\u00a0", "<", ">", "&", "&amp;", `"`, "'", "]]>", "</A>", "<script>", "%41", "-->"}
	return rapid.Map(rapid.SliceOfN(rapid.SampledFrom(pieces), 0, 4), func(parts []string) string { return strings.Join(parts, "") })
}

// Place draws a Player, Viewer or Opus command.
func Place() *rapid.Generator[v2x.Command] {
	return rapid.Custom(func(t *rapid.T) v2x.Command {
		number := func() int64 { return rapid.OneOf(rapid.Just[int64](0), rapid.Int64Range(0, 1<<31-1)).Draw(t, "number") }
		id := func(kind string) v2x.ID { return v2x.ID(fmt.Sprintf("A.b-c/%s/%d", kind, number())) }
		switch window := rapid.IntRange(0, 2).Draw(t, "window"); window {
		case 0, 1:
			ref := v2x.ContainerRef{ID: id("Container"), Offset: v2x.ContainerOffset(number()), EndOffset: v2x.ContainerOffset(number())}
			return []v2x.Command{v2x.Player{Container: ref}, v2x.Viewer{Container: ref}}[window]
		}
		var opus v2x.Opus
		for range rapid.IntRange(0, 3).Draw(t, "instantiations") {
			ref := v2x.InstantiationRef{ID: id("Instantiation"), Offset: v2x.InstantiationOffset(number()), EndOffset: v2x.InstantiationOffset(number())}
			opus.Instantiations = append(opus.Instantiations, ref)
		}
		if opus.Instantiations == nil || rapid.Bool().Draw(t, "work") {
			opus.Work = v2x.WorkRef{ID: id("Work"), StartNode: v2x.NodeID(number()), EndNode: v2x.NodeID(number())}
		}
		return opus
	})
}

// Trees draws a tree that uses every field but Extra.
func Trees() *rapid.Generator[*bookmarks.Tree] {
	return rapid.Custom(func(t *rapid.T) *bookmarks.Tree {
		return must(bookmarks.Build(&bookmarks.Node{Annotation: Text().Draw(t, "note"), Children: drawNodes(t, 3)}))
	})
}

func drawNodes(t *rapid.T, levels int) (nodes []*bookmarks.Node) {
	for range rapid.IntRange(0, levels+1).Draw(t, "count") {
		n := bookmarks.NewFolder(Text().Draw(t, "name"))
		n.Annotation = Text().Draw(t, "note")
		switch kind := rapid.IntRange(0, 4).Draw(t, "kind"); {
		case kind < 2 && levels > 0:
			n.Children = drawNodes(t, levels-1)
		case kind == 4:
			n.Bookmark = &bookmarks.Bookmark{URL: Text().Draw(t, "url"), Type: Text().Draw(t, "type")}
		default:
			n.Bookmark = &bookmarks.Bookmark{FullName: Text().Draw(t, "full name"), URL: Text().Draw(t, "url"), Command: Place().Draw(t, "place")}
		}
		nodes = append(nodes, n)
	}
	return nodes
}

func must(t *bookmarks.Tree, err error) *bookmarks.Tree {
	if err != nil {
		panic(err)
	}
	return t
}
