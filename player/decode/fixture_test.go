package decode

import (
	"bytes"
	"encoding/binary"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/require"
)

var le = binary.LittleEndian

func seeded() *rand.Rand { return rand.New(rand.NewPCG(1, 2)) }

func noise(n int) []byte {
	b := make([]byte, n)
	rng := seeded()
	for i := range b {
		b[i] = byte(rng.Uint32())
	}
	return b
}

func chunk(name string, body []byte) []byte {
	b := slices.Concat([]byte(name), le.AppendUint32(nil, uint32(len(body))), body)
	return append(b, make([]byte, len(body)%2)...)
}

func riff(chunks ...[]byte) []byte {
	return chunk("RIFF", slices.Concat([]byte("WAVE"), slices.Concat(chunks...)))
}

func formatChunk(tag wavTag, rate, channels, bits int) []byte {
	b := le.AppendUint16(le.AppendUint16(nil, uint16(tag)), uint16(channels))
	b = le.AppendUint32(le.AppendUint32(b, uint32(rate)), uint32(rate*channels*bits/8))
	return chunk("fmt ", le.AppendUint16(le.AppendUint16(b, uint16(channels*bits/8)), uint16(bits)))
}

// music returns a WAV file that never repeats, so a wrong position shows. Its
// bursts call for short blocks, and its rests for tiny frames.
func music(rate, channels, bits int, seconds float64) []byte {
	rng := seeded()
	var data []byte
	for i := range int(seconds*float64(rate)) + 7 {
		t := float64(i) / float64(rate)
		shared := 0.3*math.Sin(2*math.Pi*(200+90*t)*t) + 0.4*math.Exp(-60*math.Mod(t, 0.37))*(2*rng.Float64()-1)
		for ch := range channels {
			v := shared + 0.1*math.Sin(2*math.Pi*float64(500+300*ch)*t) + 0.01*rng.Float64()
			if math.Mod(t, 2) > 1.7 {
				v = 0
			}
			word := le.AppendUint32(nil, uint32(int32(v*(1<<31))))
			if bits == 8 {
				word[3] += 128
			}
			data = append(data, word[4-bits/8:]...)
		}
	}
	return riff(formatChunk(wavPCM, rate, channels, bits), chunk("data", data))
}

// run pipes input through a command. IN and OUT in it stand for files, for a
// program that must seek.
func run(t testing.TB, input []byte, command string) []byte {
	t.Helper()
	dir := t.TempDir()
	in, out := filepath.Join(dir, "in"), filepath.Join(dir, "out")
	require.NoError(t, os.WriteFile(in, input, 0o600))
	args := strings.Fields(command)
	for i, arg := range args {
		switch arg {
		case "IN":
			args[i] = in
		case "OUT":
			args[i] = out
		}
	}
	cmd := exec.CommandContext(t.Context(), args[0], args[1:]...)
	var stderr bytes.Buffer
	cmd.Stdin, cmd.Stderr = bytes.NewReader(input), &stderr
	output, err := cmd.Output()
	require.NoError(t, err, "%s: %s", command, &stderr)
	if slices.Contains(args, out) {
		output, err = os.ReadFile(out)
		require.NoError(t, err)
	}
	return output
}

const (
	ffmpeg = "ffmpeg -v error -i IN "
	lame   = "lame --quiet IN OUT "
	flac   = "flac --silent IN -o OUT "
	oggenc = "oggenc --quiet --serial 7 IN -o OUT "
)

var samples struct {
	sync.Mutex
	files map[Format][]byte
}

// sample returns a copy of six seconds of stereo at 44.1 kHz in a format.
func sample(t testing.TB, f Format) []byte {
	t.Helper()
	samples.Lock()
	defer samples.Unlock()
	if samples.files == nil {
		wav := music(44100, 2, 16, 6)
		samples.files = map[Format][]byte{
			WAV: wav, FLAC: run(t, wav, flac), MP3: run(t, wav, lame+"-b 192"), Vorbis: run(t, wav, oggenc+"-q 9"),
		}
	}
	return bytes.Clone(samples.files[f])
}

const sampleFrames = 6*44100 + 7

var allFormats = []Format{WAV, FLAC, MP3, Vorbis}

func id3v2(picture []byte) []byte {
	body := append([]byte("\x00image/jpeg\x00\x03\x00"), picture...)
	body = slices.Concat([]byte("PRIV"), binary.BigEndian.AppendUint32(nil, uint32(len(body))), []byte{0, 0}, body)
	n := len(body)
	return append([]byte{'I', 'D', '3', 3, 0, 0, byte(n >> 21 & 127), byte(n >> 14 & 127), byte(n >> 7 & 127), byte(n & 127)}, body...)
}

func id3v1() []byte { return append([]byte("TAGTitle"), make([]byte, 120)...) }

func apeTag(value []byte) []byte {
	item := slices.Concat(le.AppendUint32(nil, uint32(len(value))), []byte("\x02\x00\x00\x00Data\x00"), value)
	edge := func(flags uint32) []byte {
		b := le.AppendUint32(le.AppendUint32([]byte("APETAGEX"), 2000), uint32(len(item)+apeFooterSize))
		return le.AppendUint64(le.AppendUint32(le.AppendUint32(b, 1), flags), 0)
	}
	return slices.Concat(edge(0xA0000000), item, edge(0x80000000))
}
