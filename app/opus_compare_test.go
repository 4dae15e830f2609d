package app

import (
	"encoding/json"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/app/internal/kit"
	"reprise/app/internal/tempoview"
	"reprise/internal/catalog"
	"reprise/internal/clock"
	"reprise/internal/fixture"
	"reprise/v2x"
)

func libraryOf(t *testing.T, records *catalog.Records) string {
	document, err := json.Marshal(records)
	require.NoError(t, err)
	return seededLibrary(t, overlay{fstest.MapFS{"records.json": {Data: document}}})
}

// unbindBars leaves a recording bound only in outline.
func unbindBars(records *catalog.Records, id catalog.ID) {
	in := catalog.Find(records.Instantiations, id)
	for section := range catalog.Find(records.Works, in.Work).Structure.All() {
		in.Bindings = slices.DeleteFunc(in.Bindings, func(b catalog.Binding) bool { return b.Node == section.ID && section.Type == catalog.Measure })
	}
}

// rebind saves the sample's bindings of an instantiation, as another window might.
func (p *program) rebind(id catalog.ID, change func(*catalog.Instantiation)) {
	library, err := p.shell.Library(p.t.Context())
	require.NoError(p.t, err)
	related, err := library.Related(p.t.Context(), id)
	require.NoError(p.t, err)
	in := catalog.Find(related.Instantiations, id)
	in.Bindings = catalog.Find(fixture.Sample(p.t).Instantiations, id).Bindings
	change(in)
	_, err = library.Save(p.t.Context(), in)
	require.NoError(p.t, err)
}

func (w window) recordingPicked() string { return drawn[*kit.Picker](w)[0].Selected }

func (w window) curves() *tempoview.Curves { return drawn[*tempoview.Curves](w)[0] }

// overBar gives the place in the curves of the first pass through a bar.
func (w window) overBar(label string) fyne.Position {
	plot := w.curves().Plot()
	for i, column := range plot.Chart.Columns {
		if column.Bar.Label == label {
			return fyne.NewPos(float32(plot.X(float64(i)+0.5)), 50)
		}
	}
	w.t.Fatal("no bar " + label)
	return fyne.Position{}
}

func TestNumberKeysReachEveryRecording(t *testing.T) {
	records := fixture.Sample(t)
	for n := 3; n <= 12; n++ {
		in, holder := *catalog.Find(records.Instantiations, lyricalElise), *records.Holder(lyricalElise)
		in.ID, in.Bindings = catalog.ID(fmt.Sprint("Sample/Instantiation/", 900+n)), slices.Clone(in.Bindings)
		holder.ID, holder.Instantiations, holder.DisplayTitle.Text = catalog.ID(fmt.Sprint("Sample/Container/", 900+n)), []catalog.ID{in.ID}, fmt.Sprintf("Für Elise (take %d)", n)
		records.Instantiations, records.Containers = append(records.Instantiations, &in), append(records.Containers, &holder)
	}
	unbindBars(records, "Sample/Instantiation/903")
	opus := openElise(t, libraryOf(t, records), bar(t, steadyElise, "33", 0).Interval.Begin+300)
	assert.Equal(t, "1 · steady, synthesized", opus.recordingPicked())
	opus.press(fyne.Key0)
	assert.Equal(t, "0 · take 10", opus.recordingPicked())
	opus.shift(fyne.Key2)
	assert.Equal(t, "Shift+2 · take 12", opus.recordingPicked())
	assert.Contains(t, opus.texts(), "m. 33")
	opus.press(fyne.Key3)
	assert.Equal(t, "Passagework in C major", opus.marked(), "bound only in outline")
	opus.shift(fyne.KeyJ)
	assert.Equal(t, "2 · lyrical, synthesized", opus.recordingPicked())
	assert.Contains(t, opus.texts(), "m. 33")
}

func TestTempoCurvesAreReadPlayedAndExported(t *testing.T) {
	opus := openElise(t, sampleLibrary(t), 0)
	opus.press(fyne.KeyC)
	opus.curves().MouseMoved(&desktop.MouseEvent{PointEvent: fyne.PointEvent{Position: opus.overBar("25")}})
	perMinute := func(in catalog.ID, beats float64) float64 {
		interval := bar(t, in, "25", 0).Interval
		return beats * 60_000 / float64(interval.End-interval.Begin)
	}
	assert.Subset(t, opus.texts(), []string{"m. 25", fmt.Sprintf("%.1f", perMinute(steadyElise, 1)), fmt.Sprintf("%.1f", perMinute(lyricalElise, 1))})
	pickers := drawn[*kit.Picker](opus)
	pickers[len(pickers)-1].SetSelected("3 beats in a bar")
	assert.Subset(t, opus.texts(), []string{"Tempo, in beats a minute", fmt.Sprintf("%.1f", perMinute(lyricalElise, 3))})
	opus.curves().MouseOut()

	opus.click("2 · lyrical, synthesized")
	assert.Equal(t, 1, opus.curves().Plot().Sounding)
	opus.curves().Tapped(&fyne.PointEvent{Position: opus.overBar("25")})
	opus.assertTints(bar(t, eliseScore, "25", 0))
	picture := func() (found *canvas.Image) {
		walk([]fyne.CanvasObject{opus.curves()}, fyne.Position{}, func(object fyne.CanvasObject, _ fyne.Position) {
			if image, ok := object.(*canvas.Image); ok {
				found = image
			}
		})
		return found
	}
	painted := picture().Image
	opus.playUntil("the next bar", func() bool { return opus.shows("m. 26") })
	assert.Same(t, painted, picture().Image, "the playhead moves alone")

	path := filepath.Join(t.TempDir(), "tempo")
	opus.choose("Export Tempo Curves…")
	opus.write(path)
	opus.press(fyne.KeyReturn)
	opus.awaitText("Exported as tempo.csv")
	lines := strings.Split(string(fixture.Read(t, path+".csv")), "\n")
	row := lines[slices.IndexFunc(lines, func(line string) bool { return strings.HasPrefix(line, "25,1,") })]
	assert.True(t, strings.HasSuffix(row, fmt.Sprintf(",%.2f", perMinute(lyricalElise, 3))), row)

	opus.press(fyne.KeyC)
	assert.Empty(t, drawn[*tempoview.Curves](opus))
}

func TestBindBarsOpensTheBinder(t *testing.T) {
	opus := openElise(t, sampleLibrary(t), 0)
	opus.choose("Bind Bars…")
	opus.await("the Binder", func() bool { return slices.Contains(opus.titles(), "Für Elise – Binder") })
}

func TestNewBindingsAreTakenUpInPlace(t *testing.T) {
	records := fixture.Sample(t)
	unbindBars(records, steadyElise)
	unbindBars(records, lyricalElise)
	p, at := launch(t, libraryOf(t, records)), bar(t, lyricalElise, "33", 0).Interval.Begin+300
	p.shell.Open(v2x.Opus{Instantiations: []v2x.InstantiationRef{{ID: v2x.ID(lyricalElise), Offset: v2x.InstantiationOffset(at)}}})
	opus := p.window("Für Elise – Opus")
	opus.press(fyne.KeyC)
	assert.True(t, opus.shows("No recording is bound to bars yet"))

	// Without its outline the performance begins later, at its first bar.
	p.rebind(lyricalElise, func(in *catalog.Instantiation) {
		first := bar(t, lyricalElise, "23", 0).Interval.Begin
		in.Bindings = slices.DeleteFunc(in.Bindings, func(b catalog.Binding) bool { return b.Interval.Begin < first })
		at -= first
	})
	p.shell.CatalogueChanged()
	opus.awaitText("m. 33")
	assert.Equal(t, "2 · lyrical, synthesized", opus.recordingPicked())
	assert.Subset(t, opus.texts(), []string{clock.Format(clock.Duration(at)), "no bars"})
	assert.False(t, opus.shows("No recording is bound to bars yet"))
}
