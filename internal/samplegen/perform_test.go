package main

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const ms = time.Millisecond

func TestPerformTakesRepeatsAndGraceNotes(t *testing.T) {
	f := repeatedForm(t)
	s := &score{bars: f.bars, notes: []note{
		{Key: 71, Length: quarter, Hand: rightHand, Grace: true},
		{Key: 69, Length: 3 * quarter, Hand: rightHand},
		{Key: 50, Length: quarter, Hand: leftHand},
	}, pedal: []mark{{0, "down"}, {quarter - sixteenth, "up"}}}
	played, err := perform(s, f, reading{tempo: 60, touch: 1, pedalling: pedalAsMarked})
	require.NoError(t, err)

	assert.Equal(t, []time.Duration{300 * ms, 4300 * ms, 8300 * ms, 12300 * ms, 16300 * ms, 20300 * ms}, played.bars)
	onsets := map[int][]time.Duration{}
	for _, s := range played.strokes {
		onsets[s.key] = append(onsets[s.key], s.on)
	}
	assert.Equal(t, map[int][]time.Duration{
		71: {300 * ms, 8300 * ms}, 50: {300 * ms, 8300 * ms}, 69: {1300 * ms, 9300 * ms},
	}, onsets)
	assert.Equal(t, []press{{390 * ms, 1300 * ms}, {8390 * ms, 9300 * ms}}, played.pedal)
}

func TestTimingShapesPhrasesAndSlowsAtTheEnd(t *testing.T) {
	f := repeatedForm(t)
	beat := func(r reading, n tick) time.Duration {
		clock, err := newTiming(f, r)
		require.NoError(t, err)
		return clock.at((n+1)*quarter) - clock.at(n*quarter)
	}
	free := reading{tempo: 60, rubato: 0.3}
	assert.Greater(t, beat(free, 0), beat(free, 4))
	assert.Greater(t, beat(free, 7), beat(free, 0))
	assert.Greater(t, beat(reading{tempo: 60, ritardando: 0.5}, 23), 1400*ms)
	assert.Equal(t, 500*ms, beat(reading{tempo: 60, changes: []tempoChange{{span{"2a", "2a"}, 2, 2}}}, 4))
}

func TestDynamicLevels(t *testing.T) {
	assert.Equal(t, []float64{50, 62, 74, 74}, dynamicLevels([]mark{{0, "<"}, {0, "pp"}, {2, "mf"}}, 4))
	assert.Equal(t, []float64{58, 54, 50, 50}, dynamicLevels([]mark{{0, "p"}, {0, ">"}, {2, "!"}}, 4))
	assert.Equal(t, []float64{58, 62, 50}, dynamicLevels([]mark{{0, "p"}, {0, "<"}, {2, "pp"}}, 3), "subito")
}

func TestOrnamentsKeepToTheScale(t *testing.T) {
	for s, want := range map[sign][]int{
		staccato: {67}, mordent: {67, 66, 67}, prall: {69, 67, 69, 67}, turn: {67, 69, 67, 66, 67},
	} {
		strokes := ornament(stroke{key: 67, on: 100 * ms, off: 900 * ms}, s, minuet.scale)
		var keys []int
		for _, stroke := range strokes {
			keys = append(keys, stroke.key)
		}
		assert.Equal(t, want, keys, s)
		assert.Equal(t, 100*ms, strokes[0].on, s)
		assert.Equal(t, 900*ms, strokes[len(strokes)-1].off, s)
	}
}

func TestKeyIsReleasedBeforeItIsStruckAgain(t *testing.T) {
	assert.Equal(t,
		[]stroke{{key: 60, off: 85 * ms}, {key: 60, on: 100 * ms, off: 300 * ms}},
		releaseBeforeRestriking([]stroke{
			{key: 60, on: 100 * ms, off: 200 * ms}, {key: 60, off: 125 * ms}, {key: 60, on: 100 * ms, off: 300 * ms},
		}))
}
