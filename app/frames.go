package app

import (
	"runtime"
	"slices"
	"sync"

	"fyne.io/fyne/v2"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
)

func (s *shell) show(f *frame.Frame) *frame.Frame {
	if f != s.first {
		f.Window.Show()
	}
	s.first = nil
	s.showStanding()
	return f
}

func (s *shell) newFrame(kind frame.Kind, size fyne.Size) *frame.Frame {
	f := frame.New(s.toolkit, s, kind, size)
	if !s.begun {
		s.first, s.begun = f, true
		showWhileFontsLoad(f.Window)
	}
	f.SetMenus()
	s.frames = append(s.frames, f)
	f.Window.SetOnDropped(func(_ fyne.Position, dropped []fyne.URI) { s.dropped(f, dropped) })
	f.Closing = func() { s.closing(f) }
	f.OnClose(func() {
		s.frames = slices.DeleteFunc(s.frames, func(open *frame.Frame) bool { return open == f })
		delete(s.searches, f)
		delete(s.playlists, f)
		delete(s.cataloguers, f)
		delete(s.bookmarkWindows, f)
		if s.school != nil {
			delete(s.school.shown, f)
		}
		s.SetCurrent(f, nil)
		s.saveVolume()
	})
	return f
}

// showWhileFontsLoad overlaps the two slow steps of starting. The window must
// have no text yet, since Fyne's text code is not safe for concurrent use.
func showWhileFontsLoad(window fyne.Window) {
	var loading sync.WaitGroup
	loading.Go(func() {
		kit.Body.Measure("M")
		kit.Strong.Measure("M")
		runtime.GC() // the first paint reuses this memory, which is quicker than asking the system for more
	})
	window.Show()
	loading.Wait()
}
