package app

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/chooser"
	"reprise/app/internal/frame"
	"reprise/app/internal/help"
	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/app/internal/newtimeline"
	"reprise/app/internal/playlistui"
	"reprise/v2x"
)

func (s *shell) Menus(f *frame.Frame) []kit.Menu {
	newPlaylist := &kit.Action{Label: "New Playlist", Key: kit.Ctrl(fyne.KeyN).Shift(), Do: func() { s.openPlaylist(playlistui.Source{}) }}
	file := kit.Menu{Title: "File", Actions: slices.Concat(slices.Insert(s.TimelineActions(f), 1, newPlaylist), []*kit.Action{
		{Label: "Open Link…", Key: kit.Ctrl(fyne.KeyO).Shift(), Do: func() { s.askForLink(f) }},
		s.recentAction(f),
		nil,
	}, s.ImportActions(f), s.courseActions(f), []*kit.Action{
		nil,
		{Label: "Close Window", Key: kit.Ctrl(fyne.KeyW), Do: f.Close},
		{Label: "Quit", Key: kit.Ctrl(fyne.KeyQ), Do: s.quit},
	})}
	window := kit.Menu{Title: "Window", Actions: []*kit.Action{
		{Label: "Library", Key: kit.Ctrl(fyne.KeyL), Do: func() { s.searchFrame().Window.RequestFocus() }},
		{Label: "Cataloguer", Key: kit.Ctrl(fyne.KeyL).Shift(), Offered: s.Catalogues, Do: func() { s.open(v2x.Cataloguer{}) }},
		nil,
		s.appearanceAction("Light", look.Light),
		s.appearanceAction("Dark", look.Dark),
		s.appearanceAction("As the System", look.System),
	}}
	window.Actions = slices.Insert(window.Actions, 2, s.windowActions(f)...)
	return []kit.Menu{file, s.bookmarksMenu(f), window, s.accountMenu(f), help.Menu(f)}
}

func (s *shell) TimelineActions(f *frame.Frame) []*kit.Action {
	return []*kit.Action{
		{Label: "New Timeline…", Key: kit.Ctrl(fyne.KeyN), Do: func() { newtimeline.Start(f) }},
		{Label: "Open…", Key: kit.Ctrl(fyne.KeyO), Do: func() {
			chooser.Show(f, chooser.Request{Title: "Open a file", Verb: "Open", Chosen: func(path string) {
				s.openFiles(f, []string{path}, false)
			}})
		}},
	}
}

func (s *shell) ImportActions(f *frame.Frame) []*kit.Action {
	importOne := func(path string) { s.Import(path) }
	return []*kit.Action{
		{Label: "Import File…", Icon: theme.ContentAddIcon(), Key: kit.Ctrl(fyne.KeyI), Offered: s.Catalogues, Do: func() {
			chooser.Show(f, chooser.Request{Title: "Import a recording, score or catalogue file", Verb: "Import", Chosen: importOne})
		}},
		{Label: "Import Folder…", Icon: theme.FolderNewIcon(), Key: kit.Ctrl(fyne.KeyI).Shift(), Offered: s.Catalogues, Do: func() {
			chooser.Show(f, chooser.Request{Mode: chooser.Folder, Title: "Import a folder of tracks or pages", Verb: "Import", Chosen: importOne})
		}},
	}
}

func (s *shell) appearanceAction(label string, appearance look.Appearance) *kit.Action {
	return &kit.Action{Label: label, Do: func() { s.setAppearance(appearance) }, Checked: func() bool { return s.appearance() == appearance }}
}

// quit closes each window in turn, first those that may ask, and stops if the user
// keeps one open. The program ends with the last.
func (s *shell) quit() {
	if len(s.frames) > 0 {
		s.frames[max(slices.IndexFunc(s.frames, func(f *frame.Frame) bool { return f.Guard != nil }), 0)].CloseThen(s.quit)
	}
}
