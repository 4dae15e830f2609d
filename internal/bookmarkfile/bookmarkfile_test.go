package bookmarkfile_test

import (
	"path/filepath"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"

	"reprise/bookmarks"
	"reprise/internal/bookmarkfile"
	"reprise/internal/bookmarkfile/bookmarktest"
	"reprise/internal/fixture"
	"reprise/v2x"
)

func TestAFolderIsExportedWithItselfAndAStamp(t *testing.T) {
	tree, folder := bookmarktest.Tree("Term( Week( Dvořák ) b )"), t.TempDir()
	by := bookmarkfile.Stamp{User: "Ana", Time: time.Date(2026, 3, 4, 15, 30, 0, 0, time.UTC), Server: "https://music.example"}
	for _, name := range []string{"a.v2b", "a.XML", "a.html"} {
		path := filepath.Join(folder, name)
		require.NoError(t, bookmarkfile.Save(path, tree, "Week", by))
		utf16, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().Bytes(fixture.Read(t, path))
		require.NoError(t, err)
		for _, path := range []string{path, fixture.Write(t, filepath.Join(folder, "renamed.txt"), utf16)} {
			assert.True(t, bookmarkfile.Recognises(path))
			back, warnings, err := bookmarkfile.Open(path)
			require.NoError(t, err)
			assert.Empty(t, warnings)
			assert.Equal(t, "Week( Dvořák )", bookmarktest.Outline(back))
			assert.Equal(t, "Exported by Ana on 4 March 2026 at 15:30 UTC.", back.Root().Annotation)
			assert.Contains(t, back.Search("dvorak")[0].Bookmark.URL, "https://music.example/access/type=player&")
		}
	}
	assert.Empty(t, tree.Node("Dvořák").Bookmark.URL)
	assert.ErrorIs(t, bookmarkfile.Save(filepath.Join(folder, "a.doc"), tree, "", by), bookmarkfile.ErrExtension)
	assert.ErrorContains(t, bookmarkfile.Save(filepath.Join(folder, "a.xml"), tree, "gone", by), "no longer there")
}

func TestOtherFilesAreNotBookmarks(t *testing.T) {
	folder := t.TempDir()
	for _, content := range []string{"", "fLaC\x00", "<V2X><Bookmark/></V2X>", "<Playlist><BookmarkTree/></Playlist>", "<!doctype html><html><dl><dt>a</dl>", "<svg/>"} {
		path := fixture.Write(t, filepath.Join(folder, "a.v2b"), []byte(content))
		assert.False(t, bookmarkfile.Recognises(path), content)
		_, _, err := bookmarkfile.Open(path)
		assert.ErrorIs(t, err, bookmarks.ErrNotBookmarks, content)
	}
	assert.False(t, bookmarkfile.Recognises(folder))
}

func TestTheSpecificationsBookmarksAgreeWithTheirLinks(t *testing.T) {
	tree, warnings, err := bookmarkfile.Open(fixture.Shared(t, "samples/bookmarks.v2b"))
	require.NoError(t, err)
	assert.Empty(t, warnings)
	require.Len(t, tree.Root().Children, 3)
	assert.Equal(t, v2x.Viewer{Container: v2x.ContainerRef{ID: "IU/Container/3", Offset: 7}}, tree.Root().Children[1].Bookmark.Command)
	for n := range tree.All() {
		linked, err := v2x.ParseLink(n.Bookmark.URL)
		require.NoError(t, err)
		assert.Equal(t, n.Bookmark.Command, linked)
		link, _ := v2x.Link("http://purl.dlib.indiana.edu/iudl/variations2", linked)
		assert.Equal(t, n.Bookmark.URL, link)
	}
}
