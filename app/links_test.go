package app

import (
	"fmt"
	"path/filepath"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/catalog"
	"reprise/internal/clock"
	"reprise/internal/fixture"
	"reprise/v2x"
)

const (
	briskTitle = "Minuet in G major (brisk, synthesized) – Player"
	eliseTitle = "Für Elise (score) – Viewer"
)

func TestAnAccessURLOpensInThisLibraryAndACopiedLinkOpensAgain(t *testing.T) {
	p := launch(t, sampleLibrary(t), "http://library.invalid/iudl/variations2/access/type=player&container_id=Sample/Container/1&start_offset=31000")
	player := p.window(briskTitle)
	player.press(fyne.KeyRight)
	player.choose("Copy Link")
	player.choose("Open Link…")
	player.press(fyne.KeyReturn)
	p.await("another window", func() bool { return assert.ObjectsAreEqual([]string{briskTitle, briskTitle}, p.titles()) })
	assert.Contains(t, p.window(briskTitle).texts(), "0:36")
}

func TestABadLinkSaysWhatIsWrong(t *testing.T) {
	search := launch(t, t.TempDir(), "reprise:type=player&start_offset=1").window(searchTitle)
	assert.True(t, search.shows("container_id"), search.texts())
}

func TestSectionsPlayFromAnOffsetOnlyIfItLiesWithinThem(t *testing.T) {
	sample := fixture.Sample(t)
	episode := catalog.Find(sample.Works, "Sample/Work/3").Structure.Sections[1]
	first, last := bar(t, steadyElise, episode.Sections[0].Sections[0].Label, 0), bar(t, steadyElise, "37", 0)
	inside := bar(t, steadyElise, "36", 0).Interval.Begin
	for offset, want := range map[catalog.MediaOffset]catalog.MediaOffset{183: first.Interval.Begin, inside: inside, 140_000: first.Interval.Begin} {
		opus := launch(t, sampleLibrary(t), commandFile(t, fmt.Sprintf(
			`<Opus><InstantiationRef offset="%d">%s</InstantiationRef><InstantiationRef offset="2">%s</InstantiationRef>`+
				`<WorkRef startNode="%d" endNode="%[4]d">Sample/Work/3</WorkRef></Opus>`, offset, steadyElise, eliseScore, episode.ID))).window("Für Elise – Opus")
		assert.Contains(t, opus.texts(), clock.Format(clock.Duration(want)))
		assert.NotEqual(t, "3", opus.entry(), "the score's offset is ignored")
		if offset == inside {
			opus.press(fyne.KeySpace)
			opus.playUntil("the end of the section", func() bool { return !opus.playing() })
			assert.Contains(t, opus.texts(), "m. 37")
			assert.Contains(t, opus.texts(), clock.Format(clock.Duration(last.Interval.End)))
		}
	}
}

func TestRelevanceScoresOrderTheResults(t *testing.T) {
	search := launch(t, sampleLibrary(t), commandFile(t, `<Search><RelItems><RelItem value="0.2">Sample/Work/1</RelItem>`+
		`<RelItem value="0.9">IU/Work/1</RelItem><RelItem value="0.3">Sample/Container/6</RelItem></RelItems></Search>`)).window(searchTitle)
	search.awaitText("12 results")
	titles := slices.DeleteFunc(search.texts(), func(text string) bool {
		return !slices.Contains([]string{"Für Elise", "Minuet in G major", "Prelude in C major (score)"}, text)
	})
	assert.Equal(t, []string{"Prelude in C major (score)", "Minuet in G major", "Für Elise"}, titles)
}

func TestTheOpenWindowsAreSavedAndBecomeARecentFile(t *testing.T) {
	p := launch(t, sampleLibrary(t), study(t), commandFile(t,
		`<Player><ContainerRef offset="5000">Sample/Container/1</ContainerRef></Player><Viewer><ContainerRef>Sample/Container/9</ContainerRef></Viewer>`))
	p.window(briskTitle).press(fyne.KeyRight)
	p.window(eliseTitle).press(fyne.KeyRight)
	w, path := p.window(studyTitle), filepath.Join(t.TempDir(), "Week 3")
	w.await("the sound", func() bool { return w.diagram().Peaks != nil })
	w.choose("Save the Open Windows…")
	w.write(path)
	w.press(fyne.KeyReturn)
	w.awaitText("Saved 3 windows")

	file, err := v2x.ReadFile(path + ".v2x")
	require.NoError(t, err)
	assert.Equal(t, []v2x.Command{playerAt("Sample/Container/1", 10_000, 0), v2x.Viewer{Container: v2x.ContainerRef{ID: "Sample/Container/9", Offset: 1}}}, file.Commands[:2])
	w.choose("Week 3.v2x")
	p.await("three more windows", func() bool { return len(p.titles()) == 6 })
	again := p.window(studyTitle)
	again.await("the timeline's sound", func() bool { return again.diagram().Peaks != nil })
}

func TestTheLastWindowsReopenWhereTheyWere(t *testing.T) {
	folder := sampleLibrary(t)
	p := launch(t, folder, study(t), commandFile(t, `<Player><ContainerRef offset="5000">Sample/Container/1</ContainerRef></Player>`))
	p.window(briskTitle).press(fyne.KeyRight)
	p.window(studyTitle).choose("Quit")
	require.Empty(t, p.titles())
	require.NoError(t, p.shell.stop())

	next := relaunch(t, folder)
	assert.Equal(t, []string{searchTitle}, next.titles())
	next.window(searchTitle).choose("Reopen the Last Windows")
	assert.Contains(t, next.window(briskTitle).texts(), "0:10")
	next.window(studyTitle)
}
