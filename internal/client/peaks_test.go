package client_test

import (
	"bytes"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/catalog"
	"reprise/internal/fixture"
	"reprise/internal/waveform"
)

func TestTheServerGivesPeaksThatItHadNotStored(t *testing.T) {
	c, _ := remote(t, sampleHandler(t))
	opened, err := c.OpenContainer(t.Context(), "Sample/Container/1", catalog.Sound)
	require.NoError(t, err)
	got, err := c.Peaks(t.Context(), opened.Run, opened.Related.MediaObjects)
	require.NoError(t, err)
	want, err := waveform.Compute(t.Context(), bytes.NewReader(fixture.SampleFile(t, "minuet-brisk.ogg")), nil)
	require.NoError(t, err)
	assert.Equal(t, want.Columns(0, 16000*waveform.Resolution, 4000), got.Columns(0, 16000*waveform.Resolution, 4000))
}
