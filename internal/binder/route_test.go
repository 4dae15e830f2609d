package binder

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestSignsAreUnfolded(t *testing.T) {
	for want, mark := range map[string]func(d desk){
		"1–4, 1–8, 5–8":            func(d desk) { d.must(d.on(1, 4).Repeat(), d.on(5, 8).Repeat()) },
		"1–4, 3–4, 3–8":            func(d desk) { d.must(d.on(3, 4).Repeat(), d.Repeat()) },
		"1–4a, 1–2, 3b–6":          func(d desk) { d.must(d.on(3, 4).SetEnding(1), d.on(5, 6).SetEnding(2)) },
		"1–3a, 1–2, 3b, 1–2, 3c–6": func(d desk) { d.must(d.on(3, 3).SetEnding(1), d.on(5, 5).SetEnding(3)) },
		"1–8, 1–4":                 func(d desk) { d.must(d.on(8, 8).Toggle(DaCapo), d.on(4, 4).Toggle(Fine)) },
		"1–4, 1–8":                 func(d desk) { d.must(d.on(4, 4).Toggle(DaCapo)) },
		"1–3a, 1–2, 3b–7, 1–2, 3b": func(d desk) { d.must(d.on(3, 3).SetEnding(1), d.on(4, 4).Toggle(Fine), d.on(8, 8).Toggle(DaCapo)) },
		"1–4, 1–2, 5–8, 1–2":       func(d desk) { d.must(d.on(2, 2).Toggle(Fine), d.on(4, 4).Toggle(DaCapo), d.on(8, 8).Toggle(DaCapo)) },
		"1–3a, 1–2, 3b–7, 4–7":     func(d desk) { d.must(d.on(3, 3).SetEnding(1), d.on(5, 8).Repeat()) },
		"1–6, 2–3, 7–8, 7–8": func(d desk) {
			d.must(d.on(2, 6).Toggle(Segno), d.Toggle(DalSegno), d.on(3, 3).Toggle(ToCoda), d.on(7, 8).Toggle(Coda), d.Repeat())
		},
		"0–3, 0–6, 3+–6": func(d desk) { d.must(d.on(1, 4).Toggle(Pickup), d.Repeat(), d.on(5, 8).Toggle(Pickup), d.Repeat()) },
		"1–43, 40–45":    func(d desk) { d.must(d.on(3, 6).Renumber("40"), d.Repeat()) },
		"1–8":            func(d desk) { d.must(d.on(3, 3).SetEnding(1), d.on(1, 8).ClearSigns()) },
	} {
		d := withBars(t, 8)
		mark(d)
		assert.Equal(t, want, d.Chart.Order())
		again := d.reopened()
		assert.Equal(t, [2]string{want, d.labels()}, [2]string{again.Chart.Order(), again.labels()}, "after saving")
	}
}

func TestARecordingChoosesItsRepeats(t *testing.T) {
	d := withEndings(t, 6)
	d.must(d.on(4, 4).Toggle(Fine), d.on(6, 6).Toggle(DaCapo))
	d.tap(1, 2)
	choices, ok := d.Chart.Choices(d.Take())
	require.True(t, ok)
	require.Len(t, choices, 3)
	assert.Equal(t, []string{"Repeat of 1–3a", "Da capo after 5", "Repeat of 1–3a, on the return"}, []string{choices[0].Name, choices[1].Name, choices[2].Name})
	d.ToggleJump(choices[0].Jump)
	d.ToggleJump(choices[2].Jump)
	assert.Equal(t, "1 2 3b 4 5 1 2 3a 1 2 3b", d.way())
	assert.Equal(t, []float64{1, 2, 3}, d.seconds()[:3], "the taps stay")

	d.must(d.AddBarline(2, 0.6))
	assert.Equal(t, "1 2 3b 4 5 1 2 3a 4a 1 2 3b", d.way(), "the choices outlive a split of the bar that has the sign")
	d.Choose(1)
	assert.Equal(t, "1 2 3a 4a 1 2 3b 4 5 1 2 3b", d.way(), "the other recording has its own")
}

func TestANewSignLeavesAFinishedRecordingAlone(t *testing.T) {
	d := withBars(t, 3)
	d.tap(1, 2, 3, 4)
	d.must(d.on(1, 2).Repeat())
	assert.Equal(t, "1 2 3", d.way())
	d.Choose(1)
	assert.Equal(t, "1 2 1 2 3", d.way())
}

func TestACutAndAnEarlyEnd(t *testing.T) {
	d := withBars(t, 8)
	d.tap(1, 2)
	d.must(d.Leap(d.Chart.Bars[5].Node))
	d.tap(3, 4)
	d.must(d.StopHere())
	d.tap(5)
	d = d.reopened()
	assert.Equal(t, "1 2 6 7", d.way())
	assert.Equal(t, []float64{1, 2, 3, 4, 5}, d.seconds())
	_, followsSigns := d.Chart.Choices(d.Take())
	assert.False(t, followsSigns)
	d.must(d.AddBarline(0, 0.2))
	assert.Equal(t, "1 2 3 7 8", d.way())
	d.FollowSigns()
	assert.Equal(t, "1 2 3 4 5 6 7 8 9", d.way())
}
