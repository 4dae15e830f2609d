package main

import (
	"fmt"
	"slices"
	"strings"

	"reprise/internal/catalog"
)

const rootNode catalog.NodeID = 1

// span is a stretch of bars by their printed numbers, both included.
type span struct{ first, last string }

// section is a part of a piece's form. Its parts, if any, must fill it.
type section struct {
	label string
	span
	parts []section
}

// node is a section or bar of the work's structure, with the indexes of its
// first and last bars.
type node struct {
	id          catalog.NodeID
	measure     bool
	first, last int
}

// form ties a piece's sections and repeats to its engraved bars.
type form struct {
	bars      []bar
	structure *catalog.WorkStructure
	// nodes are in the order of the structure, without the root.
	nodes []node
	// order holds indexes of bars, as they are played.
	order []int
	// phrases are the innermost sections.
	phrases []node
	// scale is the key from which ornaments take their notes.
	scale pitchClasses
}

func newForm(p piece, bars []bar) (*form, error) {
	f := &form{bars: bars, scale: p.scale, structure: &catalog.WorkStructure{ID: rootNode, Label: p.title}}
	var err error
	if f.structure.Sections, err = f.addSections(p.sections, 0, len(bars)-1); err != nil {
		return nil, err
	}
	for _, s := range p.order {
		first, last, err := f.resolve(s)
		if err != nil {
			return nil, err
		}
		for i := first; i <= last; i++ {
			f.order = append(f.order, i)
		}
	}
	for i, b := range bars {
		if !slices.Contains(f.order, i) {
			return nil, fmt.Errorf("bar %s is never played", b.label)
		}
	}
	return f, nil
}

func (f *form) resolve(s span) (first, last int, err error) {
	first = slices.IndexFunc(f.bars, func(b bar) bool { return b.label == s.first })
	last = slices.IndexFunc(f.bars, func(b bar) bool { return b.label == s.last })
	if first < 0 || last < first {
		return 0, 0, fmt.Errorf("the score has no bars from %s to %s", s.first, s.last)
	}
	return first, last, nil
}

func (f *form) addNode(first, last int, measure bool) node {
	n := node{id: rootNode + 1 + catalog.NodeID(len(f.nodes)), measure: measure, first: first, last: last}
	f.nodes = append(f.nodes, n)
	return n
}

func (f *form) addSections(sections []section, from, to int) ([]catalog.Section, error) {
	var made []catalog.Section
	for _, s := range sections {
		first, last, err := f.resolve(s.span)
		if err != nil {
			return nil, err
		}
		if first != from {
			return nil, fmt.Errorf("section %q leaves a gap or overlaps at bar %s", s.label, s.first)
		}
		from = last + 1
		n := f.addNode(first, last, false)
		out := catalog.Section{ID: n.id, Type: catalog.PlainSection, Label: s.label}
		if len(s.parts) == 0 {
			f.phrases = append(f.phrases, n)
			out.Sections = f.addBars(first, last)
		} else if out.Sections, err = f.addSections(s.parts, first, last); err != nil {
			return nil, err
		}
		made = append(made, out)
	}
	if from != to+1 {
		return nil, fmt.Errorf("the sections do not end at bar %s", f.bars[to].label)
	}
	return made, nil
}

func (f *form) addBars(first, last int) []catalog.Section {
	var made []catalog.Section
	for i := first; i <= last; i++ {
		made = append(made, catalog.Section{ID: f.addNode(i, i, true).id, Type: catalog.Measure, Label: f.bars[i].label})
	}
	return made
}

// pass is the half-open stretch of the playing order that goes once through a node.
type pass struct{ from, to int }

// passes counts a repeat of the whole node as a new pass, but not a repeat
// of a part of it.
func (f *form) passes(n node) []pass {
	var found []pass
	for i, index := range f.order {
		if index < n.first || index > n.last {
			continue
		}
		if len(found) == 0 || found[len(found)-1].to != i || (index == n.first && f.ends(n, f.order[i-1])) {
			found = append(found, pass{from: i})
		}
		found[len(found)-1].to = i + 1
	}
	return found
}

// ends reports whether a bar is the last of a node, in either of its endings.
func (f *form) ends(n node, index int) bool {
	number := func(i int) string { return strings.TrimRight(f.bars[i].label, "abcd") }
	return number(index) == number(n.last)
}
