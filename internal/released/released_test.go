package released_test

import (
	"crypto/sha256"
	"fmt"
	"io/fs"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/bookmarks"
	"reprise/internal/annotation"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/fixture"
	"reprise/internal/library"
	"reprise/internal/released"
	"reprise/internal/server"
	"reprise/v2x"
)

// What the tests expect is spelled out in them, and owes nothing to the generator, which later releases will change.
const (
	recording = "Kept/Container/1"
	score     = "Kept/Container/2"
	sound     = "Kept/MediaObject/1"
	pages     = "Kept/MediaObject/2"
	work      = "IU/Work/1"
	school    = "https://music.example.edu"

	scan catalog.Digest = "2d9480ece6881668424b2111164e92c09f215996097d5ab49b296c2e4ad599e0"
)

var (
	passage = v2x.Player{Container: v2x.ContainerRef{ID: recording, Offset: 2000, EndOffset: 3000}}
	page    = v2x.Viewer{Container: v2x.ContainerRef{ID: score}}
	both    = v2x.Opus{
		Instantiations: []v2x.InstantiationRef{{ID: "IU/Instantiation/1", Offset: 500}, {ID: "IU/Instantiation/2"}},
		Work:           v2x.WorkRef{ID: work, StartNode: 2, EndNode: 3},
	}
	sheet = annotation.Sheet{Scan: scan}
	slur  = annotation.Mark{Key: annotation.Key{ID: "slur", Sheet: sheet}, Kind: "pen", Colour: "#1a4fd6", Size: 0.004, Points: []annotation.Point{{0.1, 0.2}, {0.2, 0.15}, {0.3, 0.2}}}
	chord = annotation.Mark{Key: annotation.Key{ID: "chord", Sheet: sheet}, Kind: "text", Colour: "#cc0000", Size: 0.03, Points: []annotation.Point{{0.5, 0.8}}, Text: "V⁷/♭VI"}
)

// copyOf is the only way to a folder of the release, so that no test can change it.
func copyOf(t *testing.T, folder string) string {
	copied := t.TempDir()
	require.NoError(t, os.CopyFS(copied, os.DirFS(filepath.Join("testdata", "1.0", filepath.FromSlash(folder)))))
	return copied
}

func file(t *testing.T, name string) string { return filepath.Join(copyOf(t, "files"), name) }

func open(t *testing.T, folder string) *library.Library {
	lib, err := library.Open(t.Context(), folder)
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, lib.Close()) })
	return lib
}

// own reaches a library as the desktop program and reprisectl do.
func own(lib *library.Library) *client.Client { return client.InProcess(server.Own(lib)) }

func served(t *testing.T, lib *library.Library) *client.Client {
	listening := httptest.NewServer(server.Shared(lib, library.SignInPolicy{}))
	t.Cleanup(listening.Close)
	c, err := client.Remote(listening.URL)
	require.NoError(t, err)
	return c
}

// sums gives a line for each file in a folder, but for locks.
func sums(t *testing.T, folder string) (lines []string) {
	require.NoError(t, fs.WalkDir(os.DirFS(folder), ".", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() && !strings.HasSuffix(path, ".lock") {
			lines = append(lines, fmt.Sprintf("%s %x", path, sha256.Sum256(fixture.Read(t, filepath.Join(folder, path)))))
		}
		return err
	}))
	return lines
}

// bookmark is all that a user sees of a bookmark or folder.
type bookmark struct {
	path, note, fullName string
	command              v2x.Command
}

var keptBookmarks = []bookmark{
	{"Week 1", "For Monday", "", nil}, {"Week 1/The answer", "Louder & <higher>", "Four Tones", passage}, {"Week 1/The page", "", "", page}, {"Étude", "", "", both},
}

func listed(tree *bookmarks.Tree) (all []bookmark) {
	for node := range tree.All() {
		b := bookmark{path: node.Name, note: node.Annotation}
		if parent := tree.Parent(node.ID); parent != tree.Root() {
			b.path = parent.Name + "/" + b.path
		}
		if node.Bookmark != nil {
			b.fullName, b.command = node.Bookmark.FullName, node.Bookmark.Command
		}
		all = append(all, b)
	}
	return all
}

func TestWhatTheReleaseWroteIsUnchanged(t *testing.T) {
	all := sums(t, copyOf(t, "."))
	assert.Equal(t, "6f1398cde842f00d9e92b26f0dfa565754aa15968cc690233d961626887bd416", fmt.Sprintf("%x", sha256.Sum256([]byte(strings.Join(all, "\n")))),
		"a release's files must never be edited or written again; restore them from git")
}

func TestTheNextReleaseCanBeWrittenButOnlyOnce(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "next")
	require.NoError(t, released.Write(t.Context(), folder))
	written := sums(t, folder)
	assert.GreaterOrEqual(t, len(written), len(sums(t, copyOf(t, "."))))
	assert.ErrorContains(t, released.Write(t.Context(), folder), "never written again")
	assert.Equal(t, written, sums(t, folder))
}
