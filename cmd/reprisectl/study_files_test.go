package main

import (
	"encoding/json"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/fixture"
)

func inspected(t *testing.T, path string) string {
	got := reprisectl(t, "inspect", path, "--json")
	require.Zero(t, got.code, got.stderr)
	return got.stdout
}

func converted(t *testing.T, in, name string) string {
	out := filepath.Join(t.TempDir(), name)
	got := reprisectl(t, "convert", in, out)
	require.Zero(t, got.code, got.stderr)
	return out
}

func written(t *testing.T, content string) string {
	return fixture.Write(t, filepath.Join(t.TempDir(), "file.txt"), []byte(content))
}

const week = `<BookmarkTree><Annotation>From Ana</Annotation><Folder name="Week 1">
	<Bookmark name="Coda" type="player"><Annotation>Soft</Annotation><Url>old</Url>
	<ContainerRef offset="5" endOffset="9">A/Container/1</ContainerRef></Bookmark></Folder></BookmarkTree>`

func TestBookmarks(t *testing.T) {
	const want = `{"kind":"bookmarks","annotation":"From Ana","folders":[{"folder":[],"name":"Week 1","annotation":""}],"bookmarks":[
		{"folder":["Week 1"],"name":"Coda","type":"player","annotation":"Soft","url":"old","container":"A/Container/1","offset":5,"end_offset":9}]}`
	in := written(t, week)
	assert.JSONEq(t, want, inspected(t, in))
	assert.JSONEq(t, want, inspected(t, converted(t, converted(t, in, "a.html"), "a.v2b")))
	commands := converted(t, in, "a.v2x")
	assert.JSONEq(t, `{"kind":"v2x","commands":[{"window":"player","container":"A/Container/1","offset":5,"end_offset":9}]}`, inspected(t, commands))
	assert.Contains(t, inspected(t, converted(t, commands, "a.html")), `"name": "A/Container/1 [0:00]"`)
}

func TestConvertingACommandFileKeepsAllOfIt(t *testing.T) {
	in := written(t, `<v2x version="1.0" course="T351"><player><container_id offset="9">A/Container/1</container_id><Note>kept</Note></player>
		<Dance/>`+string(timelineOf("a.wav"))+`</v2x>`)
	out := fixture.Write(t, filepath.Join(filepath.Dir(in), "new", "a.v2x"), nil)
	assert.Contains(t, reprisectl(t, "convert", in, out).stderr, "kept, but cannot be opened")
	for _, want := range []string{`<V2X version="2.0" course="T351">`, `<ContainerRef offset="9">`, "<Note>kept</Note>", "<Dance>", `mediaContent="../a.wav"`} {
		assert.Contains(t, string(fixture.Read(t, out)), want)
	}
	assert.Equal(t, strings.Replace(inspected(t, in), "a.wav", "../a.wav", 1), inspected(t, out))
}

const quiz = `<Playlist label="Quiz"><ContainerStructure><Item>
	<Chunk label="a"><ContentInterval begin="100" end="300" mediaRef="A/MediaObject/1"/></Chunk>
	<Chunk label="b"><ContentInterval begin="0" end="900" mediaRef="A/MediaObject/2"/></Chunk></Item></ContainerStructure>
	<BookmarkTree><PlaylistBookmark name="m"><Offset>250</Offset></PlaylistBookmark></BookmarkTree></Playlist>`

func TestAPlaylist(t *testing.T) {
	assert.JSONEq(t, `{"kind":"playlist","title":"Quiz","bookmarks":[{"name":"m","item":1,"offset_ms":50}],"items":[
		{"label":"a","media":"A/MediaObject/1","begin_ms":100,"end_ms":300},{"label":"b","media":"A/MediaObject/2","begin_ms":0,"end_ms":900}]}`,
		inspected(t, converted(t, written(t, quiz), "a.v2p")))
}

func TestConversionsThatCannotBeMade(t *testing.T) {
	folder := t.TempDir()
	many := written(t, strings.Repeat(`<Bookmark type="viewer"><ContainerRef>A/Container/1</ContainerRef></Bookmark>`, 51))
	for want, args := range map[string][]string{
		"must end in .v2p":          {written(t, quiz), "a.html"},
		".html, and a command file": {written(t, week), "a.v2p"},
		"limit of 50":               {many, "a.v2x"},
		"no Player, Viewer or Opus": {written(t, "<V2X><Search/></V2X>"), "a.v2b"},
		"line 2: the file is cut":   {written(t, "<BookmarkTree>\n<Folder>"), "a.html"},
	} {
		out := filepath.Join(folder, args[1])
		got := reprisectl(t, "convert", args[0], out)
		assert.Equal(t, 1, got.code, want)
		assert.Contains(t, got.stderr, want)
		assert.NoFileExists(t, out)
	}
}

func TestRealFiles(t *testing.T) {
	for name, want := range map[string]string{
		"search":     `{"window":"search","items":[{"id":"IU/Work/1114","value":0.3},{"id":"IU/Work/8036","value":0.2}]}`,
		"old-player": `{"window":"player","container":"IU/Container/6","offset":1831001}`,
		"old-viewer": `{"window":"viewer","container":"IU/Container/4","offset":3}`,
	} {
		assert.JSONEq(t, `{"kind":"v2x","commands":[`+want+`]}`, inspected(t, converted(t, fixture.Shared(t, "samples/"+name+".v2x"), "a.v2x")))
	}
	marks := fixture.Shared(t, "samples/bookmarks.v2b")
	assert.Equal(t, inspected(t, marks), inspected(t, converted(t, marks, "a.html")))

	var list playlistReport
	require.NoError(t, json.Unmarshal([]byte(inspected(t, converted(t, fixture.Shared(t, "corpus/playlists/T351.v2p"), "a.v2p"))), &list))
	require.Len(t, list.Items, 7)
	assert.EqualValues(t, 1874827, list.Items[0].Begin)
	assert.Equal(t, 2, list.Bookmarks[2].Item)
	assert.EqualValues(t, 349673, list.Bookmarks[2].Offset)
	assert.Contains(t, reprisectl(t, "inspect", fixture.Shared(t, "corpus/playlists/T351-broken.v2p")).stderr, "line 24: <ContainerStructure> from line 2 is closed by </Item>")
}
