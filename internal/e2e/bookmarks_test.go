//go:build linux

package e2e

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/e2e/desktop"
)

const (
	flowingWindow   = "Prelude in C major (flowing, synthesized) – Player"
	bookmarksWindow = "Reprise – Bookmarks"
)

func TestAFolderFromOneUserPlaysTheSamePassageForAnother(t *testing.T) {
	d, handout := startDark(t), filepath.Join(t.TempDir(), "Week 1.v2b")
	teacher := d.Run(reprise, commandFile(t, containerCommand("Player", "Sample/Container/4", 42_500)))
	d.Window(flowingWindow)
	d.Press("a", "Right", "b", "ctrl+d", "ctrl+shift+b")
	d.Window(bookmarksWindow)
	d.Press("Home", "ctrl+n")
	d.Type("Week 1\n")
	d.Press("ctrl+Up", "End", "ctrl+Right", "ctrl+e")
	d.Type(handout + "\n")
	d.Await("the handout", func() bool { _, err := os.Stat(handout); return err == nil })
	d.Press("ctrl+q")
	require.Zero(t, teacher.ExitCode())

	d.NewHome()
	recorder := d.Record()
	d.Run(reprise, handout)
	window := d.Window(bookmarksWindow).Bounds()
	d.Await("the preview's button", func() bool { return extent(d.Capture(window), isAccent).Max.Y > window.Max.Y-120 })
	d.Press("Return", "Down", "Return")
	d.Window(flowingWindow)
	d.Press("space")
	onset := recorder.Onset(desktop.Left, 0)
	sound := sampleSound(t, "prelude-flowing.ogg")
	assert.InDelta(t, 42.5, hear(t, recorder, onset, sound).Seconds(), 0.1)
	assert.InDelta(t, 46.5, hear(t, recorder, onset+4*desktop.Rate, sound).Seconds(), 0.3)
	assert.True(t, desktop.Silent(recorder.Take(desktop.Left, onset+11*desktop.Rate/2, time.Second)), "the range has ended")
}

func TestASecondLaunchOpensItsLinkInTheFirst(t *testing.T) {
	d := startDark(t)
	first := d.Run(reprise)
	d.Window("Library – Search")
	second := d.Run(reprise, "reprise:type=player&container_id=Sample/Container/4&start_offset=1000")
	assert.Zero(t, second.ExitCode())
	d.Window(flowingWindow)
	assert.Len(t, slices.Collect(maps.Keys(d.Windows())), 2)

	// A crash leaves nothing that keeps the next launch from running.
	first.Kill()
	third := d.Run(reprise, "reprise:type=viewer&container_id=Sample/Container/6")
	d.Window("Prelude in C major (score) – Viewer")
	assert.True(t, third.Running())
}
