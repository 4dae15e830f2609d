package app

import (
	"cmp"
	"fmt"
	"log"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"reprise/app/internal/frame"
	"reprise/app/internal/importui"
	"reprise/app/internal/kit"
	"reprise/v2x"
)

// openArguments runs before the first window, so there is no UI thread to keep free.
func (s *shell) openArguments(paths []string) {
	s.carryOut(nil, readFiles(paths), false)
}

// openFiles opens command files and timelines. Music is imported, or else opened where it lies.
func (s *shell) openFiles(from *frame.Frame, paths []string, importOthers bool) {
	go func() {
		o := readFiles(paths)
		from.Do(func() { s.carryOut(from, o, importOthers) })
	}()
}

func (s *shell) dropped(on *frame.Frame, dropped []fyne.URI) {
	paths := make([]string, len(dropped))
	for i, uri := range dropped {
		paths[i] = filepath.FromSlash(uri.Path())
	}
	if on.OnDrop == nil || !on.OnDrop(paths) {
		s.openFiles(on, paths, s.Catalogues())
	}
}

// carryOut reports problems in the last window that it opens, or else in from, which may be nil. It gives that window.
func (s *shell) carryOut(from *frame.Frame, o opening, importOthers bool) *frame.Frame {
	for _, path := range o.opened {
		s.Remember(path)
	}
	for _, path := range o.marks {
		from = s.open(v2x.Bookmarks{})
		s.bookmarkWindows[from].Import(path)
	}
	for _, command := range o.commands {
		from = s.open(command)
	}
	for _, source := range o.timelines {
		from = s.openTimeline(source)
	}
	for _, source := range o.playlists {
		from = s.openPlaylist(source)
	}
	for _, m := range o.manifests {
		from = s.openManifest(m)
	}
	for _, h := range o.annotated {
		from = s.openAnnotated(h)
	}
	if !importOthers {
		o.others = slices.DeleteFunc(o.others, func(path string) bool {
			opened := s.openMusic(path)
			from = cmp.Or(opened, from)
			return opened != nil
		})
	}
	if from == nil {
		from = s.searchFrame()
	}
	if len(o.problems) > 0 {
		from.Notify(frame.Notice{Text: listProblems(o.problems), Failure: true})
	}
	switch {
	case len(o.others) == 0:
	case importOthers:
		s.Import(o.others...)
	default:
		s.offerImport(from, o.others, slices.Contains(o.catalogues, o.others[0]))
	}
	return from
}

func (s *shell) offerImport(f *frame.Frame, paths []string, catalogue bool) {
	text := " can be opened once it is in the library."
	if catalogue {
		text = " holds catalogue records, which can be added to the library."
	}
	if s.school != nil {
		text += " Only the library's cataloguers can import."
	}
	f.Notify(frame.Notice{
		Text:    filepath.Base(paths[0]) + text,
		Actions: []*kit.Action{{Label: "Import", Offered: s.Catalogues, Do: func() { s.Import(paths...) }}},
	})
}

func listProblems(problems []error) string {
	const shown = 4
	var lines []string
	for i, problem := range problems {
		if log.Println(problem); i < shown {
			lines = append(lines, kit.Sentence(problem))
		}
	}
	if len(problems) > shown {
		lines = append(lines, fmt.Sprintf("And %d more.", len(problems)-shown))
	}
	return strings.Join(lines, "\n")
}

// Import shows the import in a Search window, where its results will appear.
func (s *shell) Import(paths ...string) {
	f := s.searchFrame()
	f.Window.RequestFocus()
	importui.Start(s.visit, f, paths, func() *frame.Frame {
		s.CatalogueChanged()
		return s.searchFrame()
	})
}

func (s *shell) CatalogueChanged() {
	for _, f := range s.frames {
		if f.OnCatalogue != nil {
			f.OnCatalogue()
		}
	}
}
