package importer_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/charmap"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/fixture"
	"reprise/internal/importer"
)

func TestASheetDividesAnImage(t *testing.T) {
	b := newBench(t)
	b.track("rip/image.flac")
	b.one(api.Added, "rip")
	sheet, err := charmap.Windows1251.NewEncoder().String("TITLE \"Времена года\"\r\nFILE \"C:\\rips\\IMAGE.wav\" WAVE\r\n" +
		"TRACK 01 AUDIO\r\nTITLE \"Соната: I. Allegro\"\r\nINDEX 01 00:00:02\r\nTRACK 02 AUDIO\r\nINDEX 00 00:00:10\r\nINDEX 01 00:00:15\r\n")
	require.NoError(t, err)
	fixture.Write(t, b.path("rip/a.cue"), []byte(sheet))
	related := b.one(api.Updated, "rip/a.cue")
	container := related.Containers[0]
	assert.Equal(t, []string{"Соната:", "I. Allegro", "Track 2"}, contents(related))
	assert.Equal(t, &catalog.Interval{Media: container.MediaObjects[0], Begin: 200, End: 500}, container.Structure.Items[0].Parts[1].Interval)
	assert.Equal(t, []string{"Времена года"}, b.titles())
	assert.Equal(t, related, b.one(api.Unchanged, "rip"))
	assert.Equal(t, related, b.one(api.Unchanged, "rip/image.flac"))
}

func TestASheetNamesAFileForEachTrack(t *testing.T) {
	b := newBench(t)
	b.track("rip/b.wav")
	b.track("rip/a.wav")
	fixture.Write(t, b.path("rip/x.cue"), []byte("FILE b.wav WAVE\nTRACK 1 AUDIO\nTITLE One\nINDEX 1 0:0:0\n"+
		"TRACK 2 AUDIO\nTITLE Two\nINDEX 0 0:0:30\nFILE a.wav WAVE\nINDEX 1 0:0:0\n"))
	assert.Equal(t, []string{"One", "Two"}, contents(b.one(api.Added, "rip/x.cue")))
	for sheet, want := range map[string]string{"0:09:0": "line 3: the track begins after", "soon": "line 3: INDEX"} {
		fixture.Write(t, b.path("rip/x.cue"), []byte("FILE a.wav WAVE\nTRACK 1 AUDIO\nINDEX 1 "+sheet))
		skipped := b.run("rip").Skipped
		require.Len(t, skipped, 1)
		assert.Contains(t, skipped[0].String(), want)
	}
}

func TestLegacyTagsAreGuessedOrChosen(t *testing.T) {
	b := newBench(t)
	for name, title := range map[string]string{"a.wav": "Dvo\xf8\xe1k", "b.wav": "\xd9\xe5\xeb\xea\xf3\xed\xf7\xe8\xea", "c.wav": "\x8c\xf0\x8b\xbf\x8b\xc8", "d.wav": "N\xf8rg\xe5rd"} {
		b.track("old/"+name, "title="+title)
	}
	assert.Equal(t, []string{"Dvořák", "Щелкунчик", "交響曲", "Nørgård"}, contents(b.one(api.Added, "old")))
	_, err := importer.Options{Encoding: "windows-1252"}.Run(t.Context(), b.library, []string{b.path("old/a.wav")}, func(importer.Progress) {})
	require.NoError(t, err)
	assert.Equal(t, "Dvoøák", contents(b.one(api.Unchanged, "old"))[0])
}

func TestWorkTagsBecomeDivisions(t *testing.T) {
	b := newBench(t)
	b.track("cd/1.flac", "work=Trio", "movementname=Largo", "movement=1")
	b.track("cd/2.flac", "title=Trio: II. Presto")
	b.track("cd/3.flac", "title=Trio : IIIa. Menuet")
	b.track("cd/4.flac", "title=Encore: Waltz")
	assert.Equal(t, []string{"Trio:", "1. Largo", "II. Presto", "IIIa. Menuet", "Encore: Waltz"}, contents(b.one(api.Added, "cd")))
}

func TestAnImageIsDividedByTheSheetInIt(t *testing.T) {
	const sheet = "FILE \"CDImage.wav\" WAVE\nTRACK 01 AUDIO\nTITLE \"Aria\"\nINDEX 01 00:00:00\nTRACK 02 AUDIO\nTITLE \"Bourrée\"\nINDEX 00 00:00:10\nINDEX 01 00:00:15\n"
	b := newBench(t)
	b.track("tag.flac", "cuesheet="+sheet)
	b.track("tag.wv", "cuesheet="+sheet)
	b.track("block.flac")
	fixture.Run(t, "metaflac", "--import-cuesheet-from="+fixture.Write(t, b.path("sheet.txt"), []byte(sheet)), b.path("block.flac"))
	for name, want := range map[string][]string{"tag.flac": {"Aria", "Bourrée"}, "tag.wv": {"Aria", "Bourrée"}, "block.flac": {"Track 1", "Track 2"}} {
		related := b.one(api.Added, name)
		require.Equal(t, want, contents(related), name)
		assert.EqualValues(t, 200, related.Containers[0].Structure.Items[0].Parts[1].Interval.Begin, name)
		b.one(api.Unchanged, name)
	}

	fixture.Write(t, b.path("tag.cue"), []byte(strings.NewReplacer("CDImage.wav", "tag.flac", "Aria", "Air").Replace(sheet)))
	assert.Equal(t, []string{"Air", "Bourrée"}, contents(b.one(api.Updated, "tag.cue")))
	b.one(api.Unchanged, "tag.flac")
}

func TestRealSheetsDivideImagesOfTheirLength(t *testing.T) {
	for name, want := range map[string]struct {
		tracks int
		second catalog.MediaOffset
	}{"bloc": {13, 261987}, "ru_utf8_BOM": {4, 219133}, "surferrosa.eac.single": {21, 183560}} {
		b := newBench(t)
		fixture.Write(t, b.path("rip/disc.cue"), fixture.Read(t, fixture.Shared(t, "corpus/music/cue/"+name+".cue")))
		fixture.Sound(t, b.path("rip/Disc.flac"), "anullsrc=r=1000:cl=mono:d=3400")
		parts := b.one(api.Added, "rip").Containers[0].Structure.Items[0].Parts
		require.Len(t, parts, want.tracks, name)
		assert.Equal(t, want.second, parts[1].Interval.Begin, name)
	}
}

func TestASheetWithoutItsSoundSaysWhy(t *testing.T) {
	b := newBench(t)
	fixture.Write(t, b.path("disc.cue"), []byte("FILE disc.bin BINARY\nTRACK 1 AUDIO\nINDEX 1 0:0:0"))
	assert.Contains(t, b.run("disc.cue").Skipped[0].String(), "“disc.bin” is not beside it")
	fixture.Write(t, b.path("disc.bin"), make([]byte, 2352))
	assert.Contains(t, b.run("disc.cue").Skipped[0].String(), "convert a raw disc image")
}
