//go:build linux

package e2e

import (
	"image"
	"path/filepath"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/e2e/desktop"
	"reprise/internal/fixture"
	"reprise/internal/timelinefile"
	"reprise/timeline"
)

func saveTimeline(t testing.TB, path string, line *timeline.Timeline) string {
	_, err := timelinefile.Save(path, line)
	require.NoError(t, err)
	return path
}

// halves writes a timeline of two bubbles: a second that sounds on the left, then three on the right.
func halves(t *testing.T) string {
	folder := t.TempDir()
	fixture.Sound(t, filepath.Join(folder, "halves.wav"), "aevalsrc='0.5*cos(2*PI*440*t)*lt(t,1)|0.5*cos(2*PI*440*t)*gte(t,1)':s=44100:d=4")
	line, _ := timeline.FromSpans("Halves", timeline.Media{Content: "halves.wav"}, 4000, []timeline.Bubble{{End: 1000}}, nil)
	return saveTimeline(t, filepath.Join(folder, "halves.v2t"), line)
}

func TestNothingOfTheNextBubbleIsHeardInALoopOrAtAStop(t *testing.T) {
	d := startDark(t)
	recorder := d.Record()
	d.Run(reprise, halves(t))
	d.Window("Halves – Timeliner")
	d.Press("Up", "r", "space")
	onset := recorder.Onset(desktop.Left, 0)
	assert.False(t, desktop.Silent(recorder.Take(desktop.Left, onset+5*desktop.Rate/2, 400*time.Millisecond)), "the third time round")

	d.Press("space", "r", "p")
	recorder.Onset(desktop.Left, recorder.Now()+desktop.Rate/4)
	d.Await("the stop", func() bool { return desktop.Silent(recorder.Take(desktop.Left, recorder.Now(), 500*time.Millisecond)) })
	assert.True(t, desktop.Silent(recorder.Take(desktop.Right, 0, time.Duration(recorder.Now())*time.Second/desktop.Rate)))

	d.Press("Escape", "space")
	recorder.Onset(desktop.Right, onset)
}

func TestUnsavedWorkSurvivesAKill(t *testing.T) {
	d, path := startDark(t), halves(t)
	program := d.Run(reprise, path)
	d.Window("Halves – Timeliner")
	d.Press("ctrl+Right", "Up", "Up", "Down", "t")
	d.Type("2.5\n")
	d.Press("Up", "l")
	d.Type(`B\b`) // and never finished
	d.Window("• Halves – Timeliner")
	time.Sleep(2 * time.Second)
	program.Kill()

	d.Run(reprise)
	search := d.Window("Library – Search").Bounds()
	d.Await("the offer", func() bool { return d.Capture(search).RGBAAt(search.Min.X+2, search.Min.Y+40).B > 0x38 })
	d.ClickAt(image.Pt(search.Max.X-160, search.Min.Y+48))
	d.Window("• Halves – Timeliner")
	d.Press("ctrl+s")
	d.Window("Halves – Timeliner")
	saved, err := timelinefile.Open(path)
	require.NoError(t, err)
	assert.Equal(t, timeline.Bubble{Start: 2500, End: 4000, Level: 1, Label: "B♭"}, saved.Timeline.Bubbles[1])
}
