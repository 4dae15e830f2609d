//go:build linux

package e2e

import (
	"flag"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/assets"
	"reprise/internal/e2e/desktop"
	"reprise/internal/fixture"
)

// fyneCache is how long Fyne is told to keep what it has drawn, in place of a minute. It looks for such things every ten seconds.
const fyneCache, fyneSweep = 12 * time.Second, 10 * time.Second

// tour opens and closes every kind of window, in a program that can tell what it holds.
type tour struct {
	t                testing.TB
	d                *desktop.Desktop
	program          *desktop.Process
	search, timeline string
}

func startTour(t testing.TB) *tour {
	counted := filepath.Join(t.TempDir(), "reprise")
	fixture.Run(t, "go", "build", "-tags", "census", "-o", counted, "reprise/cmd/reprise")
	d := startDark(t)
	d.Setenv("FYNE_CACHE", fyneCache.String())
	o := &tour{t: t, d: d, search: commandFile(t, "<Search/>"), timeline: fixture.Write(t, filepath.Join(t.TempDir(), "sample.v2t"), assets.SampleTimeline())}
	// The program needs one window to go on, and this one's title is like no other's.
	o.program = d.Run(counted, "reprise:type=viewer&container_id=Sample/Container/3")
	d.Window(lastingWindow)
	return o
}

const lastingWindow = "Minuet in G major (score) – Viewer"

// visit waits for a window, presses keys in it, and gives what closes it.
func (o *tour) visit(title string, keys ...string) (leave func()) {
	window := o.d.Window(title)
	if len(keys) > 0 {
		o.d.Press(keys...)
	}
	return func() {
		window.Activate()
		o.d.Press("ctrl+w")
		o.d.Await(title+" to close", func() bool { return !window.Exists() })
	}
}

func (o *tour) round() {
	open := func(argument string) { require.Zero(o.t, o.d.Run(reprise, argument).ExitCode()) }
	open(o.search)
	leaveSearch := o.visit("Library – Search", "ctrl+shift+b")
	leaveBookmarks := o.visit(bookmarksWindow, "ctrl+shift+n")
	leavePlaylist := o.visit("Untitled – Playlist", "ctrl+shift+l")
	o.visit("Catalogue – Cataloguer")()
	leavePlaylist()
	leaveBookmarks()
	leaveSearch()
	open("reprise:type=player&container_id=Sample/Container/4")
	o.visit(flowingWindow, "shift+bracketleft", "space")()
	open("reprise:type=viewer&container_id=Sample/Container/6")
	o.visit("Prelude in C major (score) – Viewer", "F8", "Next")()
	open("reprise:type=opus&work_id=Sample/Work/3")
	leaveOpus := o.visit("Für Elise – Opus", "space", "ctrl+shift+j")
	o.visit("Für Elise – Binder", "space")()
	leaveOpus()
	open(o.timeline)
	o.visit("Für Elise: a rondo – Timeliner", "space")()
}

// census is what the program holds.
type census struct {
	goroutines     int
	heap, resident float64 // MB
	files          []string
	stacks         string
}

var censusLine = regexp.MustCompile(`census: (\d+) goroutines, (\d+) bytes\n`)

func (o *tour) count() (c census) {
	before := len(o.program.Output())
	o.program.Signal(syscall.SIGUSR1)
	o.d.Await("the census", func() bool { return censusLine.MatchString(o.program.Output()[before:]) })
	c.stacks, c.files, c.resident = o.program.Output()[before:], o.program.Files(), o.program.Megabytes()
	numbers := censusLine.FindStringSubmatch(c.stacks)
	c.goroutines, _ = strconv.Atoi(numbers[1]) // the pattern allows only numbers
	bytes, _ := strconv.Atoi(numbers[2])
	c.heap = float64(bytes) / 1e6
	return c
}

// ownFiles leaves out the database's connections, of which a bounded pool keeps as many as were once busy together.
func (c census) ownFiles() int {
	return len(slices.DeleteFunc(slices.Clone(c.files), func(name string) bool { return strings.Contains(name, "library.db") }))
}

// requireNoMoreThan waits for whatever is still ending.
func (o *tour) requireNoMoreThan(before census) {
	var now census
	for range 50 {
		if now = o.count(); now.goroutines <= before.goroutines && now.ownFiles() <= before.ownFiles() {
			return
		}
		time.Sleep(200 * time.Millisecond)
	}
	require.Failf(o.t, "something is left", "before: %s%q\n\nafter: %s%q", before.stacks, before.files, now.stacks, now.files)
}

// settled is count, once Fyne has let go of the closed windows' widgets. It does that only while it draws.
func (o *tour) settled() census {
	o.d.Window(lastingWindow)
	for began := time.Now(); time.Since(began) < 2*(fyneCache+fyneSweep); time.Sleep(time.Second) {
		o.d.Press("F8", "F8")
	}
	return o.count()
}

func TestClosedWindowsLeaveNoGoroutineOrFile(t *testing.T) {
	o := startTour(t)
	o.round() // starts what lasts: the sound card, the media keys, the database's pool
	time.Sleep(time.Second)
	before := o.count()
	for range 3 {
		o.round()
	}
	o.requireNoMoreThan(before)
	assert.Equal(t, []string{lastingWindow}, slices.Collect(maps.Keys(o.d.Windows())))
}

var leakRounds = flag.Int("leak-rounds", 100, "how many times BenchmarkLeaks opens and closes each window")

// BenchmarkLeaks opens and closes each of the nine windows, after a tenth as many rounds that fill the caches.
func BenchmarkLeaks(b *testing.B) {
	o := startTour(b)
	for range max(*leakRounds/10, 1) {
		o.round()
	}
	before := o.settled()
	for i := range *leakRounds {
		if o.round(); i%20 == 19 {
			c := o.count()
			b.Logf("after %d rounds: %d goroutines, %d files, %.0f MB of heap, %.0f MB resident", i+1, c.goroutines, len(c.files), c.heap, c.resident)
		}
	}
	after := o.settled()
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(float64(after.goroutines-before.goroutines), "goroutines")
	b.ReportMetric(float64(len(after.files)-len(before.files)), "files")
	b.ReportMetric(after.heap-before.heap, "heap-MB")
	b.ReportMetric(after.resident-before.resident, "resident-MB")
}
