package app

import (
	"cmp"

	"fyne.io/fyne/v2"

	"reprise/app/internal/frame"
	"reprise/app/internal/playerui"
	"reprise/app/internal/viewerui"
	"reprise/internal/importer"
	"reprise/internal/manifest"
)

// openMusic opens a file without importing it, and gives nil if it is not of a kind for that.
func (s *shell) openMusic(path string) *frame.Frame {
	path = cmp.Or(importer.ImageOf(path), path)
	f := s.editing(path)
	switch {
	case f != nil:
		return f
	case importer.IsSound(path):
		f = s.newFrame("Player", playerui.Size)
		playerui.OpenFile(f, path)
	case importer.IsScore(path):
		f = s.newFrame("Viewer", viewerui.Size)
		viewerui.OpenFile(f, path)
	default:
		return nil
	}
	f.OwnMusic = always
	s.Remember(path)
	return s.show(f)
}

func always() bool { return true }

// openManifest opens a window for its pages and one for its sound, and gives the last.
// The user who gave its address has agreed to fetch them; one who was given a file has not.
func (s *shell) openManifest(m *manifest.Manifest) (f *frame.Frame) {
	open := func(kind frame.Kind, size fyne.Size, noun string, fill func(*frame.Frame, *manifest.Manifest)) {
		opened := s.newFrame(kind, size)
		opened.SetSubject(m.Title)
		opened.File, opened.OwnMusic = func() string { return m.Address }, always
		if manifest.OnWeb(m.Address) {
			fill(opened, m)
		} else {
			opened.Consent(noun, m.Hosts(), func() { fill(opened, m) })
		}
		f = s.show(opened)
	}
	if f = s.editing(m.Address); f != nil {
		return f
	}
	if len(m.Pages) > 0 {
		open("Viewer", viewerui.Size, "score", viewerui.OpenManifest)
	}
	if len(m.Sounds) > 0 {
		open("Player", playerui.Size, "recording", playerui.OpenManifest)
	}
	return f
}
