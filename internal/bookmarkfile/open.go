// Package bookmarkfile opens and saves bookmarks as XML and HTML, for the window
// and the command line alike.
package bookmarkfile

import (
	"bytes"
	"fmt"
	"io"
	"os"

	"reprise/bookmarks"
	"reprise/internal/textfile"
)

// ErrNotBookmarks is wrapped by the error for a file of another kind.
var ErrNotBookmarks = bookmarks.ErrNotBookmarks

// Open reads bookmarks in the format that the file's content shows. The warnings say
// what was left out or cannot be opened.
func Open(path string) (t *bookmarks.Tree, warnings []string, err error) {
	data, err := readStart(path, textfile.MaxBytes+1)
	if err != nil {
		return nil, nil, err
	}
	read, err := recognise(data[:min(len(data), headBytes)])
	if err == nil {
		t, warnings, err = read(bytes.NewReader(data))
	}
	if err != nil {
		return nil, nil, fmt.Errorf("%s: %w", path, err)
	}
	if caveat := textfile.Caveat(data); caveat != "" {
		warnings = append(warnings, caveat)
	}
	return t, warnings, nil
}

// readStart refuses a pipe or a device, which would block.
func readStart(path string, limit int64) ([]byte, error) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, err
	}
	if !info.Mode().IsRegular() {
		return nil, fmt.Errorf("%s: %w: it is not an ordinary file", path, ErrNotBookmarks)
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	return io.ReadAll(io.LimitReader(file, limit))
}
