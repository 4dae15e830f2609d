//go:build linux

package e2e

import (
	"bytes"
	"image"
	"image/png"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"reprise/assets"
	"reprise/internal/e2e/desktop"
	"reprise/internal/fixture"
)

// TestScreenshots takes the manual's pictures, for `make screenshot`.
func TestScreenshots(t *testing.T) {
	folder := os.Getenv("REPRISE_SCREENSHOTS")
	if folder == "" {
		t.Skip("REPRISE_SCREENSHOTS does not name a folder for them")
	}
	d := desktop.Start(t)
	d.Setenv("FYNE_THEME", "light")
	recorder := d.Record()
	opus := d.Run(reprise, commandFile(t, `<Opus><InstantiationRef offset="2000">Sample/Instantiation/7</InstantiationRef></Opus>`))
	window := d.Window("Für Elise – Opus").Bounds()
	d.Point(window.Min.Div(2))
	d.Press("space")
	recorder.Take(desktop.Left, recorder.Onset(desktop.Left, 0), 1200*time.Millisecond)
	shot := d.Capture(window)
	require.False(t, extent(shot, isTint).Empty(), "a bar is tinted")
	keep := func(name string, shot image.Image) {
		var file bytes.Buffer
		require.NoError(t, png.Encode(&file, shot))
		fixture.Write(t, filepath.Join(folder, name), file.Bytes())
	}
	keep("opus.png", shot)

	// Some places, in a folder with a note.
	d.Press("space", "ctrl+Right", "ctrl+Right", "ctrl+d", "ctrl+Right", "ctrl+Right", "a", "Right", "b", "ctrl+d", "Escape", "ctrl+Right", "ctrl+d")
	d.Run(reprise, "reprise:type=viewer&container_id=Sample/Container/3")
	d.Window("Minuet in G major (score) – Viewer")
	d.Press("ctrl+d", "ctrl+shift+b")
	window = d.Window(bookmarksWindow).Bounds()
	for _, folder := range []struct {
		name string
		keys []string
	}{{"Week 2: binary form", []string{"End", "ctrl+Right"}}, {"Week 1: rondo", []string{"Home", "Down", "shift+Down", "shift+Down", "ctrl+Right"}}} {
		if d.Press("End"); folder.keys[0] == "Home" {
			d.Press("Home")
		}
		d.Press("ctrl+n")
		d.Type(folder.name + "\n")
		d.Press(append([]string{"ctrl+Up"}, folder.keys...)...)
	}
	d.Press("Up", "n")
	d.Type("Which key does the sequence begin in?")
	d.Press("Escape")
	time.Sleep(time.Second)
	keep("bookmarks.png", d.Capture(window))

	opus.Stop()
	d.Run(reprise, fixture.Write(t, filepath.Join(t.TempDir(), "sample.v2t"), assets.SampleTimeline()))
	window = d.Window("Für Elise: a rondo – Timeliner").Bounds()
	d.Press("Up", "Up", "Up", "Right", "Down", "space")
	time.Sleep(3 * time.Second)
	keep("timeliner.png", d.Capture(window))

	d.Press("space", "ctrl+shift+l")
	window = d.Window("Catalogue – Cataloguer").Bounds()
	time.Sleep(time.Second)
	d.Press("ctrl+2", "Return")
	d.Window("Bagatelles, piano, WoO 59, A minor – Cataloguer")
	time.Sleep(time.Second)
	keep("cataloguer.png", d.Capture(window))

	d.Run(reprise, "reprise:type=opus&work_id=Sample/Work/3")
	d.Window("Für Elise – Opus")
	d.Press("ctrl+shift+j")
	window = d.Window("Für Elise – Binder").Bounds()
	time.Sleep(time.Second)
	d.Press("space")
	time.Sleep(5 * time.Second)
	keep("binder.png", d.Capture(window))
}
