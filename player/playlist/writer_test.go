package playlist_test

import (
	"encoding/xml"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"reprise/internal/fixture"
	"reprise/player/playlist"
)

func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1") // the command line may choose another
	os.Exit(m.Run())
}

func write(t require.TestingT, p *playlist.Playlist) string {
	var text strings.Builder
	require.NoError(t, playlist.Write(&text, p))
	return text.String()
}

// tokens gives a file as an independent, strict reader sees it, without its layout.
func tokens(t require.TestingT, text string) (found []string) {
	for decoder := xml.NewDecoder(strings.NewReader(text)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return found
		}
		require.NoError(t, err)
		switch token := token.(type) {
		case xml.ProcInst:
		case xml.CharData:
			if data := strings.TrimSpace(string(token)); data != "" {
				found = append(found, data)
			}
		default:
			found = append(found, fmt.Sprintf("%s", token))
		}
	}
}

func TestNothingUnknownIsLost(t *testing.T) {
	mended := strings.NewReplacer(`" 1000 "`, `"1000"`, `" T/MediaObject/1 "`, `"T/MediaObject/1"`,
		"<Chunk>", `<Chunk label="Erlkönig">`, `"Pedal">`, `"Pedal"><Annotation/>`).Replace(seminar)
	assert.ElementsMatch(t, tokens(t, mended), tokens(t, write(t, read(t, seminar))))
}

func TestWhatBelongsToAnItemMovesWithIt(t *testing.T) {
	p := read(t, seminar)
	p.Items = []playlist.Item{p.Items[2], {Label: "New", Media: "T/MediaObject/3", End: 100, Composer: "Satie"}, p.Items[1]}
	text := write(t, p)
	assert.Equal(t, plain(p), plain(read(t, text)))
	assert.Regexp(t, `<OtherInfo>organ</OtherInfo>\s*<OtherInfo/>\s*<OtherInfo>song</OtherInfo>`, text)
	assert.Regexp(t, `(?s)Side B.*Toccata.*"New".*</Item>.*Side A.*Songs.*<Offset>500<.*<Offset>2100<.*<DrillType>7<`, text)
	assert.NotContains(t, text, "gigue")
}

func TestVersionOneStaysUntilItNeedsMore(t *testing.T) {
	p := read(t, strings.Replace(within(`<Chunk label="a"><ContentInterval begin="0" end="9" mediaRef="b"/></Chunk>`), "<Playlist", `<Playlist version="1"`, 1))
	assert.Regexp(t, `(?s)version="1".*<BookmarkTree/>\s*</Playlist>`, write(t, p))
	p.Items[0].Date = "1913"
	assert.Regexp(t, `(?s)<Playlist version="2".*</ContainerStructure>.*<DateInfo>1913<`, write(t, p))
}

func TestARefusedPlaylistLeavesTheFileAsItWas(t *testing.T) {
	path, p := filepath.Join(t.TempDir(), "seminar.v2p"), read(t, seminar)
	require.NoError(t, playlist.WriteFile(path, p))
	broken := p.Clone()
	broken.Items[1].Begin = 4000
	require.EqualError(t, playlist.WriteFile(path, broken), "item 2 cannot run from 4000 to 3000 ms")
	assert.Equal(t, write(t, p), string(fixture.Read(t, path)))
}

func TestAnyArrangementSurvivesARoundTrip(t *testing.T) {
	text := rapid.Map(rapid.StringOf(rapid.RuneFrom([]rune("ab ř𝄞<>&\"'\n\r\t];#"))), strings.TrimSpace)
	item := rapid.Custom(func(t *rapid.T) playlist.Item {
		begin, length := rapid.Int64Range(0, 1<<33).Draw(t, "begin"), rapid.Int64Range(1, 1<<33).Draw(t, "length")
		made := playlist.Item{
			Label: "L" + text.Draw(t, "label"), Media: playlist.MediaID(text.Draw(t, "media")),
			Begin: playlist.MediaOffset(begin), End: playlist.MediaOffset(begin + length),
			Work: text.Draw(t, "work"), Composer: text.Draw(t, "composer"), Date: text.Draw(t, "date"),
		}
		for _, at := range rapid.SliceOfN(rapid.Int64Range(0, length-1), 0, 3).Draw(t, "bookmarks") {
			made.Bookmarks = append(made.Bookmarks, playlist.Bookmark{Name: text.Draw(t, "name"), Annotation: text.Draw(t, "note"), Offset: playlist.ItemOffset(at)})
		}
		return made
	})
	rapid.Check(t, func(t *rapid.T) {
		p := rapid.SampledFrom([]*playlist.Playlist{{}, read(t, seminar)}).Draw(t, "start")
		all := rapid.Permutation(slices.Concat(p.Items, rapid.SliceOfN(item, 0, 5).Draw(t, "added"))).Draw(t, "order")
		p.Title, p.Items = text.Draw(t, "title"), all[rapid.IntRange(0, len(all)).Draw(t, "removed"):]
		written := write(t, p)
		again := read(t, written)
		assert.Equal(t, p.Title, again.Title)
		assert.Equal(t, plain(p), plain(again))
		assert.Equal(t, tokens(t, written), tokens(t, write(t, again)))
	})
}
