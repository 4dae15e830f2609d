//go:build linux

package e2e

import (
	"fmt"
	"maps"
	"net"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/e2e/desktop"
	"reprise/internal/fixture"
)

// sweep is a rising tone, in which every moment differs from every other.
const sweep = "aevalsrc=0.4*sin(2*PI*(150+8*t)*t):s=44100:d=40"

func TestCommandFileOpensARipAndAScoreFromAServer(t *testing.T) {
	d, folder := startDark(t), t.TempDir()
	whole := fixture.Sound(t, filepath.Join(folder, "whole.wav"), sweep)
	for track := range 2 {
		fixture.Sound(t, filepath.Join(folder, "Rip", fmt.Sprintf("%d.flac", track+1)), sweep, "-af", fmt.Sprintf("atrim=%d:%d", 20*track, 20*track+20))
	}
	rip := importOne(t, d, filepath.Join(folder, "Rip"))
	scan := importOne(t, d, fixture.PDF(t, filepath.Join(folder, "Scan.pdf"), nil, 40, 120, 200))
	_, address := serve(d)

	recorder := d.Record()
	d.Run(reprise, "--server", address, commandFile(t, containerCommand("Player", rip, 19_000), containerCommand("Viewer", scan, 1)))
	d.Window("Rip – Player")
	viewer := d.Window("Scan – Viewer").Bounds()
	assert.ElementsMatch(t, []string{"Rip – Player", "Scan – Viewer"}, slices.Collect(maps.Keys(d.Windows())))
	shows := func(shade uint8) func() bool {
		return func() bool {
			shot := d.Capture(viewer)
			blank := extent(shot, isPaper)
			return !blank.Empty() && shot.RGBAAt(blank.Min.X-20, blank.Min.Y+20).R == shade
		}
	}
	d.Await("the second page", shows(120))
	d.Press("Right")
	d.Await("the third page", shows(200))

	d.Window("Rip – Player")
	d.Press("space")
	onset, sound := recorder.Onset(desktop.Left, 0), fixture.Decode(t, whole, desktop.Rate)
	assert.InDelta(t, 19, hear(t, recorder, onset, sound).Seconds(), 0.1, "the first track, from the offset")
	assert.InDelta(t, 21, hear(t, recorder, onset+2*desktop.Rate, sound).Seconds(), 0.2, "on into the second")
}

func TestWithNoSoundDeviceTheProgramSaysSo(t *testing.T) {
	d := startDark(t)
	d.Setenv("ALSA_CONFIG_PATH", fixture.Write(t, filepath.Join(t.TempDir(), "no-cards.conf"), []byte("# no devices\n")))
	program := d.Run(reprise, commandFile(t, preludeCommand(0)))
	window := d.Window(preludeWindow).Bounds()
	d.Press("space")
	d.Await("the notice above the score", func() bool {
		shot := d.Capture(window)
		return !extent(shot, isAlert).Empty() && !extent(shot, isPaper).Empty()
	})
	assert.Contains(t, program.Output(), "no sound device")
	assert.True(t, program.Running())
}

func TestAnUnreachableServerCanBeTriedAgain(t *testing.T) {
	d := startDark(t)
	free, err := net.Listen("tcp", "127.0.0.1:0")
	require.NoError(t, err)
	require.NoError(t, free.Close())

	program := d.Run(reprise, "--server", "http://"+free.Addr().String(), commandFile(t, preludeCommand(0)))
	window := d.Window("Reprise – Opus").Bounds()
	d.Await("the offer to try again", func() bool { return !extent(d.Capture(window), isAccent).Empty() })
	time.Sleep(200 * time.Millisecond)
	require.True(t, program.Running())

	server := d.Run(reprisectl, "serve", "--listen", free.Addr().String())
	d.Await("the server", func() bool { return server.Output() != "" })
	button := extent(d.Capture(window), isAccent)
	d.ClickAt(button.Min.Add(button.Size().Div(2)))
	d.Window(preludeWindow)
}
