package bookmarks_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"reprise/bookmarks"
)

func TestATitleIsOneShortLine(t *testing.T) {
	assert.Equal(t, "Week 1", bookmarks.NewFolder("Week\r\n\t1").Title())
	assert.Equal(t, "Untitled", bookmarks.NewFolder(" ").Title())
	assert.Equal(t, "Für Elise", bookmarks.NewBookmark("", bookmarks.Bookmark{FullName: "Für Elise"}).Title())
	assert.Equal(t, strings.Repeat("ř", 159)+"…", bookmarks.NewFolder(strings.Repeat("ř", 3000)).Title())
}
