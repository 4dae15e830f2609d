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
	"reprise/internal/timelinefile"
	"reprise/timeline"
	"reprise/v2x"
)

func downbeat(t *testing.T, in catalog.ID, label string) timeline.MediaOffset {
	return timeline.MediaOffset(bar(t, in, label, 0).Interval.Begin)
}

// episode is a timeline of the steady Für Elise from bar 23 to 46, with bubbles from 23, 29, 34 and 38, all but the first a little late.
func episode(t *testing.T, late timeline.Offset) *timeline.Timeline {
	begin := downbeat(t, steadyElise, "23")
	at := func(label string) timeline.Offset {
		return timeline.Offset(downbeat(t, steadyElise, label)-begin) + late
	}
	line, _ := timeline.FromSpans("Study", timeline.Media{Content: string(fixture.Sample(t).Holder(steadyElise).ID), Offset: begin}, 0, []timeline.Bubble{
		{End: at("29"), Label: "song"}, {Start: at("29"), End: at("34"), Label: "runs", Note: "in <i>C</i>"},
		{Start: at("34"), End: at("38"), Label: "link"}, {Start: at("38"), End: at("46"), Label: "theme"},
	}, nil)
	return line
}

func openEpisode(t *testing.T, late timeline.Offset) timeliner {
	path := filepath.Join(t.TempDir(), "study.v2t")
	_, err := timelinefile.Save(path, episode(t, late))
	require.NoError(t, err)
	w := timeliner{launch(t, sampleLibrary(t), path).window(studyTitle), path}
	w.awaitText("m. 23")
	return w
}

// places gives where a timeline's inner timepoints and its markers lie in its recording.
func places(line *timeline.Timeline) (found []timeline.MediaOffset) {
	for _, p := range slices.Concat(line.Timepoints[1:len(line.Timepoints)-1], line.Markers) {
		found = append(found, line.Media.Offset+timeline.MediaOffset(p.Offset))
	}
	return found
}

func downbeats(t *testing.T, in catalog.ID, labels ...string) (found []timeline.MediaOffset) {
	for _, label := range labels {
		found = append(found, downbeat(t, in, label))
	}
	return found
}

func TestPointsSnapToBars(t *testing.T) {
	w := openEpisode(t, 300)
	w.shift(fyne.KeyB)
	assert.Equal(t, downbeats(t, steadyElise, "29", "34", "38"), places(w.save()))
	w.choose("Undo")
	assert.Equal(t, episode(t, 300).Timepoints, w.save().Timepoints)
	w.choose("Redo")

	w.press(fyne.KeyB, fyne.KeyRightBracket, fyne.KeyReturn, fyne.KeyM) // five seconds are four bars and a little
	assert.Equal(t, downbeats(t, steadyElise, "27", "29", "34", "38", "27"), places(w.save()))

	w.press(fyne.KeyUp)
	view := w.diagram()
	view.OnDrag(clock.Duration(downbeat(t, steadyElise, "25")-downbeat(t, steadyElise, "23")+400), 0)
	assert.Equal(t, downbeat(t, steadyElise, "25"), places(w.save())[0])
	view.OnDrag(clock.Duration(timeline.Offset(60_000)), 0)
	assert.Equal(t, downbeat(t, steadyElise, "28"), places(w.save())[0], "the last barline before its neighbour")
}

func TestTheScoreOpensAtABubble(t *testing.T) {
	w := openEpisode(t, 0)
	w.press(fyne.KeyUp, fyne.KeyRight)
	assert.Subset(t, w.texts(), []string{"mm. 29–33", "m. 29"})
	w.press(fyne.KeyV)
	opus := w.program.window("Für Elise – Opus")
	opus.awaitText("m. 29")
	assert.Contains(t, opus.frame().Place().Name, "(M 29–33)")
}

func TestBarsAppearOnceTheRecordingIsBound(t *testing.T) {
	records := fixture.Sample(t)
	unbindBars(records, steadyElise)
	p := launch(t, libraryOf(t, records))
	p.shell.Open(v2x.Timeline{Timeline: episode(t, 0)})
	w := p.window(studyTitle)
	w.await("the sound", func() bool { return w.diagram().Peaks != nil })
	w.press(fyne.KeyB)
	assert.True(t, w.shows("That needs a library recording whose bars are bound."))
	p.rebind(steadyElise, func(*catalog.Instantiation) {})
	p.shell.CatalogueChanged()
	w.awaitText("m. 23")
}

func TestATimelineIsCarriedToTheWorksOtherRecording(t *testing.T) {
	w := openEpisode(t, 0)
	w.press(fyne.KeyA)
	w.awaitText("Same work")
	w.press(fyne.KeyReturn)
	carried := w.program.window("• Study · Für Elise (lyrical, synthesized) – Timeliner")
	line := carried.timeline()
	assert.InDeltaSlice(t, numbers(downbeats(t, lyricalElise, "29", "34", "38")), numbers(places(line)), 100)
	assert.Equal(t, string(fixture.Sample(t).Holder(lyricalElise).ID), line.Media.Content)
	assert.Equal(t, timeline.Note("in <i>C</i>"), line.Bubbles[1].Note)
	assert.Equal(t, episode(t, 0).Bubbles, w.timeline().Bubbles)
	assert.False(t, w.unsaved())
}

func (w window) timeline() *timeline.Timeline {
	return w.frame().Place().Command.(v2x.Timeline).Timeline
}

func numbers(offsets []timeline.MediaOffset) (all []int64) {
	for _, offset := range offsets {
		all = append(all, int64(offset))
	}
	return all
}

func (w window) carryToFile(path string) {
	w.press(fyne.KeyA)
	w.awaitText("Same work")
	w.press(fyne.KeyDown, fyne.KeyReturn)
	w.write(path)
	w.press(fyne.KeyReturn)
}

func TestWhatAnotherPerformanceLacksIsReported(t *testing.T) {
	folder := t.TempDir()
	whole, cut := fixture.Write(t, filepath.Join(folder, "whole.ogg"), fixture.SampleFile(t, "elise-lyrical.ogg")), filepath.Join(folder, "cut.wav")
	fixture.Run(t, "ffmpeg", "-i", whole, "-af", fmt.Sprintf("aselect='not(between(t,%f,%f))',asetpts=N/SR/TB",
		clock.Duration(downbeat(t, lyricalElise, "29")).Seconds(), clock.Duration(downbeat(t, lyricalElise, "34")).Seconds()), cut)
	w := openEpisode(t, 0)
	w.carryToFile(cut)
	carried := w.program.window("• Study · cut – Timeliner")
	require.Len(t, carried.timeline().Markers, 1)
	marker := carried.timeline().Markers[0]
	assert.Equal(t, timeline.Point{Offset: marker.Offset, Label: "runs (left out)", Note: "in <i>C</i>"}, marker)

	carried.click("List")
	carried.click(clock.Format(clock.Duration(marker.Offset)) + " · Bubble “runs” from 0:07")
	carried.click("Go There")
	assert.True(t, carried.shows("This performance leaves it out"))
	assert.Equal(t, marker.Offset.String(), carried.entry(), "the marker is selected")
}

func TestOtherMusicIsRefused(t *testing.T) {
	w := openEpisode(t, 0)
	w.carryToFile(fixture.Write(t, filepath.Join(t.TempDir(), "minuet.ogg"), fixture.SampleFile(t, "minuet-brisk.ogg")))
	w.awaitText("The timeline was not carried. Its music was not found in")
	assert.Len(t, w.titles(), 1)
}
