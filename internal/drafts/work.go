package drafts

import (
	"bufio"
	"fmt"
	"io"
	"os"

	"reprise/internal/atomicfile"
	"reprise/timeline"
	"reprise/timeline/v2t"
)

// heading is the first line of a work file, before the .v2t. It lets drafts be
// listed without being parsed, and is replaced together with the timeline.
const heading = "%q %q\n"

// work is what a draft should hold. With no timeline it is nothing.
type work struct {
	timeline *timeline.Timeline
	origin   string
}

func (w work) write(path string) error {
	return atomicfile.Write(path, func(file *os.File) error {
		out := bufio.NewWriter(file)
		_, _ = fmt.Fprintf(out, heading, w.timeline.Title, w.origin) // Flush reports it
		if _, err := v2t.Write(out, w.timeline); err != nil {
			return err
		}
		return out.Flush()
	})
}

func readHeading(in io.Reader) (title, origin string, err error) {
	_, err = fmt.Fscanf(in, heading, &title, &origin)
	return title, origin, err
}

func readTimeline(path string) (*timeline.Timeline, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	in := bufio.NewReader(file)
	if _, _, err := readHeading(in); err != nil {
		return nil, fmt.Errorf("%s is damaged: %w", path, err)
	}
	t, _, err := v2t.Read(in)
	return t, err
}
