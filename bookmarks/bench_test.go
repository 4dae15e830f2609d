package bookmarks_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"reprise/bookmarks"
	"reprise/internal/bookmarkfile/bookmarktest"
)

func BenchmarkTenThousand(b *testing.B) {
	tree := bookmarktest.Large()
	folder, file := tree.Root().Children[0].ID, asXML(b, tree)
	edited := func() *bookmarks.Tree {
		next, err := tree.Rename(folder, "Exam")
		require.NoError(b, err)
		return next
	}
	for name, work := range map[string]func(){
		"edit":            func() { edited() },
		"edit and search": func() { edited().Search("dvorak horns 99") },
		"first search": func() {
			fresh, _ := bookmarks.Build(tree.Root())
			fresh.Search("dvorak horns 99")
		},
		"search again": func() { tree.Search("dvorak horns 99") },
		"read XML":     func() { readXML(b, file) },
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				work()
			}
		})
	}
}
