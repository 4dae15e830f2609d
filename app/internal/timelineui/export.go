package timelineui

import (
	"cmp"
	"context"
	"errors"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"reprise/app/internal/chooser"
	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/client"
	"reprise/internal/diagram/export"
	"reprise/internal/timelinefile"
)

type format struct{ extension, name string }

var exportedFormats = []format{
	{".html", "Web page with notes (.html)"}, {".pdf", "PDF for printing (.pdf)"}, {".png", "Picture (.png)"}, {".svg", "Drawing (.svg)"},
	{".v2x", "Command file (.v2x)"}, {".json", "IIIF Timeliner (.json)"}, {".txt", "Audacity labels (.txt)"}, {".csv", "Spreadsheet (.csv)"},
}

// chooseDestination asks for a file in one of some formats. An extension that is
// typed outranks the format that is picked. option, if not nil, is only for the first format.
func (w *window) chooseDestination(request chooser.Request, formats []format, extension string, option fyne.CanvasObject) {
	w.inspector.finishTime()
	formatOf := func(name string) int {
		return slices.IndexFunc(formats, func(f format) bool { return strings.EqualFold(f.extension, filepath.Ext(name)) })
	}
	picked := max(formatOf(extension), 0)
	request.Complete = func(name string) string {
		if formatOf(name) < 0 {
			return name + formats[picked].extension
		}
		return name
	}
	request.Mode, request.Name = chooser.Save, chooser.FileName(w.title())+formats[picked].extension
	if w.path != "" {
		request.Name = strings.TrimSuffix(filepath.Base(w.path), filepath.Ext(w.path)) + formats[picked].extension
	}
	if origin := cmp.Or(w.path, w.base); origin != "" {
		request.Start = filepath.Dir(origin)
	}
	var names []string
	for _, f := range formats {
		names = append(names, f.name)
	}
	var dialog *chooser.Chooser
	options := kit.Row(8, nil, kit.FieldLabel("Format"))
	options.Add(kit.Wide(kit.NewPicker(names, picked, func(index int) {
		if picked = index; option != nil {
			kit.SetVisible(option, picked == 0)
		}
		dialog.Rename(func(name string) string {
			if formatOf(name) >= 0 {
				name = strings.TrimSuffix(name, filepath.Ext(name))
			}
			return name + formats[picked].extension
		})
	}), 270))
	if option != nil {
		kit.SetVisible(option, picked == 0)
		options.Add(option)
	}
	request.Options = options
	dialog = chooser.Show(w.frame, request)
}

func (w *window) chooseExport(extension string) {
	withSound := kit.NewCheck("Include the sound, to play on a click", false, nil)
	if w.sound == nil {
		withSound.Disable()
	}
	w.chooseDestination(chooser.Request{Title: "Export the timeline", Verb: "Export", Chosen: func(path string) {
		w.export(path, withSound.Checked)
	}}, exportedFormats, extension, withSound)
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
