package export

import (
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/fixture"
	"reprise/timeline"
)

// visit is what testdata/visitor.js saw and heard.
type visit struct {
	From, Until, Hertz, Playhead float64
	Notes                        string
}

func browse(t *testing.T, path string) (seen visit) {
	browser, err := exec.LookPath("chromium")
	if err != nil {
		t.Skip("chromium is not installed")
	}
	page := fmt.Sprintf("%s<script>%s</script>", fixture.Read(t, path), fixture.Read(t, "testdata/visitor.js"))
	reports := make(chan string, 4)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path == "/report" {
			reports <- r.FormValue("json")
			return
		}
		_, _ = fmt.Fprint(w, page)
	}))
	defer server.Close()

	// Not t.TempDir, which fails the test if the browser's children are still writing.
	profile, err := os.MkdirTemp("", "chromium")
	require.NoError(t, err)
	defer func() { _ = os.RemoveAll(profile) }()
	args := []string{
		"--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
		"--disable-sync", "--mute-audio", "--autoplay-policy=no-user-gesture-required", "--window-size=1280,900", "--user-data-dir=" + profile,
	}
	if os.Geteuid() == 0 {
		args = append(args, "--no-sandbox")
	}
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	command := exec.CommandContext(ctx, browser, append(args, server.URL)...)
	command.Cancel, command.WaitDelay = func() error { return command.Process.Signal(os.Interrupt) }, 5*time.Second
	require.NoError(t, command.Start())
	defer func() {
		cancel()
		_ = command.Wait()
	}()
	select {
	case report := <-reports:
		require.NoError(t, json.Unmarshal([]byte(report), &seen))
	case <-ctx.Done():
		t.Fatal("the page did not play to its end")
	}
	return seen
}

func TestAPagePlaysFromTheBubbleThatIsClicked(t *testing.T) {
	tl := timeline.New("Steps", timeline.Media{Offset: 4000}, 12_000)
	tl.Timepoints = []timeline.Point{{}, {Offset: 10_000}, {Offset: 12_000}}
	tl.Bubbles = []timeline.Bubble{
		{End: 10_000, Level: 1, Label: "A", Note: "earlier"},
		{Start: 10_000, End: 12_000, Level: 1, Label: "B♭", Note: "a <b>step</b> up"},
	}
	for name, from := range map[string]float64{"a.mp3": 14, "a.ogg": 14, "a.wav": 10} {
		t.Run(name, func(t *testing.T) {
			path, _ := save(t, "a.html", tl, Options{Sound: seconds(steps(t, name), 4, 16)})
			seen := browse(t, path)
			assert.InDelta(t, from, seen.From, 0.001)
			assert.InDelta(t, 1800, seen.Hertz, 30)
			assert.InDelta(t, from+2, seen.Until, 1, "it stops with the timeline, not the file")
			assert.InDelta(t, 0.5, seen.Playhead, 0.5)
			assert.Contains(t, seen.Notes, "a step up")
			assert.NotContains(t, seen.Notes, "earlier")
		})
	}
}
