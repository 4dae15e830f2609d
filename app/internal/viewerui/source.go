package viewerui

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"strings"

	"reprise/app/internal/details"
	"reprise/app/internal/frame"
	"reprise/app/internal/identify"
	"reprise/app/internal/kit"
	"reprise/app/internal/pageview"
	"reprise/app/internal/rights"
	"reprise/internal/annotation"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/manifest"
	"reprise/internal/pageparts"
	"reprise/v2x"
	"reprise/viewer"
)

// source is what a Viewer shows: a score of this library or another, or a file.
type source struct {
	client.Opened
	fields []details.Field
	book   func() *viewer.Book
	sheets []annotation.Sheet
	// offers join the File menu.
	offers []*kit.Action
}

// Open fills a frame with the Viewer.
func Open(f *frame.Frame, command v2x.Viewer) {
	rights.Load(f, catalog.ID(command.Container.ID), catalog.Score, func(opened client.Opened, library *client.Client) {
		show(f, inLibrary(f, opened, library), pageview.Page(command.Container.Offset))
		f.GoTo(command)
	})
}

func inLibrary(f *frame.Frame, opened client.Opened, library *client.Client) source {
	media := opened.Related.MediaObjects
	return source{
		Opened: opened, fields: details.Container(opened.Container, opened.Related), sheets: client.Sheets(opened.Run, media),
		book:   func() *viewer.Book { return library.Book(f.Context(), opened.Run, media) },
		offers: []*kit.Action{identify.Action(f, func() []catalog.ID { return []catalog.ID{opened.Container.ID} })},
	}
}

// OpenAnnotated fills a frame with a Viewer of the score that some annotations were made on, and imports them.
func OpenAnnotated(f *frame.Frame, file annotation.File) {
	frame.Load(f, "score", func(ctx context.Context, library *client.Client) (opened client.Opened, err error) {
		if file.Container != "" {
			opened, err = library.OpenContainer(ctx, file.Container, catalog.Score)
		}
		if file.Container == "" || client.HasStatus(err, http.StatusNotFound) {
			err = fmt.Errorf("this file holds only annotations of “%.200s”. Open your copy of that score, and drop the file on it", file.Title)
		}
		if err == nil {
			if why := library.Withheld(ctx, file.Container); why != nil {
				err = why
			}
		}
		return opened, err
	}, func(opened client.Opened, library *client.Client) {
		show(f, inLibrary(f, opened, library), 0).Import(file)
	})
}

// OpenManifest fills a frame with a Viewer of another library's score.
func OpenManifest(f *frame.Frame, m *manifest.Manifest) {
	from := source{fields: details.Manifest(m), sheets: m.Sheets(), book: func() *viewer.Book { return m.Book(f.Context()) }}
	from.Container, from.Run = m.Score()
	show(f, from, 0)
}

// OpenFile fills a frame with a Viewer of a file that is not in the library.
func OpenFile(f *frame.Frame, path string) {
	f.File = func() string { return path }
	frame.Load(f, "score", func(ctx context.Context, _ *client.Client) (source, error) { return read(ctx, path) }, func(from source, _ *client.Client) {
		from.offers = []*kit.Action{{Label: "Add to the Library", Offered: f.Shell.Catalogues, Do: func() { f.Shell.Import(path) }}}
		show(f, from, 0)
	})
}

// read keeps the file open until ctx ends.
func read(ctx context.Context, path string) (from source, err error) {
	file, err := os.Open(path)
	if err != nil {
		return from, err
	}
	context.AfterFunc(ctx, func() { _ = file.Close() })
	stat, err := file.Stat()
	if err != nil {
		return from, err
	}
	name, bytes := filepath.Base(path), io.NewSectionReader(file, 0, stat.Size())
	found, err := viewer.Inspect(ctx, bytes)
	if err != nil {
		return from, fmt.Errorf("%s: %w", name, err)
	}
	sum := sha256.New()
	if _, err := io.Copy(sum, io.NewSectionReader(file, 0, stat.Size())); err != nil {
		return from, err
	}
	from.sheets = annotation.Sheets(catalog.Digest(hex.EncodeToString(sum.Sum(nil))), catalog.MediaOffset(len(found.Labels)))
	from.Container = &catalog.Container{
		DisplayTitle: catalog.Title{Text: strings.TrimSuffix(name, filepath.Ext(name))},
		Structure:    &catalog.ContainerStructure{Items: []catalog.Item{{Parts: pageparts.Of("", 0, found.Labels, found.Headings)}}},
	}
	from.Run = catalog.Run[catalog.ContainerOffset]{{End: catalog.MediaOffset(len(found.Labels))}}
	from.fields = []details.Field{{Label: "File", Value: name}, {Label: "Folder", Value: filepath.Dir(path)}}
	from.book = func() *viewer.Book {
		return viewer.NewBook([]viewer.File{{Name: name, Pages: len(found.Labels), Bytes: bytes}})
	}
	return from, nil
}
