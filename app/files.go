package app

import (
	"errors"
	"fmt"
	"io/fs"
	"log"
	"os"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"

	"reprise/app/internal/frame"
	"reprise/app/internal/importui"
	"reprise/app/internal/kit"
	"reprise/internal/importer"
	"reprise/v2x"
)

// opening is what some files ask for.
type opening struct {
	commands []v2x.Command
	problems []error
	// others are not command files, and may be music.
	others []string
}

func readFiles(paths []string) opening {
	var o opening
	for _, path := range paths {
		if looksLikeMusic(path) {
			o.others = append(o.others, path)
			continue
		}
		switch file, err := v2x.ReadFile(path); {
		case errors.Is(err, fs.ErrNotExist):
			o.problems = append(o.problems, fmt.Errorf("%s: there is no such file", path))
		case errors.Is(err, v2x.ErrNotV2X) && !strings.EqualFold(filepath.Ext(path), ".v2x"):
			o.others = append(o.others, path)
		case err != nil:
			o.problems = append(o.problems, err)
		case len(file.Commands)+len(file.Problems) == 0:
			o.problems = append(o.problems, fmt.Errorf("%s: it holds no commands", path))
		default:
			o.commands, o.problems = append(o.commands, file.Commands...), append(o.problems, file.Problems...)
		}
	}
	return o
}

func looksLikeMusic(path string) bool {
	info, err := os.Stat(path)
	return err == nil && (!info.Mode().IsRegular() || importer.Recognises(path))
}

// openArguments runs before the first window, so there is no UI thread to keep free.
func (s *shell) openArguments(paths []string) {
	if len(paths) == 0 {
		s.open(v2x.Search{})
		return
	}
	s.carryOut(nil, readFiles(paths), false)
}

// openFiles opens command files. Anything else is imported, or offered for import.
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
	s.openFiles(on, paths, true)
}

// carryOut reports problems in the last window that it opens, or else in from, which may be nil.
func (s *shell) carryOut(from *frame.Frame, o opening, importOthers bool) {
	for _, command := range o.commands {
		from = s.open(command)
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
		s.importPaths(o.others)
	default:
		from.Notify(frame.Notice{
			Text:    filepath.Base(o.others[0]) + " is not a command file. Recordings and scores open once they are in the library.",
			Actions: []*kit.Action{{Label: "Import", Do: func() { s.importPaths(o.others) }}},
		})
	}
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

// importPaths shows the import in a Search window, where its results will appear.
func (s *shell) importPaths(paths []string) {
	f := s.searchFrame()
	f.Window.RequestFocus()
	importui.Start(s.ctx, f, paths, func() *frame.Frame {
		for _, search := range s.searches {
			search.Reload()
		}
		return s.searchFrame()
	})
}
