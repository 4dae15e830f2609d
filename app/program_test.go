package app

import (
	"io"
	"io/fs"
	"log"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"github.com/adrg/xdg"
	"github.com/faiface/beep"
	"github.com/stretchr/testify/require"

	"reprise/assets"
	"reprise/internal/fixture"
	"reprise/internal/library"
)

func TestMain(m *testing.M) {
	log.SetOutput(io.Discard)
	// The tests must not take the media keys of whoever runs them.
	if err := os.Setenv("DBUS_SESSION_BUS_ADDRESS", "none:"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

// program is the whole desktop program on Fyne's test driver, with a real library.
// The test's goroutine is its UI thread.
type program struct {
	t     testing.TB
	shell *shell
	card  *card
	queue chan func()
	held  fyne.KeyModifier
}

// queuedApp makes fyne.Do wait for the UI thread, as the real driver does and the test driver does not.
type queuedApp struct {
	fyne.App
	*program
}

type queuedDriver struct {
	fyne.Driver
	*program
}

func (a queuedApp) Driver() fyne.Driver { return queuedDriver{a.App.Driver(), a.program} }

func (d queuedDriver) CurrentKeyModifiers() fyne.KeyModifier { return d.held }

func (d queuedDriver) CreateSplashWindow() fyne.Window { return d.CreateWindow("") }

func (d queuedDriver) DoFromGoroutine(work func(), _ bool) { d.queue <- work }

// sampleLibrary gives the folder of a new library that holds the sample.
func sampleLibrary(t *testing.T) string { return seededLibrary(t, assets.Sample()) }

func seededLibrary(t *testing.T, seed fs.FS) string {
	folder := t.TempDir()
	opened, err := library.Open(t.Context(), folder)
	require.NoError(t, err)
	require.NoError(t, opened.Seed(t.Context(), seed))
	require.NoError(t, opened.Close())
	return folder
}

// launch starts the program on a library's folder, with the given arguments.
func launch(t testing.TB, folder string, files ...string) *program {
	xdg.StateHome, xdg.CacheHome = t.TempDir(), t.TempDir()
	return relaunch(t, folder, files...)
}

// relaunch is launch for a user who has run the program before.
func relaunch(t testing.TB, folder string, files ...string) *program {
	p := &program{t: t, card: &card{}, queue: make(chan func(), 1024)}
	toolkit := queuedApp{test.NewApp(), p}
	fyne.SetCurrentApp(toolkit)
	var err error
	p.shell, err = start(toolkit, p.card, Options{Library: folder, Files: files})
	require.NoError(t, err)
	t.Cleanup(func() {
		require.NoError(t, p.shell.stop())
	})
	return p
}

func commandFile(t *testing.T, commands ...string) string {
	return fixture.Write(t, filepath.Join(t.TempDir(), "lesson.v2x"), []byte(`<V2X version="2.0">`+strings.Join(commands, "")+`</V2X>`))
}

// await runs the UI thread until a condition holds.
func (p *program) await(what string, condition func() bool) {
	p.t.Helper()
	p.run(what, condition, func() {})
}

// playUntil is await while the music sounds, a little for each update of the windows.
func (p *program) playUntil(what string, condition func() bool) {
	p.t.Helper()
	p.run(what, condition, func() { p.card.take(50 * time.Millisecond) })
}

func (p *program) run(what string, condition func() bool, step func()) {
	p.t.Helper()
	for deadline := time.Now().Add(time.Minute); !condition(); {
		step()
		select {
		case work := <-p.queue:
			work()
		case <-time.After(200 * time.Millisecond):
		}
		if time.Now().After(deadline) {
			for _, f := range p.shell.frames {
				p.t.Logf("%s shows %q", f.Window.Title(), window{p, f.Window}.texts())
			}
			p.t.Fatal("gave up waiting for " + what)
		}
	}
}

func (p *program) titles() (titles []string) {
	for _, f := range p.shell.frames {
		titles = append(titles, f.Window.Title())
	}
	return titles
}

// window waits for the newest window with a title.
func (p *program) window(title string) window {
	p.t.Helper()
	found := window{program: p}
	p.await("the window "+title, func() bool {
		for _, f := range p.shell.frames {
			if f.Window.Title() == title {
				found.Window = f.Window
			}
		}
		return found.Window != nil
	})
	return found
}

// card is a sound card whose time passes only when the test takes sound from it.
type card struct {
	source beep.Streamer

	mu    sync.Mutex
	heard int64
	err   error
}

func (*card) SampleRate() beep.SampleRate  { return 44100 }
func (c *card) Start(source beep.Streamer) { c.source = source }

func (c *card) Heard() int64 {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.heard
}

func (c *card) Err() error {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.err
}

func (c *card) unplug(cause error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.err = cause
}

func (c *card) take(length time.Duration) {
	n, _ := c.source.Stream(make([][2]float64, c.SampleRate().N(length)))
	c.mu.Lock()
	defer c.mu.Unlock()
	c.heard += int64(n)
}
