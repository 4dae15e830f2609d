package decode

import (
	"bytes"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestSniffFindsFormatAndRewinds(t *testing.T) {
	t.Parallel()
	for _, want := range allFormats {
		r := bytes.NewReader(sample(t, want))
		_, err := r.ReadByte()
		require.NoError(t, err)
		got, err := Sniff(r)
		require.NoError(t, err)
		require.Equal(t, want, got)
		require.EqualValues(t, r.Size(), r.Len())
	}
}

func TestSniffNamesUnsupportedFormats(t *testing.T) {
	t.Parallel()
	wav := music(48000, 1, 16, 0.3)
	for name, options := range map[string]string{
		"M4A":               "-f ipod",
		"AAC":               "-f adts",
		"compressed AIFF-C": "-c:a pcm_mulaw -f aiff",
		"Opus":              "-f opus",
		"WMA":               "-c:a wmav2 -f asf",
		"ADPCM WAV":         "-c:a adpcm_ms -f wav",
		"MP2":               "-f mp2",
		"FLAC in an ":       "-c:a flac -f ogg",
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			_, err := Sniff(bytes.NewReader(run(t, wav, ffmpeg+options+" OUT")))
			require.ErrorIs(t, err, ErrUnsupported)
			require.ErrorContains(t, err, "unsupported audio: "+name)
		})
	}
}

func TestSniffRefusesOtherFiles(t *testing.T) {
	t.Parallel()
	for name, file := range map[string][]byte{
		"empty":       nil,
		"text":        []byte("Allegro ma non troppo"),
		"UTF-16 text": []byte("\xFF\xFEA\x00l\x00l\x00"),
		"noise":       noise(2 << 20),
		"all ones":    bytes.Repeat([]byte{0xFF}, 10_000),
		"zipped MP3":  slices.Concat([]byte("PK\x03\x04"), sample(t, MP3)),
	} {
		_, err := Sniff(bytes.NewReader(file))
		require.ErrorIs(t, err, ErrNotAudio, name)
	}
}
