package binder

import (
	"bytes"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/assets"
	"reprise/internal/align"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/library"
	"reprise/internal/server"
	"reprise/v2x"
)

func sample(t *testing.T) *client.Client {
	own, err := library.Open(t.Context(), t.TempDir())
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, own.Close()) })
	require.NoError(t, own.Seed(t.Context(), assets.Sample()))
	return client.InProcess(server.Own(own))
}

func openSample(t *testing.T, library *client.Client, work v2x.ID) desk {
	e, err := Open(t.Context(), library, Request{Binder: v2x.Binder{Work: work}})
	require.NoError(t, err)
	return desk{e, t}
}

func (d desk) saveTo(library *client.Client, replace bool) error {
	saving := d.Save()
	err := saving.Run(d.t.Context(), library, replace)
	if err == nil {
		d.Saved(saving)
	}
	return err
}

const minuet, elise v2x.ID = "Sample/Work/1", "Sample/Work/3"

func TestSignsAreInferredFromABoundRecording(t *testing.T) {
	library := sample(t)
	assert.Equal(t, "1–16, 1–32, 17–32", openSample(t, library, minuet).Chart.Order())
	d := openSample(t, library, elise)
	assert.Equal(t, "0–8a, 0–7, 8b–22a, 9–21, 22b–103", d.Chart.Order())
	assert.False(t, d.Unsaved())

	d = withBars(t, 6)
	d.must(d.on(6, 6).Toggle(DaCapo), d.on(2, 2).Toggle(Fine), d.on(3, 4).Repeat())
	d.tap(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11)
	d.must(d.on(1, 6).ClearSigns())
	assert.Equal(t, "1–4, 3–6, 1–2", d.reopened().Chart.Order())
}

func TestSavingChangesOnlyWhatWasEdited(t *testing.T) {
	library := sample(t)
	d := openSample(t, library, minuet)
	before := d.Related
	d.must(d.Move(1, 1600), d.saveTo(library, false))
	assert.False(t, d.Unsaved())
	after := openSample(t, library, minuet)
	assert.Equal(t, d.Take(), after.Take())
	assert.Equal(t, d.Recordings, after.Recordings, "so bookmarks stay true")
	assert.Equal(t, before.Instantiations[1:], after.Related.Instantiations[1:])
	assert.Len(t, after.Related.Instantiations[0].Bindings, len(before.Instantiations[0].Bindings))

	d.must(d.on(1, 1).Split(), d.saveTo(library, false))
	split := openSample(t, library, minuet).Chart.Bars[1].Node
	d.must(d.Undo(), d.saveTo(library, false))
	assert.Equal(t, after.Chart, openSample(t, library, minuet).Chart, "undoing reaches back past a save")
	d.must(d.Redo(), d.saveTo(library, false))
	assert.Equal(t, split, openSample(t, library, minuet).Chart.Bars[1].Node)
}

func TestSavingOverAnothersChangeMustBeAskedFor(t *testing.T) {
	library := sample(t)
	mine, theirs := openSample(t, library, minuet), openSample(t, library, minuet)
	theirs.must(theirs.on(1, 1).Split(), theirs.saveTo(library, false))
	mine.must(mine.Move(1, 1600))
	require.ErrorIs(t, mine.saveTo(library, false), ErrChanged)
	assert.True(t, mine.Unsaved())
	mine.must(mine.saveTo(library, true))
	assert.Equal(t, mine.Chart.Takes, openSample(t, library, minuet).Chart.Takes)
}

func TestADraftIsRecovered(t *testing.T) {
	library := sample(t)
	d := openSample(t, library, minuet)
	d.must(d.on(1, 1).Split(), d.saveTo(library, false), d.on(5, 5).Split(), d.Move(0, 250))
	var file bytes.Buffer
	require.NoError(t, d.Draft().Write(&file))
	draft, err := ReadDraft(&file)
	require.NoError(t, err)
	e, err := Recover(t.Context(), library, draft)
	require.NoError(t, err)
	assert.Equal(t, d.Chart, e.Chart)
	assert.True(t, e.Unsaved())
	require.NoError(t, desk{e, t}.saveTo(library, false))
	assert.Len(t, openSample(t, library, minuet).Chart.Bars, 34)

	_, err = ReadDraft(bytes.NewBufferString(`{"Version": 2}`))
	assert.ErrorContains(t, err, "later Reprise")
}

func TestEachMovementIsBoundByItself(t *testing.T) {
	records := piece()
	records.Works[0].Structure.Sections = []catalog.Section{{ID: 2, Type: catalog.Movement, Label: "I"}, {ID: 3, Type: catalog.Movement, Label: "II"}}
	for _, in := range records.Instantiations[:2] {
		whole := in.Bindings[0].Interval
		one, two := whole, whole
		one.End, two.Begin = whole.End/2, whole.End/2
		in.Bindings = []catalog.Binding{{Node: 2, Interval: one}, {Node: 3, Interval: two}}
	}
	d := open(t, records)
	found := printed(8)
	for i := range found[4:] {
		found[4+i].Page = 1
	}
	d.AddFound(found)
	assert.Equal(t, "1 2 3 4", d.labels(), "the page on which the next begins is left out")
	d.must(d.on(6, 6).SetLast())
	d.tap(1, 2)
	d.reopened()

	d = open(t, records)
	require.Equal(t, "II", d.Movements[d.Movement].Name, "the first that lacks bars")
	d.AddFound(found[4:])
	assert.Equal(t, "1 2", d.labels(), "the bars of the first movement are left out")
	d.tap(1, 2, 3)
	d = d.reopened()
	assert.Equal(t, []float64{1, 2, 3}, d.seconds())
	bindings := records.Instantiations[1].Bindings
	assert.EqualValues(t, 33_000, bindings[len(bindings)-1].Interval.End)
	assert.Len(t, bindings, 2+6+2)
}

func TestAnAlignmentBindsAnotherRecordingWithItsOwnRepeats(t *testing.T) {
	library := sample(t)
	for name, cut := range map[string]int{"the same repeats": -1, "one that only the source takes": 1, "one that only the target takes": 0} {
		d := openSample(t, library, elise)
		if cut >= 0 { // from the first ending to the second
			r, take := &d.Recordings[cut], d.Chart.Takes[d.Recordings[cut].ID]
			const from, to = 8, 17
			r.Run = append(r.Run.Slice(0, take[from].At), r.Run.Slice(take[to].At, r.Run.Len())...)
			shorter := append(Take{}, take[:from]...)
			for _, step := range take[to:] {
				step.At -= take[to].At - take[from].At
				shorter = append(shorter, step)
			}
			d.Chart.Takes[r.ID] = shorter
		}
		d.Choose(1)
		want, way := d.seconds(), d.way()
		d.ForgetAll()
		source, found := d.Source(1)
		require.True(t, found)
		media := d.Related.MediaObjects
		alignment, err := align.Recordings(t.Context(), library.Intervals(d.Recordings[source].Run, media), library.Intervals(d.Recordings[1].Run, media), nil)
		require.NoError(t, err)
		d.must(d.Carry(source, 1, alignment))
		require.Equal(t, way, d.way(), name)
		near := 0
		for i, at := range d.seconds() {
			if max(at-want[i], want[i]-at) <= 0.1 {
				near++
			}
		}
		assert.GreaterOrEqual(t, near, len(want)*95/100, name)
	}
}

func TestARecordingThatIsIdentifiedMeanwhileIsNoConflict(t *testing.T) {
	library := sample(t)
	d := openSample(t, library, minuet)
	d.must(d.Move(1, 1600))
	master, err := library.Master(t.Context(), "Sample/Instantiation/4")
	require.NoError(t, err)
	newcomer := master.Record().(*catalog.Instantiation)
	newcomer.Work, newcomer.Bindings = catalog.ID(minuet), []catalog.Binding{{Node: d.Chart.Parts[0].Node, Interval: newcomer.Bindings[0].Interval}}
	_, err = library.Save(t.Context(), newcomer)
	require.NoError(t, err)
	d.Renew(openSample(t, library, minuet).Editor)
	assert.Len(t, d.Recordings, 3)
	d.must(d.saveTo(library, false))

	theirs := openSample(t, library, minuet)
	theirs.must(theirs.Move(2, 2900), theirs.saveTo(library, false))
	d.Renew(openSample(t, library, minuet).Editor)
	d.must(d.Move(1, 1650))
	assert.ErrorIs(t, d.saveTo(library, false), ErrChanged, "a change to the bars still is one")
}
