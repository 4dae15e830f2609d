package binder

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/catalog"
)

func TestCorrectingBarlinesKeepsTimesSignsAndSections(t *testing.T) {
	d := withBars(t, 4)
	d.must(d.on(1, 2).Repeat(), d.MakeSection("A"))
	d.tap(0, 2, 4, 6, 8, 10, 12)
	d.must(d.AddBarline(1, 0.4))
	assert.Equal(t, "1 2 3 1 2 3 4 5", d.way())
	assert.Equal(t, []float64{0, 2, 3, 4, 6, 7, 8, 10, 12}, d.seconds())
	assert.Equal(t, "1–3", d.Chart.Outline()[0].Bars)

	d = d.reopened()
	d.RemoveBarline(2, Left)
	assert.Equal(t, "1 2 1 2 3 4", d.way())
	assert.Equal(t, []float64{0, 2, 4, 6, 8, 10, 12}, d.reopened().seconds())
	assert.Equal(t, "1–2", d.Chart.Outline()[0].Bars)
	assert.ErrorContains(t, d.AddBarline(1, 0.301), "already")
}

func TestDraggingStopsShortOfTheNextBarline(t *testing.T) {
	d := withBars(t, 8)
	box, edge := d.Chart.EdgeAt(Point{X: 0.302, Y: 0.15}, 0.005, 0.005)
	d.MoveEdge(box, edge, Point{X: 0.95})
	assert.InDelta(t, 0.5-narrowest, d.Chart.Boxes[0].right(), 1e-9)
	assert.InDelta(t, 0.5-narrowest, d.Chart.Boxes[1].Region.X, 1e-9)

	box, edge = d.Chart.EdgeAt(Point{X: 0.2, Y: 0.281}, 0.005, 0.005)
	d.MoveEdge(box, edge, Point{Y: 0.3})
	assert.InDelta(t, 0.3, d.Chart.Boxes[7].bottom(), 1e-9, "the whole system")
	assert.InDelta(t, 0.18, d.Chart.Boxes[3].bottom(), 1e-9)
}

func TestFirstAndLastBarsAndWhatLiesBetween(t *testing.T) {
	d := withBars(t, 12)
	d.must(d.on(3, 3).SetFirst(), d.on(9, 9).SetLast(), d.on(5, 5).ToggleJoined(), d.on(7, 7).ToggleOut())
	assert.Equal(t, "1 2 3 4 5", d.labels())
	d.must(d.on(2, 2).SetFirst(), d.on(10, 10).SetLast())
	assert.Equal(t, "1 2 3 4 5 6 7", d.labels())

	d = d.reopened()
	require.Len(t, d.Chart.Boxes, 8)
	assert.True(t, d.Chart.Boxes[3].Joined)
	assert.Equal(t, 4, d.AddFound(printed(12)), "only those that are missing")
	assert.True(t, d.Chart.Boxes[0].Out && d.Chart.Boxes[11].Out, "the first and last bar stay so")
	assert.ErrorContains(t, d.Draw(Between(Point{X: 0.1, Y: 0.1}, Point{X: 0.9, Y: 0.18})), "already")
	d.must(d.Draw(Between(Point{X: 0.9, Y: 0.09}, Point{X: -1, Y: 0.01})))
	assert.Equal(t, 0, d.Focus(), "a drawn system takes its place in reading order")
}

func TestSectionsNestAndDoNotCross(t *testing.T) {
	records := piece()
	records.Works[0].Structure.Sections = []catalog.Section{{ID: 2, Type: catalog.PlainSection, Label: "Intro"}, {ID: 3, Type: catalog.PlainSection, Label: "Trio", Title: "Kept"}}
	d := open(t, records)
	d.AddFound(printed(8))
	d.must(d.on(5, 6).MakeSection("c"), d.on(5, 8).MakeSection("Trio"), d.Repeat())
	assert.ErrorContains(t, d.on(4, 5).MakeSection("x"), "run over the edge of")
	assert.ErrorContains(t, d.MakeSection(" "), "name")
	d.tap(0, 1)
	d = d.reopened()
	var lines [][3]string
	for _, part := range d.Chart.Outline() {
		lines = append(lines, [3]string{part.Label + part.Title, part.Bars, "  "[:part.Depth]})
	}
	assert.Equal(t, [][3]string{{"Intro", "", ""}, {"TrioKept", "5–8", ""}, {"c", "5–6", " "}}, lines)
	var passes [][2]catalog.MediaOffset
	for _, b := range catalog.Find(records.Instantiations, first).Bindings {
		if b.Node == 3 {
			passes = append(passes, [2]catalog.MediaOffset{b.Interval.Begin, b.Interval.End})
		}
	}
	assert.Equal(t, [][2]catalog.MediaOffset{{4000, 8000}, {8000, 12000}}, passes)
}

func TestAnotherEditionTakesTheWorksBarsInOrder(t *testing.T) {
	d := withEndings(t, 6)
	d.tap(0, 1, 2)
	d = d.reopened()
	score := catalog.Find(d.Related.Instantiations, theScore)
	score.Bindings = slices.DeleteFunc(score.Bindings, func(b catalog.Binding) bool { return b.Region != nil })
	before := catalog.Clone(d.Work)

	d = open(t, d.Related)
	d.AddFound(printed(5))
	require.True(t, d.Chart.Fixed)
	assert.Equal(t, [2]int{5, 6}, [2]int{d.Chart.Printed(), len(d.Chart.Bars)})
	assert.ErrorContains(t, d.ToggleFixed(), "would be lost")
	d.must(d.AddBarline(0, 0.2))
	assert.Equal(t, "3b", d.Chart.Label(d.Chart.Boxes[3].Bar))
	assert.Equal(t, []catalog.Record{score}, d.write(&d.Chart, &d.saved.chart), "the work and the recordings are as they were")
	assert.True(t, catalog.Same(before, d.Work))
}

// TestAnyEditsCanBeSavedAndUndone makes edits at random.
func TestAnyEditsCanBeSavedAndUndone(t *testing.T) {
	for seed := range uint64(150) {
		random, d := rand.New(rand.NewPCG(seed, 1)), withBars(t, 10)
		start, history := d.Chart, 0
		for range 40 {
			boxes := len(d.Chart.Boxes)
			if boxes == 0 {
				break
			}
			d.on(1+random.IntN(boxes), 1+random.IntN(boxes))
			edits := []func() error{
				d.Split, d.JoinNext, d.Repeat, d.ToggleOut, d.ToggleJoined, d.SetFirst, d.SetLast, d.ClearSigns, d.StopHere, d.ToggleFixed,
				func() error { return d.SetEnding(1 + random.IntN(3)) }, func() error { return d.Toggle(Sign(random.IntN(7))) },
				func() error { return d.MakeSection("s") }, func() error { return d.on(1, 1).Remove() },
				func() error { return d.Tap(Offset(random.IntN(minute))) }, func() error { return d.Tap(Offset(random.IntN(minute))) },
				func() error { return d.Nudge(Offset(random.IntN(9000) - 4500)) }, func() error { _, err := d.BackUp(); return err },
				func() error { return d.Leap(d.Chart.Boxes[d.Focus()].Bar) }, func() error { d.FollowSigns(); return nil },
				func() error { d.Choose(random.IntN(2)); return nil }, func() error { d.Forget(); return nil },
			}
			before := d.Edition()
			if err := edits[random.IntN(len(edits))](); err != nil {
				require.Equal(t, before, d.Edition(), "seed %d: %v", seed, err)
			} else if d.Edition() != before {
				history++
			}
			d.Heard(Offset(random.IntN(minute)))
			require.True(t, slices.IsSorted(d.seconds()), "seed %d: %v", seed, d.seconds())
			require.LessOrEqual(t, slices.Max(d.seconds()), 60.0, "seed %d", seed)
		}
		again := d.reopened()
		require.Equal(t, d.labels(), again.labels(), "seed %d", seed)
		require.Len(t, again.Chart.Parts, len(d.Chart.Parts), "seed %d", seed)
		if d.Take().Begun() && len(d.Take()) > 1 {
			require.Equal(t, d.way(), again.way(), "seed %d", seed)
			require.Equal(t, d.seconds(), again.seconds(), "seed %d", seed)
		}
		for range history {
			d.must(d.Undo())
		}
		start.LastNew = d.Chart.LastNew
		require.Equal(t, start, d.Chart, "seed %d", seed)
	}
}

func TestRemovingTheBarWithARepeatSignKeepsBothPasses(t *testing.T) {
	d := withBars(t, 4)
	d.must(d.on(1, 3).Repeat())
	d.tap(1, 2, 3, 4, 5, 6, 7, 8)
	d.must(d.on(3, 3).Remove())
	assert.Equal(t, []float64{1, 2, 4, 5, 7, 8}, d.seconds())
}

func TestASplitSuppliesABarThatAnEditionLacked(t *testing.T) {
	d := withBars(t, 4).reopened()
	score := catalog.Find(d.Related.Instantiations, theScore)
	score.Bindings = slices.DeleteFunc(score.Bindings, func(b catalog.Binding) bool { return b.Node == d.Chart.Bars[1].Node })
	d = open(t, d.Related)
	d.must(d.on(1, 1).Split())
	for i, box := range d.Chart.Boxes {
		assert.Equal(t, i, d.Chart.Index(box.Bar))
	}
}
