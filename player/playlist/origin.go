package playlist

import (
	"encoding/xml"
	"slices"
	"strings"
	"time"

	"reprise/internal/xmlfile"
)

// The origins hold the markup that the model was read from. They never change
// after reading, so copies share them. A nil shell is an element yet to be written.
type (
	origin struct {
		// prefix is that of the root element's namespace, with its colon.
		prefix                               string
		root, structure, bookmarks, metadata *shell
		lists                                [listCount]*shell
		// title is as it was read, and version is "" if the file gave none.
		title, version string
		excerpt        time.Duration
	}
	itemOrigin struct {
		// groups are the Item and any Divs around the chunk, the outermost first.
		groups          []*shell
		chunk, interval *shell
		entries         [listCount]*shell
	}
	bookmarkOrigin struct {
		groups                       []*shell
		bookmark, annotation, offset *shell
	}
)

const listCount = 5

// lists are the parts of PlaylistMetadata that have an entry for each chunk.
// Those with no field in the model are only carried along.
var lists = [listCount]struct {
	name, entry string
	field       func(*Item) *string
}{
	{"WorkStrings", "WorkInfo", func(i *Item) *string { return &i.Work }},
	{"ComposerStrings", "ComposerInfo", func(i *Item) *string { return &i.Composer }},
	{"OtherStrings", "OtherInfo", nil},
	{"OtherStrings2", "OtherInfo2", nil},
	{"DateStrings", "DateInfo", func(i *Item) *string { return &i.Date }},
}

// shell is an element without the children that the model has taken from it.
type shell struct {
	leader, tag string
	attrs       []xml.Attr
	slots       []slot
	// text is the value of an element that holds one, and inner is that value's markup.
	text, inner string
}

// slot is markup to write back, or else the place of the children known by a name.
type slot struct{ markup, name string }

// newShell keeps all of an element but the children in taken, whose places it marks with their names.
func newShell(e *xmlfile.Element, taken map[*xmlfile.Element]string) *shell {
	s := &shell{leader: e.Leader, tag: e.Tag(), attrs: e.Attrs}
	if stray := strings.TrimSpace(e.Text); stray != "" {
		s.slots = append(s.slots, slot{markup: xmlfile.FormatText(stray)})
	}
	marked := map[string]bool{}
	for _, child := range e.Children {
		switch name, isTaken := taken[child]; {
		case !isTaken:
			s.slots = append(s.slots, slot{markup: child.Leader + child.Source})
		case !marked[name]:
			s.slots, marked[name] = append(s.slots, slot{name: name}), true
		}
	}
	if e.Trailer != "" {
		s.slots = append(s.slots, slot{markup: e.Trailer})
	}
	return s
}

// textShell keeps an element that holds a value. It gives nil for nil.
func textShell(e *xmlfile.Element) *shell {
	if e == nil {
		return nil
	}
	return &shell{leader: e.Leader, tag: e.Tag(), attrs: e.Attrs, text: strings.TrimSpace(e.Text), inner: e.Inner}
}

func (s *shell) value() string {
	if s == nil {
		return ""
	}
	return s.text
}

func (s *shell) attr(name string) string {
	if i := s.attrIndex(name); i >= 0 {
		return s.attrs[i].Value
	}
	return ""
}

func (s *shell) attrIndex(name string) int {
	return slices.IndexFunc(s.attrs, func(a xml.Attr) bool { return a.Name.Space == "" && strings.EqualFold(a.Name.Local, name) })
}

// with gives a copy in which an attribute has a value.
func (s *shell) with(name, value string) *shell {
	changed := *s
	changed.attrs = slices.Clone(s.attrs)
	if i := s.attrIndex(name); i >= 0 {
		changed.attrs[i].Value = value
	} else {
		changed.attrs = append(changed.attrs, xmlfile.Attr(name, value))
	}
	return &changed
}
