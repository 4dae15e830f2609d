// Package importer brings files and folders from this computer into a library.
// The command line and the desktop program share it.
package importer

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"

	"reprise/internal/api"
	"reprise/internal/client"
	"reprise/internal/textfile"
)

// Progress says how far an import has come.
type Progress struct {
	// File is the name of the file being read, the Number-th of Files.
	File          string
	Number, Files int
	// Done and Total count bytes.
	Done, Total int64
	// Detail says how far a catalogue file has come, in records.
	Detail string
}

// Skipped is a file or folder that was left out, and why.
type Skipped struct {
	Path  string
	Cause error
}

func (s Skipped) String() string { return fmt.Sprintf("%s: %v", s.Path, s.Cause) }

// Report is what an import did.
type Report struct {
	// Containers are those that hold the sound and pages.
	Containers []api.Imported
	Catalogues []Catalogue
	Skipped    []Skipped
	// Fruitless counts the paths from which nothing at all could be imported.
	Fruitless int
	// Warnings name the CUE sheets whose code page was guessed.
	Warnings []string
}

// Changed reports whether a catalogue file changed the library, which even an import that failed may have done.
func (r Report) Changed() bool {
	return slices.ContainsFunc(r.Catalogues, func(c Catalogue) bool { return c.Tally.Changed() })
}

// Options change how files are read.
type Options struct {
	// Encoding is that of CUE sheets and tags that are not Unicode. Without one it is guessed.
	Encoding textfile.CodePage
	// OnReport, if not nil, hears of a catalogue file's containers and problems as they come.
	OnReport func(path string, report api.CatalogueReport)
}

// Run imports paths, calling progress from any one goroutine at a time. A bad
// file is skipped. On an error, or if ctx ends first, the library has changed only as
// the report's Catalogues say.
func Run(ctx context.Context, library *client.Client, paths []string, progress func(Progress)) (Report, error) {
	return Options{}.Run(ctx, library, paths, progress)
}

// Run is the function [Run] with options.
func (o Options) Run(ctx context.Context, library *client.Client, paths []string, progress func(Progress)) (Report, error) {
	if info, err := library.Info(ctx); err != nil {
		return Report{}, err
	} else if info.ReadOnly {
		return Report{}, client.ErrReadOnly
	}
	surveyed, err := survey(ctx, paths, o.Encoding)
	if err != nil {
		return Report{}, err
	}
	report := Report{Skipped: surveyed.skipped, Warnings: surveyed.warnings}
	state, fruitful := Progress{}, map[int]bool{}
	for _, file := range slices.Concat(surveyed.catalogues, surveyed.found) {
		state.Files, state.Total = state.Files+1, state.Total+file.size
	}
	// Records go first, since they may name the files beside them.
	for _, file := range surveyed.catalogues {
		state.File, state.Number = filepath.Base(file.path), state.Number+1
		result, err := o.sendCatalogue(ctx, library, file, state, progress)
		if err == nil || result.Tally.Changed() {
			report.Catalogues = append(report.Catalogues, result)
		}
		if err != nil {
			return Report{Catalogues: report.Catalogues}, err
		}
		if state.Done += file.size; result.Fruitful() {
			fruitful[file.argument] = true
		}
	}
	if len(surveyed.found) > 0 {
		request, err := o.upload(ctx, library, surveyed, &report, fruitful, state, progress)
		if err == nil {
			// This step is short, and a cancel in it could not say whether it had been done.
			report.Containers, err = shelve(context.WithoutCancel(ctx), library, request)
		}
		if err != nil {
			return Report{Catalogues: report.Catalogues}, err
		}
	}
	report.Fruitless = len(paths) - len(fruitful)
	return report, nil
}
