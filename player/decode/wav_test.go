package decode

import (
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestWAVAgreesWithFFmpeg(t *testing.T) {
	t.Parallel()
	testEncodings(t, WAV, []encoding{
		{"8-bit mono", 8000, 1, 8, 1, ""},
		{"32-bit", 48000, 2, 32, 0.3, ""},
		{"24-bit extensible", 192000, 2, 24, 0.2, ffmpeg + "-c:a pcm_s24le -f wav OUT"},
		{"float streamed", 44100, 2, 24, 0.3, ffmpeg + "-c:a pcm_f32le -f wav -"},
		{"double RF64", 96000, 1, 32, 0.2, ffmpeg + "-c:a pcm_f64le -rf64 always -f wav OUT"},
	})
}

func TestWAVHeaders(t *testing.T) {
	t.Parallel()
	format := formatChunk(wavPCM, 8000, 1, 16)
	pcm := []byte{0x00, 0x80, 0x00, 0x40, 0x01, 0x00}
	data := chunk("data", pcm)
	sized := func(size uint32) []byte {
		return riff(format, le.AppendUint32([]byte("data"), size), pcm)
	}
	for name, file := range map[string][]byte{
		"odd chunk":           riff(chunk("bext", []byte("odd")), format, data),
		"odd chunk unpadded":  riff(format, chunk("LIST", []byte("odd"))[:11], data),
		"chunk after data":    riff(format, data, chunk("LIST", noise(40))),
		"format after data":   riff(data, format),
		"size 0":              sized(0),
		"size unsigned limit": sized(0xFFFFFFFF),
		"size signed limit":   sized(0x7FFFF000),
		"size of the file":    sized(50),
		"ID3 around":          slices.Concat(id3v2(noise(99)), riff(format, data), id3v1()),
	} {
		t.Run(name, func(t *testing.T) {
			info := requirePlays(t, file, [][2]float64{{-1, -1}, {0.5, 0.5}, {0x1p-15, 0x1p-15}}, 0)
			require.Equal(t, Info{WAV, 8000, 1, 16, 3}, info)
		})
	}
}

func TestWAVSilencesNaNAndKeepsOvershoot(t *testing.T) {
	t.Parallel()
	var data []byte
	for _, v := range []float64{math.NaN(), 1.5, math.Inf(-1), -0.25} {
		data = le.AppendUint32(data, math.Float32bits(float32(v)))
	}
	requirePlays(t, riff(formatChunk(wavFloat, 8000, 2, 32), chunk("data", data)), [][2]float64{{0, 1.5}, {0, -0.25}}, 0)
}
