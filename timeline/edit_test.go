package timeline

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// phrases gives leaves of a second each, labelled a, b, c and so on.
func phrases(t *testing.T, count int) *Timeline {
	line := New("", Media{}, Offset(count*1000))
	for i := range count {
		if i > 0 {
			_, err := line.AddTimepoint(Offset(i * 1000))
			require.NoError(t, err)
		}
		line.Bubbles[i].Label = string(rune('a' + i))
	}
	return line
}

// named gives the indexes of the bubbles whose labels are the letters.
func named(line *Timeline, labels string) (found []int) {
	for i, b := range line.Bubbles {
		if b.Label != "" && strings.Contains(labels, b.Label) {
			found = append(found, i)
		}
	}
	return found
}

func group(t *testing.T, line *Timeline, label, members string) {
	i, err := line.Group(named(line, members))
	require.NoError(t, err)
	line.Bubbles[i].Label = label
}

// sketch writes each bubble as its label, level and seconds.
func sketch(t *testing.T, line *Timeline) string {
	require.NoError(t, line.Validate())
	var parts []string
	for _, b := range line.Bubbles {
		parts = append(parts, fmt.Sprintf("%s%d:%g-%g", b.Label, b.Level, float64(b.Start)/1000, float64(b.End)/1000))
	}
	return strings.Join(parts, " ")
}

func TestATimepointSplitsItsLeafWithinTheSameGroup(t *testing.T) {
	line := phrases(t, 3)
	group(t, line, "A", "ab")
	_, err := line.AddTimepoint(1500)
	require.NoError(t, err)
	assert.Equal(t, "A2:0-2 a1:0-1 b1:1-1.5 1:1.5-2 c1:2-3", sketch(t, line))
	assert.Equal(t, []int{0, 3}, line.At(1500))
}

func TestAGroupLiesAboveItsHighestMemberAndLiftsItsAncestors(t *testing.T) {
	line := phrases(t, 4)
	group(t, line, "X", "abc")
	group(t, line, "A", "ab")
	assert.Equal(t, "X3:0-3 A2:0-2 a1:0-1 b1:1-2 c1:2-3 d1:3-4", sketch(t, line))
	group(t, line, "Y", "Xd")
	require.NoError(t, line.Ungroup(named(line, "A")))
	assert.Equal(t, "Y3:0-4 X2:0-3 a1:0-1 b1:1-2 c1:2-3 d1:3-4", sketch(t, line))
}

func TestDeletingKeepsEveryGroupThatStillHasContent(t *testing.T) {
	for deleted, want := range map[string]string{
		"c":  "A2:0-3 a1:0-1 b1:1-3 B2:3-4 d1:3-4",
		"cd": "A2:0-4 a1:0-1 b1:1-4",
		"a":  "A2:0-2 b1:0-2 B2:2-4 c1:2-3 d1:3-4",
		"ab": "B2:0-4 c1:0-3 d1:3-4",
		"B":  "A2:0-2 a1:0-1 b1:1-2 c1:2-3 d1:3-4",

		"abcd": "1:0-4",
	} {
		line := phrases(t, 4)
		group(t, line, "A", "ab")
		group(t, line, "B", "cd")
		require.NoError(t, line.Delete(named(line, deleted)))
		assert.Equal(t, want, sketch(t, line), deleted)
	}
}

func TestLevelsMayBeSkippedAndARaisedOneStays(t *testing.T) {
	line := phrases(t, 3)
	group(t, line, "A", "ab")
	group(t, line, "X", "Ac")
	require.NoError(t, line.Raise(named(line, "A")))
	require.NoError(t, line.DeleteTimepoint(1))
	assert.Equal(t, "X4:0-3 A3:0-2 a1:0-2 c1:2-3", sketch(t, line))
	require.NoError(t, line.Lower(named(line, "A")))
	assert.Equal(t, "X3:0-3 A2:0-2 a1:0-2 c1:2-3", sketch(t, line))
}

func TestARefusedEditSaysWhyAndChangesNothing(t *testing.T) {
	line := phrases(t, 4)
	group(t, line, "A", "ab")
	before := line.Clone()
	second := func(_ int, err error) error { return err }
	for why, err := range map[string]error{
		"would cross “A”":                       second(line.Group(named(line, "bc"))),
		"only neighbouring":                     second(line.Group(named(line, "Ad"))),
		"already grouped, as “A”":               second(line.Group(named(line, "ab"))),
		"select one or more":                    second(line.Group(nil)),
		"already a timepoint at 0:02.000":       second(line.AddTimepoint(2000)),
		"runs only from 0:00 to 0:04.000":       second(line.AddMarker(4001)),
		"neighbours, at 0:00.000 and 0:02.000":  line.MoveTimepoint(1, 2000),
		"ends of the timeline":                  line.DeleteTimepoint(0),
		"only a group":                          line.Ungroup(named(line, "c")),
		"“A” must stay above":                   line.Lower(named(line, "A")),
		"“c” is already on the lowest level":    line.Lower(named(line, "c")),
		"an overlap needs a bubble on either s": line.SetOverlap(4, true),
	} {
		assert.ErrorContains(t, err, why)
	}
	assert.Equal(t, before, line)

	for range Levels - 2 {
		require.NoError(t, line.Raise(named(line, "a")))
	}
	assert.ErrorContains(t, line.Raise(named(line, "a")), "at most 9 levels")
}

func TestABubbleWithItsLevelsColourFollowsTheLevel(t *testing.T) {
	line, red, green := phrases(t, 3), Color{R: 255}, Color{G: 255}
	line.SetColor(0, red)
	line.SetColor(1, line.LevelColor(1))
	line.SetLevelColor(1, green)
	assert.Equal(t, []Color{red, green, green}, []Color{line.Fill(line.Bubbles[0]), line.Fill(line.Bubbles[1]), line.Fill(line.Bubbles[2])})
}

func TestAnExcerptKeepsItsPlaceInTheRecording(t *testing.T) {
	line := phrases(t, 4)
	line.Media.Offset, line.Markers = 60_000, []Point{{Offset: 500}, {Offset: 2500, Label: "cadence"}}
	group(t, line, "A", "ab")
	group(t, line, "B", "cd")
	excerpt, err := line.Excerpt(named(line, "bB"))
	require.NoError(t, err)
	assert.Equal(t, "b1:0-1 B2:1-3 c1:1-2 d1:2-3", sketch(t, excerpt))
	assert.Equal(t, MediaOffset(61_000), excerpt.Media.Offset)
	assert.Equal(t, []Point{{Offset: 1500, Label: "cadence"}}, excerpt.Markers)
}

func TestAGestureIsOneStepAndALockRefusesContent(t *testing.T) {
	h := NewHistory(phrases(t, 2))
	label := func(text string) func(*Timeline) error {
		return func(line *Timeline) error { line.Bubbles[0].Label = text; return nil }
	}
	require.NoError(t, h.Extend("Label", label("t")))
	require.NoError(t, h.Extend("Label", label("theme")))
	require.NoError(t, h.Do("Lock", func(line *Timeline) error { line.Editable = false; return nil }))
	require.ErrorIs(t, h.Do("Label", label("x")), ErrLocked)
	require.NoError(t, h.Do("Times", func(line *Timeline) error { line.ShowTimes = true; return nil }))
	for _, want := range []string{"Times", "Lock", "Label", ""} {
		name, _ := h.Undo()
		assert.Equal(t, want, name)
	}
	assert.Equal(t, "a", h.Timeline().Bubbles[0].Label)
}
