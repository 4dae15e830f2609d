// Package export saves a timeline as a picture: SVG, PNG, PDF for printing, or a
// web page that needs nothing else and can hold the sound.
package export

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"reprise/internal/atomicfile"
	"reprise/internal/diagram"
	"reprise/internal/typeset"
	"reprise/internal/words"
	"reprise/player"
	"reprise/timeline"
)

// Options are the choices of an export.
type Options struct {
	// Sound is exactly the timeline's stretch of sound. If it is not nil, a web
	// page holds it and plays it. Other formats ignore it.
	Sound []player.Interval
	// Notice is the rights notice of the Sound, which the page shows.
	Notice string
}

// job is one export.
type job struct {
	*timeline.Timeline
	Options
	warnings []string
	// boxes means that a character was drawn as a box, for want of a font.
	boxes bool
}

// Writers leave errors of out to its Flush.
var writers = map[string]func(j *job, ctx context.Context, out io.Writer) error{
	".svg": (*job).writeSVG, ".png": (*job).writePNG, ".pdf": (*job).writePDF, ".html": (*job).writeHTML, ".htm": (*job).writeHTML,
}

func extension(path string) string { return strings.ToLower(filepath.Ext(path)) }

// Handles reports whether a path's extension is that of a picture.
func Handles(path string) bool { return writers[extension(path)] != nil }

// HoldsSound reports whether a path is that of a web page, the one format that can.
func HoldsSound(path string) bool { return extension(path) == ".html" || extension(path) == ".htm" }

// Save writes the picture that a path's extension asks for. The warnings say
// what it could not show. After an error, a file that was there is unchanged.
func Save(ctx context.Context, path string, t *timeline.Timeline, options Options) (warnings []string, err error) {
	write := writers[extension(path)]
	if write == nil {
		return nil, fmt.Errorf("%s is not named as a picture: use .svg, .png, .pdf or .html", filepath.Base(path))
	}
	if err := t.Validate(); err != nil {
		return nil, fmt.Errorf("the timeline cannot be drawn: %w", err)
	}
	j := &job{Timeline: t, Options: options}
	err = atomicfile.Write(path, func(file *os.File) error {
		out := bufio.NewWriter(file)
		if err := write(j, ctx, out); err != nil {
			return err
		}
		if err := ctx.Err(); err != nil {
			return err
		}
		return out.Flush()
	})
	if err != nil {
		return nil, err
	}
	if j.boxes {
		j.warn("Some characters are in no font on this computer, and are drawn as boxes.")
	}
	return j.warnings, nil
}

func (j *job) warn(warning string) { j.warnings = append(j.warnings, warning) }

func (j *job) warnOfCut(cut []diagram.Item) {
	if len(cut) > 0 {
		j.warn(fmt.Sprintf("There is too little room for %s, shortened or left out. A PDF or a web page lists such labels in full.", words.Count(len(cut), "label")))
	}
}

func (j *job) checkFonts(line *typeset.Line) {
	for _, span := range line.Spans {
		j.boxes = j.boxes || span.Missing
	}
}
