package chooser

import (
	"path/filepath"
	"slices"
	"strings"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
)

// Format is a kind of file that can be saved.
type Format struct{ Extension, Name string }

// SaveAs asks for a file in one of some formats, at first the one with an extension. One that is typed outranks
// the format that is picked. The request's Name has no extension, and its Options are only for the first format.
func SaveAs(f *frame.Frame, request Request, formats []Format, extension string) {
	formatOf := func(name string) int {
		return slices.IndexFunc(formats, func(f Format) bool { return strings.EqualFold(f.Extension, filepath.Ext(name)) })
	}
	picked, option := max(formatOf(extension), 0), request.Options
	request.Mode, request.Name = Save, request.Name+formats[picked].Extension
	request.Complete = func(name string) string {
		if formatOf(name) < 0 {
			return name + formats[picked].Extension
		}
		return name
	}
	var names []string
	for _, format := range formats {
		names = append(names, format.Name+" ("+format.Extension+")")
	}
	var dialog *Chooser
	picker := kit.NewPicker(names, picked, func(index int) {
		if picked = index; option != nil {
			kit.SetVisible(option, picked == 0)
		}
		dialog.Rename(func(name string) string {
			if formatOf(name) >= 0 {
				name = strings.TrimSuffix(name, filepath.Ext(name))
			}
			return name + formats[picked].Extension
		})
	})
	options := kit.Row(8, nil, kit.FieldLabel("Format"), kit.Wide(picker, 270))
	if request.Options = options; option != nil {
		kit.SetVisible(option, picked == 0)
		options.Add(option)
	}
	dialog = Show(f, request)
}
