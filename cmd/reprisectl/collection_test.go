package main

import (
	"encoding/json"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/collection"
	"reprise/internal/fixture"
	"reprise/internal/server/servertest"
	"reprise/internal/timelinefile"
)

func TestCollectionsAndCoursesFromTheCommandLine(t *testing.T) {
	school, folder := servertest.New(t), t.TempDir()
	school.AddUser("teacher")
	try := func(args ...string) result { return reprisectl(t, append(args, "--library", school.Folder)...) }
	do := func(args ...string) string {
		r := try(args...)
		require.Zero(t, r.code, r.stderr)
		return r.stdout
	}
	assert.Contains(t, try("repository", "--name", "Music Library").stderr, "needs the address of its web page")
	do("repository", "--name", "Music Library", "--uri", "https://example.edu")
	assert.JSONEq(t, `{"name":"Cook Library","uri":"https://example.edu","revision":2}`, do("repository", "--name", "Cook Library", "--json"))

	assert.Equal(t, "1\n", do("collection", "add", "--kind", "provenance", "--title", "A gift", "--description", "Reels, and letters."))
	do("collection", "add", "--part-of", "1", "--title", "Reels", "--description", "Boxes 1 to 3.", "--published=false")
	assert.Equal(t, "1\tA gift\tprovenance\n2\tReels\tpart, unpublished\n", do("collection", "list"))
	assert.Contains(t, do("collection", "show", "1"), "Description\tReels, and letters.\n")

	assert.Contains(t, try("course", "add", "--title", "Form", "--group", "nobody", "--expires", "2999-01-01").stderr, "the group nobody is not in this library")
	assert.Equal(t, "3\n", do("course", "add", "--title", "Form", "--instructor", "Teacher", "--expires", "2999-01-01"))
	assert.Contains(t, try("collection", "delete", "3").stderr, "use `reprisectl course`")

	labels := fixture.Write(t, filepath.Join(folder, "Rondo.txt"), []byte("0\t4\tA\n4\t9\tB\n"))
	added := try("course", "item", "add", "3", "Sample/Container/1", "reprise://access/?type=viewer&container_id=Sample/Container/3&start_offset=0", labels, "--heading", "Week 1")
	assert.Equal(t, "1\n2\n3\n", added.stdout, added.stderr)
	assert.Contains(t, added.stderr, "warning: Rondo: It names no recording")
	assert.Contains(t, try("course", "item", "add", "3", fixture.Tone(t, filepath.Join(folder, "a.wav"), 440, 0.1)).stderr, "must be imported")
	assert.Contains(t, try("course", "item", "add", "3", fixture.Write(t, filepath.Join(folder, "b.v2t"), nil)).stderr, "the file is empty")
	do("course", "item", "set", "3", "3", "--place", "1", "--note", "Start here")
	do("course", "item", "remove", "3", "1")
	do("course", "set", "3", "--description", "Mondays")

	var view collection.View
	require.NoError(t, json.Unmarshal([]byte(do("course", "show", "3", "--json")), &view))
	require.Len(t, view.Items, 2)
	assert.Equal(t, collection.Wording{Heading: "Week 1", Label: "Rondo", Note: "Start here"}, view.Items[0].Wording)
	assert.Equal(t, collection.Score, view.Items[1].Kind)
	assert.Equal(t, []string{"Mondays", "teacher"}, append(view.Scope, view.TaughtBy...))

	saved := filepath.Join(folder, "saved.v2t")
	do("course", "item", "save", "3", "3", saved)
	opened, err := timelinefile.Open(saved)
	require.NoError(t, err)
	assert.Len(t, opened.Timeline.Bubbles, 2)
	do("course", "delete", "3")
	assert.Equal(t, "[]\n", do("course", "list", "--json"))
}
