package timelinefile

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"reprise/internal/textfile"
	"reprise/internal/xmlfile"
	"reprise/timeline"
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

// headBytes is all that is read of a file of another kind.
const headBytes = 64 << 10

func recognise(file io.ReaderAt) (*format, error) {
	data := make([]byte, headBytes)
	count, err := file.ReadAt(data, 0)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	head, err := textfile.Decode(data[:count])
	switch head = strings.TrimLeft(head, " \t\n"); {
	case err != nil:
		return nil, err
	case head == "":
		return nil, fmt.Errorf("%w: it is empty", ErrNotTimeline)
	case head[0] == '<':
		return recogniseXML(head)
	}
	return nil, ErrNotTimeline
}

func recogniseXML(head string) (*format, error) {
	root, found := xmlfile.RootName(head)
	switch strings.ToLower(root) {
	case "timeline":
		return native, nil
	case "v2x":
		return commandFile, nil
	}
	if !found {
		return nil, ErrNotTimeline
	}
	return nil, fmt.Errorf("%w: its root element is <%s>", ErrNotTimeline, root)
}
