//go:build linux

package e2e

import (
	"os"
	"path/filepath"
	"strconv"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/api"
	"reprise/internal/binder"
	"reprise/internal/catalog"
	"reprise/internal/e2e/desktop"
	"reprise/internal/timelinefile"
	"reprise/v2x"
)

const (
	taughtWork     = "Minuet in G major"
	taughtTimeline = "The minuet's form"
)

func TestInstructorJourney(t *testing.T) {
	c := newClassroom(t)
	teacher := c.signIn("teacher")
	c.importsAndIdentifies()
	c.binds()
	c.drawsATimeline()
	c.sharesBookmarks()
	c.Window("Library – Search")
	c.Press("ctrl+Next")
	c.picture("instructor-course.png", c.Window(taughtCourse+" – Search"))
	c.Press("ctrl+q")
	require.Zero(t, teacher.ExitCode())

	c.NewHome()
	c.signIn("student")
	c.opensTheCourse()
}

func (c *classroom) importsAndIdentifies() {
	search := c.Window("Library – Search")
	for i, path := range []string{c.disc, c.score} {
		c.dialog(search, []string{"ctrl+shift+i", "ctrl+i"}[i])
		c.Type(path + "\n")
		c.Await("the import of "+path, func() bool { return len(c.all(catalog.TypeContainer)) == i+1 })
	}
	c.dialog(search, "ctrl+j")
	c.Press("Tab")
	c.Type("Christian Petzold")
	c.Await("the preview of the score", func() bool {
		return darkPixels(c.Capture(corner(search.Bounds(), -380, -290, -130, -110))) > 300
	})
	c.picture("instructor-identify.png", search)
	c.Press("Return")
	c.Window(taughtWork + " – Opus")
}

// binds taps the first bars, and leaves the others to be filled in.
func (c *classroom) binds() {
	const taps = 9
	c.Press("ctrl+shift+j")
	window := c.Window("• " + taughtWork + " – Binder") // the dot comes with the bars
	c.Press("alt+3")
	from := c.recorder.Now()
	c.Press("space")
	onset := c.recorder.Onset(desktop.Left, from)
	var pressed [taps]int // the frames that had been played
	for bar := range taps {
		c.recorder.Take(desktop.Left, onset, c.downbeat(bar+1)-c.downbeat(1))
		pressed[bar] = c.recorder.Now()
		c.Press("t")
	}
	c.picture("instructor-binder.png", window)
	c.Press("space", "ctrl+s")
	c.Window(taughtWork + " – Binder")
	played := c.downbeat(1) + time.Duration(c.recorder.Now()-onset)*time.Second/desktop.Rate
	c.closeWindow(taughtWork + " – Binder")

	saved, err := binder.Open(c.t.Context(), c.library, binder.Request{Binder: v2x.Binder{Work: v2x.ID(c.all(catalog.TypeWork)[0].ID)}})
	require.NoError(c.t, err)
	assert.Equal(c.t, "1–16, 1–32, 17–32", saved.Chart.Order(), "the bars and repeats were found in the PDF")
	require.Equal(c.t, taps, saved.Take().Count(catalog.Placed))
	// A busy machine makes a tap late, and its dropouts put the music behind the clock. So a tap is held against what was sounding.
	const checked = 2
	tapped := time.Duration(saved.Take()[checked].At) * time.Millisecond
	assert.Greater(c.t, tapped, c.heardAt(pressed[checked], c.downbeat(checked+1))-200*time.Millisecond)
	assert.Less(c.t, time.Duration(saved.Take()[taps-1].At)*time.Millisecond, played)
}

func (c *classroom) drawsATimeline() {
	c.dialog(c.Window(taughtWork+" – Opus"), "ctrl+n")
	c.Type(taughtTimeline + "\n")
	window := c.Window(taughtTimeline + " – Timeliner")
	c.awaitWaveform(window)
	// Each half is played twice. A timepoint goes in near its place, and then gets its exact time.
	for _, bar := range []int{17, 33, 49} {
		c.Press("bracketright", "bracketright", "bracketright", "bracketright", "Return", "Up", "Down", "t")
		c.Type(strconv.FormatFloat(c.downbeat(bar).Seconds(), 'f', 3, 64) + "\n")
		c.Press("Escape")
	}
	c.Press("Home", "Up", "l")
	c.Type("a\ta\tb\tb\n")
	c.Press("shift+Left", "g", "l")
	c.Type("Second half\n")
	c.Press("Left", "shift+Left", "g", "l")
	c.Type("First half\n")
	c.Press("n")
	c.Type("Two phrases in **G major**. Which one ends on the tonic?")
	c.Press("Escape")
	c.picture("instructor-timeline.png", window)
	c.dialog(window, "ctrl+s")
	c.Press("Return")
	c.Window(taughtTimeline + " – Timeliner")

	path := filepath.Join(filepath.Dir(c.score), taughtTimeline+".v2t") // where the last file was chosen
	c.Await("the timeline's file", func() bool { _, err := os.Stat(path); return err == nil })
	saved, err := timelinefile.Open(path)
	require.NoError(c.t, err)
	var labels []string
	for _, bubble := range saved.Timeline.Bubbles {
		labels = append(labels, bubble.Label)
	}
	assert.Equal(c.t, []string{"First half", "a", "a", "Second half", "b", "b"}, labels)
	assert.EqualValues(c.t, c.downbeat(33).Milliseconds(), saved.Timeline.Bubbles[3].Start)
	assert.InDelta(c.t, c.trackLength.Milliseconds(), int64(saved.Timeline.Length()), 50, "it is of the work, and not of the whole disc")

	c.addToCourse(window, 1, "Week 2: binary form", "Listen twice, and then answer the question in the note.")
	c.closeWindow(taughtTimeline + " – Timeliner")
}

func (c *classroom) sharesBookmarks() {
	opus := c.Window(taughtWork + " – Opus")
	c.Press("Right", "Right")
	c.Await("the bound bar", func() bool { return !extent(c.Capture(opus.Bounds()), isTint).Empty() })
	c.Press("ctrl+d", "Right", "ctrl+d")
	c.addToCourse(opus, 2, "", "")
	c.Press("ctrl+shift+b")
	window := c.Window(bookmarksWindow)
	c.Press("Home", "ctrl+n")
	c.Type("Cadences to name\n")
	c.Press("ctrl+Up", "Down", "shift+Down", "ctrl+Right", "Home")
	c.addToCourse(window, 3, "", "")
	c.closeWindow(bookmarksWindow)
	c.closeWindow(taughtWork + " – Opus")
}

// opensTheCourse is a student who may hear nothing but what is on reserve.
func (c *classroom) opensTheCourse() {
	c.Press("ctrl+Next")
	course := c.Window(taughtCourse + " – Search")
	c.awaitButton("the course's items", course.Bounds())
	c.Press("Return")
	window := c.Window(taughtTimeline + " – Timeliner")
	c.awaitWaveform(window)
	c.Press("Up", "Up", "Right")
	c.hears(c.downbeat(33))
	c.closeWindow(taughtTimeline + " – Timeliner")

	c.Window(taughtCourse + " – Search")
	c.Press("End", "Return")
	c.awaitButton("the offer of the bookmarks", corner(c.Window(bookmarksWindow).Bounds(), -600, -120, 0, 0))
	c.Press("Return", "Down", "Return")
	opus := c.Window(taughtWork + " – Opus")
	c.Await("a tinted bar", func() bool { return !extent(c.Capture(opus.Bounds()), isTint).Empty() })
	c.hears(10 * time.Second)
}

func (c *classroom) all(of catalog.Type) []api.Listing {
	results, err := c.library.Search(c.t.Context(), api.Query{Type: of})
	require.NoError(c.t, err)
	return results.Results
}
