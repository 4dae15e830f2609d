package app

import (
	"encoding/json"
	"fmt"
	"io/fs"
	"slices"
	"testing"
	"testing/fstest"

	"fyne.io/fyne/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/app/internal/look"
	"reprise/assets"
	"reprise/internal/catalog"
	"reprise/internal/clock"
	"reprise/internal/fixture"
)

const (
	steadyElise  catalog.ID = "Sample/Instantiation/7"
	lyricalElise catalog.ID = "Sample/Instantiation/8"
	eliseScore   catalog.ID = "Sample/Instantiation/9"
)

func openElise(t *testing.T, folder string, at catalog.MediaOffset) window {
	command := fmt.Sprintf(`<Opus><InstantiationRef offset="%d">%s</InstantiationRef></Opus>`, at, steadyElise)
	opus := launch(t, folder, commandFile(t, command)).window("Für Elise – Opus")
	opus.choose("Fit Page")
	opus.await("the page", func() bool { return opus.page() != nil })
	return opus
}

func bar(t *testing.T, in catalog.ID, label string, pass int) catalog.Binding {
	return fixture.Bars(fixture.Sample(t), in, label)[pass]
}

func (w window) assertTints(printed catalog.Binding) {
	w.t.Helper()
	w.await("the tint", func() bool { return w.filled(look.Tint) != nil })
	page, at := w.page().Size(), w.filled(look.Tint).Position().Subtract(w.page().Position())
	assert.Equal(w.t, fmt.Sprint(printed.Interval.Begin+1), w.entry())
	assert.InDelta(w.t, printed.Region.X, at.X/page.Width, 0.01)
	assert.InDelta(w.t, printed.Region.Y, at.Y/page.Height, 0.01)
}

func TestThePageTurnsJustBeforeItsFirstBar(t *testing.T) {
	opus := openElise(t, sampleLibrary(t), bar(t, steadyElise, "32", 0).Interval.Begin)
	opus.assertTints(bar(t, eliseScore, "32", 0))
	opus.press(fyne.KeySpace)
	opus.playUntil("page 2", func() bool { return opus.entry() == "2" })
	assert.Contains(t, opus.texts(), "m. 32")
	opus.playUntil("the next bar", func() bool { return opus.shows("m. 33") })
	opus.assertTints(bar(t, eliseScore, "33", 0))
}

func TestClickingABarOrSectionPlaysFromIt(t *testing.T) {
	opus, printed := openElise(t, sampleLibrary(t), 0), bar(t, eliseScore, "25", 0)
	region := printed.Region
	opus.clickOn(opus.page(), float32(region.X+region.Width/2), float32(region.Y+region.Height/2))
	opus.assertTints(printed)
	assert.Equal(t, "Melody in F major", opus.marked())
	opus.playUntil("the next bar", func() bool { return opus.shows("m. 26") })

	opus.click("Turn to B-flat major")
	assert.Equal(t, "Turn to B-flat major", opus.marked())
	assert.NotEqual(t, "1", opus.entry())
}

func TestAnotherRecordingGoesOnInTheSamePassOfARepeat(t *testing.T) {
	opus := openElise(t, sampleLibrary(t), bar(t, steadyElise, "12", 1).Interval.Begin)
	opus.press(fyne.KeySpace)
	opus.choose("Für Elise (lyrical, synthesized)")
	assert.Contains(t, opus.texts(), "m. 12")
	assert.Contains(t, opus.texts(), clock.Format(clock.Duration(bar(t, lyricalElise, "12", 1).Interval.Begin)))
	opus.playUntil("the next bar", func() bool { return opus.shows("m. 13") })
}

func TestTurningByHandSuspendsFollowingUntilAClick(t *testing.T) {
	opus := openElise(t, sampleLibrary(t), bar(t, steadyElise, "2", 0).Interval.Begin)
	assert.False(t, opus.shows("Follow the Music"))
	opus.press(fyne.KeySpace, fyne.KeyPageDown)
	opus.playUntil("the next bar", func() bool { return opus.shows("m. 3") })
	assert.Equal(t, "2", opus.entry())
	assert.Nil(t, opus.filled(look.Tint))

	opus.click("Follow the Music")
	opus.assertTints(bar(t, eliseScore, "3", 0))
	assert.False(t, opus.shows("Follow the Music"))
}

// overlay is the sample with other records.
type overlay struct{ records fstest.MapFS }

func (o overlay) Open(name string) (fs.File, error) {
	if o.records[name] != nil {
		return o.records.Open(name)
	}
	return assets.Sample().Open(name)
}

func TestWithOnlyOutlineBindingsItFollowsBySection(t *testing.T) {
	records := fixture.Sample(t)
	for _, in := range records.Instantiations {
		for section := range catalog.Find(records.Works, in.Work).Structure.All() {
			in.Bindings = slices.DeleteFunc(in.Bindings, func(b catalog.Binding) bool { return b.Node == section.ID && section.Type == catalog.Measure })
		}
	}
	document, err := json.Marshal(records)
	require.NoError(t, err)
	opus := openElise(t, seededLibrary(t, overlay{fstest.MapFS{"records.json": {Data: document}}}), bar(t, steadyElise, "33", 0).Interval.Begin)
	assert.Equal(t, "1", opus.entry(), "the page on which the section begins")
	assert.Equal(t, "Passagework in C major", opus.marked())
	assert.False(t, opus.shows("m. "))

	opus.press(fyne.KeySpace)
	opus.playUntil("the next section", func() bool { return opus.marked() != "Passagework in C major" })
	assert.Equal(t, "2", opus.entry())
	assert.Nil(t, opus.filled(look.Tint))
}
