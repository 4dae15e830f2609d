package playlist_test

import (
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"

	"reprise/internal/fixture"
	"reprise/player/playlist"
)

// seminar has something unknown in every place where it can be.
const seminar = `<?xml version="1.0"?><!--above--><Playlist xmlns:x="urn:x" label="Seminar" version="2" x:term="spring">
<ContainerStructure label="Contents" x:on="structure">
 <Item label="Side A"><x:Chunk label="not ours"/>
  <Chunk label="Gigue" x:on="gigue"><!--in gigue--><ContentInterval begin=" 1000 " end="5000" mediaRef=" T/MediaObject/1 " x:gain="3"/><Cue at="2"/></Chunk>
  <Div label="Songs"><Chunk><ContentInterval begin="0" end="3000" mediaRef="T/MediaObject/2"/></Chunk></Div>
 </Item>
 <Item label="Blank side"/>
 <Item label="Side B"><Chunk label="Toccata &amp; fugue"><ContentInterval begin="5000" end="7000" mediaRef="T/MediaObject/1"/></Chunk><!--after toccata--></Item>
</ContainerStructure>
<BookmarkTree>
 <PlaylistBookmark name="Voice enters" x:on="bookmark"><Annotation>Listen <![CDATA[<here>]]></Annotation><Offset>4000</Offset></PlaylistBookmark>
 <Folder name="Late"><PlaylistBookmark name="Pedal"><Offset>7500</Offset><Colour>red</Colour></PlaylistBookmark></Folder>
</BookmarkTree>
<PlaylistMetadata>
 <WorkStrings><WorkInfo x:on="work">Partita</WorkInfo><WorkInfo>Erlkönig</WorkInfo><WorkInfo>Toccata</WorkInfo></WorkStrings>
 <OtherStrings><OtherInfo>dance</OtherInfo><OtherInfo>song</OtherInfo><OtherInfo>organ</OtherInfo></OtherStrings>
 <DateStrings><DateInfo>1726</DateInfo><DateInfo>1815</DateInfo><DateInfo/></DateStrings>
 <DrillType>7</DrillType><StartOptions>2</StartOptions><ExcerptDurations>15</ExcerptDurations>
</PlaylistMetadata>
<x:Notes>kept</x:Notes></Playlist><!--below-->`

func read(t require.TestingT, text string) *playlist.Playlist {
	p, _, err := playlist.Read(strings.NewReader(text))
	require.NoError(t, err)
	return p
}

// plain gives the items without the markup that they came from.
func plain(p *playlist.Playlist) (items []playlist.Item) {
	for _, i := range p.Items {
		item := playlist.Item{Label: i.Label, Media: i.Media, Begin: i.Begin, End: i.End, Work: i.Work, Composer: i.Composer, Date: i.Date}
		for _, b := range i.Bookmarks {
			item.Bookmarks = append(item.Bookmarks, playlist.Bookmark{Name: b.Name, Annotation: b.Annotation, Offset: b.Offset})
		}
		items = append(items, item)
	}
	return items
}

func within(content string) string {
	return "<Playlist>\n<ContainerStructure><Item>\n" + content + "\n</Item></ContainerStructure></Playlist>"
}

func TestReadGivesEachItemItsDetailsAndBookmarks(t *testing.T) {
	p, warnings, err := playlist.Read(strings.NewReader(seminar))
	require.NoError(t, err)
	assert.Equal(t, "Seminar", p.Title)
	assert.Equal(t, 15*time.Second, p.ExcerptLength())
	assert.Equal(t, []playlist.Item{
		{Label: "Gigue", Media: "T/MediaObject/1", Begin: 1000, End: 5000, Work: "Partita", Date: "1726"},
		{
			Label: "Erlkönig", Media: "T/MediaObject/2", End: 3000, Work: "Erlkönig", Date: "1815",
			Bookmarks: []playlist.Bookmark{{Name: "Voice enters", Annotation: "Listen <here>"}},
		},
		{Label: "Toccata & fugue", Media: "T/MediaObject/1", Begin: 5000, End: 7000, Work: "Toccata", Bookmarks: []playlist.Bookmark{{Name: "Pedal", Offset: 500}}},
	}, plain(p))
	assert.Equal(t, []string{"item 2 had no label, and is now “Erlkönig”"}, warnings)
}

func TestEachIntervalOfAChunkBecomesAnItem(t *testing.T) {
	p := read(t, within(`<Chunk><ContentInterval begin="1" end="2" mediaRef="a"/><ContentInterval begin="0" end="9" mediaRef="b"/></Chunk>`))
	assert.Equal(t, []playlist.Item{{Label: "Item 1", Media: "a", Begin: 1, End: 2}, {Label: "Item 2", Media: "b", End: 9}}, plain(p))
}

func TestAGuessedEncodingIsOwnedUpTo(t *testing.T) {
	p, warnings, err := playlist.Read(strings.NewReader("<?xml version='1.0' encoding='utf-8'?><Playlist label='Var\xe8se'/>"))
	require.NoError(t, err)
	assert.Equal(t, "Varèse", p.Title)
	assert.Contains(t, strings.Join(warnings, ""), "was read as Windows-1252")
}

func TestAFaultGivesItsLineAndCause(t *testing.T) {
	for content, want := range map[string]string{
		`<Chunk/>`: "line 3: <Chunk> has no <ContentInterval>",
		`<Chunk>`:  "line 4: <Chunk> from line 3 is closed by </Item>",
		`<Chunk><ContentInterval begin="5"/></Chunk>`:            "line 3: <ContentInterval> has no end",
		`<Chunk><ContentInterval begin="5" end="4"/></Chunk>`:    "line 3: the interval ends at 4, before it begins at 5",
		`<Chunk><ContentInterval begin="0:05" end="9"/></Chunk>`: `line 3: begin is "0:05"`,
		`<Chunk><ContentInterval begin="-1" end="9"/></Chunk>`:   `line 3: begin is "-1"`,
	} {
		_, _, err := playlist.Read(strings.NewReader(within(content)))
		assert.ErrorContains(t, err, want)
	}
	for _, other := range []string{"", "0.5\t1.5\tverse", "<Timeline/>"} {
		_, _, err := playlist.Read(strings.NewReader(other))
		assert.ErrorIs(t, err, playlist.ErrNotPlaylist)
	}
}

func TestRecognisesGoesByContent(t *testing.T) {
	wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(seminar)
	require.NoError(t, err)
	for content, want := range map[string]bool{seminar: true, wide: true, "<playlist label=": true, "<?xml\u00a0?><Playlist/>": true, "<V2X/>": false, "a <Playlist/>": false, "": false} {
		assert.Equal(t, want, playlist.Recognises(fixture.Write(t, filepath.Join(t.TempDir(), "list.txt"), []byte(content))), "%.20q", content)
	}
	assert.False(t, playlist.Recognises(t.TempDir()))
}

func TestRealFiles(t *testing.T) {
	path := fixture.Shared(t, "corpus/playlists/T351.v2p")
	p, warnings, err := playlist.ReadFile(path)
	require.NoError(t, err)
	assert.Empty(t, warnings)
	require.Len(t, p.Items, 7)
	third := p.Items[2]
	assert.Equal(t, []any{playlist.MediaID("IU/MediaObject/19692"), playlist.MediaOffset(1175160), playlist.MediaOffset(1723360), "1960"},
		[]any{third.Media, third.Begin, third.End, third.Date})
	assert.EqualValues(t, 349673, third.Bookmarks[0].Offset)
	assert.Len(t, p.Items[0].Bookmarks, 2)
	assert.Equal(t, tokens(t, string(fixture.Read(t, path))), tokens(t, write(t, p)))

	path = fixture.Shared(t, "corpus/playlists/variations_playlist.v2p")
	p, _, err = playlist.ReadFile(path)
	require.NoError(t, err)
	assert.Equal(t, []playlist.Item{{Label: "Audio Clip", Media: "IU/MediaObject/1", Begin: 1000, End: 10000}}, plain(p))
	assert.Equal(t, tokens(t, string(fixture.Read(t, path))), tokens(t, write(t, p)))

	path = fixture.Shared(t, "corpus/playlists/T351-broken.v2p")
	_, _, err = playlist.ReadFile(path)
	assert.EqualError(t, err, path+": line 24: <ContainerStructure> from line 2 is closed by </Item>")
	assert.True(t, playlist.Recognises(path))
}

func FuzzRead(f *testing.F) {
	f.Add(seminar)
	f.Add(within(`<Chunk><ContentInterval begin="1" end="1"/><ContentInterval begin="0" end="9" mediaRef="b"/>text</Chunk>`))
	f.Add(`<v:Playlist xmlns:v="urn:v"><v:BookmarkTree><v:PlaylistBookmark/></v:BookmarkTree></v:Playlist>`)
	f.Fuzz(func(t *testing.T, text string) {
		p, _, err := playlist.Read(strings.NewReader(text))
		if err != nil {
			return
		}
		again := read(t, write(t, p))
		assert.Equal(t, p.Title, again.Title)
		assert.Equal(t, plain(p), plain(again))
	})
}
