package xmlfile

import (
	"encoding/xml"
	"slices"
	"strings"

	"reprise/internal/textfile"
)

// Element is a node of the tree.
type Element struct {
	// Prefix is that of the name's namespace, as written. So is Space in Attrs.
	Prefix, Name string
	Attrs        []xml.Attr
	Children     []*Element
	// Text is the character data directly inside the element.
	Text string
	Line int

	// Source is the element's markup, and Inner the part between its tags.
	// Both are well-formed, and use none but XML's own entities.
	Source, Inner string
	// Leader has the comments and processing instructions since the element before,
	// and Trailer those after the last child.
	Leader, Trailer string
}

// Is compares the element's name, whatever its letter case.
func (e *Element) Is(name string) bool { return strings.EqualFold(e.Name, name) }

// Attr gives an attribute's value, and whether it is there.
func (e *Element) Attr(name string) (string, bool) {
	for _, attr := range e.Attrs {
		if attr.Name.Space == "" && strings.EqualFold(attr.Name.Local, name) {
			return attr.Value, true
		}
	}
	return "", false
}

// AllText gives the character data of the element and of all inside it, in order.
func (e *Element) AllText() string {
	if len(e.Children) == 0 {
		return e.Text
	}
	var text strings.Builder
	for decoder := newParser(e.Inner).decoder; ; {
		token, err := decoder.RawToken()
		if err != nil { // only the end, since Inner is well-formed
			return text.String()
		}
		if data, ok := token.(xml.CharData); ok {
			text.Write(data)
		}
	}
}

// Errorf describes a fault in the element.
func (e *Element) Errorf(format string, args ...any) error {
	return textfile.Errorf(e.Line, format, args...)
}

// Tag gives the element's name with its prefix.
func (e *Element) Tag() string { return qualified(xml.Name{Space: e.Prefix, Local: e.Name}) }

// Namespaces gives the element's declarations of prefixes.
func (e *Element) Namespaces() []xml.Attr {
	var declared []xml.Attr
	for _, attr := range e.Attrs {
		if attr.Name.Space == "xmlns" {
			declared = append(declared, attr)
		}
	}
	return declared
}

// Borrowed gives, as markup, the declarations that the element needs in order
// to keep some markup of its own away from the ancestors that made them.
func (e *Element) Borrowed(inherited []xml.Attr, markup string) string {
	var needed []xml.Attr
	for _, declaration := range slices.Backward(inherited) { // the nearest counts
		same := func(attr xml.Attr) bool { return attr.Name == declaration.Name }
		if strings.Contains(markup, declaration.Name.Local+":") && !slices.ContainsFunc(e.Attrs, same) && !slices.ContainsFunc(needed, same) {
			needed = append(needed, declaration)
		}
	}
	return FormatAttrs(needed...)
}

// Excerpt gives a child of the root as a file of its own, in which it is at the same line.
func (e *Element) Excerpt(root *Element) string {
	name := "<" + e.Tag()
	padding := strings.Repeat("\n", max(e.Line-1-strings.Count(e.Leader, "\n"), 0))
	return padding + e.Leader + name + e.Borrowed(root.Namespaces(), e.Source) + strings.TrimPrefix(e.Source, name)
}
