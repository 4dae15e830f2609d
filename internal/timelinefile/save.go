package timelinefile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"reprise/internal/atomicfile"
	"reprise/internal/textfile"
	"reprise/timeline"
	"reprise/timeline/audacity"
	"reprise/timeline/csv"
	"reprise/timeline/iiif"
	"reprise/timeline/v2t"
	"reprise/v2x"
)

// ErrExtension is wrapped by the error for a name that tells no format.
var ErrExtension = errors.New("a timeline's name must end in .v2t, .tim, .v2x, .json, .txt or .csv")

// Save writes a timeline in the format that the extension names: .v2t, .tim or
// .v2x, which lose nothing, or .json (IIIF), .txt (Audacity labels) or .csv.
// A V2X file that is already there keeps its other commands. After a failure
// the old file is whole.
func Save(path string, t *timeline.Timeline) (warnings []string, err error) {
	if err := t.Validate(); err != nil {
		return nil, fmt.Errorf("cannot write %s: %w", path, err)
	}
	var content bytes.Buffer
	switch strings.ToLower(filepath.Ext(path)) {
	case ".v2t", ".tim":
		warnings, err = v2t.Write(&content, t)
	case ".v2x":
		warnings, err = writeCommands(&content, t, path)
	case ".json":
		warnings, err = iiif.Write(&content, t)
	case ".txt":
		warnings, err = audacity.Write(&content, t)
	case ".csv":
		warnings, err = csv.Write(&content, t)
	default:
		return nil, fmt.Errorf("cannot write %s: %w", path, ErrExtension)
	}
	if err == nil && content.Len() > textfile.MaxBytes { // it could not be opened again
		err = textfile.ErrTooLarge
	}
	if err != nil {
		return nil, fmt.Errorf("cannot write %s: %w", path, err)
	}
	if err := atomicfile.WriteBytes(path, content.Bytes()); err != nil {
		return nil, err
	}
	return warnings, nil
}

func writeCommands(w io.Writer, t *timeline.Timeline, path string) ([]string, error) {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return v2x.WriteTimeline(w, t, nil)
	}
	old, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = old.Close() }()
	return v2x.WriteTimeline(w, t, old)
}
