package importer_test

import (
	"crypto/sha256"
	"fmt"
	"image"
	"os"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/fixture"
	"reprise/player/decode"
	"reprise/viewer"
)

func (b *bench) stored(digest catalog.Digest) string {
	return filepath.Join(b.root, "media", string(digest[:2]), string(digest))
}

func TestOtherFormatsPlayFromACopyBesideTheOriginal(t *testing.T) {
	b := newBench(t)
	for i, extension := range []string{"m4a", "opus", "wma", "mkv", "aiff"} {
		b.track(fmt.Sprintf("rip/%d.%s", i, extension), "album=Études", "title=Étude "+extension, "composer=Chopin")
	}
	related := b.one(api.Added, "rip")
	assert.Equal(t, []string{"Étude m4a", "Étude opus", "Étude wma", "Étude mkv", "Étude aiff"}, contents(related))
	assert.Equal(t, []string{"Études"}, b.titles())

	run := related.Containers[0].Run(catalog.Sound, related.MediaObjects)
	content, index, err := b.library.Intervals(run, related.MediaObjects)[0].Media.Open(t.Context())
	require.NoError(t, err)
	stream, err := decode.Open(content, index)
	require.NoError(t, err)
	assert.Equal(t, 22050, stream.Len())

	file := catalog.Find(related.MediaObjects, run[0].Media).Files[0]
	original := fixture.Read(t, b.path("rip/0.m4a"))
	assert.EqualValues(t, fmt.Sprintf("%x", sha256.Sum256(original)), file.Original.SHA256)
	assert.Equal(t, original, fixture.Read(t, b.stored(file.Original.SHA256)))

	made := fixture.Read(t, b.stored(file.SHA256))
	fixture.Write(t, b.stored(file.SHA256), []byte("rot"))
	require.NoError(t, os.Rename(b.path("rip"), b.path("moved")))
	assert.Equal(t, related, b.one(api.Unchanged, "moved"))
	assert.Equal(t, made, fixture.Read(t, b.stored(file.SHA256)), "importing again mends the copy")
}

func TestAnAlbumAsFLACAndAsM4AIsTwoRecordings(t *testing.T) {
	b := newBench(t)
	b.track("both/1.flac", "album=Twice", "track=1")
	b.track("both/1.m4a", "album=Twice", "track=1")
	assert.Len(t, b.run("both").Containers, 2)
}

func TestTheSoundOfAVideo(t *testing.T) {
	b := newBench(t)
	fixture.Sound(t, b.path("class/lesson.ts"), "color=s=32x32:d=1[out0];sine=d=1[out1]", "-ac", "6", "-c:a", "ac3")
	fixture.Sound(t, b.path("class/silent.mp4"), "color=s=32x32:d=1", "-c:v", "mpeg4")
	report := b.run("class")
	require.Len(t, report.Skipped, 1)
	assert.Regexp(t, "silent.mp4: .* holds no sound", report.Skipped[0].String())
	assert.Equal(t, 2, b.one(api.Unchanged, "class").MediaObjects[0].Channels)
}

// djvu makes a document of two pages: one in black and white, and a grey one.
func (b *bench) djvu(name string) string {
	scratch := func(name string) string { return filepath.Join(b.root, name) }
	fixture.Sound(b, scratch("1.pbm"), "color=black:s=64x80", "-frames:v", "1")
	fixture.Sound(b, scratch("2.ppm"), "color=gray:s=64x80", "-frames:v", "1")
	fixture.Run(b, "cjb2", scratch("1.pbm"), scratch("1.djvu"))
	fixture.Run(b, "c44", scratch("2.ppm"), scratch("2.djvu"))
	fixture.Run(b, "djvm", "-c", fixture.Write(b, b.path(name), nil), scratch("1.djvu"), scratch("2.djvu"))
	return b.path(name)
}

func TestDjVu(t *testing.T) {
	b := newBench(t)
	whole := fixture.Read(t, b.djvu("scores/Sonata.djvu"))
	fixture.Write(t, b.path("scores/cut.djvu"), whole[:len(whole)-20])
	fixture.Run(t, "djvmcvt", "-i", b.path("scores/Sonata.djvu"), b.root, "index.djvu")
	fixture.Write(t, b.path("scores/index.djvu"), fixture.Read(t, filepath.Join(b.root, "index.djvu")))
	fixture.Page(t, b.path("scores/other.png"), 9)

	report := b.run("scores")
	require.Len(t, report.Skipped, 2)
	assert.Contains(t, report.Skipped[0].String(), "cut short")
	assert.Contains(t, report.Skipped[1].String(), "djvmcvt -b")
	assert.Len(t, report.Containers, 2, "the picture is no page of the document")

	related := b.one(api.Unchanged, "scores/Sonata.djvu")
	assert.Equal(t, []string{"1", "2"}, contents(related))
	assert.Equal(t, whole, fixture.Read(t, b.stored(related.MediaObjects[0].Files[0].Original.SHA256)))
	book := b.library.Book(t.Context(), related.Containers[0].Run(catalog.Score, related.MediaObjects), related.MediaObjects)
	defer book.Close()
	for page, shade := range []float64{0, 128} {
		picture, err := book.Page(t.Context(), page, image.Pt(64, 80), viewer.Style{})
		require.NoError(t, err)
		assert.InDelta(t, shade, picture.RGBAAt(30, 40).G, 4)
	}
}

func TestWithoutTheToolTheMessageNamesTheFormatAndTheRemedy(t *testing.T) {
	b := newBench(t)
	b.track("in/a.opus")
	b.track("in/b.wav")
	b.djvu("in/c.djvu")
	t.Setenv("PATH", t.TempDir())
	report := b.run("in")
	assert.Len(t, report.Containers, 1)
	require.Len(t, report.Skipped, 2)
	assert.Regexp(t, "a.opus: Opus .*install ffmpeg", report.Skipped[0].String())
	assert.Regexp(t, "c.djvu: DjVu .*install DjVuLibre", report.Skipped[1].String())
}

func TestADjVusOutlineAndPageTitlesAreItsContents(t *testing.T) {
	b := newBench(t)
	outline := fixture.Write(t, b.path("outline.txt"),
		[]byte(`(bookmarks ("Préface (\"1\")" "#1") ("Shop" "https://shop.invalid") ("Sonata" "" ("Allegro" "#2.djvu")) ("Lost" "#9"))`))
	fixture.Run(t, "djvused", b.djvu("a.djvu"), "-s", "-e", "set-outline "+strconv.Quote(outline)+`; select 1; set-page-title "iv"`)
	assert.Equal(t, []string{`Préface ("1"):`, "iv", "Sonata:", "Allegro:", "2"}, contents(b.one(api.Added, "a.djvu")))
}
