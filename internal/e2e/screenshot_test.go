//go:build linux

package e2e

import (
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
	if pictureFolder() == "" {
		t.Skip("REPRISE_SCREENSHOTS does not name a folder for them")
	}
	d := desktop.Start(t)
	d.Setenv("FYNE_THEME", "light")
	recorder := d.Record()
	opus := d.Run(reprise, commandFile(t, `<Opus><InstantiationRef offset="2000">Sample/Instantiation/7</InstantiationRef></Opus>`))
	window := d.Window("Für Elise – Opus")
	d.Point(window.Bounds().Min.Div(2))
	d.Press("space")
	recorder.Take(desktop.Left, recorder.Onset(desktop.Left, 0), 1200*time.Millisecond)
	require.False(t, extent(d.Capture(window.Bounds()), isTint).Empty(), "a bar is tinted")
	picture(t, d, "opus.png", window)

	// Some places, in a folder with a note.
	d.Press("space", "ctrl+Right", "ctrl+Right", "ctrl+d", "ctrl+Right", "ctrl+Right", "a", "Right", "b", "ctrl+d", "Escape", "ctrl+Right", "ctrl+d")
	d.Run(reprise, "reprise:type=viewer&container_id=Sample/Container/3")
	d.Window("Minuet in G major (score) – Viewer")
	d.Press("ctrl+d", "ctrl+shift+b")
	window = d.Window(bookmarksWindow)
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
	picture(t, d, "bookmarks.png", window)

	opus.Stop()
	d.Run(reprise, fixture.Write(t, filepath.Join(t.TempDir(), "sample.v2t"), assets.SampleTimeline()))
	window = d.Window("Für Elise: a rondo – Timeliner")
	d.Press("Up", "Up", "Up", "Right", "Down", "space")
	time.Sleep(3 * time.Second)
	picture(t, d, "timeliner.png", window)

	d.Press("space", "ctrl+shift+l")
	window = d.Window("Catalogue – Cataloguer")
	time.Sleep(time.Second)
	d.Press("ctrl+2", "Return")
	d.Window("Bagatelles, piano, WoO 59, A minor – Cataloguer")
	picture(t, d, "cataloguer.png", window)

	d.Run(reprise, "reprise:type=opus&work_id=Sample/Work/3")
	d.Window("Für Elise – Opus")
	d.Press("ctrl+shift+j")
	window = d.Window("Für Elise – Binder")
	time.Sleep(time.Second)
	d.Press("space")
	time.Sleep(5 * time.Second)
	picture(t, d, "binder.png", window)
}
