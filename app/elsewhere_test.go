package app

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	"codeberg.org/go-pdf/fpdf"
	"fyne.io/fyne/v2"
	"github.com/stretchr/testify/assert"

	"reprise/internal/fixture"
)

// elsewhere serves another library: a recording of two canvases, of which one must be converted, and a score of two pages.
func elsewhere(t *testing.T) (folder, address string, requests *atomic.Int32) {
	folder, requests = t.TempDir(), &atomic.Int32{}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		requests.Add(1)
		http.FileServer(http.Dir(folder)).ServeHTTP(w, r)
	}))
	t.Cleanup(server.Close)
	fixture.Tone(t, filepath.Join(folder, "one.mp3"), 440, 4)
	fixture.Tone(t, filepath.Join(folder, "two.m4a"), 550, 4)
	fixture.Page(t, filepath.Join(folder, "iv.png"), 40)
	fixture.Page(t, filepath.Join(folder, "v.png"), 50)
	write := func(name, structures string, files ...string) {
		var canvases []string
		for _, file := range files {
			label, _, _ := strings.Cut(file, ".")
			duration := map[bool]string{false: `"duration": 4,`}[strings.HasSuffix(file, ".png")]
			canvases = append(canvases, fmt.Sprintf(`{"id": %[1]q, "label": %[1]q, %s "items": [{"items": [{"body": {"id": "%s/%s"}}]}]}`, label, duration, server.URL, file))
		}
		fixture.Write(t, filepath.Join(folder, name+".json"),
			fmt.Appendf(nil, `{"type": "Manifest", "label": %q, "items": [%s], "structures": [%s]}`, name, strings.Join(canvases, ","), structures))
	}
	write("Opera", `{"label": "Aria", "items": ["one#t=0,3"]}, {"label": "Duet", "items": ["one#t=3", "two"]}`, "one.mp3", "two.m4a")
	write("Songs", `{"label": "Preface", "items": ["iv", "v"]}`, "iv.png", "v.png")
	write("Radio", "", "live.m3u8")
	return folder, server.URL, requests
}

func TestAManifestsSoundPlaysByItsRangesAndATimelineIsMadeOnIt(t *testing.T) {
	_, address, _ := elsewhere(t)
	player := launch(t, t.TempDir(), address+"/Opera.json").window("Opera – Player")
	player.awaitText("Aria 0:03 2 Duet 0:05")
	player.click("Duet")
	player.playUntil("the second canvas", func() bool { return player.shows("Track 2 · 0:02") })

	player.choose("New Timeline…")
	player.press(fyne.KeyReturn)
	w := player.window("Opera – Timeliner")
	w.awaitText("Open It")
	w.click("Open It")
	w.await("the sound", func() bool { return w.diagram().Peaks != nil })
	assert.Equal(t, address+"/Opera.json", saveAs(t, w).onDisk().Media.Content)
}

func TestAManifestInAFileFetchesNothingUntilTheUserAgrees(t *testing.T) {
	folder, _, requests := elsewhere(t)
	viewer := launch(t, t.TempDir(), filepath.Join(folder, "Songs.json")).window("Songs – Viewer")
	viewer.awaitText("It comes from 127.0.0.1")
	assert.Zero(t, requests.Load())
	viewer.press(fyne.KeyReturn)
	viewer.awaitShade(40)
	assert.True(t, viewer.shows("Preface"))
	viewer.click("Page v")
	viewer.awaitShade(50)
}

func TestAStreamIsNamedAsTheCause(t *testing.T) {
	_, address, _ := elsewhere(t)
	search := launch(t, t.TempDir()).window(searchTitle)
	search.choose("Open Link…")
	search.write(address + "/Radio.json")
	search.press(fyne.KeyReturn)
	search.program.window("Radio – Player").awaitText("only as an HLS stream")
}

func TestAPDFOpensWhereItLiesWithItsOutline(t *testing.T) {
	path := fixture.PDF(t, filepath.Join(t.TempDir(), "Sonata.pdf"), func(pdf *fpdf.Fpdf, page int) { pdf.Bookmark([]string{"Allegro", "Adagio"}[page], 0, 0) }, 40, 120)
	p := launch(t, t.TempDir(), path)
	viewer := p.window("Sonata – Viewer")
	viewer.awaitShade(40)
	viewer.click("Adagio")
	viewer.awaitShade(120)
	assert.Len(t, p.titles(), 1)
}

func TestAnImageOpensWhereItLiesWithItsSheetAndTags(t *testing.T) {
	folder := t.TempDir()
	fixture.Tone(t, filepath.Join(folder, "Image.m4a"), 440, 5, "composer=Bach", "artist=Bach")
	sheet := fixture.Write(t, filepath.Join(folder, "disc.cue"), []byte("TITLE Suite\nPERFORMER Casals\nFILE image.wav WAVE\n"+
		"TRACK 1 AUDIO\nTITLE Prelude\nINDEX 1 0:0:0\nTRACK 2 AUDIO\nTITLE Gigue\nINDEX 1 0:2:0\n"))
	player := launch(t, t.TempDir(), sheet).window("Suite – Player")
	player.awaitText("Prelude 0:02 2 Gigue 0:03")
	assert.True(t, player.shows("Bach · Casals"))
	player.click("Gigue")
	player.playUntil("the second track", func() bool { return player.shows("Track 2 · 0:01") })
}
