package importer

import (
	"os"
	"path/filepath"

	"reprise/internal/api"
)

// ImageOf gives the sound file of a CUE sheet that lists only one, or "".
func ImageOf(path string) string {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() || !isSheet(path) {
		return ""
	}
	s := surveyor{listings: map[string]listing{}}
	if sounds := s.sheet(path); len(sounds) == 1 && len(s.skipped) == 0 {
		return sounds[0]
	}
	return ""
}

// SheetBeside gives what a CUE sheet in its folder says of a sound file, or nil, and the sheet's path.
func SheetBeside(path string) (*api.Sheet, string) {
	s, folder := surveyor{listings: map[string]listing{}}, filepath.Dir(path)
	entries, _ := os.ReadDir(folder) // the sound plays without a sheet
	for _, entry := range entries {
		if entry.Type().IsRegular() && isSheet(entry.Name()) {
			s.sheet(filepath.Join(folder, entry.Name()))
		}
		if listed, found := s.listings[filepath.Clean(path)]; found {
			return &listed.Sheet, listed.path
		}
	}
	return nil, ""
}
