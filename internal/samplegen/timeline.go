package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"reprise/internal/atomicfile"
	"reprise/internal/catalog"
	"reprise/timeline"
	"reprise/timeline/v2t"
)

const timelineFile = "fur-elise.v2t"

// timelineContainer is the steady performance, in which a place within a bar can be reckoned from the barline.
const timelineContainer catalog.ID = "Sample/Container/7"

// remakeTimeline writes the timeline again from the records that are in a folder.
func remakeTimeline(out string) error {
	document, err := os.ReadFile(filepath.Join(out, recordsFile))
	if err != nil {
		return err
	}
	var records catalog.Records
	if err := json.Unmarshal(document, &records); err != nil {
		return err
	}
	encoded, err := encodeTimeline(&records)
	if err != nil {
		return err
	}
	return atomicfile.WriteBytes(filepath.Join(out, timelineFile), encoded)
}

func encodeTimeline(records *catalog.Records) ([]byte, error) {
	t, err := makeTimeline(records, eliseAnalysis)
	if err != nil {
		return nil, err
	}
	var file bytes.Buffer
	warnings, err := v2t.Write(&file, t)
	if len(warnings) > 0 {
		return nil, fmt.Errorf("%s: %q", timelineFile, warnings)
	}
	return file.Bytes(), err
}

func makeTimeline(records *catalog.Records, analysis []unit) (*timeline.Timeline, error) {
	container := catalog.Find(records.Containers, timelineContainer)
	if container == nil {
		return nil, fmt.Errorf("the records lack %s", timelineContainer)
	}
	in := catalog.Find(records.Instantiations, container.Instantiations[0])
	length := timeline.Offset(container.Run(catalog.Sound, records.MediaObjects).Len())
	t := timeline.New("Für Elise: a rondo", timeline.Media{Content: string(timelineContainer)}, length)
	t.Description, t.Note, t.Timepoints, t.Bubbles = eliseDescription, eliseNote, nil, nil
	d := drawing{t: t, bars: newPlayedBars(catalog.Find(records.Works, in.Work), in), last: -1}
	if err := d.add(analysis, 3); err != nil {
		return nil, err
	}
	t.Timepoints = append(t.Timepoints, timeline.Point{Offset: length})
	// Each bubble runs until the next of its level.
	ends := map[timeline.Level]timeline.Offset{1: length, 2: length, 3: length}
	for i, b := range slices.Backward(t.Bubbles) {
		t.Bubbles[i].End, ends[b.Level] = ends[b.Level], b.Start
	}
	return t, t.Validate()
}

// drawing adds units to a timeline in the order that they are played.
type drawing struct {
	t    *timeline.Timeline
	bars playedBars
	last timeline.Offset // where the last phrase began
}

func (d *drawing) add(units []unit, level timeline.Level) (err error) {
	for _, u := range units {
		i, firstPhrase := len(d.t.Bubbles), len(d.t.Timepoints)
		d.t.Bubbles = append(d.t.Bubbles, timeline.Bubble{Level: level, Label: u.label, Note: u.note})
		if u.inside != nil {
			err = d.add(u.inside, level-1)
		} else {
			err = d.addPhrase(u)
		}
		if err != nil {
			return fmt.Errorf("%s: %w", u.label, err)
		}
		d.t.Bubbles[i].Start = d.t.Timepoints[firstPhrase].Offset
	}
	return nil
}

func (d *drawing) addPhrase(u unit) (err error) {
	if d.last, err = d.bars.next(u.start, d.last); err != nil {
		return err
	}
	point := timeline.Point{Offset: d.last, Overlap: u.overlap}
	if len(d.t.Timepoints) == 0 {
		point.Offset = 0 // the silence before the music needs no bubble of its own
	}
	d.t.Timepoints = append(d.t.Timepoints, point)
	for _, m := range u.markers {
		at, err := d.bars.next(moment{bar: m.bar}, d.last)
		if err != nil {
			return err
		}
		d.t.Markers = append(d.t.Markers, timeline.Point{Offset: at, Label: m.label, Note: m.note})
	}
	return nil
}
