package stretch

import (
	"fmt"
	"math"
	"os/exec"
	"path/filepath"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"reprise/internal/fixture"
)

// rivals gives each program's arguments, with its default engine and options.
var rivals = map[string]func(in, out string, s setting) []string{
	"reprisectl": func(in, out string, s setting) []string {
		return []string{"clip", in, out, fmt.Sprint("--speed=", s.speed), fmt.Sprint("--semitones=", s.semitones)}
	},
	"rubberband": func(in, out string, s setting) []string {
		return []string{"--quiet", fmt.Sprint("--tempo=", s.speed), fmt.Sprint("--pitch=", s.semitones), in, out}
	},
	"soundstretch": func(in, out string, s setting) []string {
		return []string{in, out, fmt.Sprint("-tempo=", 100*(s.speed-1)), fmt.Sprint("-pitch=", s.semitones)}
	},
}

// BenchmarkCompare runs the three programs on a minute of real music, and fails if
// Reprise takes more processor time than rubberband.
func BenchmarkCompare(b *testing.B) {
	music := fixture.Shared(b, "corpus/music")
	reprisectl := filepath.Join(b.TempDir(), "reprisectl")
	fixture.Run(b, "go", "build", "-o", reprisectl, "reprise/cmd/reprisectl")
	for _, piece := range [][2]string{
		{"piano", "align/asap/Bach_Fugue_bwv_858/audio_Bach-fugue_bwv_858.mp3"},
		{"violin", "violin/john-garner_bwv1002_mov7.mp3"},
	} {
		in := filepath.Join(b.TempDir(), "in.wav")
		fixture.Run(b, "ffmpeg", "-i", filepath.Join(music, piece[1]), "-t", "60", "-ar", fmt.Sprint(rate), in)
		for _, s := range []setting{{0.25, 0}, {0.5, 0}, {0.75, 0}, {2, 0}, {1, -1}, {0.5, 12}} {
			took := map[string]time.Duration{}
			for _, program := range []string{reprisectl, "rubberband", "soundstretch"} {
				name := filepath.Base(program)
				b.Run(fmt.Sprintf("%s/%gx%+g/%s", piece[0], s.speed, s.semitones, name), func(b *testing.B) {
					took[name] = measure(b, program, in, s)
				})
			}
			if theirs, ran := took["rubberband"]; ran && took["reprisectl"] > theirs {
				b.Errorf("%s at %v took %v, and rubberband %v", piece[0], s, took["reprisectl"], theirs)
			}
		}
	}
}

// measure reports on a program's output, and gives the least processor time of three runs.
func measure(b *testing.B, program, in string, s setting) time.Duration {
	if _, err := exec.LookPath(program); err != nil {
		b.Skip(err)
	}
	out, least := filepath.Join(b.TempDir(), "out.wav"), time.Duration(math.MaxInt64)
	for range 3 {
		command := exec.CommandContext(b.Context(), program, rivals[filepath.Base(program)](in, out, s)...)
		said, err := command.CombinedOutput()
		require.NoError(b, err, "%s", said)
		least = min(least, command.ProcessState.UserTime()+command.ProcessState.SystemTime())
	}
	// The source played faster or slower has the wanted pitch, and no fault of stretching.
	want, got := fixture.Decode(b, in, int(math.Round(rate/s.pitch()))), fixture.Decode(b, out, rate)
	stretch := s.pitch() / s.speed
	attacks, lost, added := attackErrors(want, got, stretch)
	for unit, value := range map[string]float64{
		"ns/op": 0, "cpu-s": least.Seconds(), "length-%": 100 * math.Abs(float64(len(got))/(60*rate/s.speed)-1),
		"cents": pitchError(want, got, stretch), "spectrum-dB": spectralError(want, got, stretch),
		"attacks": float64(attacks), "lost": float64(lost), "added": float64(added),
	} {
		b.ReportMetric(value, unit)
	}
	return least
}
