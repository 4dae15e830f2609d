// Package xmlfile reads the small XML files that users bring, however they
// were saved, into a tree that knows its line numbers.
package xmlfile

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"
)

const (
	maxBytes = 32 << 20
	maxDepth = 200
)

// Error is a fault at a line of a file.
type Error struct {
	Line  int
	Cause string
}

func (e *Error) Error() string { return fmt.Sprintf("line %d: %s", e.Line, e.Cause) }

// ErrNotXML means that a file does not even begin as XML.
var ErrNotXML = errors.New("not an XML file")

// Element is a node of the tree.
type Element struct {
	Name     string
	Attrs    []xml.Attr
	Children []*Element
	// Text is the character data directly inside the element.
	Text string
	Line int
}

// Is compares the element's name, whatever its letter case.
func (e *Element) Is(name string) bool { return strings.EqualFold(e.Name, name) }

// Attr gives an attribute's value, and whether it is there.
func (e *Element) Attr(name string) (string, bool) {
	for _, attr := range e.Attrs {
		if strings.EqualFold(attr.Name.Local, name) {
			return attr.Value, true
		}
	}
	return "", false
}

// Errorf describes a fault in the element.
func (e *Element) Errorf(format string, args ...any) error {
	return &Error{Line: e.Line, Cause: fmt.Sprintf(format, args...)}
}

// Read gives the root element of a file.
func Read(r io.Reader) (*Element, error) {
	data, err := io.ReadAll(io.LimitReader(r, maxBytes+1))
	if err != nil {
		return nil, err
	}
	if len(data) > maxBytes {
		return nil, fmt.Errorf("the file is larger than the limit of %d MB", maxBytes>>20)
	}
	text, err := decodeText(data)
	switch start := strings.TrimSpace(text); {
	case err != nil:
		return nil, err
	case start == "":
		return nil, fmt.Errorf("%w: it is empty", ErrNotXML)
	case start[0] != '<':
		return nil, ErrNotXML
	}
	decoder := xml.NewDecoder(strings.NewReader(escapeAmpersands(text)))
	decoder.Entity = xml.HTMLEntity
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }

	var document Element
	if err := readContent(decoder, &document, 0); !errors.Is(err, io.EOF) {
		return nil, located(decoder, err)
	}
	switch len(document.Children) {
	case 0:
		return nil, fmt.Errorf("%w: it has no elements", ErrNotXML)
	case 1:
		return document.Children[0], nil
	}
	return nil, document.Children[1].Errorf("<%s> stands after the end of the file's one root element", document.Children[1].Name)
}

func readContent(decoder *xml.Decoder, parent *Element, depth int) error {
	var text strings.Builder
	for {
		line, _ := decoder.InputPos()
		token, err := decoder.Token()
		if err != nil {
			return err
		}
		switch token := token.(type) {
		case xml.CharData:
			text.Write(token)
		case xml.EndElement:
			parent.Text = text.String()
			return nil
		case xml.StartElement:
			if depth == maxDepth {
				return fmt.Errorf("elements are nested deeper than the limit of %d", maxDepth)
			}
			child := &Element{Name: token.Name.Local, Attrs: token.Attr, Line: line}
			parent.Children = append(parent.Children, child)
			if err := readContent(decoder, child, depth+1); err != nil {
				return err
			}
		}
	}
}

func located(decoder *xml.Decoder, err error) error {
	if syntax := new(xml.SyntaxError); errors.As(err, &syntax) {
		return &Error{Line: syntax.Line, Cause: strings.ReplaceAll(syntax.Msg, "unexpected EOF", "the file is cut short")}
	}
	line, _ := decoder.InputPos()
	return &Error{Line: line, Cause: strings.TrimPrefix(err.Error(), "xml: ")}
}
