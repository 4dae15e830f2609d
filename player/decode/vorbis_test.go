package decode

import (
	"bytes"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestVorbisAgreesWithFFmpeg(t *testing.T) {
	t.Parallel()
	testEncodings(t, Vorbis, []encoding{
		{"stereo", 44100, 2, 16, 6, oggenc + "-q 10"},
		{"lowest quality", 48000, 2, 16, 3, oggenc + "-q -1"},
		{"mono", 22050, 1, 16, 3, oggenc},
		{"8 kHz", 8000, 1, 16, 5, oggenc},
		{"192 kHz", 192000, 2, 16, 1, oggenc},
		{"managed bit rate", 44100, 2, 16, 3, oggenc + "--managed -b 64 -M 64"},
		{"with a skeleton", 16000, 2, 16, 3, oggenc + "--skeleton"},
		{"by ffmpeg", 44100, 2, 16, 3, ffmpeg + "-c:a libvorbis -f ogg -"},
		{"tiny pages", 44100, 2, 16, 5, ffmpeg + "-c:a libvorbis -q 9 -page_duration 1 -f ogg -"},
	})
}

func TestVorbisOfOnePageKeepsItsLength(t *testing.T) {
	t.Parallel()
	info, _ := scan(t, run(t, music(44100, 1, 16, 0.01), oggenc))
	require.Equal(t, Info{Vorbis, 44100, 1, 0, 448}, info)
}

// oggPages splits a file into slices of itself.
func oggPages(file []byte) (pages [][]byte) {
	for len(file) >= oggHeaderSize {
		size := min(oggHeaderSize+int(file[26]), len(file))
		for _, n := range file[oggHeaderSize:size] {
			size += int(n)
		}
		size = min(size, len(file))
		pages, file = append(pages, file[:size]), file[size:]
	}
	return pages
}

func reseal(page []byte) { le.PutUint32(page[22:], oggChecksum(page)) }

func TestVorbisAsRippersLeaveIt(t *testing.T) {
	t.Parallel()
	file := sample(t, Vorbis)
	pages := oggPages(file)
	for name, file := range map[string][]byte{
		"joined a broadcast": slices.Concat(slices.Concat(pages[:2]...), slices.Concat(pages[6:]...)),
		"no end mark":        slices.Concat(pages[:len(pages)-2]...),
		"copied from WebM":   run(t, run(t, file, ffmpeg+"-c copy -f webm OUT"), ffmpeg+"-c copy -f ogg -"),
		"cut by ffmpeg":      run(t, file, "ffmpeg -v error -ss 1.5 -i IN -c copy -f ogg -"),
	} {
		t.Run(name, func(t *testing.T) { requireAgrees(t, file) })
	}
}

func TestVorbisTagsChangeNothing(t *testing.T) {
	t.Parallel()
	file := sample(t, Vorbis)
	want := drain(open(t, file, nil))
	require.Len(t, want, sampleFrames)
	comments := strings.Repeat(" -c ART="+strings.Repeat("x", 100_000), 4)
	for name, file := range map[string][]byte{
		"ID3 around":     slices.Concat(id3v2(noise(5000)), file, id3v1()),
		"trailing zeros": slices.Concat(file, make([]byte, 50_000)),
		"cover art":      run(t, sample(t, WAV), oggenc+"-q 9"+comments),
	} {
		t.Run(name, func(t *testing.T) { requirePlays(t, file, want, 0) })
	}
}

func TestVorbisRefusesHugeCodebook(t *testing.T) {
	t.Parallel()
	file := sample(t, Vorbis)
	page := oggPages(file)[1]
	copy(page[bytes.Index(page, []byte("BCV"))+3:], "\xFF\xFF\xFF\xFF\xFF")
	reseal(page)
	_, err := Open(bytes.NewReader(file), nil)
	require.ErrorIs(t, err, errVorbisHeader)
}

// The checksums are made right, so that the damage reaches the decoder.
func TestVorbisSurvivesAnyHeaderAndPackets(t *testing.T) {
	t.Parallel()
	whole, rng := run(t, music(22050, 2, 16, 0.3), oggenc), seeded()
	for round := range 400 {
		file := bytes.Clone(whole)
		pages := oggPages(file)
		page := pages[1+round%2]
		body := page[oggHeaderSize+int(page[26]):]
		for range 1 + 30*(round%2) {
			body[rng.IntN(len(body))] ^= 1 << rng.IntN(8)
		}
		reseal(page)
		s, err := Open(bytes.NewReader(file), nil)
		if requireExplained(t, err); err != nil {
			continue
		}
		sum := 0.0
		for _, frame := range drain(s) {
			sum += frame[0] + frame[1]
		}
		requireExplained(t, s.Err())
		require.False(t, math.IsNaN(sum) || math.IsInf(sum, 0))
	}
}
