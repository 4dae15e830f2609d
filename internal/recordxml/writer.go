package recordxml

import (
	"bufio"
	"bytes"
	"encoding/xml"
	"io"
	"slices"
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/xmlfile"
)

// Writer writes a file of records. Nothing is complete until Close.
type Writer struct {
	out     *bufio.Writer
	foreign []catalog.Foreign
}

// NewWriter begins a file. foreign is what earlier files had outside their records.
func NewWriter(w io.Writer, foreign []catalog.Foreign) *Writer {
	root := newElement(rootName)
	attach(root, foreign)
	out := bufio.NewWriterSize(w, pieceSize)
	_, _ = out.WriteString(xml.Header + "<" + rootName + xmlfile.FormatAttrs(root.attrs...) + ">") // the error stays for the next write
	return &Writer{out, foreign}
}

// Write adds a record.
func (w *Writer) Write(record catalog.Record) error { return w.write(recordElement(record)) }

func (w *Writer) write(e *element) error {
	var markup strings.Builder
	e.write(&markup, 1)
	_, err := w.out.WriteString(markup.String())
	return err
}

// Close ends the file with the terms that a library has added to the vocabularies.
func (w *Writer) Close(terms catalog.Terms) error {
	root := newElement(rootName, listOf("Vocabularies", catalog.Extensible, func(v catalog.Vocabulary) *element {
		list := listOf("Vocabulary", slices.Sorted(slices.Values(terms[v])), func(term string) *element { return textElement("Term", term) })
		if len(list.children) > 0 {
			list.with("name", string(v))
		}
		return list
	}))
	attach(root, w.foreign)
	for _, child := range root.children {
		if err := w.write(child); err != nil {
			return err
		}
	}
	_, _ = w.out.WriteString(Ending) // Flush has the error
	return w.out.Flush()
}

// Ending is the last bytes of every file that a Writer has closed.
const Ending = "\n</" + rootName + ">\n"

// CountRecords counts the records that begin in a stretch of what a Writer wrote, for a show of progress.
func CountRecords(written []byte) (count int) {
	for _, t := range catalog.Types {
		count += bytes.Count(written, []byte("\n  <"+t+" "))
	}
	return count
}
