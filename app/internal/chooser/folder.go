package chooser

import (
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/adrg/xdg"

	"reprise/internal/words"
)

// entry is a file or folder in a listing.
type entry struct {
	name, key string
	folder    bool
}

// list gives what a folder shows: folders first, in natural order, and nothing hidden.
func list(folder string, withFiles bool) ([]entry, error) {
	found, err := os.ReadDir(folder)
	if failure := new(fs.PathError); errors.As(err, &failure) {
		return nil, errors.New("this folder cannot be read: " + failure.Err.Error())
	}
	var entries []entry
	for _, file := range found {
		isFolder := file.IsDir() || file.Type()&fs.ModeSymlink != 0 && kindOf(filepath.Join(folder, file.Name())) == aFolder
		if !strings.HasPrefix(file.Name(), ".") && (isFolder || withFiles) {
			entries = append(entries, entry{file.Name(), map[bool]string{true: "0", false: "1"}[isFolder] + words.SortKey(file.Name()), isFolder})
		}
	}
	slices.SortFunc(entries, func(a, b entry) int { return cmp.Or(cmp.Compare(a.key, b.key), cmp.Compare(a.name, b.name)) })
	return entries, err
}

type kind int

const (
	absent kind = iota
	aFile
	aFolder
)

func kindOf(path string) kind {
	switch info, err := os.Stat(path); {
	case err != nil:
		return absent
	case info.IsDir():
		return aFolder
	}
	return aFile
}

// resolve gives the path that was typed in a folder, which may be quoted or begin with ~.
func resolve(folder, typed string) string {
	typed = strings.Trim(strings.TrimSpace(typed), `"`)
	if rest, ok := strings.CutPrefix(typed, "~"); ok && (rest == "" || os.IsPathSeparator(rest[0])) {
		return filepath.Join(xdg.Home, rest)
	}
	if filepath.IsAbs(typed) {
		return filepath.Clean(typed)
	}
	return filepath.Join(folder, typed)
}

// places gives the user's usual folders that exist, home first.
func places() []string {
	dirs := xdg.UserDirs
	return append([]string{xdg.Home}, slices.DeleteFunc([]string{dirs.Desktop, dirs.Documents, dirs.Download, dirs.Music}, func(path string) bool {
		return filepath.Clean(path) == xdg.Home || kindOf(path) != aFolder
	})...)
}

// FileName makes a title fit to be the name of a file on any system.
func FileName(title string) string {
	name := strings.Map(func(r rune) rune {
		if r < ' ' || strings.ContainsRune(`/\:*?"<>|`, r) {
			return ' '
		}
		return r
	}, title)
	letters := []rune(strings.Trim(strings.Join(strings.Fields(name), " "), ". "))
	const longest = 60
	return cmp.Or(string(letters[:min(len(letters), longest)]), "Untitled")
}
