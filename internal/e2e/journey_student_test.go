//go:build linux

package e2e

import (
	"fmt"
	"image"
	"image/color"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/catalog"
	"reprise/internal/clock"
	"reprise/internal/e2e/desktop"
	"reprise/internal/fixture"
	"reprise/player/playlist"
)

// student is someone with an empty home folder, who has been sent a link to bar 9 of Für Elise.
type student struct {
	*desktop.Desktop
	t        *testing.T
	recorder *desktop.Recorder
	opus     desktop.Window
	// passage is bars 9 and 10, the first time through.
	passage catalog.Interval
}

const steadyEliseFile = "elise-steady.ogg"

func TestStudentJourney(t *testing.T) {
	s := &student{Desktop: startDark(t), t: t}
	if pictureFolder() != "" {
		s.Setenv("FYNE_THEME", "light")
	}
	bar := func(label string) catalog.Interval {
		return fixture.Bars(fixture.Sample(t), "Sample/Instantiation/7", label)[0].Interval
	}
	s.recorder, s.passage = s.Record(), catalog.Interval{Begin: bar("9").Begin, End: bar("10").End}
	program := s.Run(reprise, fmt.Sprintf("reprise://access/type=opus&instantiation_id=Sample/Instantiation/7&start_offset=%d", s.passage.Begin))
	s.opus = s.Window("Für Elise – Opus")

	s.followsTheScore()
	s.slowsAndLoops()
	chord := s.pencilsInAChord()
	s.Press("ctrl+shift+d")
	s.Type("The turn to C major\n")
	s.drills(s.gathersAPlaylist())
	s.Press("ctrl+q")
	require.Zero(t, program.ExitCode())
	s.comesBackTo(chord)
}

// page captures the score, without the controls around it.
func (s *student) page() *image.RGBA {
	window := s.opus.Bounds()
	return s.Capture(image.Rect(window.Min.X+300, window.Min.Y+115, window.Max.X, window.Max.Y-92))
}

// restingTint waits for the page to be still with a bar tinted, and gives that bar.
func (s *student) restingTint() (tint image.Rectangle) {
	s.Await("a tinted bar at rest", func() bool {
		tint = extent(s.page(), isTint)
		s.recorder.Take(desktop.Left, s.recorder.Now(), 500*time.Millisecond)
		return !tint.Empty() && tint == extent(s.page(), isTint)
	})
	return tint
}

// starts presses keys in the silence, and gives the frame at which sound follows.
func (s *student) starts(keys ...string) (onset int) {
	before := s.recorder.Now()
	s.Press(keys...)
	return s.recorder.Onset(desktop.Left, before)
}

func (s *student) pauses() {
	s.Press("space")
	s.Await("silence", func() bool {
		return desktop.Silent(s.recorder.Take(desktop.Left, s.recorder.Now(), 500*time.Millisecond))
	})
}

// hears reports whether what sounds from a frame is a recording from a place. Any one of
// many short excerpts will do, since a busy machine breaks some and delays those after them.
func (s *student) hears(onset int, whole []float64, from catalog.MediaOffset) bool {
	const excerpt, listened, early, late = 150 * time.Millisecond, 1500 * time.Millisecond, 400 * time.Millisecond, 500 * time.Millisecond
	frames := func(length time.Duration) int { return int(length * desktop.Rate / time.Second) }
	for after := time.Duration(0); after < listened; after += excerpt {
		due := frames(clock.Duration(from) + after)
		near := whole[max(due-frames(late), 0) : due+frames(excerpt+early)] // early allows for silence before the first note
		if _, likeness := desktop.Locate(s.recorder.Take(desktop.Left, onset+frames(after), excerpt), near); likeness > 0.97 {
			return true
		}
	}
	return false
}

func (s *student) followsTheScore() {
	first := s.restingTint()
	onset := s.starts("space")
	s.Await("the tint to move on", func() bool { tint := extent(s.page(), isTint); return !tint.Empty() && tint.Min.X != first.Min.X })
	s.pauses()
	assert.True(s.t, s.hears(onset, sampleSound(s.t, steadyEliseFile), s.passage.Begin), "the link's bar is played")
	s.Press("Home", "ctrl+Right", "ctrl+Right") // past the repeat, to the second section
	s.Await("bar 9 again", func() bool { return s.restingTint().Min.X == first.Min.X })
}

func (s *student) slowsAndLoops() {
	isSelected := func(c color.RGBA) bool { return c.R > 0xF0 && c.G > 0xE0 && c.R-c.B > 0x18 }
	ninth := s.restingTint()
	s.ClickHolding("shift", image.Pt(ninth.Max.X+ninth.Dx()/2, ninth.Min.Y+ninth.Dy()/2), func() bool { return !extent(s.page(), isSelected).Empty() })
	s.Point(s.opus.Bounds().Min.Add(image.Pt(900, 15))) // at nothing
	s.Press(append(slices.Repeat([]string{"shift+bracketleft"}, 5), "r")...)
	picture(s.t, s.Desktop, "student-loop.png", s.opus)

	source, slowed := fixture.Write(s.t, filepath.Join(s.t.TempDir(), steadyEliseFile), fixture.SampleFile(s.t, steadyEliseFile)), filepath.Join(s.t.TempDir(), "slow.wav")
	clip := s.Run(reprisectl, "clip", source, slowed, "--from", fmt.Sprint(s.passage.Begin), "--to", fmt.Sprint(s.passage.End), "--speed", "0.75")
	require.Zero(s.t, clip.ExitCode(), clip.Output())
	onset := s.starts("space")
	for range 2 {
		s.Await("bar 10", func() bool { return extent(s.page(), isTint).Min.X > ninth.Min.X })
		s.Await("bar 9 once more", func() bool { return extent(s.page(), isTint).Min.X == ninth.Min.X })
	}
	took := time.Duration(s.recorder.Now()-onset) * time.Second / desktop.Rate
	assert.Greater(s.t, took, 2*clock.Duration(s.passage.End-s.passage.Begin)*5/4, "twice through, at three quarters of the speed")
	s.pauses()
	assert.True(s.t, s.hears(onset, fixture.Decode(s.t, slowed, desktop.Rate), 0), "the passage is slowed, at its own pitch")
}

func isRedInk(c color.RGBA) bool { return int(c.R) > int(c.G)+100 }

func (s *student) ink() image.Point { return extentOfRuns(s.page(), isRedInk, 1).Size() }

// pencilsInAChord gives the size of what was written.
func (s *student) pencilsInAChord() image.Point {
	s.Press("Home", "ctrl+Right", "ctrl+Right", "t")
	tools := image.Rect(300, 75, 900, 110).Add(s.opus.Bounds().Min)
	s.Await("the colours", func() bool { return !extentOfRuns(s.Capture(tools), isRedInk, 8).Empty() })
	ninth := s.restingTint()
	s.ClickAt(image.Pt(ninth.Max.X+ninth.Dx()/12, ninth.Min.Y+ninth.Dy()*9/20))
	s.Type("C: V^7")
	s.Await("the chord", func() bool { return s.ink().X > 30 })
	picture(s.t, s.Desktop, "student-chord.png", s.opus)
	s.Press("Return", "Escape")
	s.restingTint()
	return s.ink()
}

func (s *student) gathersAPlaylist() []playlist.Item {
	const saved, changed = "Week 3 – Playlist", "• Week 3 – Playlist"
	path := filepath.Join(s.Home, "Week 3.v2p")
	s.Press("ctrl+p")
	s.Window("• Untitled – Playlist")
	s.Press("ctrl+s")
	s.Type(path + "\n")
	window := s.Window(saved)
	for _, words := range []string{"prelude flowing", "minuet brisk"} {
		s.Press("ctrl+f")
		s.Type(words + "\n")
		s.Window(changed)
		s.Press("Escape", "ctrl+s")
		s.Window(saved)
	}
	if pictureFolder() != "" {
		time.Sleep(2 * time.Second) // for the remark to go
	}
	picture(s.t, s.Desktop, "student-playlist.png", window)

	list, _, err := playlist.ReadFile(path)
	require.NoError(s.t, err)
	require.Len(s.t, list.Items, 3)
	assert.EqualValues(s.t, s.passage.Begin, list.Items[0].Begin)
	assert.EqualValues(s.t, s.passage.End, list.Items[0].End)
	return list.Items
}

// isPrimary is isAccent in either appearance.
func isPrimary(c color.RGBA) bool { return isAccent(c) || isDeskAccent(c) }

// drills answers three questions, and checks that each item was played in one of them.
func (s *student) drills(items []playlist.Item) {
	var openings [][]float64
	for i, name := range []string{steadyEliseFile, "prelude-flowing.ogg", "minuet-brisk.ogg"} {
		openings = append(openings, sampleSound(s.t, name)[int(items[i].Begin)*desktop.Rate/1000:])
	}
	s.Press("ctrl+r", "s")
	window := s.Window("Drill – Playlist")
	middle := window.Bounds().Inset(90)
	var asked []int
	for question := range items {
		onset := s.starts("Return")
		asked = append(asked, slices.IndexFunc(openings, func(opening []float64) bool { return s.hears(onset, opening, 0) }))
		s.Await("an open question", func() bool { return extent(s.Capture(middle), isPrimary).Empty() })
		s.Press("r")
		s.pauses()
		s.Press("1")
		s.Await("the way on", func() bool { return !extent(s.Capture(middle), isPrimary).Empty() })
		if question == 1 {
			picture(s.t, s.Desktop, "student-drill.png", window)
		}
	}
	assert.ElementsMatch(s.t, []int{0, 1, 2}, asked)
}

// comesBackTo finds, in another run, the passage by its bookmark and the chord on its page.
func (s *student) comesBackTo(chord image.Point) {
	s.Run(reprise)
	s.Window("Library – Search")
	s.Press("ctrl+shift+b")
	window := s.Window(bookmarksWindow).Bounds()
	s.Await("the bookmark's button", func() bool {
		s.Press("Home")
		panel := s.Capture(image.Rect(window.Max.X-300, window.Min.Y+80, window.Max.X, window.Min.Y+250))
		return !extent(panel, isPrimary).Empty()
	})
	s.Press("Return")
	s.opus = s.Window("Für Elise – Opus")
	s.Await("the chord again", func() bool { off := s.ink().Sub(chord); return off.In(image.Rect(-2, -2, 3, 3)) })
	onset := s.starts("space")
	assert.True(s.t, s.hears(onset, sampleSound(s.t, steadyEliseFile), s.passage.Begin), "the bookmark's bar is played")
	s.Await("the passage to end", func() bool {
		return desktop.Silent(s.recorder.Take(desktop.Left, s.recorder.Now(), 500*time.Millisecond))
	})
}
