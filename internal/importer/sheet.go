package importer

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"reprise/internal/cue"
	"reprise/internal/textfile"
	"reprise/internal/words"
)

// listing is a sound file's part of the CUE sheet at path.
type listing struct {
	cue.File
	path string
}

func isSheet(path string) bool { return strings.EqualFold(filepath.Ext(path), ".cue") }

// sheet notes what a CUE sheet says of each file that it names, and gives their paths.
func (s *surveyor) sheet(path string) (sounds []string) {
	files, err := s.readSheet(path)
	if err != nil {
		s.skip(path, err)
	}
	for _, file := range files {
		found := locate(filepath.Dir(path), file.Name)
		if found == "" && len(files) == 1 { // an image is often renamed along with its sheet
			found = locate(filepath.Dir(path), filepath.Base(path))
		}
		if found == "" {
			s.skip(path, notFound(filepath.Dir(path), file.Name))
			continue
		}
		sounds, s.listings[found] = append(sounds, found), listing{file, path}
	}
	return sounds
}

func notFound(folder, name string) error {
	if _, err := os.Stat(filepath.Join(folder, filepath.Base(name))); err == nil {
		return fmt.Errorf("its file “%s” is in no sound format that Reprise knows; convert a raw disc image to WAV or FLAC", name)
	}
	return fmt.Errorf("its sound file “%s” is not beside it", name)
}

func (s *surveyor) readSheet(path string) ([]cue.File, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	text, page, err := textfile.ReadIn(file, s.page)
	if err != nil {
		return nil, err
	}
	if page != s.page && page != "" {
		s.warnings = append(s.warnings, fmt.Sprintf("%s: read as %s; if its letters look wrong, import it again with --encoding", path, page))
	}
	return cue.Parse(text)
}

// locate finds a sound file whatever its letter case or extension, as a rip is often
// encoded after its sheet is written. It never looks outside the sheet's folder.
func locate(folder, name string) string {
	name = filepath.FromSlash(strings.ReplaceAll(name, `\`, "/"))
	folders := []string{folder}
	if filepath.IsLocal(name) {
		folders = []string{filepath.Join(folder, filepath.Dir(name)), folder}
	}
	name = filepath.Base(name)
	stem := func(name string) string { return words.Fold(strings.TrimSuffix(name, filepath.Ext(name))) }
	for _, folder := range slices.Compact(folders) {
		entries, _ := os.ReadDir(folder) // a folder that is not there holds nothing
		found := ""
		for _, entry := range entries {
			path, exact := filepath.Join(folder, entry.Name()), strings.EqualFold(entry.Name(), name)
			if !exact && (found != "" || stem(portable(entry.Name())) != stem(name)) || strings.HasPrefix(entry.Name(), "._") {
				continue
			}
			if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() && IsSound(path) {
				found = path
			}
		}
		if found != "" {
			return found
		}
	}
	return ""
}
