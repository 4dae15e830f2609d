package app

import (
	"fmt"
	"path/filepath"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"github.com/stretchr/testify/require"

	"reprise/internal/fixture"
	"reprise/internal/timelinefile"
)

// BenchmarkTimeliner times all that the program does for an edit and for opening,
// up to the finished picture of the diagram. Sending that to the screen is timed in internal/e2e.
func BenchmarkTimeliner(b *testing.B) {
	folder := b.TempDir()
	fixture.Sound(b, filepath.Join(folder, "long.wav"), "anoisesrc=d=4500:r=8000")
	for _, bubbles := range []int{2000, 20_000} {
		path := filepath.Join(folder, fmt.Sprint(bubbles, ".v2t"))
		_, err := timelinefile.Save(path, fixture.LongTimeline(bubbles, "long.wav"))
		require.NoError(b, err)
		p := launch(b, b.TempDir())
		b.Run(fmt.Sprint("open/", bubbles), func(b *testing.B) {
			for b.Loop() {
				p.shell.carryOut(nil, readFiles([]string{path}), false)
				b.StopTimer()
				p.window("Long – Timeliner").frame().Close()
				b.StartTimer()
			}
		})
		p.shell.carryOut(nil, readFiles([]string{path}), false)
		w := p.window("Long – Timeliner")
		w.await("the sound", func() bool { return w.diagram().Peaks != nil })
		w.await("the waveform", func() bool { return w.diagram().Peaks(0, time.Minute, 1) != nil })
		for _, zoom := range []string{"Show Everything", "Zoom to Selection"} {
			w.press(fyne.KeyEscape, fyne.KeyRight, fyne.KeyUp, fyne.KeyUp, fyne.KeyUp)
			w.choose(zoom)
			w.press(fyne.KeyDown, fyne.KeyDown)
			w.shift(fyne.KeyRight)
			b.Run(fmt.Sprintf("edit/%d/%s", bubbles, zoom), func(b *testing.B) {
				for i := 0; b.Loop(); i++ {
					w.press([]fyne.KeyName{fyne.KeyG, fyne.KeyU}[i%2])
				}
				require.True(b, w.shows("Bubble on level 2") || w.shows("2 bubbles"), w.texts())
			})
		}
	}
}
