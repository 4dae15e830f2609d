// Package importer brings files and folders from this computer into a library.
// The command line and the desktop program share it.
package importer

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"reprise/internal/api"
	"reprise/internal/catalog"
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
}

// Skipped is a file or folder that was left out, and why.
type Skipped struct {
	Path  string
	Cause error
}

func (s Skipped) String() string { return fmt.Sprintf("%s: %v", s.Path, s.Cause) }

// Report is what an import did.
type Report struct {
	Containers []api.Imported
	Skipped    []Skipped
	// Fruitless counts the paths from which nothing at all could be imported.
	Fruitless int
	// Warnings name the CUE sheets whose code page was guessed.
	Warnings []string
}

// Options change how files are read.
type Options struct {
	// Encoding is that of CUE sheets and tags that are not Unicode. Without one it is guessed.
	Encoding textfile.CodePage
}

// Run imports paths, calling progress from any one goroutine at a time. A bad
// file is skipped. On an error, or if ctx ends first, the library is unchanged.
func Run(ctx context.Context, library *client.Client, paths []string, progress func(Progress)) (Report, error) {
	return Options{}.Run(ctx, library, paths, progress)
}

// Run is the function [Run] with options.
func (o Options) Run(ctx context.Context, library *client.Client, paths []string, progress func(Progress)) (Report, error) {
	if info, err := library.Info(ctx); err != nil {
		return Report{}, err
	} else if info.ReadOnly {
		return Report{}, errors.New("this library's server is read-only; import on the computer that runs it, with reprisectl import")
	}
	surveyed, err := survey(ctx, paths, o.Encoding)
	if err != nil {
		return Report{}, err
	}
	found := surveyed.found
	report, state := Report{Skipped: surveyed.skipped, Warnings: surveyed.warnings}, Progress{Files: len(found)}
	for _, file := range found {
		state.Total += file.size
	}
	var request api.ImportRequest
	art := covers{library, map[string]catalog.Digest{}}
	fruitful := map[int]bool{}
	for i, file := range found {
		state.File, state.Number = filepath.Base(file.path), i+1
		upload, err := send(ctx, library, file.path, state, progress)
		state.Done += file.size
		var unreadable *fs.PathError
		switch {
		case errors.As(err, &unreadable):
			report.Skipped = append(report.Skipped, Skipped{file.path, unreadable.Err})
		case client.HasStatus(err, http.StatusUnprocessableEntity):
			report.Skipped = append(report.Skipped, Skipped{file.path, err})
		case err != nil:
			return Report{}, err
		default:
			fruitful[file.argument] = true
			sent := api.ImportFile{Path: portable(file.path), SHA256: upload.SHA256, Loose: file.loose, Encoding: string(o.Encoding)}
			sent.Cover = art.of(ctx, file)
			if listed, ok := surveyed.listings[file.path]; ok && listed.Sheet.Fits(upload.Extent) {
				sent.Sheet = &listed.Sheet
			} else if ok {
				report.Skipped = append(report.Skipped, Skipped{listed.path, textfile.Errorf(listed.Line, "the track begins after the end of %s", state.File)})
			}
			request.Files = append(request.Files, sent)
		}
	}
	if err := ctx.Err(); err != nil {
		return Report{}, err
	}
	// This step is short, and a cancel in it could not say whether it had been done.
	result, err := library.Import(context.WithoutCancel(ctx), request)
	report.Containers, report.Fruitless = result.Containers, len(paths)-len(fruitful)
	return report, err
}

// portable gives a path as JSON can carry it. A name that is not UTF-8 is most
// often from an old Windows disk or archive.
func portable(path string) string {
	names := strings.Split(filepath.ToSlash(path), "/")
	for i, name := range names {
		if !utf8.ValidString(name) {
			names[i], _ = charmap.Windows1252.NewDecoder().String(name) // every byte has a meaning
		}
	}
	return strings.Join(names, "/")
}

func send(ctx context.Context, library *client.Client, path string, state Progress, progress func(Progress)) (api.Upload, error) {
	file, err := os.Open(path)
	if err != nil {
		return api.Upload{}, err
	}
	defer func() { _ = file.Close() }()
	progress(state)
	reader := &countingReader{ctx: ctx, file: file, state: state, progress: progress}
	upload, err := library.Upload(ctx, reader)
	if reader.failure != nil {
		return api.Upload{}, reader.failure
	}
	return upload, err
}

// countingReader reports progress, and tells a scratched disc from a failed library.
type countingReader struct {
	ctx      context.Context
	file     io.Reader
	state    Progress
	progress func(Progress)
	failure  error
}

func (r *countingReader) Read(p []byte) (int, error) {
	if err := r.ctx.Err(); err != nil {
		return 0, err
	}
	n, err := r.file.Read(p)
	if err != nil && !errors.Is(err, io.EOF) {
		r.failure = err
	}
	r.state.Done += int64(n)
	r.progress(r.state)
	return n, err
}
