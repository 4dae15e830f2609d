package align_test

import (
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"reprise/internal/align"
)

func TestPerformancesThatDifferInForm(t *testing.T) {
	// Bars from 100 on are first endings, or other music.
	for name, forms := range map[string][2][]int{
		"a cut":                       {bars(0, 30), bars(0, 10, 18, 30)},
		"a cut of two bars":           {bars(0, 24), bars(0, 10, 12, 24)},
		"an excerpt":                  {bars(0, 60), bars(31, 38)},
		"an overlap":                  {bars(0, 40), bars(20, 70)},
		"different cadenzas":          {bars(0, 12, 100, 108, 12, 24), bars(0, 12, 200, 206, 12, 24)},
		"other pieces around it":      {bars(100, 110, 0, 24), bars(0, 24, 200, 215)},
		"a repeat in both":            {bars(0, 8, 0, 20), bars(0, 8, 0, 20)},
		"a repeat in one":             {bars(0, 8, 0, 20), bars(0, 20)},
		"a repeat in the middle":      {bars(0, 16, 8, 24), bars(0, 24)},
		"both halves repeated":        {bars(0, 8, 0, 18, 8, 18), bars(0, 18)},
		"a different repeat in each":  {bars(0, 8, 0, 18), bars(0, 18, 8, 18)},
		"first and second endings":    {bars(0, 8, 100, 102, 0, 20), bars(0, 20)},
		"a second ending to close on": {bars(0, 16, 100, 101, 8, 18), bars(0, 18)},
		"da capo":                     {bars(0, 20, 0, 8), bars(0, 20)},
		"three strophes":              {bars(0, 10, 0, 10, 0, 10), bars(0, 10)},
	} {
		t.Run(name, func(t *testing.T) {
			a := performance{bars: forms[0], seed: 3}.record(t)
			b := performance{bars: forms[1], seed: 4, barLength: 1.9}.record(t)
			assertDownbeats(t, aligned(t, a, b), a, b)
			assertDownbeats(t, aligned(t, b, a), b, a)
		})
	}
}

func TestMovementsInAnotherOrderAreFoundButDoubted(t *testing.T) {
	a, b := performance{bars: bars(0, 40), seed: 1}.record(t), performance{bars: bars(16, 40, 0, 16), seed: 2}.record(t)
	al := aligned(t, a, b)
	_, ok := al.InB(a.downbeats[5][0])
	assert.False(t, ok, "the shorter gives way, to keep the order")
	if passes := al.Passes(a.downbeats[5][0]); assert.Len(t, passes, 1) {
		assert.InDelta(t, b.downbeats[5][0].Seconds(), passes[0].At.Seconds(), tolerance.Seconds())
	}
}

func TestDoubtIsWhereTheMusicDiffers(t *testing.T) {
	a := performance{bars: bars(0, 40), seed: 1}.record(t)
	b := performance{bars: bars(0, 8, 108, 110, 10, 20, 26, 40, 200, 206), seed: 2}.record(t)
	al := aligned(t, a, b)
	doubted := func(bar int) bool {
		at := b.downbeats[bar][0]
		return slices.ContainsFunc(al.Unsure(), func(s align.Stretch) bool { return s.Begin <= at && at < s.End })
	}
	assert.True(t, doubted(109), "wrong notes")
	assert.True(t, doubted(26), "just after a cut")
	assert.True(t, doubted(203), "music that A lacks")
	for _, bar := range []int{0, 4, 15, 26, 30, 36} {
		match, _ := al.InB(a.downbeats[bar][0])
		assert.Equal(t, bar != 26, match.Sure, "bar %d", bar)
	}
}

// Whatever the two forms, order is kept, which aligned checks, and a sure match is the same bar.
func TestRandomForms(t *testing.T) {
	for seed := range uint64(8) {
		random := rand.New(rand.NewPCG(seed, 4))
		form := func() take {
			played := bars(0, 20)
			for range 3 {
				from := random.IntN(24)
				played = slices.Insert(played, random.IntN(2)*len(played), bars(from, from+1+random.IntN(7))...)
			}
			return performance{bars: played, seed: random.Uint64(), barLength: 1 + random.Float64()}.record(t)
		}
		a, b := form(), form()
		al := aligned(t, a, b)
		for bar, times := range a.downbeats {
			for _, match := range al.Passes(times[0]) {
				near := func(at time.Duration) bool { return (at - match.At).Abs() < tolerance }
				assert.True(t, !match.Sure || slices.ContainsFunc(b.downbeats[bar], near), "seed %d, bar %d", seed, bar)
			}
		}
	}
}

func TestOneBarLeftOutIsNeverSurelyMatched(t *testing.T) {
	a, b := performance{bars: bars(0, 24), seed: 1, barLength: 1}.record(t), performance{bars: bars(0, 7, 8, 16, 17, 24), seed: 2, barLength: 1}.record(t)
	al := aligned(t, a, b)
	for _, bar := range []int{7, 16} {
		match, _ := al.InB(a.downbeats[bar][0])
		assert.False(t, match.Sure, "bar %d", bar)
	}
}
