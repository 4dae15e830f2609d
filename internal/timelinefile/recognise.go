package timelinefile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"

	"reprise/internal/textfile"
	"reprise/internal/xmlfile"
	"reprise/timeline"
	"reprise/timeline/audacity"
	"reprise/timeline/csv"
	"reprise/timeline/iiif"
	"reprise/timeline/lab"
	"reprise/timeline/svl"
	"reprise/timeline/tilia"
	"reprise/timeline/v2t"
)

// format is a kind of file that holds a timeline.
type format struct {
	read func(io.Reader) (*timeline.Timeline, []string, error)
}

var (
	native = &format{v2t.Read}
	// commandFile may hold any number of timelines, so it has a reader of another shape.
	commandFile = &format{}
)

// IsCommandFile reports whether a file begins as V2X. [Open] would give only its first timeline.
func IsCommandFile(path string) bool {
	found, _ := recognise(bytes.NewReader(textfile.Head(path)))
	return found == commandFile
}

func recognise(file io.ReaderAt) (*format, error) {
	data := make([]byte, textfile.HeadBytes)
	count, err := file.ReadAt(data, 0)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	text, err := textfile.Decode(data[:count])
	switch head := strings.TrimSpace(text); {
	case err != nil:
		return nil, err
	case head == "":
		return nil, fmt.Errorf("%w: it is empty", ErrNotTimeline)
	case head[0] == '<':
		return recogniseXML(head)
	case head[0] == '{' && tilia.Recognises(head):
		return &format{tilia.Read}, nil
	case head[0] == '{' && iiif.Recognises(head):
		return &format{iiif.Read}, nil
	case head[0] == '{':
		return nil, fmt.Errorf("%w: it is neither a IIIF manifest nor a TiLiA file", ErrNotTimeline)
	case strings.ContainsRune(head, 0), strings.HasPrefix(head, "%PDF"):
		return nil, fmt.Errorf("%w: it is not text", ErrNotTimeline)
	}
	return recogniseLines(text)
}

// recogniseLines goes from the strictest format to the loosest, since each can pass for the next.
func recogniseLines(head string) (*format, error) {
	switch table, headed := csv.Recognises(head); {
	case audacity.Recognises(head):
		return &format{audacity.Read}, nil
	case !headed && lab.Recognises(head):
		return &format{lab.Read}, nil
	case table:
		return &format{csv.Read}, nil
	}
	return nil, fmt.Errorf("%w: its text has no lines of start, end and label, nor a header that names them", ErrNotTimeline)
}

func recogniseXML(head string) (*format, error) {
	root, found := xmlfile.RootName(head)
	switch strings.ToLower(root) {
	case "timeline":
		return native, nil
	case "v2x":
		return commandFile, nil
	case "sv":
		return &format{svl.Read}, nil
	}
	if !found {
		return nil, ErrNotTimeline
	}
	return nil, fmt.Errorf("%w: its root element is <%s>", ErrNotTimeline, root)
}
