package binder

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"reprise/internal/catalog"
	"reprise/v2x"
)

const (
	theWork, theScore, first, second catalog.ID = "T/Work/1", "T/Instantiation/1", "T/Instantiation/2", "T/Instantiation/3"
	minute                                      = 60_000
)

// piece gives a work with no bars, a score of two pages and two recordings of a minute.
func piece() *catalog.Records {
	records := &catalog.Records{}
	records.Add(&catalog.Work{Header: catalog.Header{ID: theWork}, Structure: &catalog.WorkStructure{ID: 1}})
	for _, id := range []catalog.ID{theScore, first, second} {
		media := catalog.ID(strings.Replace(string(id), "Instantiation", "MediaObject", 1))
		kind, file := catalog.Sound, catalog.FileInfo{Format: "audio/flac", Extent: minute}
		if id == theScore {
			kind, file = catalog.Score, catalog.FileInfo{Format: "application/pdf", Extent: 2}
		}
		records.Add(&catalog.MediaObject{Header: catalog.Header{ID: media}, Files: []catalog.FileInfo{file}})
		records.Add(&catalog.Container{
			Header: catalog.Header{ID: catalog.ID(strings.Replace(string(id), "Instantiation", "Container", 1))}, Instantiations: []catalog.ID{id}, MediaObjects: []catalog.ID{media},
		})
		records.Add(&catalog.Instantiation{
			Header: catalog.Header{ID: id}, Work: theWork, Document: catalog.DocumentInfo{Type: kind},
			Bindings: []catalog.Binding{{Node: 1, Interval: catalog.Interval{Media: media, End: file.Extent}}},
		})
	}
	return records
}

// desk is an editor with a test's shorthand.
type desk struct {
	*Editor
	t *testing.T
}

func open(t *testing.T, records *catalog.Records) desk {
	subject, err := newSubject(Request{Binder: v2x.Binder{Work: v2x.ID(theWork)}}, records)
	require.NoError(t, err)
	return desk{newEditor(subject), t}
}

// printed gives bars in systems of four.
func printed(count int) (found []Found) {
	for i := range count {
		found = append(found, Found{Box: Box{Region: catalog.Region{X: 0.1 + 0.2*float64(i%4), Y: 0.1 + 0.1*float64(i/4), Width: 0.2, Height: 0.08}}})
	}
	return found
}

func withBars(t *testing.T, count int) desk {
	d := open(t, piece())
	require.Equal(t, count, d.AddFound(printed(count)))
	return d
}

// on selects the boxes from one to another, counted from 1.
func (d desk) on(from, to int) desk {
	d.Select(from-1, false)
	d.Select(to-1, true)
	return d
}

func (d desk) must(errs ...error) {
	d.t.Helper()
	for _, err := range errs {
		require.NoError(d.t, err)
	}
}

func (d desk) tap(seconds ...float64) {
	for _, s := range seconds {
		d.must(d.Tap(Offset(1000 * s)))
	}
}

func (d desk) labels() string {
	var labels []string
	for _, bar := range d.Chart.Bars {
		labels = append(labels, bar.Label)
	}
	return strings.Join(labels, " ")
}

func (d desk) way() string {
	var labels []string
	for _, bar := range d.Take().route() {
		labels = append(labels, d.Chart.Label(bar))
	}
	return strings.Join(labels, " ")
}

func (d desk) seconds() (seconds []float64) {
	for _, step := range d.Take() {
		seconds = append(seconds, float64(step.At)/1000)
	}
	return seconds
}

// reopened writes the chart into the records, and reads them afresh.
func (d desk) reopened() desk {
	d.write(&d.Chart, &d.saved.chart)
	for _, in := range d.Related.Instantiations {
		for _, binding := range in.Bindings {
			require.True(d.t, d.Work.Structure.Nodes()[binding.Node], "%s binds the missing node %d", in.ID, binding.Node)
			require.Less(d.t, binding.Interval.Begin, binding.Interval.End)
		}
	}
	subject, err := newSubject(d.Request(), d.Related)
	require.NoError(d.t, err)
	return desk{newEditor(subject), d.t}
}

// withEndings has four bars, of which the first two are repeated and the others are the endings.
func withEndings(t *testing.T, count int) desk {
	d := withBars(t, count)
	d.must(d.on(3, 3).SetEnding(1))
	return d
}
