package app

import (
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"sync/atomic"
	"testing"

	"fyne.io/fyne/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/app/internal/kit"
	"reprise/assets"
	"reprise/internal/fixture"
	"reprise/timeline"
)

// saveAs saves to a new file, which becomes the window's.
func saveAs(t *testing.T, w window) timeliner {
	saved := timeliner{w, filepath.Join(t.TempDir(), "copy.v2t")}
	w.choose("Save As…")
	w.write(saved.path)
	w.press(fyne.KeyReturn)
	w.awaitText("Saved as copy.v2t")
	return saved
}

func TestANewTimelineSpansTracksAcrossDiscs(t *testing.T) {
	player := openRip(t)
	player.choose("New Timeline…")
	player.awaitText("Begin with")
	for i, option := range []string{"    Courante", "    Sarabande", "The tracks"} {
		drawn[*kit.Picker](player)[i].SetSelected(option)
	}
	player.press(fyne.KeyReturn)
	saved := saveAs(t, player.program.window("Courante – Timeliner")).onDisk()
	assert.Equal(t, "Disc 12:0-4 Courante1:0-4 Disc 22:4-8 Sarabande1:4-8", sketch(saved))
	assert.Equal(t, timeline.MediaOffset(4000), saved.Media.Offset)
}

func TestANewTimelineOfASoundFileChecksItsRange(t *testing.T) {
	sound := fixture.Tone(t, filepath.Join(t.TempDir(), "Air.flac"), 440, 5)
	search := launch(t, t.TempDir()).window(searchTitle)
	search.choose("New Timeline…")
	search.press(fyne.KeyReturn)
	search.write(sound)
	search.press(fyne.KeyReturn)
	search.awaitText("Create")
	fields := drawn[*kit.Entry](search)
	from := fields[len(fields)-2]
	from.SetText("9")
	search.press(fyne.KeyReturn)
	assert.True(t, search.shows("The recording ends at 0:05.000."), search.texts())
	from.SetText("1.5")
	search.press(fyne.KeyReturn)
	saved := saveAs(t, search.program.window("Air – Timeliner")).onDisk()
	assert.Equal(t, timeline.Media{Content: sound, Offset: 1500}, saved.Media)
	assert.Equal(t, "1:0-3.5", sketch(saved))
}

func TestTheFirstWindowOffersTheSampleTimeline(t *testing.T) {
	p := launch(t, sampleLibrary(t))
	search := p.window(searchTitle)
	search.awaitText("See a Finished One")
	search.click("See a Finished One")
	w := p.window("Für Elise: a rondo – Timeliner")
	w.await("the sound", func() bool { return w.diagram().Peaks != nil })
	assert.True(t, w.shows("refrain"))
}

func TestClosingAsksAndQuittingStopsIfTheUserStays(t *testing.T) {
	w := openStudy(t)
	w.press(fyne.KeyUp, fyne.KeyDelete)
	w.choose("Quit")
	assert.True(t, w.shows("Save the changes to “Study”?"))
	w.press(fyne.KeyEscape)
	require.Len(t, w.titles(), 1)

	w.choose("Close Window")
	w.press(fyne.KeyReturn)
	w.await("the window to close", func() bool { return len(w.titles()) == 0 })
	assert.Equal(t, "A2:0-8 b1:0-8 c1:8-12", sketch(w.onDisk()))
	assert.Empty(t, w.shell.drafts.Abandoned())
}

func TestNotSavingLeavesNothingToRecover(t *testing.T) {
	w := openStudy(t)
	w.press(fyne.KeyM)
	w.choose("Close Window")
	w.click("Don’t Save")
	assert.Empty(t, w.titles())
	assert.Empty(t, w.onDisk().Markers)
	assert.Empty(t, w.shell.drafts.Abandoned())
}

func TestWorkComesBackAfterTheProgramWasEnded(t *testing.T) {
	w := openStudy(t)
	w.press(fyne.KeyRight, fyne.KeyReturn)
	require.NoError(t, w.shell.stop())

	search := relaunch(t, t.TempDir()).window(searchTitle)
	search.awaitText("Reprise ended before “Study” was saved")
	search.click("Recover")
	again := timeliner{search.window("• " + studyTitle), w.path}
	assert.Equal(t, "A2:0-8 a1:0-4 b1:4-5 1:5-8 c1:8-12", sketch(again.save()))
}

func TestAFailedSaveKeepsTheWorkUnsaved(t *testing.T) {
	w := openStudy(t)
	w.press(fyne.KeyM)
	require.NoError(t, os.RemoveAll(filepath.Dir(w.path)))
	w.choose("Close Window")
	w.press(fyne.KeyReturn)
	w.awaitText("The timeline was not saved.")
	assert.True(t, w.unsaved())
	assert.Len(t, saveAs(t, w.window).onDisk().Markers, 1)
	assert.False(t, w.shows("was not saved"))
}

func TestSavingOverAFileAsksBeforeTouchingIt(t *testing.T) {
	w := openStudy(t)
	other := fixture.Write(t, filepath.Join(filepath.Dir(w.path), "other.tim"), []byte("precious"))
	w.choose("Save As…")
	w.write("other")
	w.press(fyne.KeyReturn)
	assert.True(t, w.shows("Replace “other.tim”?"), w.texts())
	w.press(fyne.KeyEscape, fyne.KeyEscape)
	assert.Equal(t, "precious", string(fixture.Read(t, other)))
}

func TestImportedLabelsTakeADroppedRecordingAndAreNeverOverwritten(t *testing.T) {
	const labels = "0\t2\tintro\n2\t3\tverse\n"
	path := fixture.Write(t, filepath.Join(t.TempDir(), "song.txt"), []byte(labels))
	w := launch(t, t.TempDir(), path).window("song – Timeliner")
	w.awaitText("names no recording")
	w.drop(fixture.Tone(t, filepath.Join(t.TempDir(), "song.ogg"), 440, 6))
	w.await("the sound", func() bool { return w.diagram().Peaks != nil })
	assert.False(t, w.shows("names no recording"))
	w.choose("Save")
	w.press(fyne.KeyReturn)
	w.awaitText("Saved as song.v2t")
	assert.Equal(t, "intro1:0-2 verse1:2-3 1:3-6", sketch(timeliner{w, filepath.Join(filepath.Dir(path), "song.v2t")}.onDisk()))
	assert.Equal(t, labels, string(fixture.Read(t, path)))
}

func TestASoundAFewMillisecondsShortAsksNothing(t *testing.T) {
	w := openStudy(t, func(line *timeline.Timeline) { line.Timepoints[3].Offset, line.Bubbles[3].End = 12_026, 12_026 })
	assert.False(t, w.shows("recording"), w.texts())
	assert.False(t, w.unsaved())
}

func TestAWebAddressIsOpenedOnlyOnceTheUserAgrees(t *testing.T) {
	sound := fixture.Tone(t, filepath.Join(t.TempDir(), "far.wav"), 440, 12)
	var asked atomic.Bool
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		asked.Store(true)
		http.ServeFile(w, r, sound)
	}))
	t.Cleanup(server.Close)
	w := launch(t, t.TempDir(), study(t, func(line *timeline.Timeline) { line.Media.Content = server.URL + "/far.wav" })).window(studyTitle)
	w.awaitText("Open It")
	assert.False(t, asked.Load())
	w.click("Open It")
	w.await("the sound", func() bool { return w.diagram().Peaks != nil })
	assert.False(t, w.unsaved())
}

func TestExportsAndACommandFileThatOpensAgain(t *testing.T) {
	w := openStudy(t)
	for name, sign := range map[string]string{"a.html": "consequent", "a.pdf": "%PDF", "a.csv": "codetta", "a.v2x": "<Timeline"} {
		w.choose("Export…")
		w.write(name)
		w.press(fyne.KeyReturn)
		w.awaitText("Exported as " + name)
		assert.Contains(t, string(fixture.Read(t, filepath.Join(filepath.Dir(w.path), name))), sign)
	}
	w.drop(filepath.Join(filepath.Dir(w.path), "a.v2x"))
	w.await("a second window", func() bool { return len(w.titles()) == 2 })
	assert.Equal(t, []string{studyTitle, studyTitle}, w.titles())
}

func TestACopyInAnotherFolderStillFindsItsSound(t *testing.T) {
	w := openStudy(t)
	assert.Equal(t, filepath.Join(filepath.Dir(w.path), "study.wav"), saveAs(t, w.window).onDisk().Media.Content)
	assert.False(t, w.unsaved())
}

func TestATimeThatIsStillBeingTypedIsSavedAndAskedAbout(t *testing.T) {
	w := openStudy(t)
	w.press(fyne.KeyUp, fyne.KeyRight, fyne.KeyT)
	w.write("0:03")
	assert.Equal(t, timeline.Offset(3000), w.save().Timepoints[1].Offset)
	w.press(fyne.KeyT)
	w.write("0:02")
	w.choose("Close Window")
	assert.True(t, w.shows("Save the changes"))
}

func TestACommandFileCanBeSavedAgainAndAgain(t *testing.T) {
	w := openStudy(t)
	w.path = commandFile(t, "<Search/>")
	w.choose("Save As…")
	w.write(w.path)
	w.press(fyne.KeyReturn, fyne.KeyReturn)
	w.awaitText("Saved as lesson.v2x")
	w.press(fyne.KeyM)
	assert.Len(t, w.save().Markers, 1)
	assert.Contains(t, string(fixture.Read(t, w.path)), "<Search")
}

func TestGoingToAnotherFolderKeepsTheChosenFormat(t *testing.T) {
	w, folder := openStudy(t), t.TempDir()
	w.choose("Export…")
	drawn[*kit.Picker](w.window)[0].SetSelected("Spreadsheet (.csv)")
	w.write(folder)
	w.press(fyne.KeyReturn, fyne.KeyReturn)
	w.awaitText("Exported as")
	assert.FileExists(t, filepath.Join(folder, "study.csv"))
}

func TestEnterWaitsForTheRecordingThatWasTyped(t *testing.T) {
	search := launch(t, sampleLibrary(t)).window(searchTitle)
	search.choose("New Timeline…")
	search.write("minuet bri")
	search.press(fyne.KeyReturn)
	search.awaitText("Create")
	search.press(fyne.KeyReturn)
	search.window("Minuet in G major (brisk, synthesized) – Timeliner")
}

func TestTheTimelinerFitsASmallScreen(t *testing.T) {
	w := launch(t, sampleLibrary(t), fixture.Write(t, filepath.Join(t.TempDir(), "elise.v2t"), assets.SampleTimeline())).newest("Timeliner")
	w.await("the bars", func() bool { return len(w.diagram().Bars) > 0 })
	w.press(fyne.KeyUp)
	assert.True(t, w.shows("Timepoint Marker Group"), w.texts())
	const menuBar = 34
	small := fyne.NewSize(960, 520-menuBar)
	w.Resize(small)
	assert.Equal(t, small, small.Max(w.Content().MinSize()))
	assert.False(t, w.shows("Timepoint Marker Group"))
}
