package app

import (
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/storage"

	"reprise/app/internal/frame"
)

func (s *shell) chooseFile(f *frame.Frame, title string, chosen func(path string)) {
	s.showChooser(f, title, dialog.NewFileOpen(func(file fyne.URIReadCloser, err error) {
		if file == nil || err != nil {
			s.chose(f, nil, err, chosen)
			return
		}
		s.chose(f, file.URI(), file.Close(), chosen)
	}, f.Window))
}

func (s *shell) chooseFolder(f *frame.Frame, title string, chosen func(path string)) {
	s.showChooser(f, title, dialog.NewFolderOpen(func(folder fyne.ListableURI, err error) { s.chose(f, folder, err, chosen) }, f.Window))
}

// chose acts on a chooser's answer, which is nil if it was cancelled.
func (s *shell) chose(f *frame.Frame, uri fyne.URI, err error, chosen func(path string)) {
	if err != nil {
		f.Notify(frame.Notice{Text: frame.Explain(err), Failure: true})
	} else if uri != nil {
		path := filepath.Clean(filepath.FromSlash(uri.Path()))
		s.toolkit.Preferences().SetString(folderKey, filepath.Dir(path))
		chosen(path)
	}
}

func (s *shell) showChooser(f *frame.Frame, title string, chooser *dialog.FileDialog) {
	if last := s.toolkit.Preferences().String(folderKey); last != "" {
		if folder, err := storage.ListerForURI(storage.NewFileURI(last)); err == nil {
			chooser.SetLocation(folder)
		}
	}
	chooser.SetTitleText(title)
	chooser.SetView(dialog.ListView)
	chooser.Show()
	chooser.Resize(f.Window.Canvas().Size().SubtractWidthHeight(60, 60))
}
