package app

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"log"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2"

	"reprise/app/internal/frame"
	"reprise/app/internal/importui"
	"reprise/app/internal/kit"
	"reprise/app/internal/playlistui"
	"reprise/app/internal/timelineui"
	"reprise/internal/annotation"
	"reprise/internal/bookmarkfile"
	"reprise/internal/importer"
	"reprise/internal/manifest"
	"reprise/internal/timelinefile"
	"reprise/player/playlist"
	"reprise/v2x"
)

// opening is what some files ask for.
type opening struct {
	commands  []v2x.Command
	timelines []timelineui.Source
	playlists []playlistui.Source
	manifests []*manifest.Manifest
	annotated []annotationFile
	// marks are files of bookmarks, and opened the files that belong among the recent ones.
	marks, opened []string
	problems      []error
	// others are neither command files nor timelines, and may be music.
	others []string
	// catalogues marks those of them that hold records.
	catalogues map[string]bool
}

func readFiles(paths []string) (o opening) {
	o.catalogues = map[string]bool{}
	for _, path := range paths {
		path = whole(path)
		if err := o.read(path); errors.Is(err, fs.ErrNotExist) {
			o.problems = append(o.problems, fmt.Errorf("%s: there is no such file", path))
		} else if err != nil {
			o.problems = append(o.problems, err)
		}
	}
	return o
}

func (o *opening) read(path string) error {
	switch {
	case !isAddress(path) && annotation.Recognises(path):
		file, warnings, err := annotation.ReadFile(path)
		if err != nil {
			return err
		}
		o.annotated = append(o.annotated, annotationFile{file, warnings})
		return nil
	case manifest.OnWeb(path) && !v2x.IsLink(path), manifest.Recognises(path):
		const patience = 20 * time.Second
		ctx, cancel := context.WithTimeout(context.Background(), patience)
		defer cancel()
		m, err := manifest.Open(ctx, path)
		if err != nil {
			return err
		}
		o.manifests = append(o.manifests, m)
	case isAddress(path):
		command, err := v2x.ParseLink(path)
		if err == nil {
			o.commands = append(o.commands, command)
		}
		return err
	case looksLikeMusic(path):
		o.others, o.catalogues[path] = append(o.others, path), importer.CatalogueFormat(path) != ""
		return nil
	case playlist.Recognises(path):
		list, warnings, err := playlist.ReadFile(path)
		if err != nil {
			return err
		}
		o.playlists = append(o.playlists, playlistui.Source{Playlist: list, Path: path, Warnings: warnings})
	case bookmarkfile.Recognises(path):
		o.marks = append(o.marks, path)
	case timelinefile.IsCommandFile(path):
		file, err := v2x.ReadFile(path)
		if err != nil {
			return err
		}
		if len(file.Commands)+len(file.Problems) == 0 {
			return fmt.Errorf("%s: it holds no commands", path)
		}
		o.commands, o.problems = append(o.commands, file.Commands...), append(o.problems, file.Problems...)
	default:
		opened, err := timelinefile.Open(path)
		if err != nil {
			return err
		}
		o.timelines = append(o.timelines, timelineui.Source{Timeline: opened.Timeline, Path: path, Native: opened.Native, Warnings: opened.Warnings})
	}
	o.opened = append(o.opened, path)
	return nil
}

func looksLikeMusic(path string) bool {
	info, err := os.Stat(path)
	return err == nil && (!info.Mode().IsRegular() || importer.Recognises(path))
}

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
		s.offerImport(from, o.others, o.catalogues[o.others[0]])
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
