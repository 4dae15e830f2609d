package v2t

import (
	"encoding/xml"
	"math"
	"slices"
	"strconv"
	"strings"

	"reprise/internal/xmlfile"
	"reprise/timeline"
)

// node is an element from which the known parts are taken, until only its leftover remains.
type node struct {
	*xmlfile.Element
	reader *reader
}

// take removes an attribute and gives its value.
func (n node) take(name string) (value string, found bool) {
	n.Attrs = slices.DeleteFunc(n.Attrs, func(attr xml.Attr) bool {
		if attr.Name.Space != "" || !strings.EqualFold(attr.Name.Local, name) {
			return false
		}
		if found {
			n.reader.fail(n.Errorf("<%s> has %s twice", n.Name, name))
		}
		value, found = attr.Value, true
		return true
	})
	return value, found
}

func (n node) text(name string) string {
	value, _ := n.take(name)
	return n.exact(name, value, xmlfile.Legal)
}

// exact gives the text that was written as shown, unless it has been edited by hand since.
func (n node) exact(name, shown string, show func(string) string) string {
	if quoted, found := n.take(name + exactSuffix); found {
		if text, err := strconv.Unquote(quoted); err == nil && show(text) == shown {
			return text
		}
	}
	return shown
}

func (n node) number(name string) (int64, bool) {
	const largest = 1 << 53 // up to which a float64 is exact
	text, _ := n.take(name)
	if text = strings.TrimSpace(text); text == "" {
		return 0, false
	}
	number, err := strconv.ParseFloat(text, 64)
	if err != nil || !(math.Abs(number) < largest) || number != math.Trunc(number) {
		n.reader.fail(n.Errorf("%s=%q in <%s> is not a whole number", name, text, n.Name))
		return 0, false
	}
	return int64(number), true
}

func (n node) flag(name string) bool {
	text, _ := n.take(name)
	switch strings.ToLower(strings.TrimSpace(text)) {
	case "true", "1", "yes":
		return true
	case "false", "0", "no", "":
	default:
		n.reader.fail(n.Errorf("%s=%q in <%s> is neither true nor false", name, text, n.Name))
	}
	return false
}

func (n node) color(name string) (timeline.Color, bool) {
	text, _ := n.take(name)
	if strings.TrimSpace(text) == "" {
		return timeline.Color{}, false
	}
	return n.parseColor(text), true
}

func (n node) parseColor(text string) timeline.Color {
	var rgb [3]uint8
	parts := strings.Split(text, ",")
	for i, part := range parts {
		value, err := strconv.ParseUint(strings.TrimSpace(part), 10, 8)
		if err != nil || len(parts) != len(rgb) {
			n.reader.fail(n.Errorf("%q in <%s> is not a colour like 166,202,240", text, n.Name))
			break
		}
		rgb[i] = uint8(value)
	}
	return timeline.Color{R: rgb[0], G: rgb[1], B: rgb[2]}
}

// knows tells our elements from those of the same name in another namespace.
func (n node) knows(child *xmlfile.Element, name string) bool {
	return child.Is(name) && (child.Prefix == "" || child.Prefix == n.reader.prefix)
}

// children removes the children of a name and gives them.
func (n node) children(name string) []node {
	var found []node
	n.Children = slices.DeleteFunc(n.Children, func(child *xmlfile.Element) bool {
		if n.knows(child, name) {
			found = append(found, node{child, n.reader})
			return true
		}
		return false
	})
	return found
}

// only is children for a list that may be absent, and is then empty.
func (n node) only(name string) node {
	found := n.children(name)
	if len(found) > 1 {
		n.reader.fail(found[1].Errorf("<%s> has a second <%s>", n.Name, name))
	}
	if len(found) == 0 {
		return node{&xmlfile.Element{Name: name, Line: n.Line}, n.reader}
	}
	return found[0]
}

func (n node) leftover() leftover {
	var body strings.Builder
	body.WriteString(xmlfile.FormatText(strings.TrimSpace(n.Text)))
	for _, child := range n.Children {
		body.WriteString(child.Leader + child.Source)
	}
	return leftover{Leader: n.Leader, Attrs: xmlfile.FormatAttrs(n.Attrs...), Body: body.String() + n.Trailer}
}

var htmlTags = strings.Fields("html body span font div p br b i u em strong sub sup")

// annotated takes the element's note, and gives all that is then left of it.
func (n node) annotated() (timeline.Note, extra) {
	isNote := func(child *xmlfile.Element) bool { return n.knows(child, "Annotation") }
	at := slices.IndexFunc(n.Children, isNote)
	if at < 0 {
		return "", extra{Self: n.leftover()}
	}
	note := node{n.Children[at], n.reader}
	n.Children = slices.Delete(n.Children, at, at+1)
	text := note.exact("text", note.Text, xmlfile.Legal)
	if slices.ContainsFunc(note.Children, func(e *xmlfile.Element) bool { return e.Prefix == "" && slices.ContainsFunc(htmlTags, e.Is) }) {
		// Emphasis typed into the file without escaping is part of the note.
		text, note.Children, note.Trailer = note.Inner, nil, ""
	}
	note.Text = ""
	return timeline.Note(text), extra{Self: n.leftover(), Annotation: note.leftover(), Annotated: slices.ContainsFunc(n.Children, isNote)}
}
