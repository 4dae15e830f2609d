package importer

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net/http"
	"os"
	"sync/atomic"

	"reprise/internal/api"
	"reprise/internal/client"
	"reprise/internal/marc"
	"reprise/internal/recordxml"
	"reprise/internal/words"
)

// Format is a format of catalogue files.
type Format string

// The formats.
const (
	RecordXML Format = "record-xml"
	MARC      Format = "marc"
)

// CatalogueFormat tells a catalogue file by its content. It gives "" for any other file.
func CatalogueFormat(path string) Format {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() { // a pipe can be read only once
		return ""
	}
	file, err := os.Open(path)
	if err != nil {
		return ""
	}
	defer func() { _ = file.Close() }()
	switch head, _ := io.ReadAll(io.LimitReader(file, api.CatalogueHead)); {
	case recordxml.Recognise(head):
		return RecordXML
	case marc.Recognise(head):
		return MARC
	}
	return ""
}

// listed is how many of a file's containers, bad records and warnings a Catalogue keeps.
const listed = 1000

// Catalogue is what came of one catalogue file. Options.OnReport hears all that it has no room for.
type Catalogue struct {
	Path  string
	Tally api.Tally
	// Containers are the first of ContainerCount.
	Containers     []api.Imported
	ContainerCount int
	// Faults are the first of FaultCount, and Warnings of WarningCount.
	Faults, Warnings         []api.RecordProblem
	FaultCount, WarningCount int
	// Failure is why the file was refused, or not read to its end.
	Failure error
}

func (c *Catalogue) add(report api.CatalogueReport) {
	c.Tally, c.ContainerCount = report.Tally, c.ContainerCount+len(report.Containers)
	c.Containers = append(c.Containers, report.Containers[:min(len(report.Containers), listed-len(c.Containers))]...)
	for _, problem := range report.Problems {
		list, count := &c.Faults, &c.FaultCount
		if problem.Warning {
			list, count = &c.Warnings, &c.WarningCount
		}
		if *count++; *count <= listed {
			*list = append(*list, problem)
		}
	}
}

// Fruitful reports whether the file was of use. One that is sound, but has no music in it, is no failure.
func (c *Catalogue) Fruitful() bool {
	return c.Tally.Imported() > 0 || c.Failure == nil && (c.Tally.Skipped > 0 || c.Tally.Failed == 0)
}

// sendCatalogue fails only if the library does, or if ctx ends.
func (o Options) sendCatalogue(ctx context.Context, library *client.Client, source candidate, state Progress, progress func(Progress)) (Catalogue, error) {
	result := Catalogue{Path: source.path}
	progress(state)
	staged, before := CatalogueFormat(source.path) == RecordXML, state.Done
	file, err := os.Open(source.path)
	if err == nil {
		defer func() { _ = file.Close() }()
		reader := &measuredReader{file: file}
		err = library.ImportCatalogue(ctx, reader, func(report api.CatalogueReport) {
			if result.add(report); o.OnReport != nil {
				o.OnReport(source.path, report)
			}
			state.Done, state.Detail = before+advance(report, staged, reader.read.Load(), source.size), detail(report)
			progress(state)
		})
		if failure := reader.failure.Load(); failure != nil && err != nil {
			err = *failure
		}
	}
	var unreadable *fs.PathError
	switch {
	case errors.As(err, &unreadable):
		result.Failure, err = unreadable.Err, nil
	case client.HasStatus(err, http.StatusUnprocessableEntity):
		result.Failure, err = err, nil
	}
	return result, err
}

// advance gives how many of a file's bytes count as done. Each stage of a staged import has a third of them.
func advance(report api.CatalogueReport, staged bool, read, size int64) int64 {
	third, part := size/3, float64(report.Done)/float64(max(report.Total, 1))
	switch {
	case !staged:
		return min(read, size)
	case report.Stage == api.Reading:
		return min(read/3, third)
	case report.Stage == api.Checking:
		return third + int64(float64(third)*part)
	case report.Stage == api.Indexing:
		return 2*third + int64(float64(third)*part)
	}
	return size
}

func detail(report api.CatalogueReport) string {
	switch {
	case report.Stage == api.Checking, report.Stage == api.Indexing:
		return fmt.Sprintf("%s %d of %s", report.Stage, report.Done, words.Count(report.Total, "record"))
	case report.Stage == api.Saving:
		return "saving"
	case report.Total > 0:
		return "read " + words.Count(report.Total, "record")
	}
	return report.Tally.String()
}

// measuredReader is read by one goroutine while another asks how far it has come.
type measuredReader struct {
	file    io.Reader
	read    atomic.Int64
	failure atomic.Pointer[error]
}

func (r *measuredReader) Read(p []byte) (int, error) {
	n, err := r.file.Read(p)
	if r.read.Add(int64(n)); err != nil && !errors.Is(err, io.EOF) {
		r.failure.Store(&err)
	}
	return n, err
}
