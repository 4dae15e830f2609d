package app

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/app/internal/kit"
	"reprise/internal/binder"
	"reprise/internal/catalog"
	"reprise/internal/fixture"
	"reprise/v2x"
)

const binderTitle = "Minuet in G major – Binder"

var minuetBinder = v2x.Binder{Work: "Sample/Work/1"}

// unbind leaves the minuet as it would be just after it was identified.
func (p *program) unbind() {
	library, err := p.shell.Library(p.t.Context())
	require.NoError(p.t, err)
	related, err := library.Related(p.t.Context(), catalog.ID(minuetBinder.Work))
	require.NoError(p.t, err)
	var changed []catalog.Record
	for _, record := range related.All() {
		master, err := library.Master(p.t.Context(), record.Head().ID)
		require.NoError(p.t, err)
		switch whole := master.Record().(type) {
		case *catalog.Work:
			whole.Structure.Sections, changed = nil, append(changed, whole)
		case *catalog.Instantiation:
			whole.Bindings, changed = whole.Bindings[:1], append(changed, whole)
		}
	}
	_, err = library.Save(p.t.Context(), changed...)
	require.NoError(p.t, err)
}

func (p *program) minuetChart() binder.Chart {
	library, err := p.shell.Library(p.t.Context())
	require.NoError(p.t, err)
	e, err := binder.Open(p.t.Context(), library, binder.Request{Binder: minuetBinder})
	require.NoError(p.t, err)
	return e.Chart
}

func times(count int, key fyne.KeyName) []fyne.KeyName {
	return slices.Repeat([]fyne.KeyName{key}, count)
}

func TestAScoreIsBoundToOneRecordingByTappingAndToAnotherByAlignment(t *testing.T) {
	p := launch(t, sampleLibrary(t))
	truth := p.minuetChart().Takes
	p.unbind()
	p.shell.Open(minuetBinder)
	w := p.window("• " + binderTitle)
	w.awaitText("32 bars, numbered 1 to 32")

	w.press(fyne.KeyPeriod, fyne.KeyB)
	assert.True(t, w.shows("33 bars"))
	w.press(fyne.KeyJ)
	w.click("Go On to Repeats")
	w.shift(times(31, fyne.KeyPeriod)...)
	w.press(fyne.Key0, fyne.KeyPeriod)
	w.shift(times(15, fyne.KeyComma)...)
	w.press(fyne.KeyR, fyne.KeyS)
	w.write("Second half")
	w.press(fyne.KeyReturn, fyne.KeyComma)
	w.shift(times(15, fyne.KeyComma)...)
	w.press(fyne.KeyR)
	w.awaitText("Played as: 1–16, 1–32, 17–32")

	w.click("Tap")
	w.press(fyne.KeySpace)
	transport := p.shell.recordings[len(p.shell.recordings)-1].transport
	for _, step := range truth["Sample/Instantiation/1"] {
		for at := time.Duration(step.At) * time.Millisecond; transport.Status().Position < at && transport.Status().Playing; {
			p.card.take(20 * time.Millisecond)
		}
		w.press(fyne.KeyT)
	}
	w.awaitText("Tapped to the end")
	assert.True(t, w.shows("64 placed"))

	w.click("Go On to Align")
	w.choose("Align All That Have No Bars")
	w.awaitText("is bound: 64 bars as played")
	drawn[*kit.List](w)[0].TypedKey(&fyne.KeyEvent{Name: fyne.KeyDown})
	assert.Contains(t, drawn[*kit.Picker](w)[1].Selected, "brisk", "the other is the one to align from")
	w.choose("Save and Listen with the Score")
	p.window("Minuet in G major – Opus").awaitText("Second half")
	assert.Contains(t, p.titles(), binderTitle, "it is saved")
	for id, take := range p.minuetChart().Takes {
		require.Len(t, take, len(truth[id]))
		for i, step := range take[:len(take)-1] {
			assert.InDelta(t, int(truth[id][i].At), int(step.At), 150, "%s, step %d", id, i)
		}
	}
}

func TestDifferentMusicIsNotBound(t *testing.T) {
	p := launch(t, sampleLibrary(t))
	library, err := p.shell.Library(t.Context())
	require.NoError(t, err)
	master, err := library.Master(t.Context(), "Sample/Instantiation/4")
	require.NoError(t, err)
	prelude := master.Record().(*catalog.Instantiation)
	prelude.Work, prelude.Bindings = catalog.ID(minuetBinder.Work), prelude.Bindings[:1]
	_, err = library.Save(t.Context(), prelude)
	require.NoError(t, err)

	p.shell.Open(v2x.Binder{Recording: v2x.ID(prelude.ID)})
	w := p.window(binderTitle)
	w.click("Align This Recording")
	w.awaitText("not of the same music")
	assert.Equal(t, binderTitle, w.Title(), "nothing has changed")
}

func TestBarTimesGoOutAndComeBack(t *testing.T) {
	p := launch(t, sampleLibrary(t))
	p.shell.Open(minuetBinder)
	w := p.window(binderTitle)
	path := filepath.Join(t.TempDir(), "bars.csv")
	w.choose("Export Bar Times…")
	w.Canvas().Focused().(*kit.Entry).SetText(path)
	w.press(fyne.KeyReturn)
	w.awaitText("Exported as bars.csv")
	assert.Contains(t, strings.ReplaceAll(string(fixture.Read(t, path)), "\r", ""), "bar,start,end\n1,0.3")

	w.choose("Forget All the Times")
	w.drop(fixture.Write(t, filepath.Join(t.TempDir(), "notes.txt"), []byte("no times here")))
	w.awaitText("notes.txt was not imported")
	w.drop(path)
	w.awaitText("64 placed")
}

func TestUnsavedBarsAreOfferedBackAndGuarded(t *testing.T) {
	folder := sampleLibrary(t)
	ended := launch(t, folder)
	ended.shell.Open(minuetBinder)
	ended.window(binderTitle).click("Bars")
	ended.window(binderTitle).press(fyne.KeyPeriod, fyne.KeyB)
	require.NoError(t, ended.shell.stop())

	p := relaunch(t, folder)
	search := p.window("Library – Search")
	search.awaitText("the bars of “Minuet in G major” were saved")
	search.click("Recover")
	w := p.window("• " + binderTitle)
	w.choose("Close Window")
	w.awaitText("Save the bars of")
	w.press(fyne.KeyReturn)
	p.await("the window to close", func() bool { return len(p.titles()) == 1 })
	assert.Len(t, p.minuetChart().Bars, 33)
}

func TestTheBinderMakesRoomForAnEditionThatIsIdentifiedMeanwhile(t *testing.T) {
	p := launch(t, sampleLibrary(t))
	p.shell.Open(minuetBinder)
	w := p.window(binderTitle)
	w.awaitText("Next: bar 1")
	library, err := p.shell.Library(t.Context())
	require.NoError(t, err)
	master, err := library.Master(t.Context(), "Sample/Instantiation/6")
	require.NoError(t, err)
	edition := master.Record().(*catalog.Instantiation)
	edition.Work, edition.Bindings = catalog.ID(minuetBinder.Work), edition.Bindings[:1]
	_, err = library.Save(t.Context(), edition)
	require.NoError(t, err)
	p.shell.CatalogueChanged()
	p.await("the list of scores", func() bool { return slices.Contains(w.texts(), "Score") })

	tops := map[string]float32{}
	for _, text := range slices.Backward(drawn[*canvas.Text](w)) {
		tops[text.Text] = w.cornerOf(text).Y
	}
	assert.Greater(t, tops["Next: bar 1"], tops["Repeats"]+20, "the panel is below the tabs")
}

func TestTheBinderShowsTheRightsOfItsRecording(t *testing.T) {
	p := launch(t, sampleLibrary(t))
	library, err := p.shell.Library(t.Context())
	require.NoError(t, err)
	master, err := library.Master(t.Context(), "Sample/Container/1")
	require.NoError(t, err)
	recording := master.Record().(*catalog.Container)
	recording.Copyrights = []catalog.Copyright{{Owner: "Harmonia"}}
	catalog.Complete(recording)
	_, err = library.Save(t.Context(), recording)
	require.NoError(t, err)
	p.shell.Open(minuetBinder)
	w := p.window(binderTitle)
	w.awaitText("© Harmonia")
	drawn[*kit.Picker](w)[0].SetSelectedIndex(1)
	assert.False(t, w.shows("© Harmonia"))
}
