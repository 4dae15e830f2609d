package decode

import (
	"encoding/binary"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"reprise/player/decode/internal/layer3"
)

func TestMP3AgreesWithFFmpeg(t *testing.T) {
	t.Parallel()
	testEncodings(t, MP3, []encoding{
		{"MPEG 1 VBR", 44100, 2, 16, 4, lame + "-V 2"},
		{"MPEG 1 with CRC", 48000, 2, 16, 2, lame + "-b 320 -p -m s"},
		{"MPEG 1 mono no header", 32000, 1, 16, 3, lame + "-V 4 -t --resample 32"},
		{"MPEG 1 lowest rate", 48000, 2, 16, 3, lame + "-b 32 --resample 48"},
		{"MPEG 2 lowest rate", 24000, 2, 16, 20, lame + "-b 8 --resample 24"},
		{"MPEG 2 22 kHz", 22050, 2, 16, 3, lame + "-b 64 --resample 22.05"},
		{"MPEG 2 mono", 16000, 1, 16, 3, lame + "-V 2 --resample 16"},
		{"MPEG 2.5 12 kHz", 12000, 2, 16, 3, lame + "-V 2 --resample 12"},
		{"MPEG 2.5 mono", 11025, 1, 16, 3, lame + "-b 32 --resample 11.025"},
		{"MPEG 2.5 8 kHz", 8000, 2, 16, 5, lame + "-b 64 --resample 8"},
		{"by ffmpeg", 44100, 2, 16, 1, ffmpeg + "-f mp3 OUT"},
		{"by ffmpeg to a pipe", 44100, 1, 16, 1, ffmpeg + "-f mp3 -"},
		{"in a WAV header", 44100, 2, 16, 1, ffmpeg + "-c:a libmp3lame -f wav OUT"},
		{"very short", 44100, 2, 16, 0.01, lame},
	})
}

// At 24 kHz ffmpeg puts one band edge two lines lower than the encoder does.
func TestMP3At24kHzAgreesWithLAME(t *testing.T) {
	t.Parallel()
	file := run(t, music(24000, 2, 16, 3), lame+"-b 128 --resample 24")
	wav := run(t, file, lame+"--mp3input --decode")
	requirePlays(t, file, drain(open(t, wav, nil)), 0x1p-14)
}

func TestMP3IsGapless(t *testing.T) {
	t.Parallel()
	info, _ := scan(t, sample(t, MP3))
	require.Equal(t, Info{MP3, 44100, 2, 0, sampleFrames}, info)
}

// mp3Frames splits a file without tags into slices of itself.
func mp3Frames(file []byte) (frames [][]byte) {
	for len(file) > 0 {
		size := layer3.ParseHeader(file).Size()
		frames, file = append(frames, file[:size]), file[size:]
	}
	return frames
}

func TestMP3AsRippersLeaveIt(t *testing.T) {
	t.Parallel()
	file := sample(t, MP3)
	frames := mp3Frames(file)
	bare := slices.Concat(frames[1:]...)
	vbri := make([]byte, len(frames[0]))
	copy(vbri, frames[0][:4])
	copy(vbri[36:], "VBRI\x00\x01")
	binary.BigEndian.PutUint32(vbri[46:], uint32(len(file)))
	binary.BigEndian.PutUint32(vbri[50:], uint32(len(frames)-1))
	for name, file := range map[string][]byte{
		"VBRI":               slices.Concat(vbri, bare),
		"leading junk":       slices.Concat(noise(3000), file),
		"zeros after ID3":    slices.Concat(id3v2(nil), make([]byte, 700), file),
		"last frame cut":     file[:len(file)-200],
		"last frame cut too": bare[:len(bare)-200],
		"first frames cut":   bare[10_000:],
		"frames appended":    slices.Concat(file, slices.Concat(frames[1:6]...)),
		"joined":             slices.Concat(file, id3v2(nil), file),
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			requireAgrees(t, file)
		})
	}
}

func TestMP3TagsChangeNothing(t *testing.T) {
	t.Parallel()
	file := sample(t, MP3)
	want := drain(open(t, file, nil))
	for name, file := range map[string][]byte{
		"large cover art": slices.Concat(id3v2(noise(2<<20)), file),
		"frames in tags":  slices.Concat(id3v2(file[:5000]), id3v2(nil), file, apeTag(file[:5000]), id3v1()),
		"Lyrics3":         slices.Concat(file, []byte("LYRICSBEGININD0000210000021LYRICS200"), id3v1()),
		"trailing zeros":  slices.Concat(file, make([]byte, 5000)),
		"trailing junk":   slices.Concat(file, noise(5000)),
		"stray bytes":     slices.Concat(slices.Insert(mp3Frames(file), 50, []byte("abc"))...),
	} {
		t.Run(name, func(t *testing.T) { requirePlays(t, file, want, 0) })
	}
}

// randomFrame returns a joint stereo frame of random scale factors and small
// lines, with fewer lines on the right so that intensity coding has room.
func randomFrame(rng *rand.Rand, header string, block int, mixed bool) []byte {
	h := layer3.ParseHeader([]byte(header))
	frame := make([]byte, h.Size())
	copy(frame, header)
	frame[3] |= byte(rng.IntN(4)) << 4
	for i := layer3.HeaderSize + h.SideInfoSize(); i < len(frame); i++ {
		frame[i] = byte(rng.Uint32())
	}
	pos := 8 * layer3.HeaderSize
	put := func(v, n int) {
		for ; n > 0; n, pos = n-1, pos+1 {
			frame[pos/8] |= byte(v>>(n-1)&1) << (7 - pos%8)
		}
	}
	random := func(n int) { put(rng.IntN(1<<n), n) }
	granules, compressBits, flagBits := 1, 9, 1
	if pos += 10; h.Samples() == layer3.MaxSamples {
		granules, compressBits, flagBits, pos = 2, 4, 2, pos+10
	}
	for i := range 2 * granules {
		put(800-i%2*(400+rng.IntN(220)), 12)
		put(0, 9)
		put(180, 8)
		random(compressBits)
		if block == 0 {
			put(0, 23)
		} else {
			put(4|block, 3)
			if mixed {
				put(1, 1)
			} else {
				put(0, 1)
			}
			put(0, 10)
			random(9)
		}
		random(flagBits)
		put(1, 1)
	}
	return frame
}

// LAME writes neither intensity stereo nor mixed blocks, so the frames are made up.
func TestMP3RareCodingAgreesWithFFmpeg(t *testing.T) {
	t.Parallel()
	for name, header := range map[string]string{"MPEG 1": "\xFF\xFB\xB0\x40", "MPEG 2": "\xFF\xF3\xB0\x40"} {
		t.Run(name, func(t *testing.T) {
			rng := seeded()
			var file []byte
			for i := range 200 {
				file = append(file, randomFrame(rng, header, i%4, i%8 == 6)...)
			}
			requireAgrees(t, file)
		})
	}
}
