// Package timelinefile opens and saves timelines in every format, for the window
// and the command line alike.
package timelinefile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"reprise/internal/textfile"
	"reprise/timeline"
	"reprise/timeline/iiif"
	"reprise/v2x"
)

// ErrNotTimeline is wrapped by the error for a file of another kind.
var ErrNotTimeline = errors.New("not a timeline")

// Opened is a timeline from a file.
type Opened struct {
	Timeline *timeline.Timeline
	// Native means that saving to the same path loses nothing. It is false for an
	// import, and for a file whose extension names another format than its own.
	Native bool
	// Warnings say what was mended or left out.
	Warnings []string
}

// Open reads a timeline in the format that the file's content shows. Of a V2X
// file it gives the first timeline. An import without a title takes the file's name.
func Open(path string) (Opened, error) {
	file, size, err := textfile.Open(path)
	if errors.Is(err, textfile.ErrNotOrdinary) {
		return Opened{}, fmt.Errorf("%s: %w: %w", path, ErrNotTimeline, err)
	} else if err != nil {
		return Opened{}, err
	}
	defer func() { _ = file.Close() }()
	opened, err := read(io.NewSectionReader(file, 0, size), filepath.Base(path))
	if err != nil {
		return Opened{}, fmt.Errorf("%s: %w", path, err)
	}
	return opened, nil
}

func read(file *io.SectionReader, name string) (Opened, error) {
	found, err := recognise(file)
	if err != nil {
		return Opened{}, err
	}
	if file.Size() > textfile.MaxBytes {
		return Opened{}, textfile.ErrTooLarge
	}
	data := make([]byte, file.Size())
	if _, err := io.ReadFull(file, data); err != nil {
		return Opened{}, err
	}
	opened, err := readAs(found, bytes.NewReader(data), name)
	if textfile.Doubtful(data) {
		const doubt = "the file is not UTF-8, and its letters look wrong as Windows-1252; save it as UTF-8 and open it again"
		if err != nil {
			return Opened{}, fmt.Errorf("%w (%s)", err, doubt)
		}
		opened.Warnings = append(opened.Warnings, doubt)
	}
	return opened, err
}

func readAs(found *format, file io.Reader, name string) (Opened, error) {
	extension := strings.ToLower(filepath.Ext(name))
	if found == commandFile {
		return readCommands(file, extension == ".v2x")
	}
	t, warnings, err := found.read(file)
	if errors.Is(err, iiif.ErrNoSound) {
		return Opened{}, fmt.Errorf("%w: %w", ErrNotTimeline, err)
	}
	if err != nil {
		return Opened{}, err
	}
	if found != native && t.Title == "" {
		t.Title = strings.TrimSuffix(name, filepath.Ext(name))
	}
	return Opened{t, found == native && (extension == ".v2t" || extension == ".tim"), warnings}, nil
}

func readCommands(r io.Reader, namedSo bool) (Opened, error) {
	file, err := v2x.Read(r)
	if err != nil {
		return Opened{}, err
	}
	var timelines []v2x.Timeline
	for _, command := range file.Commands {
		if t, ok := command.(v2x.Timeline); ok {
			timelines = append(timelines, t)
		}
	}
	if len(timelines) == 0 {
		return Opened{}, errors.Join(append([]error{fmt.Errorf("%w: it is a command file with none that can be opened", ErrNotTimeline)}, file.Problems...)...)
	}
	opened := Opened{timelines[0].Timeline, namedSo && len(timelines) == 1 && len(file.Problems) == 0, timelines[0].Warnings}
	if len(timelines) > 1 {
		opened.Warnings = append(opened.Warnings, fmt.Sprintf("the command file holds %d timelines, and this is the first", len(timelines)))
	}
	for _, problem := range file.Problems {
		opened.Warnings = append(opened.Warnings, "left out: "+problem.Error())
	}
	return opened, nil
}
