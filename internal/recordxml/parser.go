package recordxml

import (
	"encoding/xml"
	"errors"
	"io"
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/textfile"
)

// maxDepth leaves room for the elements around and within the deepest structure.
const maxDepth = catalog.MaxDepth + 10

// parser reads raw tokens, since only they keep the prefixes of names.
type parser struct{ decoder *xml.Decoder }

func newParser(decoded io.Reader) parser {
	decoder := xml.NewDecoder(decoded)
	decoder.Entity = xml.HTMLEntity
	decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil }
	return parser{decoder}
}

// next gives the text up to a parent's next child, and that child without its
// content. At the parent's end the child is nil. The whole file is the parent nil.
func (p parser) next(parent *element) (text string, child *element, err error) {
	for {
		line, _ := p.decoder.InputPos()
		token, err := p.decoder.RawToken()
		switch {
		case errors.Is(err, io.EOF) && parent == nil:
			return text, nil, nil
		case errors.Is(err, io.EOF):
			return "", nil, textfile.Errorf(line, "the file is cut short: <%s> from line %d is never closed", parent.name.Local, parent.line)
		case err != nil:
			return "", nil, located(err, line)
		}
		switch token := token.(type) {
		case xml.CharData:
			text += string(token)
		case xml.EndElement:
			if parent == nil {
				return "", nil, textfile.Errorf(line, "</%s> closes nothing", token.Name.Local)
			}
			if token.Name != parent.name {
				return "", nil, textfile.Errorf(line, "<%s> from line %d is closed by </%s>", parent.name.Local, parent.line, token.Name.Local)
			}
			return text, nil, nil
		case xml.StartElement:
			seen := make(map[xml.Name]bool, len(token.Attr))
			for _, attr := range token.Attr {
				if seen[attr.Name] {
					return "", nil, textfile.Errorf(line, "<%s> has %s twice", token.Name.Local, attr.Name.Local)
				}
				seen[attr.Name] = true
			}
			return text, &element{name: token.Name, attrs: token.Attr, line: line}, nil
		}
	}
}

// fill reads the content of an element that next gave.
func (p parser) fill(e *element, depth int) error {
	if depth > maxDepth {
		return textfile.Errorf(e.line, "elements are nested deeper than the limit of %d", catalog.MaxDepth)
	}
	for into := &e.text; ; {
		text, child, err := p.next(e)
		if *into = text; err != nil || child == nil {
			return err
		}
		if err := p.fill(child, depth+1); err != nil {
			return err
		}
		e.children, into = append(e.children, child), &child.tail
	}
}

// located leaves alone an error that is not the file's, such as that of a failing disk.
func located(err error, line int) error {
	var syntax *xml.SyntaxError
	switch cause, ours := strings.CutPrefix(err.Error(), "xml: "); {
	case errors.As(err, &syntax) && strings.Contains(syntax.Msg, "character entity"):
		return textfile.Errorf(syntax.Line, "%s; write a plain & as &amp;", syntax.Msg)
	case syntax != nil:
		return textfile.Errorf(syntax.Line, "%s", strings.ReplaceAll(syntax.Msg, "unexpected EOF", "the file is cut short"))
	case ours:
		return textfile.Errorf(line, "%s", cause)
	}
	return err
}
