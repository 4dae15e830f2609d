package playlist

import (
	"fmt"
	"os"
	"strings"

	"reprise/internal/atomicfile"
	"reprise/internal/textfile"
	"reprise/internal/xmlfile"
)

// ReadFile is Read for a file, whose path begins any error.
func ReadFile(path string) (p *Playlist, warnings []string, err error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, nil, err
	}
	defer func() { _ = file.Close() }() // only read, so nothing can be lost
	if p, warnings, err = Read(file); err != nil {
		return nil, nil, fmt.Errorf("%s: %w", path, err)
	}
	return p, warnings, nil
}

// WriteFile is Write for a file. A failure or a crash leaves what was there before.
func WriteFile(path string, p *Playlist) error {
	return atomicfile.Write(path, func(file *os.File) error { return Write(file, p) })
}

// Recognises reports whether a file begins as a playlist, whatever its name. It may yet be broken.
func Recognises(path string) bool {
	start, err := textfile.Decode(textfile.Head(path))
	if start = strings.TrimSpace(start); err != nil || !strings.HasPrefix(start, "<") {
		return false
	}
	if name, found := xmlfile.RootName(start); found {
		return strings.EqualFold(name, "Playlist")
	}
	return strings.Contains(start, "<Playlist") // after a broken declaration, of which Read will tell
}
