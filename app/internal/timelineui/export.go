package timelineui

import (
	"cmp"
	"context"
	"errors"
	"path/filepath"
	"strings"

	"reprise/app/internal/chooser"
	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/client"
	"reprise/internal/diagram/export"
	"reprise/internal/timelinefile"
)

var exportedFormats = []chooser.Format{
	{Extension: ".html", Name: "Web page with notes"},
	{Extension: ".pdf", Name: "PDF for printing"},
	{Extension: ".png", Name: "Picture"},
	{Extension: ".svg", Name: "Drawing"},
	{Extension: ".v2x", Name: "Command file"},
	{Extension: ".json", Name: "IIIF Timeliner"},
	{Extension: ".txt", Name: "Audacity labels"},
	{Extension: ".csv", Name: "Spreadsheet"},
}

// chooseDestination is chooser.SaveAs, which begins beside the timeline's file and with its name.
func (w *window) chooseDestination(request chooser.Request, formats []chooser.Format, extension string) {
	w.inspector.finishTime()
	if request.Name = chooser.FileName(w.title()); w.path != "" {
		request.Name = strings.TrimSuffix(filepath.Base(w.path), filepath.Ext(w.path))
	}
	if origin := cmp.Or(w.path, w.base); origin != "" {
		request.Start = filepath.Dir(origin)
	}
	chooser.SaveAs(w.frame, request, formats, extension)
}

func (w *window) chooseExport(extension string) {
	withSound := kit.NewCheck("Include the sound, to play on a click", false, nil)
	if w.sound == nil {
		withSound.Disable()
	}
	w.chooseDestination(chooser.Request{Title: "Export the timeline", Verb: "Export", Options: withSound, Chosen: func(path string) {
		w.export(path, withSound.Checked)
	}}, exportedFormats, extension)
}

func (w *window) export(path string, withSound bool) {
	t, name := w.forFile(path), filepath.Base(path)
	sound := w.sound
	frame.Work(w.frame, "Exporting "+name+"…", func(ctx context.Context, _ func(float64)) (_ []string, err error) {
		var options export.Options
		if withSound && export.HoldsSound(path) {
			if options.Sound, options.Notice, err = sound.Copy(ctx, t); err != nil {
				return nil, err
			}
		}
		if export.Handles(path) {
			return export.Save(ctx, path, t, options)
		}
		return timelinefile.Save(path, t)
	}, func(warnings []string, err error) {
		w.lastExport.dismiss()
		switch why, refused := errors.AsType[*client.WithheldError](err); {
		case errors.Is(err, context.Canceled):
		case refused:
			w.lastExport = w.frame.Notify(frame.Notice{
				Text:    "Nothing was exported. The library’s recording cannot be put in a web page: " + why.Reason + ".",
				Actions: []*kit.Action{{Label: "Export Without the Sound", Do: func() { w.export(path, false) }}},
			})
		case err != nil:
			w.lastExport = w.frame.Notify(frame.Notice{Text: "Nothing was exported. " + frame.Explain(err), Failure: true})
		default:
			w.frame.Remark("Exported as " + name)
			w.lastExport = w.frame.Warn(warnings)
		}
	})
}
