package recordxml

import (
	"encoding/xml"
	"slices"
	"strings"

	"reprise/internal/xmlfile"
)

// element is a node of one record's tree, on its way in or out. Names have their prefixes as written.
type element struct {
	name  xml.Name
	attrs []xml.Attr
	// text comes before the first child, and tail after the element's own end.
	text, tail string
	children   []*element
	line       int

	// Reading takes out the attributes that it knows, and notes the elements and the text.
	known, textRead bool
	// key tells the element from its namesakes.
	key string

	// optional elements are not written when they hold nothing, and verbatim ones are not indented.
	optional, verbatim bool
}

func newElement(name string, children ...*element) *element {
	return &element{name: xml.Name{Local: name}, children: children}
}

func optional(name string) *element { return &element{name: xml.Name{Local: name}, optional: true} }

func textElement(name, text string) *element {
	e := optional(name)
	e.text = text
	return e
}

// listOf wraps the elements of some items.
func listOf[Item any](name string, items []Item, of func(Item) *element) *element {
	list := optional(name)
	for _, item := range items {
		list.add(of(item))
	}
	return list
}

func (e *element) add(children ...*element) *element {
	e.children = append(e.children, children...)
	return e
}

// with adds an attribute, and withAny does so unless it is empty.
func (e *element) with(name, value string) *element {
	e.attrs = append(e.attrs, xmlfile.Attr(name, value))
	return e
}

func (e *element) withAny(name, value string) *element {
	if value == "" {
		return e
	}
	return e.with(name, value)
}

func (e *element) is(name string) bool { return strings.EqualFold(e.name.Local, name) }

func (e *element) attr(name string) int {
	return slices.IndexFunc(e.attrs, func(a xml.Attr) bool { return a.Name.Space == "" && strings.EqualFold(a.Name.Local, name) })
}

// ownText gives the character data directly inside the element.
func (e *element) ownText() string {
	if len(e.children) == 0 {
		return e.text
	}
	var text strings.Builder
	text.WriteString(e.text)
	for _, child := range e.children {
		text.WriteString(child.tail)
	}
	return text.String()
}

func (e *element) omitted() bool {
	return e.optional && e.text == "" && len(e.attrs) == 0 && !slices.ContainsFunc(e.children, func(c *element) bool { return !c.omitted() })
}

func qualified(name xml.Name) string {
	if name.Space == "" {
		return name.Local
	}
	return name.Space + ":" + name.Local
}

// inline is the depth of an element that is written with no white space added.
const inline = -1

func (e *element) markup() string {
	var out strings.Builder
	e.write(&out, inline)
	return out.String()
}

func (e *element) write(out *strings.Builder, depth int) {
	if e.omitted() {
		return
	}
	indent := func() {
		if depth != inline {
			out.WriteString("\n" + strings.Repeat("  ", depth))
		}
	}
	indent()
	out.WriteString("<" + qualified(e.name) + xmlfile.FormatAttrs(e.attrs...))
	if e.text == "" && !slices.ContainsFunc(e.children, func(c *element) bool { return !c.omitted() }) {
		out.WriteString("/>")
		return
	}
	out.WriteString(">" + xmlfile.FormatText(e.text))
	if depth == inline || e.verbatim || e.text != "" {
		for _, child := range e.children {
			child.write(out, inline)
			out.WriteString(xmlfile.FormatText(child.tail))
		}
	} else {
		for _, child := range e.children {
			child.write(out, depth+1)
		}
		indent()
	}
	out.WriteString("</" + qualified(e.name) + ">")
}
