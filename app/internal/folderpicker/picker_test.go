package folderpicker_test

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2/test"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/app/internal/folderpicker"
	"reprise/bookmarks"
)

func TestALongPathLeavesRoomForTheName(t *testing.T) {
	test.NewTempApp(t)
	outer, inner := bookmarks.NewFolder(strings.Repeat("long ", 600)), bookmarks.NewFolder("Week 1")
	outer.Children = []*bookmarks.Node{inner}
	tree, err := bookmarks.NewTree().Insert("", "", outer)
	require.NoError(t, err)
	picker := folderpicker.New(tree, inner.ID, "Top level")
	assert.Regexp(t, `^long [a-z ]{10,60}… › Week 1$`, picker.Selected)
	assert.Equal(t, inner.ID, picker.Folder().ID)
}
