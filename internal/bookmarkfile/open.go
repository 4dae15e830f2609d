// Package bookmarkfile opens and saves bookmarks as XML and HTML, for the window
// and the command line alike.
package bookmarkfile

import (
	"bytes"
	"errors"
	"fmt"
	"io"

	"reprise/bookmarks"
	"reprise/internal/textfile"
)

// Open reads bookmarks in the format that the file's content shows. The warnings say
// what was left out or cannot be opened.
func Open(path string) (t *bookmarks.Tree, warnings []string, err error) {
	data, err := readAll(path)
	if err != nil {
		return nil, nil, err
	}
	read, err := recognise(data[:min(len(data), textfile.HeadBytes)])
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

// readAll gives one byte more than a file may have, so that its reader can refuse it.
func readAll(path string) ([]byte, error) {
	file, _, err := textfile.Open(path)
	if errors.Is(err, textfile.ErrNotOrdinary) {
		return nil, fmt.Errorf("%s: %w: %w", path, bookmarks.ErrNotBookmarks, err)
	} else if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	return io.ReadAll(io.LimitReader(file, textfile.MaxBytes+1))
}
