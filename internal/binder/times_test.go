package binder

import (
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/bartimes"
)

// times reads as "label@second".
func times(text string) (bars []bartimes.Bar) {
	for _, field := range strings.Fields(text) {
		label, at, _ := strings.Cut(field, "@")
		seconds, _ := strconv.Atoi(at)
		bars = append(bars, bartimes.Bar{Label: label, Begin: time.Duration(seconds) * time.Second})
	}
	return bars
}

func TestImportFindsTheWayThatAFileTakes(t *testing.T) {
	const whole, short = "1 2 3a 1 2 3b 4 5 6 7", "1 2 3b 4 5 6 7"
	for name, test := range map[string]struct {
		file, way string
		starts    []float64
		warning   string
	}{
		"by label":            {file: "1@1 2@2 3a@3 1@4 2@5 3b@6 4@7 5@8 6@9 7@10", way: whole, starts: []float64{1, 2, 3, 4, 5, 6, 7, 8, 9, 10}},
		"without the repeat":  {file: "1@1 2@2 3B@3 4@4 5@5 6@6 7@7", way: short},
		"only some":           {file: "1@0 4@12 5@14 7@18", way: whole, starts: []float64{0, 2, 4, 6, 8, 10, 12, 14, 16, 18}},
		"some, and no repeat": {file: "1@0 4@6 5@8 7@12", way: short, starts: []float64{0, 2, 4, 6, 8, 10, 12}},
		"a cut":               {file: "1@1 2@2 3b@3 6@4 7@5", way: "1 2 3b 6 7"},
		"an unmarked repeat":  {file: "1@1 2@2 3b@3 4@4 5@5 6@6 7@7 5@8 6@9 7@10", way: short + " 5 6 7"},
		"a stray label":       {file: "1@1 2@2 3b@3 cough@4 5@5 6@6 7@7", way: short, warning: "left out 1 time whose label"},
		"no labels":           {file: "@1 @2 @3 @4 @5 @6 @7", way: short},
		"no labels, and end":  {file: "@1 @2 @3 @4 @5 @6 @7 @8 @9 @10 @11", way: whole},
		"counted as played":   {file: "1@1 2@2 3@3 4@4 5@5 6@6 7@7 8@8 9@9 10@10", way: whole},
		"too few":             {file: "@1 @2 @3", way: whole, warning: "the file has 3 times, but 10 bars are played"},
		"past the end":        {file: "1@1 2@2 3b@3 4@4 5@5 6@6 7@70", way: short, warning: "1 time after the end"},
	} {
		d := withEndings(t, 8)
		warnings, err := d.Import(times(test.file))
		require.NoError(t, err, name)
		assert.Equal(t, test.way, d.way(), name)
		assert.InDeltaSlice(t, test.starts, d.seconds()[:len(test.starts)], 0.001, name)
		assert.Contains(t, strings.Join(warnings, ""), test.warning, name)
		assert.Equal(t, test.warning == "", warnings == nil, name)
	}
}

func TestDownbeatsNeedNotHaveThePickup(t *testing.T) {
	d := withBars(t, 4)
	d.must(d.on(1, 1).Toggle(Pickup))
	_, err := d.Import(times("@3 @6 @9"))
	require.NoError(t, err)
	assert.Equal(t, []float64{2, 3, 6, 9, 12}, d.seconds())
	_, err = d.Import(times("@90"))
	assert.ErrorContains(t, err, "ends at 1:00")
}

func TestExportedTimesComeBack(t *testing.T) {
	d := withEndings(t, 5)
	_, err := d.Times()
	require.ErrorContains(t, err, "no bar times")
	d.tap(1, 2.25, 3, 4, 5, 6, 7, 9.5)
	bars, err := d.Times()
	require.NoError(t, err)
	want := d.Take()
	d.Choose(1)
	_, err = d.Import(bars)
	require.NoError(t, err)
	assert.Equal(t, want, d.Take())
}
