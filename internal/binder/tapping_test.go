package binder

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/catalog"
)

func TestTheTintMovesWithTheTaps(t *testing.T) {
	d := withBars(t, 3)
	assert.Equal(t, -1, d.Heard(500))
	d.tap(1, 1.01, 2)
	assert.Equal(t, 1, d.Heard(9000), "it waits for a fermata")
	d.tap(10, 11)
	assert.Equal(t, []float64{1, 2, 10, 11}, d.seconds(), "a bouncing key taps once")
	assert.ErrorContains(t, d.Tap(12_000), "the end")

	d.Moved(1900)
	assert.Equal(t, [2]int{0, 1}, [2]int{d.Heard(1900), d.Cursor()}, "on listening again, the nearest downbeat is the one to retap")
	d.Heard(9800)
	d.tap(9.9)
	assert.Equal(t, []float64{1, 2, 9.9, 11}, d.seconds())
}

func TestBarsBetweenTapsAreFilledIn(t *testing.T) {
	d := withBars(t, 11)
	d.must(d.on(1, 1).Toggle(Pickup))
	d.SetStride(4)
	d.tap(1, 2, 10)
	assert.Equal(t, 7, d.Heard(14_500), "the tint goes on at the tempo")
	d.tap(14)
	assert.InDeltaSlice(t, []float64{1, 2, 4, 6, 8, 10, 11, 12, 13, 14, 15.56, 17.12}, d.seconds(), 0.01)
	d = d.reopened()
	assert.Equal(t, 7, d.Take().Count(catalog.Filled))
	d.must(d.Move(3, 4000))
	assert.Equal(t, []float64{2, 3, 4, 7, 10}, d.seconds()[1:6], "what was filled in is filled in again")
}

func TestFillingStaysWithinTheRecording(t *testing.T) {
	d := withBars(t, 6)
	d.Aim(2)
	d.tap(1, 31)
	assert.InDeltaSlice(t, []float64{0, 0.5, 1, 31, 40.67, 50.33, 60}, d.seconds(), 0.01)
}

func TestBackingUpAndNudging(t *testing.T) {
	d := withBars(t, 4)
	d.tap(5, 10, 12)
	from, err := d.BackUp()
	require.NoError(t, err)
	assert.Less(t, from, Offset(10_000), "the downbeat before is heard")
	d.tap(15)
	d.must(d.Nudge(-10), d.Nudge(-10))
	assert.InDelta(t, 14.98, d.seconds()[2], 1e-9)
	d.must(d.Nudge(-minute))
	assert.InDelta(t, 10.06, d.seconds()[2], 1e-9, "it passes no other tap")
	for range 4 {
		d.must(d.Undo())
	}
	assert.Equal(t, [2]int{2, 2}, [2]int{d.Cursor(), d.Take().Count(catalog.Placed)}, "undoing a tap has it tapped again")
}

func TestClickingARepeatedBarGoesThroughItsPasses(t *testing.T) {
	d := withEndings(t, 4)
	for _, want := range []int{1, 4, 1} {
		step, played := d.Pass(d.Chart.Bars[1].Node)
		require.True(t, played)
		assert.Equal(t, want, step)
		d.Aim(step)
	}
}

func TestCorrectingATapDoesNotChangeWhatIsTappedNext(t *testing.T) {
	d := withBars(t, 8)
	d.tap(1, 2, 3)
	d.must(d.Nudge(-100))
	assert.EqualValues(t, 2900, d.Audition())
	d.must(d.Move(0, 900))
	d.tap(4, 5, 6)
	assert.Equal(t, []float64{0.9, 2, 2.9, 4, 5, 6}, d.seconds()[:6])

	d.Aim(1)
	d.Heard(5900)
	d.must(d.Nudge(100))
	d.tap(6.1)
	assert.Equal(t, []float64{0.9, 2.1, 2.9, 4, 5, 6.1}, d.seconds()[:6], "a bar that was clicked long ago is not the one tapped")
}
