// Package collectionfile makes items for a collection of a user's files, for the window and the command line alike.
package collectionfile

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"reprise/internal/bookmarkfile"
	"reprise/internal/collection"
	"reprise/internal/importer"
	"reprise/internal/timelinefile"
	"reprise/player/playlist"
	"reprise/v2x"
)

// ErrNotImported is wrapped by the error for a file of music.
var ErrNotImported = errors.New("a recording or score must be imported into the library before it can be added")

// Open reads a timeline, bookmarks or a playlist in any format that Reprise opens, or a command
// file, which gives an item for each command. The warnings say what was mended or left out.
func Open(path string) (items []collection.Addition, warnings []string, err error) {
	var d collection.Document
	switch info, failure := os.Stat(path); {
	case errors.Is(failure, fs.ErrNotExist):
		err = fmt.Errorf("%s: there is no such file", path)
	case failure != nil:
		err = failure
	case info.Mode().IsRegular() && info.Size() == 0:
		err = fmt.Errorf("%s: the file is empty", path)
	case info.IsDir() || info.Mode().IsRegular() && importer.Recognises(path):
		err = fmt.Errorf("%s: %w", path, ErrNotImported)
	case playlist.Recognises(path):
		d.Playlist, d.Warnings, err = playlist.ReadFile(path)
	case bookmarkfile.Recognises(path):
		d.Bookmarks, d.Warnings, err = bookmarkfile.Open(path)
	case timelinefile.IsCommandFile(path):
		return openCommands(path)
	default:
		var opened timelinefile.Opened
		if opened, err = timelinefile.Open(path); errors.Is(err, timelinefile.ErrNotTimeline) {
			err = fmt.Errorf("%s: it is not a timeline, a playlist, bookmarks or a command file", path)
		}
		d.Timeline, d.Warnings = opened.Timeline, opened.Warnings
	}
	if err != nil {
		return nil, nil, err
	}
	item, err := d.Addition(stem(path))
	if err != nil {
		return nil, nil, fmt.Errorf("%s: %w", path, err)
	}
	return []collection.Addition{item}, d.Warnings, nil
}

func stem(path string) string { return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)) }

func openCommands(path string) (items []collection.Addition, warnings []string, err error) {
	file, err := v2x.ReadFile(path)
	if err != nil {
		return nil, nil, err
	}
	for _, problem := range file.Problems {
		warnings = append(warnings, "left out: "+problem.Error())
	}
	for i, command := range file.Commands {
		item, err := collection.Passage("", command)
		if t, is := command.(v2x.Timeline); is {
			item, err = collection.Document{Timeline: t.Timeline}.Addition(stem(path))
			warnings = append(warnings, t.Warnings...)
		}
		if err != nil {
			warnings = append(warnings, fmt.Sprintf("left out: command %d: %v", i+1, err))
		} else {
			items = append(items, item)
		}
	}
	if len(items) == 0 {
		return nil, nil, errors.Join(append([]error{fmt.Errorf("%s: it holds no passage or timeline", path)}, file.Problems...)...)
	}
	return items, warnings, nil
}
