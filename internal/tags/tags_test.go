package tags

import (
	"bytes"
	"encoding/binary"
	"io"
	"path/filepath"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"reprise/internal/fixture"
)

func read(content []byte) Tags {
	return Read(io.NewSectionReader(bytes.NewReader(content), 0, int64(len(content))))
}

func TestEveryFormatAsFFmpegTagsIt(t *testing.T) {
	tags := []string{"title=Largo – „Z nového světa“", "album=Symphonies", "artist=A Quartet; A Pianist", "composer=Dvořák", "track=3/12", "disc=2/2", "date=1998-02-01"}
	want := Tags{Title: "Largo – „Z nového světa“", Album: "Symphonies", Artists: []string{"A Quartet", "A Pianist"},
		Composers: []string{"Dvořák"}, Track: 3, Disc: 2, Year: 1998}
	for name, options := range map[string][]string{"a.flac": nil, "a.ogg": nil, "v4.mp3": nil, "v3.mp3": {"-id3v2_version", "3"}, "a.wav": nil, "a.aiff": {"-write_id3v2", "1"}} {
		for _, tag := range tags {
			options = append(options, "-metadata", tag)
		}
		want := want
		if name == "a.wav" { // its INFO list has no place for these
			want.Composers, want.Disc = nil, 0
		}
		assert.Equal(t, want, read(fixture.Read(t, fixture.Sound(t, filepath.Join(t.TempDir(), name), "sine=d=0.1", options...))), name)
	}
}

func TestRepeatedCommentsAreAllKept(t *testing.T) {
	path := fixture.Tone(t, filepath.Join(t.TempDir(), "a.flac"), 440, 0.1)
	fixture.Run(t, "metaflac", "--set-tag=PERFORMER=First", "--set-tag=performer=Second", "--set-tag=ARTIST=AC/DC", path)
	got := read(fixture.Read(t, path))
	assert.Equal(t, []string{"First", "Second"}, got.Performers)
	assert.Equal(t, []string{"AC/DC"}, got.Artists)
	assert.Empty(t, got.Composers)
}

func id3(version, flags byte, frames ...[]byte) []byte {
	body := slices.Concat(frames...)
	return append([]byte{'I', 'D', '3', version, 0, flags, 0, 0, byte(len(body) >> 7), byte(len(body) & 0x7F)}, body...)
}

func frame(name, data string) []byte {
	return append(append(binary.BigEndian.AppendUint32([]byte(name), uint32(len(data))), 0, 0), data...)
}

func TestID3(t *testing.T) {
	version1 := make([]byte, 128)
	copy(version1, "TAGF\xfcr Elise")
	version1[126] = 7
	wav := id3(3, 0, frame("TCOM", "\x00Bach"))
	for name, test := range map[string]struct {
		file []byte
		want Tags
	}{
		"several values":   {id3(4, 0, frame("TPE1", "\x03One\x00Two\x00")), Tags{Artists: []string{"One", "Two"}}},
		"musicians":        {id3(4, 0, frame("TMCL", "\x03violin\x00One\x00viola\x00Two")), Tags{Performers: []string{"One", "Two"}}},
		"Windows-1252":     {id3(3, 0, frame("TIT2", "\x00L\x92\xe9t\xe9")), Tags{Title: "L’été"}},
		"unsynchronised":   {id3(3, 0x80, []byte("TIT2\x00\x00\x00\x05\x00\x00\x01\xff\x00\xfeA\x00")), Tags{Title: "A"}},
		"version 2.2":      {id3(2, 0, []byte("TT2\x00\x00\x06\x00Gigue")), Tags{Title: "Gigue"}},
		"a broken frame":   {id3(3, 0, frame("COMM", "\x01"), frame("TIT2", "\x00Air"), []byte("TALB\x7f\x00\x00\x00\x00\x00x")), Tags{Title: "Air"}},
		"version 1":        {version1, Tags{Title: "Für Elise", Track: 7}},
		"in a WAV's chunk": {slices.Concat([]byte("RIFF\x00\x00\x00\x00WAVEid3 "), binary.LittleEndian.AppendUint32(nil, uint32(len(wav))), wav), Tags{Composers: []string{"Bach"}}},
	} {
		assert.Equal(t, test.want, read(test.file), name)
	}
}

func FuzzRead(f *testing.F) {
	f.Add(id3(4, 0x40, []byte{0, 0, 0, 6, 1, 0}, frame("TXXX", "\x01\xff\xfeA\x00\x00\x00")))
	f.Add([]byte("fLaC\x84\x00\x00\x13\x00\x00\x00\x00\x01\x00\x00\x00\x07\x00\x00\x00TITLE=x"))
	f.Add([]byte("RIFF\x00\x00\x00\x00WAVELIST\x0e\x00\x00\x00INFOINAM\x02\x00\x00\x00x\x00"))
	f.Fuzz(func(t *testing.T, content []byte) {
		assert.NotContains(t, read(content).Title, "\x00")
	})
}
