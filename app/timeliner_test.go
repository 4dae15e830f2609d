package app

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/app/internal/diagramview"
	"reprise/app/internal/kit"
	"reprise/internal/fixture"
	"reprise/internal/timelinefile"
	"reprise/timeline"
)

const studyTitle = "Study – Timeliner"

// study writes A(a b) c, four seconds to a leaf, beside its sound, and gives the path.
func study(t *testing.T, changes ...func(*timeline.Timeline)) string {
	folder := t.TempDir()
	fixture.Tone(t, filepath.Join(folder, "study.wav"), 440, 12)
	line, _ := timeline.FromSpans("Study", timeline.Media{Content: `C:\Music\study.wav`}, 0, []timeline.Bubble{
		{End: 8000, Label: "A", Note: "The <b>whole</b> period"}, {End: 4000, Label: "a", Note: `<font color="red">antecedent`},
		{Start: 4000, End: 8000, Label: "b", Note: "consequent"}, {Start: 8000, End: 12000, Label: "c", Note: "codetta"},
	}, nil)
	for _, change := range changes {
		change(line)
	}
	path := filepath.Join(folder, "study.tim")
	_, err := timelinefile.Save(path, line)
	require.NoError(t, err)
	return path
}

// timeliner is a Timeliner window and its file.
type timeliner struct {
	window
	path string
}

func openStudy(t *testing.T, changes ...func(*timeline.Timeline)) timeliner {
	path := study(t, changes...)
	w := timeliner{launch(t, t.TempDir(), path).window(studyTitle), path}
	w.await("the sound", func() bool { return w.diagram().Peaks != nil })
	return w
}

func (w window) diagram() *diagramview.View { return drawn[*diagramview.View](w)[0] }

func (w window) unsaved() bool { return strings.HasPrefix(w.Title(), "• ") }

func (w timeliner) onDisk() *timeline.Timeline {
	opened, err := timelinefile.Open(w.path)
	require.NoError(w.t, err)
	return opened.Timeline
}

func (w timeliner) save() *timeline.Timeline {
	w.t.Helper()
	w.choose("Save")
	w.await("the save", func() bool { return !w.unsaved() })
	return w.onDisk()
}

// sketch writes each bubble as its label, level and seconds.
func sketch(line *timeline.Timeline) string {
	var parts []string
	for _, b := range line.Bubbles {
		parts = append(parts, fmt.Sprintf("%s%d:%g-%g", b.Label, b.Level, float64(b.Start)/1000, float64(b.End)/1000))
	}
	return strings.Join(parts, " ")
}

// across gives the fraction of the diagram's width at which a second of the whole study lies.
func (w timeliner) across(second float32) float32 {
	const margin = 24
	width := w.diagram().Size().Width
	return (margin + (width-2*margin)*second/12) / width
}

// The heights, as fractions of the diagram's, of a leaf and of the line.
const leafHeight, lineHeight = 0.55, 0.62

func TestAnAnalysisIsMadeFromTheKeyboard(t *testing.T) {
	w := openStudy(t)
	w.press(fyne.KeyRight, fyne.KeyRight, fyne.KeyReturn, fyne.KeyUp, fyne.KeyL)
	w.write(`B\b^6_4`)
	w.press(fyne.KeyReturn, fyne.KeyN)
	w.write("a **close**")
	w.press(fyne.KeyEscape)
	w.shift(fyne.KeyLeft)
	w.press(fyne.KeyG, fyne.KeyF2)
	w.write("C")
	w.press(fyne.KeyReturn)
	w.shift(fyne.KeyLeft)
	w.press(fyne.KeyG, fyne.KeyDown, fyne.KeyRight, fyne.KeyT)
	w.write("0:07.5")
	w.press(fyne.KeyReturn, fyne.KeyPeriod, fyne.KeyO)

	saved := w.save()
	assert.Equal(t, "3:0-12 A2:0-7.52 a1:0-4 b1:4-7.52 C2:7.52-12 c1:7.52-10 B♭⁶₄1:10-12", sketch(saved))
	assert.Equal(t, timeline.Note("a <b>close</b>"), saved.Bubbles[6].Note)
	assert.Equal(t, timeline.Note(`<font color="red">antecedent`), saved.Bubbles[2].Note, "an untouched note")
	assert.Equal(t, `C:\Music\study.wav`, saved.Media.Content)
	assert.True(t, saved.Timepoints[2].Overlap)
}

func TestTabLabelsOneBubbleAfterAnotherAndEscapeTakesOneBack(t *testing.T) {
	w := openStudy(t)
	w.press(fyne.KeyL)
	for _, label := range []string{"x", "y"} {
		w.write(label)
		w.press(fyne.KeyTab)
	}
	w.write("z")
	w.press(fyne.KeyEscape)
	assert.Equal(t, "A2:0-8 x1:0-4 y1:4-8 c1:8-12", sketch(w.save()))
}

func TestThePointerSelectsSeeksAndDrags(t *testing.T) {
	w := openStudy(t)
	view := w.diagram()
	w.clickOn(view, w.across(10), leafHeight)
	assert.True(t, w.shows("codetta"))
	assert.False(t, w.playing())
	w.clickOn(view, w.across(2.5), 0.85)
	assert.Contains(t, w.texts(), "0:02")

	by := (w.across(5) - w.across(4)) * view.Size().Width
	view.Dragged(&fyne.DragEvent{
		PointEvent: fyne.PointEvent{Position: fyne.NewPos(w.across(5)*view.Size().Width, lineHeight*view.Size().Height)}, Dragged: fyne.NewDelta(by, 0),
	})
	view.DragEnd()
	assert.InDelta(t, 5000, int64(w.save().Timepoints[1].Offset), 2)
}

func TestARefusalSaysWhyAndChangesNothing(t *testing.T) {
	w := openStudy(t)
	w.press(fyne.KeyRight, fyne.KeyUp)
	w.shift(fyne.KeyRight)
	w.press(fyne.KeyG)
	assert.True(t, w.shows("The group would cross “A”"), w.texts())

	w.choose("Editable")
	w.save()
	w.press(fyne.KeyDelete)
	assert.True(t, w.shows("locked against editing"))
	assert.False(t, w.unsaved())
}

func TestClearAllAndRevertCanBeUndone(t *testing.T) {
	w := openStudy(t)
	w.press(fyne.KeyUp, fyne.KeyUp, fyne.KeyDelete)
	assert.True(t, w.unsaved())
	w.choose("Clear All")
	w.choose("Revert to Saved")
	assert.False(t, w.unsaved())
	w.choose("Undo")
	assert.Equal(t, "1:0-12", sketch(w.save()))
	w.choose("Undo")
	assert.Equal(t, "a1:0-4 b1:4-8 c1:8-12", sketch(w.save()))
}

func TestNotesFollowTheMusicAndTheSelectionStays(t *testing.T) {
	w := openStudy(t)
	w.press(fyne.KeyUp, fyne.KeyRight, fyne.KeyRight, fyne.KeyHome, fyne.KeySpace)
	assert.True(t, w.shows("The  whole  period"), w.texts())
	assert.True(t, w.shows("antecedent"))
	w.playUntil("the second leaf", func() bool { return w.shows("consequent") })
	assert.False(t, w.shows("antecedent"))
	assert.Contains(t, w.texts(), "0:08.000", "the start of the selection")
}

func TestPlayOnClickStopsAtTheEndOfTheSelection(t *testing.T) {
	w := openStudy(t, func(line *timeline.Timeline) { line.PlayOnClick, line.StopAtSelectionEnd = true, true })
	w.clickOn(w.diagram(), w.across(6), leafHeight)
	require.True(t, w.playing())
	w.playUntil("the stop", func() bool { return !w.playing() })
	assert.Contains(t, w.texts(), "0:08")
	assert.False(t, w.shows("codetta"))
}

func TestTheViewFollowsAtItsZoomUnlessTheSizeIsFixed(t *testing.T) {
	w := openStudy(t)
	w.press(fyne.KeyUp, fyne.KeyZ, fyne.KeySpace)
	port := w.diagram().Port()
	span := port.Span()
	assert.Less(t, span, 5*time.Second)
	w.playUntil("the view to turn", func() bool { return port.From > 0 })
	assert.Equal(t, span, port.Span())

	w.choose("Resizable")
	w.choose("Zoom In")
	assert.True(t, port.Whole())
	assert.True(t, w.shows("fixed size"))
}

func TestAPresentationHidesLabelsUntilTheyAreRevealed(t *testing.T) {
	w := openStudy(t)
	w.press(fyne.KeyF5, fyne.KeyH)
	assert.False(t, w.shows("antecedent") || w.shows("period"))
	w.press(fyne.KeyReturn)
	assert.True(t, w.shows("antecedent"))
	assert.False(t, w.shows("period"))
	w.press(fyne.KeyUp, fyne.KeyDelete, fyne.KeyEscape)
	assert.True(t, w.shows("period"))
	assert.False(t, w.unsaved(), "a presentation edits nothing")
}

func TestColouringABubbleAndALevel(t *testing.T) {
	w := openStudy(t)
	swatches := timeline.Schemes()[0].Colors
	w.press(fyne.KeyUp, fyne.KeyC, fyne.KeyRight, fyne.KeyRight, fyne.KeyReturn, fyne.KeyRight, fyne.KeyC, fyne.KeyRight, fyne.KeyRight, fyne.KeyRight)
	drawn[*kit.Check](w.window)[0].SetChecked(true)
	w.press(fyne.KeyReturn)
	saved := w.save()
	assert.Equal(t, swatches[2], saved.Fill(saved.Bubbles[1]))
	assert.Equal(t, swatches[3], saved.Fill(saved.Bubbles[3]))
}

func TestAnExcerptOpensInItsOwnWindowWithTheSound(t *testing.T) {
	w := openStudy(t)
	w.press(fyne.KeyUp, fyne.KeyRight, fyne.KeyX)
	excerpt := w.program.window("Study: b – Timeliner")
	excerpt.await("the sound", func() bool { return excerpt.diagram().Peaks != nil })
	assert.True(t, slices.Contains(excerpt.texts(), "0:04") && excerpt.shows("consequent"), excerpt.texts())
}

func TestAnEditNeverLeavesThePlayheadOutsideTheLoop(t *testing.T) {
	w := openStudy(t)
	w.press(fyne.KeyRight, fyne.KeyUp, fyne.KeyR, fyne.KeyT)
	w.write("0:07")
	w.press(fyne.KeyReturn)
	assert.Contains(t, w.texts(), "0:07")
}

func TestALongNoteIsShownFromItsBeginning(t *testing.T) {
	w := openStudy(t, func(line *timeline.Timeline) {
		line.Bubbles[2].Note = timeline.Note("Opening" + strings.Repeat(" and so on", 200))
	})
	w.press(fyne.KeyRight)
	pane, texts := drawn[*container.Scroll](w.window)[0], drawn[*canvas.Text](w.window)
	first := texts[slices.IndexFunc(texts, func(text *canvas.Text) bool { return strings.HasPrefix(text.Text, "Opening") })]
	assert.InDelta(t, w.cornerOf(pane).Y+10, w.cornerOf(first).Y, 10)
}
