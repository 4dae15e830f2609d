package bookmarks

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"reprise/internal/textfile"
	"reprise/internal/xmlfile"
)

// ErrNotBookmarks is wrapped by the error for a file of another kind.
var ErrNotBookmarks = errors.New("not a bookmark file")

// ReadXML reads Folder and Bookmark elements under any root or none, in any common
// encoding. A bookmark that cannot be opened is kept without a Command, with a warning.
func ReadXML(r io.Reader) (t *Tree, warnings []string, err error) {
	text, err := textfile.Read(r)
	if err != nil {
		return nil, nil, err
	}
	roots, err := xmlfile.Parse(text)
	if errors.Is(err, xmlfile.ErrNotXML) {
		return nil, nil, fmt.Errorf("%w (%w)", ErrNotBookmarks, err)
	} else if err != nil {
		return nil, nil, err
	}
	top := roots[0]
	if len(roots) > 1 || isNode(top) {
		top = &xmlfile.Element{Name: top.Name, Children: roots}
	}
	var reader xmlReader
	root := &Node{}
	reader.readFolder(root, top, "BookmarkTree", top.Attrs, nil)
	if len(root.Children) == 0 && !top.Is("BookmarkTree") {
		return nil, nil, fmt.Errorf("%w: its root element <%s> holds no <Bookmark> or <Folder>", ErrNotBookmarks, top.Name)
	}
	if t, err = Build(root); err != nil {
		return nil, nil, err
	}
	return t, reader.list(), nil
}

type xmlReader struct{ warnings }

func isNode(e *xmlfile.Element) bool { return e.Is("Folder") || e.Is("Bookmark") }

func (x *xmlReader) readNode(e *xmlfile.Element, namespaces []xml.Attr) *Node {
	e = withFieldsAsAttrs(e)
	name, _ := e.Attr("name")
	n := NewFolder(name)
	if e.Is("Folder") {
		x.readFolder(n, e, "Folder", otherAttrs(e, "name"), namespaces)
	} else {
		x.readBookmark(n, e, namespaces)
	}
	return n
}

// withFieldsAsAttrs accepts Name and Type as elements, which is how the
// specification's tables list them, though its examples have attributes.
func withFieldsAsAttrs(e *xmlfile.Element) *xmlfile.Element {
	for _, name := range []string{"name", "type"} {
		at := slices.IndexFunc(e.Children, func(child *xmlfile.Element) bool { return child.Is(name) })
		if _, given := e.Attr(name); !given && at >= 0 && (name == "name" || e.Is("Bookmark")) {
			changed := *e
			changed.Attrs = append(slices.Clip(e.Attrs), xmlfile.Attr(name, oneLine(e.Children[at].AllText())))
			changed.Children = slices.Delete(slices.Clone(e.Children), at, at+1)
			e = &changed
		}
	}
	return e
}

func (x *xmlReader) readFolder(n *Node, e *xmlfile.Element, name string, attrs, namespaces []xml.Attr) {
	left := remains{element: e, shells: map[*xmlfile.Element]string{}}
	n.Annotation = left.text(annotationField)
	inner := append(slices.Clip(namespaces), e.Namespaces()...)
	for _, child := range e.Children {
		if _, read := left.shells[child]; !read {
			if markup := x.lift(n, child, inner); markup != "" {
				left.unknown = append(left.unknown, unknownChild{child.Name, markup})
			}
		}
	}
	n.Extra = left.extra(name, attrs, namespaces)
}

// lift adds to a folder the nodes that e is or wraps, and gives the markup that is left of it.
func (x *xmlReader) lift(folder *Node, e *xmlfile.Element, namespaces []xml.Attr) string {
	if isNode(e) {
		folder.Children = append(folder.Children, x.readNode(e, namespaces))
		return ""
	}
	before := len(folder.Children)
	namespaces = append(slices.Clip(namespaces), e.Namespaces()...)
	var inner strings.Builder
	for _, child := range e.Children {
		inner.WriteString(x.lift(folder, child, namespaces))
	}
	if len(folder.Children) == before {
		return e.Leader + e.Source
	}
	inner.WriteString(xmlfile.FormatText(strings.TrimSpace(e.Text)) + e.Trailer)
	return e.Leader + element(e.Tag(), xmlfile.FormatAttrs(e.Attrs...), inner.String())
}

func (x *xmlReader) readBookmark(n *Node, e *xmlfile.Element, namespaces []xml.Attr) {
	left := remains{element: e, shells: map[*xmlfile.Element]string{}}
	n.Annotation = left.text(annotationField)
	b := &Bookmark{FullName: left.text(fullNameField), URL: left.text(urlField)}
	var err error
	if b.Command, err = left.command(b.URL); err != nil {
		b.Type, _ = e.Attr("type")
		x.add(fmt.Sprintf("“%s” is kept, but cannot be opened: %v", n.Title(), err))
	}
	for _, child := range e.Children {
		if _, read := left.shells[child]; !read {
			left.unknown = append(left.unknown, unknownChild{child.Name, child.Leader + child.Source})
		}
	}
	n.Bookmark, n.Extra = b, left.extra("Bookmark", otherAttrs(e, "name", "type"), namespaces)
}

// text reads the first child that holds a field.
func (r *remains) text(field textField) string {
	for _, e := range r.element.Children {
		if !e.Is(field.element) {
			continue
		}
		if len(e.Children) > 0 || e.Trailer != "" {
			r.shell(e, e.Attrs, e.Inner) // whole, to be written back while the text is the same
		} else {
			r.shell(e, slices.DeleteFunc(slices.Clone(e.Attrs), func(attr xml.Attr) bool { return attr == preserve }), "")
		}
		return field.read(e)
	}
	return ""
}
