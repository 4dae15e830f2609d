package app

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"github.com/adrg/xdg"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/fixture"
)

// withPreferences gives the test driver, which keeps its own in memory, those of a file that the toolkit wrote.
func withPreferences(t *testing.T, path string) fyne.App {
	var values map[string]any
	require.NoError(t, json.Unmarshal(fixture.Read(t, path), &values))
	toolkit := test.NewApp()
	for key, value := range values {
		switch v := value.(type) {
		case string:
			toolkit.Preferences().SetString(key, v)
		case bool:
			toolkit.Preferences().SetBool(key, v)
		case float64:
			toolkit.Preferences().SetFloat(key, v)
		case []any:
			toolkit.Preferences().SetStringList(key, []string{v[0].(string)})
		}
	}
	return toolkit
}

func TestTheDesktopTakesUpWhereTheFirstReleaseLeftOff(t *testing.T) {
	home := resolved(t.TempDir())
	require.NoError(t, os.CopyFS(home, os.DirFS(filepath.Join("..", "internal", "released", "testdata", "1.0"))))
	folder, desktop := filepath.Join(home, "library"), filepath.Join(home, "desktop")
	xdg.StateHome, xdg.CacheHome = filepath.Join(desktop, "state"), t.TempDir()
	// The file is named for where the library lies.
	fixture.Write(t, filepath.Join(xdg.StateHome, "reprise", "windows", fmt.Sprintf("%x.json", sha256.Sum256([]byte(folder)))),
		fixture.Read(t, filepath.Join(desktop, "windows.json")))

	p := &program{t: t, card: &card{}, queue: make(chan func(), 1024)}
	toolkit := queuedApp{withPreferences(t, filepath.Join(desktop, "preferences.json")), p}
	fyne.SetCurrentApp(toolkit)
	var err error
	p.shell, err = start(toolkit, p.card, Options{Library: folder})
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, p.shell.stop()) })

	assert.EqualValues(t, "dark", p.shell.appearance())
	assert.InDelta(t, 0.5, p.shell.output.Volume(), 1e-9)
	search := p.window(searchTitle)
	assert.True(t, search.hasItem("form.v2t"), "a recent file")
	search.awaitText("Four Tones")
	search.choose("Reopen the Last Windows")
	p.window("Four Tones – Player").awaitText("0:02")

	search.awaitText("Reprise ended before “Étude: form” was saved")
	search.click("Recover")
	assert.Equal(t, "a′", p.window("• Étude: form – Timeliner").timeline().Bubbles[2].Label)
}
