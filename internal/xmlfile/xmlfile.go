// Package xmlfile reads the small XML files that users bring, however they
// were saved, into a tree that knows its line numbers and its source.
package xmlfile

import (
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"reprise/internal/textfile"
)

// ErrNotXML means that a file does not even begin as XML.
var ErrNotXML = errors.New("not an XML file")

// Read gives the root element of a file. A fault in it is a [textfile.Error].
func Read(r io.Reader) (*Element, error) {
	text, err := textfile.Read(r)
	if err != nil {
		return nil, err
	}
	roots, err := Parse(text)
	if err != nil {
		return nil, err
	}
	if len(roots) > 1 {
		return nil, roots[1].Errorf("<%s> stands after the end of the file's one root element", roots[1].Name)
	}
	return roots[0], nil
}

// Parse gives the outermost elements of decoded text, of which there is at least one.
func Parse(text string) ([]*Element, error) {
	switch start := strings.TrimSpace(text); {
	case start == "":
		return nil, fmt.Errorf("%w: it is empty", ErrNotXML)
	case start[0] != '<':
		return nil, ErrNotXML
	}
	p := newParser(text)
	var document Element
	if err := p.readContent(&document, 0); err != nil {
		return nil, p.located(err)
	}
	if len(document.Children) == 0 {
		return nil, fmt.Errorf("%w: it has no elements", ErrNotXML)
	}
	document.Children[len(document.Children)-1].Trailer += document.Trailer
	return document.Children, nil
}

// RootName gives the name of the first element in the start of a file, if it has one.
func RootName(start string) (string, bool) {
	for p := newParser(start); ; {
		before := p.decoder.InputOffset()
		token, err := p.decoder.RawToken()
		if err != nil { // The name alone tells whose fault a broken first tag is.
			name := tagName.FindStringSubmatch(p.text[before:])
			if name == nil {
				return "", false
			}
			return name[1], true
		}
		if element, ok := token.(xml.StartElement); ok {
			return element.Name.Local, true
		}
	}
}

var tagName = regexp.MustCompile(`^<(?:\w+:)?(\w+)`)

type parser struct {
	text    string
	decoder *xml.Decoder
}

func newParser(text string) *parser {
	p := &parser{text: mendEntities(text)}
	p.decoder = xml.NewDecoder(strings.NewReader(p.text))
	p.decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	return p
}

// readContent reads raw tokens, since only they keep the prefixes of names.
func (p *parser) readContent(parent *Element, depth int) error {
	var text, asides strings.Builder
	for begin := p.decoder.InputOffset(); ; {
		line, _ := p.decoder.InputPos()
		at := p.decoder.InputOffset()
		token, err := p.decoder.RawToken()
		switch {
		case errors.Is(err, io.EOF) && depth == 0:
			parent.Trailer = asides.String()
			return nil
		case errors.Is(err, io.EOF):
			return errors.New("the file is cut short")
		case err != nil:
			return err
		}
		switch token := token.(type) {
		case xml.CharData:
			text.Write(token)
		case xml.Comment:
			asides.WriteString(p.since(at))
		case xml.ProcInst:
			if !strings.EqualFold(token.Target, "xml") {
				asides.WriteString(p.since(at))
			}
		case xml.EndElement:
			if token.Name != (xml.Name{Space: parent.Prefix, Local: parent.Name}) {
				return misplacedEnd(parent, token)
			}
			parent.Text, parent.Inner, parent.Trailer = text.String(), p.text[begin:at], asides.String()
			return nil
		case xml.StartElement:
			child := &Element{Prefix: token.Name.Space, Name: token.Name.Local, Attrs: token.Attr, Line: line, Leader: asides.String()}
			asides.Reset()
			if err := p.readElement(child, depth+1); err != nil {
				return err
			}
			child.Source, parent.Children = p.since(at), append(parent.Children, child)
		}
	}
}

func (p *parser) readElement(e *Element, depth int) error {
	if depth > textfile.MaxDepth {
		return fmt.Errorf("elements are nested deeper than the limit of %d", textfile.MaxDepth)
	}
	byName := func(a, b xml.Attr) int {
		return cmp.Or(strings.Compare(a.Name.Local, b.Name.Local), strings.Compare(a.Name.Space, b.Name.Space))
	}
	sorted := slices.Clone(e.Attrs)
	slices.SortFunc(sorted, byName)
	for i := 1; i < len(sorted); i++ {
		if sorted[i].Name == sorted[i-1].Name {
			return fmt.Errorf("<%s> has %s twice", e.Name, sorted[i].Name.Local)
		}
	}
	return p.readContent(e, depth)
}

func (p *parser) since(offset int64) string { return p.text[offset:p.decoder.InputOffset()] }

func misplacedEnd(open *Element, end xml.EndElement) error {
	if open.Name == "" {
		return fmt.Errorf("</%s> closes nothing", end.Name.Local)
	}
	return fmt.Errorf("<%s> from line %d is closed by </%s>", open.Name, open.Line, end.Name.Local)
}

func (p *parser) located(err error) error {
	if syntax := new(xml.SyntaxError); errors.As(err, &syntax) {
		return textfile.Errorf(syntax.Line, "%s", strings.ReplaceAll(syntax.Msg, "unexpected EOF", "the file is cut short"))
	}
	line, _ := p.decoder.InputPos()
	return textfile.Errorf(line, "%s", strings.TrimPrefix(err.Error(), "xml: "))
}
