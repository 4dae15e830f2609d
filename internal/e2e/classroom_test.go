//go:build linux

package e2e

import (
	"bytes"
	"image"
	"image/color"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"codeberg.org/go-pdf/fpdf"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/e2e/desktop"
	"reprise/internal/fixture"
	"reprise/internal/library"
	"reprise/internal/server"
)

const (
	taughtCourse   = "Form and Analysis"
	classPassword  = "a long enough password"
	taughtLeadIn   = 2 * time.Second
	taughtCueSheet = `TITLE "Pieces for the first year"
FILE "disc.wav" WAVE
  TRACK 01 AUDIO
    TITLE "Minuet in G major"
    INDEX 01 00:00:00
  TRACK 02 AUDIO
    TITLE "Prelude in C major"
    INDEX 01 01:26:00
`
)

// classroom is a served library with an empty course, and the files that its instructor brings. It is in the light appearance.
type classroom struct {
	*desktop.Desktop
	t        *testing.T
	recorder *desktop.Recorder
	address  string
	// library reads what the server has.
	library     *client.Client
	disc, score string
	trackLength time.Duration
	// sound is the disc's, and downbeats are those of its first track, as it is played.
	sound     []float64
	downbeats []time.Duration
}

func newClassroom(t *testing.T) *classroom {
	c := &classroom{Desktop: desktop.Start(t), t: t, trackLength: 86 * time.Second}
	c.Setenv("FYNE_THEME", "light")
	c.Setenv("XDG_CACHE_HOME", t.TempDir()) // so that the PDF reader is compiled once
	c.recorder = c.Record()
	c.makeFiles()

	folder := t.TempDir()
	for _, line := range [][]string{
		{"user", "add", "teacher", "--staff"}, {"group", "add", "mus351"}, {"allow", "catalogue", "--group", "mus351"},
		{"user", "add", "student", "--group", "mus351"}, {"user", "password", "teacher"}, {"user", "password", "student"},
		{"course", "add", "--title", taughtCourse, "--group", "mus351", "--instructor", "teacher", "--expires", time.Now().AddDate(1, 0, 0).Format("2006") + "-05-31"},
	} {
		command := exec.Command(reprisectl, append(line, "--library", folder)...)
		command.Stdin = strings.NewReader(classPassword + "\n")
		output, err := command.CombinedOutput()
		require.NoError(t, err, "%s", output)
	}
	serving := c.Run(reprisectl, "serve", "--library", folder, "--listen", "127.0.0.1:0", "--log-level", "warn")
	c.Await("the server", func() bool {
		c.address = strings.TrimSpace(regexp.MustCompile(`http://\S+\n`).FindString(serving.Output()))
		return c.address != ""
	})
	own, err := library.Open(t.Context(), folder)
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, own.Close()) })
	c.library = client.InProcess(server.Own(own))
	return c
}

// makeFiles makes a ripped CD and a scanned PDF of the sample's music.
func (c *classroom) makeFiles() {
	folder := c.t.TempDir()
	sample := func(name string) string {
		return fixture.Write(c.t, filepath.Join(folder, name), fixture.SampleFile(c.t, name))
	}
	c.disc = filepath.Dir(fixture.Write(c.t, filepath.Join(folder, "CD", "disc.cue"), []byte(taughtCueSheet)))
	rip := filepath.Join(c.disc, "disc.wav")
	fixture.Run(c.t, "ffmpeg", "-v", "error", "-i", sample("minuet-brisk.ogg"), "-t", "20", "-i", sample("prelude-flowing.ogg"),
		"-filter_complex", "[0]adelay=2000:all=1,apad=whole_dur=86[minuet];[minuet][1]concat=v=0:a=1", "-ac", "2", rip)
	c.sound = fixture.Decode(c.t, rip, desktop.Rate)

	records := fixture.Sample(c.t)
	isBar := map[catalog.NodeID]bool{}
	for section := range catalog.Find(records.Works, "Sample/Work/1").Structure.All() {
		isBar[section.ID] = section.Type == catalog.Measure
	}
	for _, binding := range catalog.Find(records.Instantiations, "Sample/Instantiation/1").Bindings {
		if isBar[binding.Node] {
			c.downbeats = append(c.downbeats, taughtLeadIn+time.Duration(binding.Interval.Begin)*time.Millisecond)
		}
	}

	slices.Sort(c.downbeats)

	pdf := fpdf.New("P", "mm", "A4", "")
	pdf.AddPage()
	pdf.Image(sample("minuet-page-1.png"), 0, 0, 210, 297, false, "", 0, "")
	var file bytes.Buffer
	require.NoError(c.t, pdf.Output(&file))
	c.score = fixture.Write(c.t, filepath.Join(folder, taughtWork+".pdf"), file.Bytes())
}

// downbeat gives when a bar begins, counting from 1 through the repeats.
func (c *classroom) downbeat(bar int) time.Duration { return c.downbeats[bar-1] }

func (c *classroom) signIn(name string) *desktop.Process {
	program := c.Run(reprise, "--server", c.address)
	window := c.Window("Library – Search").Bounds()
	c.Point(image.Point{})
	c.awaitButton("the sign-in form", window)
	c.Type(name + "\t" + classPassword + "\n")
	c.Await("the list of courses", func() bool { return !isPaper(c.pixel(image.Pt(window.Min.X+2, window.Max.Y-150))) })
	if top := c.pixel(window.Min.Add(image.Pt(2, 48))); top.B-top.R > 0x10 { // the notice that there is no keyring
		c.ClickAt(image.Pt(window.Max.X-28, window.Min.Y+48))
		c.Point(image.Point{})
	}
	return program
}

func (c *classroom) pixel(at image.Point) color.RGBA {
	return c.Capture(image.Rectangle{at, at.Add(image.Pt(1, 1))}).RGBAAt(at.X, at.Y)
}

// corner gives an area by its distances from a window's lower right corner.
func corner(window image.Rectangle, x0, y0, x1, y1 int) image.Rectangle {
	return image.Rect(x0, y0, x1, y1).Add(window.Max)
}

func darkPixels(picture *image.RGBA) (count int) {
	for i := 0; i < len(picture.Pix); i += 4 {
		if picture.Pix[i] < 0x60 {
			count++
		}
	}
	return count
}

// awaitWaveform tells that a Timeliner has found its sound.
func (c *classroom) awaitWaveform(window desktop.Window) {
	c.t.Helper()
	lane := corner(window.Bounds(), -500, -330, -100, -270)
	isWave := func(c color.RGBA) bool { return c.R > 0x90 && c.R < 0xC0 && c.B < 0xC8 }
	c.Await("the waveform", func() bool { return !extent(c.Capture(lane), isWave).Empty() })
}

func (c *classroom) awaitButton(what string, within image.Rectangle) {
	c.t.Helper()
	accent := color.RGBA{0x2F, 0x5F, 0xD0, 0xFF}
	c.Await(what, func() bool {
		return extent(c.Capture(within), func(c color.RGBA) bool { return c == accent }).Dy() > 20
	})
}

// shaded reports whether a dialog is over a window's menu bar.
func (c *classroom) shaded(window image.Rectangle) bool {
	return !isPaper(c.pixel(image.Pt(window.Max.X-4, window.Min.Y+4)))
}

// dialog presses the key that opens one.
func (c *classroom) dialog(over desktop.Window, key string) {
	c.t.Helper()
	window := over.Bounds()
	c.Await("the last dialog to close", func() bool { return !c.shaded(window) })
	c.Press(key)
	c.Await("the dialog of "+key, func() bool { return c.shaded(window) })
}

// addToCourse waits until the course has so many items. With no heading, the dialog's own is kept.
func (c *classroom) addToCourse(window desktop.Window, items int, heading, note string) {
	c.t.Helper()
	c.dialog(window, "ctrl+shift+u")
	if heading != "" {
		c.Type("\t" + heading + "\t\t" + note) // past the list of headings
		c.Press("shift+Tab", "shift+Tab")
	}
	c.Press("Return")
	bounds := window.Bounds()
	c.Await("the item in the course", func() bool {
		course, err := c.library.Collection(c.t.Context(), 1)
		return err == nil && len(course.Items) == items && !c.shaded(bounds)
	})
}

func (c *classroom) closeWindow(title string) {
	c.t.Helper()
	c.Window(title)
	c.Press("ctrl+w")
	c.Await(title+" to close", func() bool { _, open := c.Windows()[title]; return !open })
}

// hears plays, and checks from where on the disc.
func (c *classroom) hears(from time.Duration) {
	c.t.Helper()
	before := c.recorder.Now()
	c.Press("space")
	assert.InDelta(c.t, from.Seconds(), c.heardAt(c.recorder.Onset(desktop.Left, before), from).Seconds(), 0.15)
	c.Press("space")
}

// heardAt gives the place on the disc of a recorded frame. It searches only near one, since a repeat sounds like its first pass.
func (c *classroom) heardAt(frame int, near time.Duration) time.Duration {
	c.t.Helper()
	const reach = 3 * time.Second
	around := c.sound[int((near-reach).Seconds()*desktop.Rate):int((near+reach).Seconds()*desktop.Rate)]
	return near - reach + hear(c.t, c.recorder, frame, around)
}

func (c *classroom) picture(name string, window desktop.Window) {
	picture(c.t, c.Desktop, name, window)
}
