package bargrid

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/timeline"
)

// The first bar began before the timeline, and a pause follows the third.
var grid = Grid{{"8", -500, 1500}, {"9", 1500, 3500}, {"10", 3500, 5500}, {"1", 12000, 14000}}

func TestName(t *testing.T) {
	for want, stretch := range map[string][2]timeline.Offset{
		"m. 8": {0, 0}, "m. 9": {1480, 3520}, "mm. 9–10": {1500, 5500}, "mm. 8–9": {0, 2000}, "": {6000, 11000}, "m. 1": {8000, 20000}, "m. 10": {3470, 3470},
	} {
		assert.Equal(t, want, grid.Name(stretch[0], stretch[1]), stretch)
	}
	assert.Empty(t, Grid(nil).Name(0, 1000))
}

func TestSnapLosesNoBubble(t *testing.T) {
	line := timeline.New("", timeline.Media{}, 15000)
	for _, at := range []timeline.Offset{200, 3100, 3400, 3900, 5900, 9000, 11500} {
		_, err := line.AddTimepoint(at)
		require.NoError(t, err)
	}
	line.Markers = []timeline.Point{{Offset: 3100}, {Offset: 3900}, {Offset: 9000}}
	moved, crowded := grid.Snap(line)
	require.NoError(t, line.Validate())
	var offsets []timeline.Offset
	for _, p := range append(line.Timepoints, line.Markers...) {
		offsets = append(offsets, p.Offset)
	}
	assert.Equal(t, []timeline.Offset{0, 1500, 3100, 3500, 3900, 5500, 9000, 12000, 15000, 3500, 3500, 9000}, offsets)
	assert.Equal(t, [2]int{6, 2}, [2]int{moved, crowded})
}
