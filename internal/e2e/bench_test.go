//go:build linux

package e2e

import (
	"bytes"
	"fmt"
	"image"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"reprise/internal/clock"
	"reprise/internal/e2e/desktop"
	"reprise/internal/fixture"
	"reprise/internal/timelinefile"
	"reprise/timeline"
)

// Each benchmark takes its own fixed number of readings, so run them with -benchtime 1x.
const readings = 15

// report gives the median and the worst of some times.
func report(b *testing.B, name string, times []time.Duration) (median time.Duration) {
	slices.Sort(times)
	median = times[len(times)/2]
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(float64(median.Microseconds())/1000, name+"-ms")
	b.ReportMetric(float64(max(times[len(times)-1], -times[0]).Microseconds())/1000, name+"-worst-ms")
	return median
}

// changes gives a condition that holds once an area differs from how it looks now.
func changes(d *desktop.Desktop, area image.Rectangle) func() bool {
	before := d.Capture(area).Pix
	return func() bool { return !bytes.Equal(before, d.Capture(area).Pix) }
}

// emptyMegabytes gives the peak memory of an empty Fyne window.
func emptyMegabytes(d *desktop.Desktop) float64 {
	empty := d.Run(emptyWindow)
	defer empty.Stop()
	d.Window("Empty")
	time.Sleep(2 * time.Second)
	return empty.PeakMegabytes()
}

func BenchmarkFirstWindow(b *testing.B) {
	for _, home := range []string{"first run", "later run"} {
		b.Run(home, func(b *testing.B) {
			d := startDark(b)
			// Both windows open centred. This strip crosses the first result's main button.
			strip := image.Rect(1000, 100, 1030, 200)
			drawn := map[string]func() bool{
				emptyWindow: func() bool { return d.Capture(strip).RGBAAt(1010, 190).B > 0 },
				reprise:     func() bool { return !extent(d.Capture(strip), isAccent).Empty() },
			}
			times := map[string][]time.Duration{}
			for range readings {
				for _, program := range []string{emptyWindow, reprise} {
					if home == "first run" {
						d.NewHome()
					}
					began := time.Now()
					process := d.Run(program)
					times[program] = append(times[program], d.Watch("the window", drawn[program]).Sub(began))
					time.Sleep(300 * time.Millisecond)
					process.Stop()
					d.Await("an empty screen", func() bool { return !drawn[emptyWindow]() })
				}
			}
			b.ReportMetric(report(b, "reprise", times[reprise]).Seconds()/report(b, "empty", times[emptyWindow]).Seconds(), "ratio")
		})
	}
}

// longSound is 75 minutes of noise: the first half on the left, the second on the right.
const longSound = "anoisesrc=d=4500:r=44100:c=pink:a=0.5:seed=1,asplit[l][r];" +
	"[l]volume=0:enable='gte(t,2250)'[a];[r]volume=0:enable='lt(t,2250)'[b];[a][b]join[out0]"

var longFormats = map[string][]string{
	"wav": nil, "flac": {"-sample_fmt", "s16"}, "mp3": {"-q:a", "4", "-joint_stereo", "0", "-compression_level", "9"}, "ogg": {"-q:a", "6"},
}

// longFile gives longSound in a format. It is made once for all the benchmarks.
func longFile(b *testing.B, extension string) string {
	path := filepath.Join(scratch, "Long."+extension)
	if _, err := os.Stat(path); err != nil {
		fixture.Sound(b, path, longSound, longFormats[extension]...)
		fixture.Run(b, "sync")
	}
	return path
}

func BenchmarkLongRecording(b *testing.B) {
	for extension := range longFormats {
		b.Run(extension, func(b *testing.B) {
			file := longFile(b, extension)
			d := startDark(b)
			base := emptyMegabytes(d)

			id := importOne(b, d, file)
			fixture.Run(b, "sync")
			recorder, program := d.Record(), d.Run(reprise, commandFile(b, containerCommand("Player", id, 1_000_000)))
			window := d.Window("Long – Player").Bounds()
			time.Sleep(time.Second)
			report(b, "play", measurePlay(d, recorder))
			report(b, "seek", measureSeek(d, recorder, window))
			time.Sleep(20 * time.Second)
			b.ReportMetric(program.PeakMegabytes()-base, "MB-above-empty")
			b.ReportMetric(base, "empty-MB")
		})
	}
}

func measurePlay(d *desktop.Desktop, recorder *desktop.Recorder) (times []time.Duration) {
	for range readings {
		before, began := recorder.Now(), time.Now()
		d.Press("space")
		times = append(times, recorder.Time(recorder.Onset(desktop.Left, before)).Sub(began))
		d.Press("space")
		time.Sleep(500 * time.Millisecond)
	}
	return times
}

// measureSeek clicks at random places on the seek bar, in one half and then the other.
func measureSeek(d *desktop.Desktop, recorder *desktop.Recorder, window image.Rectangle) (times []time.Duration) {
	const barStart, barMiddle, barEnd, margin = 90, 440, 790, 15
	random := rand.New(rand.NewPCG(1, 2))
	d.Press("space")
	for i := range readings {
		channel, x := desktop.Right, barMiddle+margin+random.IntN(barEnd-barMiddle-margin)
		if i%2 == 1 {
			channel, x = desktop.Left, barStart+random.IntN(barMiddle-barStart-margin)
		}
		d.Point(image.Pt(window.Min.X+x, window.Max.Y-60))
		time.Sleep(500 * time.Millisecond)
		before, began := recorder.Now(), time.Now()
		d.Click()
		times = append(times, recorder.Time(recorder.Onset(channel, before)).Sub(began))
	}
	return times
}

func BenchmarkPageTurn(b *testing.B) {
	d := startDark(b)
	d.Run(reprise, commandFile(b, containerCommand("Viewer", "Sample/Container/6", 0)))
	score := newScoreReader(b, d, d.Window("Prelude in C major (score) – Viewer"), preludePages)
	d.Await("the first page", func() bool { return score.look().page == 0 })
	paper := score.look().paper
	strip := image.Rect(paper.Min.X+paper.Dx()/2, paper.Min.Y, paper.Min.X+paper.Dx()/2+4, paper.Max.Y)
	var times []time.Duration
	for i := range readings {
		time.Sleep(700 * time.Millisecond)
		key, page := []string{"Next", "Next", "Prior", "Prior"}[i%4], []int{1, 2, 1, 0}[i%4]
		turned, began := changes(d, strip), time.Now()
		go d.Press(key)
		times = append(times, d.Watch("the page to turn", turned).Sub(began))
		time.Sleep(5 * time.Millisecond)
		require.Equal(b, page, score.look().page, "the first change must be the page itself")
	}
	report(b, "turn", times)
}

// BenchmarkTimeliner times what the user sees, so it includes Fyne's wait for a frame and the drawing in software.
func BenchmarkTimeliner(b *testing.B) {
	folder := b.TempDir()
	fixture.Sound(b, filepath.Join(folder, "long.wav"), "anoisesrc=d=4500:r=8000")
	for _, bubbles := range []int{2000, 20_000} {
		b.Run(fmt.Sprint(bubbles), func(b *testing.B) {
			d, path := startDark(b), saveTimeline(b, filepath.Join(folder, "long.v2t"), fixture.LongTimeline(bubbles, "long.wav"))
			d.Run(reprise)
			d.Window("Library – Search")
			// The strip crosses the bubbles, and no other window has their colour.
			strip := image.Rect(20, 100, 1200, 330)
			var opening, editing []time.Duration
			for i := range readings {
				if i > 0 {
					d.Press("ctrl+w")
				}
				d.Window("Library – Search")
				d.Press("ctrl+o")
				d.Type(path)
				time.Sleep(300 * time.Millisecond)
				began := time.Now()
				go d.Press("Return")
				opening = append(opening, d.Watch("the diagram", func() bool {
					return !extent(d.Capture(image.Rect(600, strip.Min.Y, 630, strip.Max.Y)), isPastel).Empty()
				}).Sub(began))
				d.Window("Long – Timeliner")
			}
			d.Press("Up", "Up", "Up", "z", "Down", "Down", "shift+Right")
			for i := range readings {
				time.Sleep(500 * time.Millisecond)
				edited, began := changes(d, image.Rect(200, strip.Min.Y, 204, strip.Max.Y)), time.Now()
				go d.Press([]string{"g", "u"}[i%2])
				editing = append(editing, d.Watch("the edit", edited).Sub(began))
			}
			report(b, "open", opening)
			report(b, "edit", editing)
		})
	}
}

// BenchmarkPosition times each change of the bar number against that bar's start in the recorded sound.
func BenchmarkPosition(b *testing.B) {
	d, sample, sound := startDark(b), fixture.Sample(b), sampleSound(b, "prelude-flowing.ogg")
	recorder := d.Record()
	d.Run(reprise, commandFile(b, preludeCommand(400)))
	window := d.Window(preludeWindow).Bounds()
	caption := image.Rect(window.Max.X-195, window.Max.Y-26, window.Max.X-130, window.Max.Y-18)
	time.Sleep(time.Second)
	d.Press("space")
	var shown []time.Time
	var frames []int
	for range readings {
		shown, frames = append(shown, d.Watch("the next bar", changes(d, caption))), append(frames, recorder.Now())
		time.Sleep(500 * time.Millisecond)
	}
	var lags []time.Duration
	for i, frame := range frames {
		begin := clock.Duration(fixture.Bars(sample, flowingPrelude, fmt.Sprint(i+2))[0].Interval.Begin)
		downbeat := frame + int(math.Round((begin-hear(b, recorder, frame, sound)).Seconds()*desktop.Rate))
		lags = append(lags, shown[i].Sub(recorder.Time(downbeat)))
	}
	report(b, "lag", lags)
}

// BenchmarkTap compares each tapped timepoint with what the sound card was playing when the key was pressed.
func BenchmarkTap(b *testing.B) {
	d, folder := startDark(b), b.TempDir()
	sound := fixture.Decode(b, fixture.Sound(b, filepath.Join(folder, "sweep.wav"), sweep), desktop.Rate)
	path := saveTimeline(b, filepath.Join(folder, "taps.v2t"), timeline.New("Taps", timeline.Media{Content: "sweep.wav"}, 40_000))
	recorder := d.Record()
	d.Run(reprise, path)
	d.Window("Taps – Timeliner")
	d.Press("space")
	var pressed []time.Time
	for range readings {
		time.Sleep(time.Second)
		pressed = append(pressed, time.Now())
		d.Press("Return")
	}
	d.Press("ctrl+s")
	d.Window("Taps – Timeliner")
	saved, err := timelinefile.Open(path)
	require.NoError(b, err)
	var lags []time.Duration
	for i, when := range pressed {
		frame := recorder.Onset(desktop.Left, 0) + i*desktop.Rate
		heard := hear(b, recorder, frame, sound) + when.Sub(recorder.Time(frame))
		lags = append(lags, clock.Duration(saved.Timeline.Timepoints[i+1].Offset)-heard)
	}
	report(b, "late", lags)
}
