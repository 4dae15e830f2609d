package decode

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"reprise/player/decode/internal/flacframe"
)

func TestFLACAgreesWithFFmpeg(t *testing.T) {
	t.Parallel()
	testEncodings(t, FLAC, []encoding{
		{"8-bit mono", 8000, 1, 8, 1.5, flac + "-0"},
		{"no seek table", 44100, 2, 16, 4, flac + "--no-seektable -8"},
		{"24-bit", 176400, 2, 24, 0.5, flac},
		{"odd rate and blocks", 12345, 2, 16, 2, flac + "--lax -b 17 -l 16"},
		{"unknown length", 48000, 2, 16, 3, ffmpeg + "-f flac -"},
		{"wasted bits", 24000, 2, 16, 1, ffmpeg + "-sample_fmt s32 -f flac OUT"},
		{"one frame", 44100, 1, 16, 0.001, flac},
	})
}

// Older versions of ffmpeg cannot read 32 bits or the largest blocks, so the source is the reference.
func TestFLACIsLosslessAtEveryDepth(t *testing.T) {
	t.Parallel()
	for _, bits := range []int{8, 16, 24, 32} {
		wav := music(44100, 2, bits, 2)
		for _, options := range []string{"-0", "--lax -b 65535 -l 32"} {
			info := requirePlays(t, run(t, wav, flac+options), drain(open(t, wav, nil)), 0)
			require.Equal(t, bits, info.BitDepth)
		}
	}
}

func TestFLACAsRippersLeaveIt(t *testing.T) {
	t.Parallel()
	file, want := sample(t, FLAC), drain(open(t, sample(t, WAV), nil))
	for name, file := range map[string][]byte{
		"ID3 around":        slices.Concat(id3v2(noise(300_000)), file, id3v1()),
		"APE with FLAC":     slices.Concat(file, apeTag(file[:50_000])),
		"loose block sizes": slices.Concat(file[:8], []byte{0, 16, 255, 255}, file[12:]),
		"trailing zeros":    slices.Concat(file, make([]byte, 100_000)),
		"trailing junk":     slices.Concat(file, noise(100_000)),
	} {
		t.Run(name, func(t *testing.T) { requirePlays(t, file, want, 0) })
	}
}

func TestFLACCutWithoutReencoding(t *testing.T) {
	t.Parallel()
	info := requireAgrees(t, run(t, sample(t, FLAC), ffmpeg+"-ss 2 -t 3 -c copy -f flac OUT"))
	require.InDelta(t, 3, info.Duration().Seconds(), 0.1)
}

// No common encoder writes variable blocks, or depths that only STREAMINFO gives.
func TestFLACVariableBlocksAt13Bits(t *testing.T) {
	t.Parallel()
	file := []byte("fLaC\x80\x00\x00\x22\x00\x10\x01\x00\x00\x00\x00\x00\x00\x00\x01\xF4\x00\xC0")
	file = append(file, make([]byte, 20)...)
	var want [][2]float64
	for i, size := range []int{16, 200, 33, 5} {
		frame := append([]byte{0xFF, 0xF9, 0x60, 0x00}, string(rune(len(want)))...)
		frame = append(frame, byte(size-1), 0)
		for _, ok := flacframe.ParseHeader(frame); !ok; _, ok = flacframe.ParseHeader(frame) {
			frame[len(frame)-1]++
		}
		frame = append(frame, 0, byte(i+1), 0) // a constant subframe
		crc := flacframe.CRC16(0, frame)
		file = slices.Concat(file, frame, []byte{byte(crc >> 8), byte(crc)})
		level := float64(i+1) / 128
		want = append(want, slices.Repeat([][2]float64{{level, level}}, size)...)
	}
	require.Equal(t, Info{FLAC, 8000, 1, 13, 254}, requirePlays(t, file, want, 0))
}
