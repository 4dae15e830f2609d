package importer_test

import (
	"encoding/base64"
	"encoding/binary"
	"image"
	"image/color"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/api"
	"reprise/internal/client"
	"reprise/internal/fixture"
)

func TestCoverArt(t *testing.T) {
	b := newBench(t)
	cover := func(outcome api.Outcome, name string) image.Image {
		picture, err := b.library.Cover(t.Context(), client.Opened{Container: b.one(outcome, name).Containers[0]}, 40)
		require.NoError(t, err)
		return picture
	}
	check := func(shade uint8, picture image.Image) {
		require.NotNil(t, picture)
		assert.Equal(t, image.Pt(30, 40), picture.Bounds().Size())
		assert.Equal(t, color.Gray{Y: shade}, color.GrayModel.Convert(picture.At(9, 9)))
	}
	b.track("cd/1.wav")
	assert.Nil(t, cover(api.Added, "cd"))
	fixture.Page(t, b.path("cd/back.png"), 10)
	art := fixture.Page(t, b.path("cd/Cover.png"), 90)
	check(90, cover(api.Updated, "cd"))
	check(90, cover(api.Unchanged, "cd"))

	for _, name := range []string{"a.mp3", "b.flac", "c.m4a"} {
		fixture.Sound(t, b.path(name), "sine=d=0.2", "-i", art, "-map", "0", "-map", "1", "-c:v", "copy", "-disposition:v", "attached_pic")
		check(90, cover(api.Added, name))
	}

	// Ogg has no place for a picture but a comment, which holds FLAC's picture block.
	picture := fixture.Read(t, art)
	block := binary.BigEndian.AppendUint32([]byte("\x00\x00\x00\x03\x00\x00\x00\x09image/png"+string(make([]byte, 20))), uint32(len(picture)))
	for _, name := range []string{"d.ogg", "e.opus"} {
		b.track(name, "METADATA_BLOCK_PICTURE="+base64.StdEncoding.EncodeToString(append(block, picture...)))
		check(90, cover(api.Added, name))
	}
}
