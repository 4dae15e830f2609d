// Package viewer turns score files into pictures of pages: PDF, PNG, JPEG and
// TIFF. A [Book] renders and caches the pages of many files, and a [View] says
// where a page lies in a window.
package viewer

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"image"
	"io"
	"strings"
)

// Format is the MIME type of a score file.
type Format string

// The formats that are read.
const (
	PDF  Format = "application/pdf"
	PNG  Format = "image/png"
	JPEG Format = "image/jpeg"
	TIFF Format = "image/tiff"
)

// Errors about a file wrap one of these, unless reading it failed.
var (
	ErrNotScore    = errors.New("not a PDF, PNG, JPEG or TIFF file")
	ErrDamaged     = errors.New("damaged file")
	ErrUnsupported = errors.New("unsupported file")
)

// Contents is what a file says about its pages.
type Contents struct {
	Format Format
	// Labels has the printed label of each page, or "" where the file gives none.
	Labels   []string
	Headings []Heading
	// Producer is the program that wrote a PDF, if the file names it.
	Producer string
}

// Heading is an entry in a file's outline.
type Heading struct {
	Title string
	// Page counts from 0.
	Page     int
	Children []Heading
}

// document is an open file. It is not safe for concurrent use.
type document interface {
	// render draws a page on white. It is no larger than box, and smaller only
	// where the file has no more detail.
	render(page int, box image.Point) (*image.RGBA, error)
	// renderPart draws a rectangle of the page as it would be at a size.
	renderPart(page int, size image.Point, part image.Rectangle) (*image.RGBA, error)
	// bloated reports whether opening the file afresh would free much memory.
	bloated() bool
	// inspect reads the whole file, to find any damage.
	inspect(ctx context.Context) (Contents, error)
	close()
}

// Sniff tells a file's format by its content.
func Sniff(file io.ReaderAt) (Format, error) {
	head := make([]byte, 1024)
	n, err := file.ReadAt(head, 0)
	if err != nil && !errors.Is(err, io.EOF) {
		return "", err
	}
	switch text := string(head[:n]); {
	case strings.HasPrefix(text, "\x89PNG\r\n\x1a\n"):
		return PNG, nil
	case strings.HasPrefix(text, "\xff\xd8\xff"):
		return JPEG, nil
	case strings.HasPrefix(text, "II*\x00"), strings.HasPrefix(text, "MM\x00*"),
		strings.HasPrefix(text, "II+\x00"), strings.HasPrefix(text, "MM\x00+"): // BigTIFF, to be refused by name
		return TIFF, nil
	case bytes.Contains(head[:n], []byte("%PDF-")): // readers allow junk before the header
		return PDF, nil
	}
	return "", ErrNotScore
}

// Inspect checks that every page of a file can be read, and describes them.
func Inspect(ctx context.Context, file *io.SectionReader) (Contents, error) {
	doc, err := open(file)
	if err != nil {
		return Contents{}, err
	}
	defer doc.close()
	return doc.inspect(ctx)
}

// CountPages gives the number of a file's pages. It is quicker than [Inspect] for
// scans, which it does not decode, so a damaged one is found only when it is drawn.
func CountPages(ctx context.Context, file *io.SectionReader) (int, error) {
	doc, err := open(file)
	if err != nil {
		return 0, err
	}
	defer doc.close()
	if pictures, ok := doc.(*pictureDocument); ok {
		return len(pictures.pages), nil
	}
	contents, err := doc.inspect(ctx)
	return len(contents.Labels), err
}

func open(file *io.SectionReader) (document, error) {
	format, err := Sniff(file)
	if err != nil {
		return nil, err
	}
	watched := &watchedFile{file: file}
	if format == PDF {
		return openPDF(watched)
	}
	return openPicture(watched, format)
}

// watchedFile remembers a failed read. Decoders report one as damage, or draw a
// blank page, and a lost connection must look like neither.
type watchedFile struct {
	file *io.SectionReader
	err  error
	read int64 // bytes, in all
}

func (w *watchedFile) ReadAt(p []byte, offset int64) (int, error) {
	n, err := w.file.ReadAt(p, offset)
	w.read += int64(n)
	if err != nil && !errors.Is(err, io.EOF) {
		w.err = err
	}
	return n, err
}

func (w *watchedFile) reader() *io.SectionReader { return io.NewSectionReader(w, 0, w.file.Size()) }

// blame gives the failed read if there was one, and else describes the fault.
func (w *watchedFile) blame(kind error, format string, args ...any) error {
	if w.err != nil {
		return w.err
	}
	return fault{kind, fmt.Sprintf(format, args...)}
}

// fault is ErrDamaged or ErrUnsupported, with its reason.
type fault struct {
	kind   error
	reason string
}

func (f fault) Unwrap() error { return f.kind }

// Error lets a reason for refusing an undamaged file stand alone: a password is not "unsupported".
func (f fault) Error() string {
	if errors.Is(f.kind, ErrUnsupported) {
		return f.reason
	}
	return f.kind.Error() + ": " + f.reason
}
