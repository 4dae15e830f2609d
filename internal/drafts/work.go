package drafts

import (
	"bufio"
	"fmt"
	"io"
	"os"

	"reprise/internal/atomicfile"
)

// heading is the first line of a work file, before the document. It lets drafts be
// listed without being parsed, and is replaced together with the document.
const heading = "%q %q\n"

// work is what a draft should hold. With no document it is nothing.
type work struct {
	title, origin string
	document      func(io.Writer) error
}

func (w work) write(path string) error {
	return atomicfile.Write(path, func(file *os.File) error {
		out := bufio.NewWriter(file)
		_, _ = fmt.Fprintf(out, heading, w.title, w.origin) // Flush reports it
		if err := w.document(out); err != nil {
			return err
		}
		return out.Flush()
	})
}

func readHeading(in io.Reader) (title, origin string, err error) {
	_, err = fmt.Fscanf(in, heading, &title, &origin)
	return title, origin, err
}

func readDocument[T any](path string, read func(io.Reader) (T, error)) (document T, err error) {
	file, err := os.Open(path)
	if err != nil {
		return document, err
	}
	defer func() { _ = file.Close() }()
	in := bufio.NewReader(file)
	if _, _, err := readHeading(in); err != nil {
		return document, fmt.Errorf("%s is damaged: %w", path, err)
	}
	return read(in)
}
