package bookmarks

import (
	"encoding/xml"
	"errors"
	"fmt"
	"slices"
	"strings"

	"reprise/internal/xmlfile"
)

// An Extra is a node's own element with all that the node has fields for taken out. A
// child that was read into a field stays as a shell if it has unknown parts, or if a later
// child of its name stays. The writer fills the first shell of each name again.

// remains collects the Extra of an element while it is read.
type remains struct {
	element *xmlfile.Element
	// shells has the markup left of each child that was read, which is "" for nothing.
	shells map[*xmlfile.Element]string
	// unknown has the children that were not read.
	unknown []unknownChild
}

type unknownChild struct{ name, markup string }

// otherAttrs gives an element's attributes but the named ones.
func otherAttrs(e *xmlfile.Element, known ...string) []xml.Attr {
	return slices.DeleteFunc(slices.Clone(e.Attrs), func(attr xml.Attr) bool {
		named := func(name string) bool { return strings.EqualFold(name, attr.Name.Local) }
		return attr.Name.Space == "" && slices.ContainsFunc(known, named)
	})
}

// shell notes that a child was read, leaving attrs and inner markup.
func (r *remains) shell(e *xmlfile.Element, attrs []xml.Attr, inner string) {
	markup := ""
	if e.Leader != "" || len(attrs) > 0 || inner != "" {
		markup = e.Leader + element(e.Name, xmlfile.FormatAttrs(attrs...), inner)
	}
	r.shells[e] = markup
}

// extra packs the remains. namespaces are the ancestors' declarations, of which the node
// takes along those that it needs, since it may be moved away from them.
func (r *remains) extra(name string, attrs, namespaces []xml.Attr) Extra {
	e := r.element
	var kept []string
	follows := map[string]bool{}
	for _, child := range r.unknown {
		follows[strings.ToLower(child.name)] = true
	}
	for _, child := range slices.Backward(inWritingOrder(e.Children, r.shells)) {
		name := strings.ToLower(child.Name)
		if markup := r.shells[child]; markup != "" {
			kept, follows[name] = append(kept, markup), true
		} else if follows[name] {
			kept = append(kept, element(child.Name, "", ""))
		}
	}
	slices.Reverse(kept)
	for _, child := range r.unknown {
		kept = append(kept, child.markup)
	}
	inner := strings.Join(kept, "") + xmlfile.FormatText(strings.TrimSpace(e.Text)) + e.Trailer
	if e.Leader == "" && len(attrs) == 0 && inner == "" {
		return ""
	}
	own := xmlfile.FormatAttrs(attrs...)
	return Extra(e.Leader + element(name, own+e.Borrowed(namespaces, own+inner), inner))
}

// inWritingOrder gives the children that were read, as the writer orders them, so that
// saving and opening does not change an Extra.
func inWritingOrder(children []*xmlfile.Element, read map[*xmlfile.Element]string) []*xmlfile.Element {
	var ordered []*xmlfile.Element
	for _, name := range []string{"Annotation", "FullName", "ContainerRef", "InstantiationRef", "WorkRef", "Url"} {
		for _, child := range children {
			if _, found := read[child]; found && child.Is(name) {
				ordered = append(ordered, child)
			}
		}
	}
	return ordered
}

// parse checks an Extra as well, since one from a web page or a library may be anything.
func (x Extra) parse() (*xmlfile.Element, error) {
	if x == "" {
		return &xmlfile.Element{}, nil
	}
	roots, err := xmlfile.Parse(string(x))
	if err == nil && len(roots) > 1 {
		err = errors.New("it has several elements")
	}
	if err != nil {
		return nil, fmt.Errorf("the XML kept from another program is damaged (%w)", err)
	}
	return roots[0], nil
}

func element(name, attrs, inner string) string {
	if inner == "" {
		return "<" + name + attrs + "/>"
	}
	return "<" + name + attrs + ">" + inner + "</" + name + ">"
}

func childMarkup(e *xmlfile.Element) string {
	var markup strings.Builder
	for _, child := range e.Children {
		markup.WriteString(child.Leader + child.Source)
	}
	return markup.String() + e.Trailer
}
