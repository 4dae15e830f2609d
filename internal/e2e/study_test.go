//go:build linux

package e2e

import (
	"cmp"
	"math"
	"os/exec"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/adrg/xdg"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/e2e/desktop"
	"reprise/internal/fixture"
	"reprise/internal/timelinesound"
	"reprise/internal/waveform"
)

// pitch gives a steady tone's frequency from its median period, which a dropout does not move.
func pitch(samples []float64) float64 {
	const cycles = 10
	var rises, spans []float64
	for i := 1; i < len(samples); i++ {
		if samples[i-1] < 0 && samples[i] >= 0 {
			rises = append(rises, float64(i)-samples[i]/(samples[i]-samples[i-1]))
		}
	}
	for i := cycles; i < len(rises); i++ {
		spans = append(spans, rises[i]-rises[i-cycles])
	}
	slices.Sort(spans)
	return cycles * desktop.Rate / spans[len(spans)/2]
}

func TestALocalFilePlaysSlowerAndLower(t *testing.T) {
	d := startDark(t)
	recorder := d.Record()
	d.Run(reprise, fixture.Sound(t, filepath.Join(t.TempDir(), "Tone.wav"), "aevalsrc='0.5*sin(2*PI*440*t)*lt(t,2)|0.5*sin(2*PI*440*t)*gte(t,2)':d=4"))
	d.Window("Tone – Player")
	d.Press(append(slices.Repeat([]string{"shift+bracketleft"}, 10), "ctrl+shift+Down", "space")...)
	onset := recorder.Onset(desktop.Left, 0)
	heard := pitch(recorder.Take(desktop.Left, onset+desktop.Rate, time.Second))
	assert.InDelta(t, -100, 1200*math.Log2(heard/440), 3, "cents")
	assert.InDelta(t, 4, float64(recorder.Onset(desktop.Right, onset)-onset)/desktop.Rate, 0.4, "seconds until the second half")
}

// BenchmarkWaveform compares making a local file's waveform with ffmpeg's only decoding it.
func BenchmarkWaveform(b *testing.B) {
	for extension := range longFormats {
		b.Run(extension, func(b *testing.B) {
			xdg.CacheHome = b.TempDir()
			file := longFile(b, extension)
			began := time.Now()
			require.NoError(b, exec.Command("ffmpeg", "-v", "error", "-i", file, "-f", "null", "-").Run())
			ffmpeg := report(b, "ffmpeg", []time.Duration{time.Since(began)})
			for _, run := range []string{"first", "second"} {
				began = time.Now()
				sound, err := timelinesound.OpenFile(b.Context(), file)
				require.NoError(b, err)
				var glimpse time.Duration
				_, err = sound.WaveformSoFar(b.Context(), func(*waveform.Peaks) { glimpse = cmp.Or(glimpse, time.Since(began)) })
				require.NoError(b, err)
				if took := report(b, run, []time.Duration{time.Since(began)}); run == "first" {
					b.ReportMetric(took.Seconds()/ffmpeg.Seconds(), "ratio")
					b.ReportMetric(float64(glimpse.Milliseconds()), "glimpse-ms")
				}
			}
		})
	}
}

// BenchmarkDropouts records ten minutes of a tone while pages are turned, and counts the breaks in it.
func BenchmarkDropouts(b *testing.B) {
	const length, hertz = 10 * time.Minute, 440
	d := startDark(b)
	recorder := d.Record()
	d.Run(reprise, fixture.Sound(b, filepath.Join(b.TempDir(), "Tone.flac"), "aevalsrc=0.5*sin(2*PI*440*t):s=44100:d=620"),
		commandFile(b, containerCommand("Viewer", "Sample/Container/9", 0)))
	d.Window("Tone – Player")
	d.Press("space")
	onset := recorder.Onset(desktop.Left, 0) + desktop.Rate
	d.Window("Für Elise (score) – Viewer")
	for turn, began := 0, time.Now(); time.Since(began) < length; turn++ {
		d.Press([]string{"Next", "Next", "Prior", "Prior", "ctrl+9", "Next", "Prior", "ctrl+0"}[turn%8])
		time.Sleep(500 * time.Millisecond)
	}
	// Each sample of a steady tone follows from the two before it.
	tone, turn, breaks := recorder.Take(desktop.Left, onset, length), 2*math.Cos(2*math.Pi*hertz/desktop.Rate), 0
	for i := 2; i < len(tone); i++ {
		if math.Abs(tone[i]-turn*tone[i-1]+tone[i-2]) > 0.005 {
			b.Logf("a break at %.1f s", float64(i)/desktop.Rate)
			breaks, i = breaks+1, i+desktop.Rate/4
		}
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(float64(breaks), "dropouts")
}
