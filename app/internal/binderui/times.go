package binderui

import (
	"context"
	"os"
	"path/filepath"
	"strings"

	"reprise/app/internal/chooser"
	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/atomicfile"
	"reprise/internal/bartimes"
	"reprise/internal/words"
)

func (w *Window) importTimes() {
	chooser.Show(w.frame, chooser.Request{Title: "Import bar times from Audacity labels or CSV", Verb: "Import", Chosen: w.readTimes})
}

// dropped takes one file of bar times.
func (w *Window) dropped(paths []string) bool {
	extension := strings.ToLower(filepath.Ext(paths[0]))
	if len(paths) > 1 || extension != ".txt" && extension != ".csv" && extension != ".tsv" {
		return false
	}
	w.readTimes(paths[0])
	return true
}

func (w *Window) readTimes(path string) {
	e, recording, name := w.editor, w.editor.Recording, filepath.Base(path)
	slowly(w, "Reading "+name+"…", func(context.Context, func(float64)) ([]bartimes.Bar, error) {
		file, err := os.Open(path)
		if err != nil {
			return nil, err
		}
		defer func() { _ = file.Close() }()
		return bartimes.Read(file)
	}, func(bars []bartimes.Bar, err error) {
		var warnings []string
		if err == nil {
			e.Choose(recording)
			warnings, err = e.Import(bars)
		}
		if err != nil {
			w.frame.Notify(frame.Notice{Text: name + " was not imported. " + kit.Sentence(err), Failure: true})
			return
		}
		w.setStep(tapStep)
		w.frame.Warn(warnings)
		w.frame.Remark("Imported " + words.Count(len(bars), "time") + ".")
	})
}

func (w *Window) exportTimes() {
	bars, err := w.editor.Times()
	if err != nil {
		w.try(err)
		return
	}
	chooser.SaveAs(w.frame, chooser.Request{
		Title: "Export the bar times", Verb: "Export", Name: chooser.FileName(w.editor.Recordings[w.editor.Recording].Name()) + " bars",
		Chosen: func(path string) { w.writeTimes(path, bars) },
	}, []chooser.Format{{Extension: ".txt", Name: "Audacity labels"}, {Extension: ".csv", Name: "Spreadsheet"}}, ".txt")
}

func (w *Window) writeTimes(path string, bars []bartimes.Bar) {
	write := bartimes.WriteAudacity
	if strings.EqualFold(filepath.Ext(path), ".csv") {
		write = bartimes.WriteCSV
	}
	w.frame.Export(path, func(context.Context, func(float64)) error {
		return atomicfile.Write(path, func(file *os.File) error { return write(file, bars) })
	})
}
