package app

import (
	"context"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"github.com/adrg/xdg"

	"reprise/app/internal/chooser"
	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/atomicfile"
	"reprise/internal/words"
	"reprise/v2x"
)

const (
	recentKey  = "recent files"
	mostRecent = 10
	// oneGo is how soon after each other windows are closed by someone who is leaving.
	oneGo = 15 * time.Second
)

// memory is what the program recalls of files and windows.
type memory struct {
	// earlier are the links and files of the windows that the last run ended with, and leaving those of this run.
	earlier, leaving []string
	lastClosed       time.Time
}

// windowsFile is not among the preferences, since Fyne loses changes to those that are made as the program ends.
func (s *shell) windowsFile() string {
	return filepath.Join(xdg.StateHome, "reprise", "windows", fmt.Sprintf("%x.json", sha256.Sum256([]byte(s.identity))))
}

func (s *shell) recallWindows() {
	if document, err := os.ReadFile(s.windowsFile()); err == nil {
		_ = json.Unmarshal(document, &s.memory.earlier) // if it is damaged there are none
	}
}

func (s *shell) keepWindows() error {
	document, err := json.Marshal(s.memory.leaving)
	if err != nil || len(s.memory.leaving) == 0 {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(s.windowsFile()), 0o700); err != nil {
		return err
	}
	return atomicfile.WriteBytes(s.windowsFile(), document)
}

func removeIfThere(path string) error {
	if err := os.Remove(path); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return nil
}

func (s *shell) Remember(path string) {
	preferences := s.toolkit.Preferences()
	recent := slices.DeleteFunc(slices.Clone(preferences.StringList(recentKey)), func(old string) bool { return old == path })
	preferences.SetStringList(recentKey, append([]string{path}, recent[:min(len(recent), mostRecent-1)]...))
	for _, f := range s.frames {
		f.RenewMenus()
	}
}

func (s *shell) recentAction(f *frame.Frame) *kit.Action {
	action, recent := &kit.Action{Label: "Open Recent", Children: []*kit.Action{}}, s.toolkit.Preferences().StringList(recentKey)
	for _, path := range recent {
		label := filepath.Base(path)
		if slices.ContainsFunc(recent, func(other string) bool { return other != path && filepath.Base(other) == label }) {
			label += " in " + filepath.Base(filepath.Dir(path))
		}
		action.Children = append(action.Children, &kit.Action{Label: label, Do: func() { s.openFiles(f, []string{path}, false) }})
	}
	return action
}

// closing notes how to reopen a window, together with those closed just before it.
func (s *shell) closing(f *frame.Frame) {
	var way string
	if f.File != nil {
		way = f.File()
	} else if f.Place != nil {
		way, _ = v2x.Link("", f.Place().Command)
	}
	m := &s.memory
	if way == "" {
		return
	}
	if time.Since(m.lastClosed) > oneGo {
		m.leaving = nil
	}
	m.leaving, m.lastClosed = append(m.leaving, way), time.Now()
}

func (s *shell) windowActions(f *frame.Frame) []*kit.Action {
	return []*kit.Action{
		{Label: "Reopen the Last Windows", Key: kit.Ctrl(fyne.KeyT).Shift(), Do: func() {
			if len(s.memory.earlier) == 0 {
				f.Remark("No music was open when Reprise last ended.")
			} else {
				s.openFiles(f, s.memory.earlier, false)
			}
		}},
		{Label: "Save the Open Windows…", Do: func() { s.saveWindows(f) }},
	}
}

func (s *shell) saveWindows(f *frame.Frame) {
	var commands []v2x.Command
	for _, open := range s.frames {
		if open.Place != nil {
			commands = append(commands, open.Place().Command)
		}
	}
	if len(commands) == 0 {
		f.Remark("A command file cannot open any of these windows.")
		return
	}
	save := func(path string) {
		frame.Work(f, "Saving…", func(context.Context, func(float64)) (int, error) { return len(commands), v2x.WriteFile(path, commands) }, func(saved int, err error) {
			if err != nil {
				f.Notify(frame.Notice{Text: "The windows were not saved. " + frame.Explain(err), Failure: true})
				return
			}
			s.Remember(path)
			f.Remark("Saved " + words.Count(saved, "window") + " as " + filepath.Base(path))
		})
	}
	chooser.Show(f, chooser.Request{
		Mode: chooser.Save, Title: "Save the open windows as a command file", Verb: "Save", Name: "Lesson.v2x", Chosen: save,
		Complete: chooser.Ending(".v2x"),
	})
}
