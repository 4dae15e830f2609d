package released_test

import (
	"image"
	"math"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/waveform"
	"reprise/player"
	"reprise/viewer"
)

// assertMedia plays the third bar, which is a tone of 660 Hz, and shows the page, whose right half is white.
func assertMedia(t *testing.T, student *client.Client) {
	const rate = 8000
	related, err := student.Related(t.Context(), work)
	require.NoError(t, err)
	heard := catalog.Find(related.Containers, recording).Run(catalog.Sound, related.MediaObjects)
	stream, samples := player.NewStream(t.Context(), student.Intervals(heard, related.MediaObjects), 2*time.Second, rate), make([][2]float64, rate/2)
	defer stream.Close()
	n, _ := stream.Stream(samples)
	require.Equal(t, len(samples), n, stream.Err())
	for i, sample := range samples {
		require.InDelta(t, 0.5*math.Sin(2*math.Pi*660*float64(i)/rate), sample[0], 1e-3, "sample %d", i)
	}
	peaks, err := student.Peaks(t.Context(), heard, related.MediaObjects)
	require.NoError(t, err)
	assert.Equal(t, []waveform.Peak{{Low: -1, High: 1}}, peaks.Columns(2*time.Second, 3*time.Second, 1), "it is as loud as anywhere")

	book := student.Book(t.Context(), catalog.Find(related.Containers, score).Run(catalog.Score, related.MediaObjects), related.MediaObjects)
	defer book.Close()
	require.Equal(t, 1, book.Len())
	picture, err := book.Page(t.Context(), 0, image.Pt(200, 100), viewer.Style{})
	require.NoError(t, err)
	assert.Equal(t, []uint8{0, 255}, []uint8{picture.RGBAAt(50, 50).R, picture.RGBAAt(150, 50).R})

	opened, err := student.OpenContainer(t.Context(), recording, catalog.Sound)
	require.NoError(t, err)
	cover, err := student.Cover(t.Context(), opened, 64)
	require.NoError(t, err)
	assert.Equal(t, image.Pt(16, 16), cover.Bounds().Size())
}
