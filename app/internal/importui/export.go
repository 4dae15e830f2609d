package importui

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"reprise/app/internal/chooser"
	"reprise/app/internal/frame"
	"reprise/internal/atomicfile"
	"reprise/internal/catalog"
	"reprise/internal/words"
)

// Export asks for a file, and writes record XML to it: of the whole catalogue if there
// are no ids, or else of those records and all that they refer to.
func Export(f *frame.Frame, ids []catalog.ID) {
	title, name := "Export the catalogue", "Catalogue.xml"
	if len(ids) > 0 {
		title, name = "Export "+words.Count(len(ids), "record"), "Records.xml"
	}
	chooser.Show(f, chooser.Request{
		Mode: chooser.Save, Title: title, Verb: "Export", Name: name,
		Complete: func(name string) string {
			if strings.EqualFold(filepath.Ext(name), ".xml") {
				return name
			}
			return name + ".xml"
		},
		Chosen: func(path string) { exportTo(f, ids, path) },
	})
}

func exportTo(f *frame.Frame, ids []catalog.ID, path string) {
	name := filepath.Base(path)
	frame.Work(f, "Exporting to "+name+"…", func(ctx context.Context, progress func(float64)) (records int, err error) {
		library, err := f.Shell.Library(ctx)
		if err != nil {
			return 0, err
		}
		err = atomicfile.Write(path, func(file *os.File) error {
			return library.Export(ctx, ids, file, func(done, total int) {
				records = total
				progress(float64(done) / float64(max(total, 1)))
			})
		})
		return records, err
	}, func(records int, err error) {
		switch {
		case errors.Is(err, context.Canceled):
			f.Notify(frame.Notice{Text: "The export was cancelled, and nothing was written."})
		case err != nil:
			f.Notify(frame.Notice{Text: "Nothing was exported. " + frame.Explain(err), Failure: true})
		default:
			f.Notify(frame.Notice{Text: fmt.Sprintf("Exported %s to %s. The sound and pages are not in it.", words.Count(records, "record"), name)})
		}
	})
}
