// Package importui shows an import's progress and outcome across the top of a window.
package importui

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/details"
	"reprise/app/internal/frame"
	"reprise/app/internal/identify"
	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/importer"
	"reprise/internal/words"
	"reprise/v2x"
)

const (
	redraw = 100 * time.Millisecond
	// named is how many containers get a notice of their own: a recording and its score.
	named = 2
)

// Start imports paths, with progress in f. The import goes on if f is closed,
// until ctx ends. done is called on the UI thread, and gives the window for the outcome.
func Start(ctx context.Context, f *frame.Frame, paths []string, done func() *frame.Frame) {
	importing, cancel := context.WithCancel(ctx)
	f.Withdraw(identify.Imported)
	text, bar := kit.NewText("Looking for music to import…", kit.Body), widget.NewProgressBar()
	remove := f.Strip(kit.Row(10, text, text, kit.Wide(kit.Middle(bar), 220), kit.NewButton(&kit.Action{Label: "Cancel", Do: cancel})), theme.ColorNameSelection)

	var shown time.Time
	var number int
	progress := func(p importer.Progress) {
		if p.Number != number || time.Since(shown) > redraw {
			shown, number = time.Now(), p.Number
			f.Do(func() {
				text.SetText(doing(p))
				bar.SetValue(float64(p.Done) / float64(max(p.Total, 1)))
			})
		}
	}
	go func() {
		defer cancel()
		var report importer.Report
		library, err := f.Shell.Library(importing)
		if err == nil {
			report, err = importer.Run(importing, library, paths, progress)
		}
		f.Do(remove)
		if ctx.Err() == nil {
			fyne.Do(func() { conclude(done(), report, err) })
		}
	}()
}

func doing(p importer.Progress) string {
	text := fmt.Sprintf("Importing %d of %d: %s", p.Number, p.Files, p.File)
	if p.Detail != "" {
		text += " (" + p.Detail + ")"
	}
	return text
}

func conclude(f *frame.Frame, report importer.Report, err error) {
	if len(report.Catalogues) > 0 {
		f.Notify(catalogued(f, report.Catalogues))
	}
	var unreachable *client.UnreachableError
	switch {
	case errors.Is(err, context.Canceled) && report.Changed():
		f.Notify(frame.Notice{Text: "The import was cancelled. The records that were added stay, and importing again adds the rest."})
	case errors.As(err, &unreachable) && unreachable.Doubtful:
		f.Notify(frame.Notice{Text: "The import may not have been finished. " + frame.Explain(err) + " Importing again makes no duplicates.", Failure: true})
	case err != nil && report.Changed():
		f.Notify(frame.Notice{Text: "The import stopped before its end. " + frame.Explain(err), Failure: true})
	case errors.Is(err, context.Canceled):
		f.Notify(frame.Notice{Text: "The import was cancelled, and nothing was added."})
	case err != nil:
		f.Notify(frame.Notice{Text: "Nothing was imported. " + frame.Explain(err), Failure: true})
	case len(report.Containers) <= named:
		for i, imported := range report.Containers {
			notice := importedOne(f.Shell, imported)
			if i == len(report.Containers)-1 {
				notice.Actions = append(notice.Actions, identifying(f, report.Containers))
			}
			f.NotifyOf(identify.Imported, notice)
		}
	default:
		f.NotifyOf(identify.Imported, frame.Notice{Text: importedMany(report.Containers), Actions: []*kit.Action{identifying(f, report.Containers)}})
	}
	if f.Warn(report.Warnings); len(report.Skipped) > 0 {
		f.Notify(skipped(f, report.Skipped))
	}
}

// identifying offers to say which work the new tracks and pages are.
func identifying(f *frame.Frame, containers []api.Imported) *kit.Action {
	ids := make([]catalog.ID, len(containers))
	for i, imported := range containers {
		ids[i] = imported.ID
	}
	return identify.Action(f, func() []catalog.ID { return ids })
}

func importedOne(shell frame.Shell, imported api.Imported) frame.Notice {
	text := map[api.Outcome]string{
		api.Added: "“%s” has been added.", api.Updated: "“%s” has been updated.", api.Unchanged: "“%s” is already in the library.",
	}[imported.Outcome]
	ref := v2x.ContainerRef{ID: v2x.ID(imported.ID)}
	open := &kit.Action{Label: "Listen", Icon: look.Headphones, Do: func() { shell.Open(v2x.Player{Container: ref}) }}
	if imported.Document == catalog.Score {
		open = &kit.Action{Label: "View", Icon: look.Score, Do: func() { shell.Open(v2x.Viewer{Container: ref}) }}
	}
	return frame.Notice{Text: fmt.Sprintf(text, imported.Title), Actions: []*kit.Action{open}}
}

func importedMany(containers []api.Imported) string {
	kinds, old := map[catalog.DocumentType]int{}, 0
	for _, imported := range containers {
		if kinds[imported.Document]++; imported.Outcome == api.Unchanged {
			old++
		}
	}
	text := "Imported " + words.Count(kinds[catalog.Sound], "recording") + " and " + words.Count(kinds[catalog.Score], "score")
	switch {
	case kinds[catalog.Sound] == 0:
		text = "Imported " + words.Count(len(containers), "score")
	case kinds[catalog.Score] == 0:
		text = "Imported " + words.Count(len(containers), "recording")
	}
	if old > 0 {
		text += fmt.Sprintf(", of which the library already had %d", old)
	}
	return text + "."
}

func skipped(f *frame.Frame, files []importer.Skipped) frame.Notice {
	notice := frame.Notice{Failure: true, Text: fmt.Sprintf("Skipped %s: %v.", filepath.Base(files[0].Path), files[0].Cause)}
	if len(files) > 1 {
		fields := make([]details.Field, len(files))
		for i, file := range files {
			fields[i] = details.Field{Label: filepath.Base(file.Path), Value: kit.Sentence(file.Cause) + "\nIn " + filepath.Dir(file.Path)}
		}
		notice.Text = fmt.Sprintf("Skipped %s and %s.", filepath.Base(files[0].Path), words.Count(len(files)-1, "other file"))
		notice.Actions = []*kit.Action{{Label: "Show Why", Do: func() { details.Show(f, "Skipped files", fields) }}}
	}
	return notice
}
