// Package reference reads and writes the elements by which command files and
// bookmarks point into a library.
package reference

import (
	"encoding/xml"
	"fmt"
	"strconv"
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/xmlfile"
)

// Ref is the shape that all references share: an ID and two numbers, 0 if absent.
type Ref struct {
	ID         string
	Start, End int64
}

// Kind is a kind of reference.
type Kind struct {
	Element string
	Record  catalog.Type
	// Start and End name the attributes.
	Start, End string
}

// The kinds.
var (
	Container     = Kind{"ContainerRef", catalog.TypeContainer, "offset", "endOffset"}
	Instantiation = Kind{"InstantiationRef", catalog.TypeInstantiation, "offset", "endOffset"}
	Work          = Kind{"WorkRef", catalog.TypeWork, "startNode", "endNode"}
)

// Read reads an element as a reference of this kind.
func (k Kind) Read(e *xmlfile.Element) (Ref, error) {
	id, err := catalog.ParseID(e.Text)
	if err != nil || id.Type() != k.Record {
		return Ref{}, e.Errorf("<%s> holds %q, not an ID like IU/%s/6", e.Name, strings.TrimSpace(e.Text), k.Record)
	}
	var numbers [2]int64
	for i, name := range []string{k.Start, k.End} {
		text, _ := e.Attr(name)
		if text = strings.TrimSpace(text); text == "" {
			continue
		}
		if numbers[i], err = strconv.ParseInt(text, 10, 64); err != nil || numbers[i] < 0 {
			return Ref{}, e.Errorf("%s=%q in <%s> is not a whole number from 0 up", name, text, e.Name)
		}
	}
	return Ref{string(id), numbers[0], numbers[1]}, nil
}

// Check refuses a reference that Read would refuse.
func (k Kind) Check(ref Ref) error {
	if catalog.ID(ref.ID).Type() != k.Record {
		return fmt.Errorf("%q is not an ID like IU/%s/6", ref.ID, k.Record)
	}
	if ref.Start < 0 || ref.End < 0 {
		return fmt.Errorf("the reference to %s has a number below 0", ref.ID)
	}
	return nil
}

// Attrs gives the attributes of a reference's element.
func (k Kind) Attrs(ref Ref) []xml.Attr {
	var attrs []xml.Attr
	if ref.Start != 0 || k == Container { // whose offset the specification requires
		attrs = append(attrs, xmlfile.Attr(k.Start, strconv.FormatInt(ref.Start, 10)))
	}
	if ref.End != 0 {
		attrs = append(attrs, xmlfile.Attr(k.End, strconv.FormatInt(ref.End, 10)))
	}
	return attrs
}

// Format gives the markup of a reference that passes Check.
func (k Kind) Format(ref Ref) string {
	return "<" + k.Element + xmlfile.FormatAttrs(k.Attrs(ref)...) + ">" + ref.ID + "</" + k.Element + ">"
}
