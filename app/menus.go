package app

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/app/internal/look"
)

func (s *shell) Menus(f *frame.Frame) (file, window kit.Menu) {
	open := &kit.Action{Label: "Open Command File…", Key: kit.Ctrl(fyne.KeyO), Do: func() {
		s.chooseFile(f, "Open a command file", func(path string) { s.openFiles(f, []string{path}, false) })
	}}
	file = kit.Menu{Title: "File", Actions: slices.Concat([]*kit.Action{open, nil}, s.ImportActions(f), []*kit.Action{
		nil,
		{Label: "Close Window", Key: kit.Ctrl(fyne.KeyW), Do: f.Window.Close},
		{Label: "Quit", Key: kit.Ctrl(fyne.KeyQ), Do: s.quit},
	})}
	window = kit.Menu{Title: "Window", Actions: []*kit.Action{
		{Label: "Library", Key: kit.Ctrl(fyne.KeyL), Do: func() { s.searchFrame().Window.RequestFocus() }},
		nil,
		s.appearanceAction("Light", look.Light),
		s.appearanceAction("Dark", look.Dark),
		s.appearanceAction("As the System", look.System),
	}}
	return file, window
}

func (s *shell) ImportActions(f *frame.Frame) []*kit.Action {
	importOne := func(path string) { s.importPaths([]string{path}) }
	return []*kit.Action{
		{Label: "Import File…", Icon: theme.ContentAddIcon(), Key: kit.Ctrl(fyne.KeyI), Do: func() {
			s.chooseFile(f, "Import a recording, PDF or page", importOne)
		}},
		{Label: "Import Folder…", Icon: theme.FolderNewIcon(), Key: kit.Ctrl(fyne.KeyI).Shift(), Do: func() {
			s.chooseFolder(f, "Import a folder of tracks or pages", importOne)
		}},
	}
}

func (s *shell) appearanceAction(label string, appearance look.Appearance) *kit.Action {
	return &kit.Action{Label: label, Do: func() { s.setAppearance(appearance) }, Checked: func() bool { return s.appearance() == appearance }}
}

// quit closes each window, so that each releases what it holds. The program ends with the last.
func (s *shell) quit() {
	for _, f := range slices.Clone(s.frames) {
		f.Window.Close()
	}
}
