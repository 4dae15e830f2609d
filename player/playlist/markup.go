package playlist

import (
	"bytes"
	"slices"
	"strings"

	"reprise/internal/xmlfile"
)

// markup writes shells, filled with the model's values.
type markup struct {
	bytes.Buffer
	prefix string
	depth  int
	// whole has the groups whose own content is written. Moving an item can part a group in two.
	whole map[*shell]bool
}

// part writes the children known by a name.
type part struct {
	name  string
	write func()
}

func (m *markup) line(text string) {
	m.WriteString("\n" + strings.Repeat("   ", m.depth) + text)
}

// or gives a new element in place of a nil one.
func (m *markup) or(s *shell, name string) *shell {
	if s == nil {
		return &shell{tag: m.prefix + name}
	}
	return s
}

func (m *markup) start(s *shell) {
	if s.leader != "" {
		m.line(s.leader)
	}
	m.line("<" + s.tag + xmlfile.FormatAttrs(s.attrs...))
}

// element writes each part where it was read, and any that is new at the start.
func (m *markup) element(s *shell, parts ...part) {
	m.start(s)
	m.WriteByte('>')
	empty := m.Len()
	m.depth++
	var slots []slot
	for _, p := range parts {
		if !slices.Contains(s.slots, slot{name: p.name}) {
			slots = append(slots, slot{name: p.name})
		}
	}
	for _, place := range append(slots, s.slots...) {
		if place.name == "" {
			m.line(place.markup)
		} else {
			parts[slices.IndexFunc(parts, func(p part) bool { return p.name == place.name })].write()
		}
	}
	if m.depth--; m.Len() > empty {
		m.line("</" + s.tag + ">")
	} else {
		m.Truncate(empty - 1)
		m.WriteString("/>")
	}
}

// text writes an element that holds a value. An unchanged one keeps its markup.
func (m *markup) text(s *shell, value string) {
	inner := s.inner
	if value != s.text {
		inner = xmlfile.FormatText(value)
	}
	if m.start(s); inner == "" {
		m.WriteString("/>")
	} else {
		m.WriteString(">" + inner + "</" + s.tag + ">")
	}
}

// leaf is a chunk or bookmark, within groups.
type leaf struct {
	groups []*shell
	write  func()
}

// nest writes leaves, with each group around the neighbours that share it.
func (m *markup) nest(name string, leaves []leaf, depth int) part {
	return part{name, func() {
		for rest := leaves; len(rest) > 0; {
			if len(rest[0].groups) == depth {
				rest[0].write()
				rest = rest[1:]
				continue
			}
			group, n := rest[0].groups[depth], 1
			for n < len(rest) && len(rest[n].groups) > depth && rest[n].groups[depth] == group {
				n++
			}
			if m.whole[group] {
				group = &shell{tag: group.tag, attrs: group.attrs}
			}
			m.whole[group] = true
			m.element(group, m.nest(name, rest[:n], depth+1))
			rest = rest[n:]
		}
	}}
}
