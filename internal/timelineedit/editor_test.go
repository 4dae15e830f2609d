package timelineedit

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/diagram"
	"reprise/timeline"
)

// form is A(a b) c B(d e), a second to a leaf, with a marker in d.
func form(t *testing.T) *Editor {
	span := func(label string, start, end timeline.Offset) timeline.Bubble {
		return timeline.Bubble{Label: label, Start: start * 1000, End: end * 1000}
	}
	line, warnings := timeline.FromSpans("", timeline.Media{}, 0, []timeline.Bubble{
		span("A", 0, 2), span("a", 0, 1), span("b", 1, 2), span("c", 2, 3), span("B", 3, 5), span("d", 3, 4), span("e", 4, 5),
	}, []timeline.Point{{Offset: 3500, Label: "m"}})
	require.Empty(t, warnings)
	return New(line)
}

func labels(e *Editor, items ...diagram.Item) (text string) {
	for _, i := range e.Bubbles() {
		items = append(items, diagram.Item{Kind: diagram.Bubble, Index: i})
	}
	for _, item := range items {
		label, _ := Text(e.Timeline(), item)
		text += label
	}
	return text
}

func TestArrowsKeepToTheirLevel(t *testing.T) {
	e := form(t)
	e.Up(1500)
	assert.Equal(t, "b", labels(e))
	e.Up(0)
	for _, want := range []string{"c", "B"} {
		next, found := e.Beside(On)
		require.True(t, found)
		e.Step(next)
		assert.Equal(t, want, labels(e))
	}
	_, found := e.Beside(On)
	assert.False(t, found)
	for _, want := range []diagram.Item{{Kind: diagram.Bubble, Index: 5}, {Kind: diagram.Timepoint, Index: 3}, {Kind: diagram.Marker}} {
		e.Down(0)
		assert.Equal(t, want, e.Current())
	}
}

func TestARangeTakesWhatLiesBetweenAndSurvivesTapping(t *testing.T) {
	e := form(t)
	e.Select(diagram.Item{Kind: diagram.Bubble, Index: 4})
	e.SelectThrough(diagram.Item{Kind: diagram.Bubble})
	assert.Equal(t, "AcB", labels(e))
	require.NoError(t, e.AddTimepoint(500))
	assert.Equal(t, "AcB", labels(e))
	require.NoError(t, e.Group())
	require.NoError(t, e.Ungroup())
	assert.Equal(t, "AcB", labels(e))
}

func TestADraggedTimepointStopsShortOfItsNeighbour(t *testing.T) {
	e := form(t)
	e.Select(diagram.Item{Kind: diagram.Timepoint, Index: 2})
	require.NoError(t, e.Drag(2400, 50))
	require.NoError(t, e.Drag(9000, 50))
	assert.Equal(t, timeline.Offset(2950), e.Timeline().Bubbles[0].End)
	steps, _ := e.Steps()
	assert.Equal(t, 1, steps)
}

func TestSoundingGoesDownToTheLeafAndItsMarker(t *testing.T) {
	e := form(t)
	for at, want := range map[timeline.Offset]string{0: "Aa", 2000: "c", 3499: "Bd", 3500: "Bdm", 4000: "Be", 5000: "Be"} {
		assert.Equal(t, want, labels(e, Sounding(e.Timeline(), at)...), at)
	}
}

func TestAQuizRevealsAGroupAfterItsParts(t *testing.T) {
	e := form(t)
	quiz, order := NewQuiz(e.Timeline()), ""
	for next, found := quiz.Next(); found; next, found = quiz.Next() {
		assert.True(t, quiz.Reveal(next))
		order += labels(e, next)
	}
	assert.Equal(t, "abAcmdeB", order)
}

func TestImportedLabelsGrowToTheirRecordingOnlyOnce(t *testing.T) {
	e := form(t)
	require.NoError(t, e.SetSound("a.wav", 9000))
	require.NoError(t, e.SetSound("b.wav", 20_000))
	require.NoError(t, e.Timeline().Validate())
	assert.Equal(t, timeline.Offset(9000), e.Timeline().Length())
}

func TestTappingInsideTheSelectionKeepsItsExtent(t *testing.T) {
	e := form(t)
	e.Up(1500)
	require.NoError(t, e.AddTimepoint(1200))
	require.NoError(t, e.AddTimepoint(1700))
	start, end := e.Extent()
	assert.Equal(t, []timeline.Offset{1000, 2000}, []timeline.Offset{start, end})
	assert.Equal(t, []int{2, 3, 4}, e.Bubbles())
	assert.Equal(t, diagram.Item{Kind: diagram.Bubble, Index: 2}, e.Current(), "the part that keeps the label")
}

func TestAMarkerStaysSelectedWhenUndoTakesItPastAnother(t *testing.T) {
	e := form(t)
	require.NoError(t, e.AddMarker(500))
	require.NoError(t, e.Move(Start, 4500))
	for _, step := range []struct {
		travel func() (string, error)
		want   timeline.Offset
	}{{e.Undo, 500}, {e.Redo, 4500}} {
		_, err := step.travel()
		require.NoError(t, err)
		at, _ := e.Extent()
		assert.Equal(t, step.want, at)
	}
}
