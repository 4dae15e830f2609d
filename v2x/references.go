package v2x

import (
	"errors"
	"fmt"

	"reprise/internal/xmlfile/reference"
)

// Records lists the records that a Player, Viewer or Opus command refers to.
func Records(c Command) []ID {
	var ids []ID
	for _, r := range references(c) {
		ids = append(ids, ID(r.ID))
	}
	return ids
}

type typedRef struct {
	kind reference.Kind
	reference.Ref
}

// references gives those of a Player, Viewer or Opus command, in the specification's order.
func references(c Command) []typedRef {
	var refs []typedRef
	add := func(kind reference.Kind, id ID, start, end int64) {
		refs = append(refs, typedRef{kind, reference.Ref{ID: string(id), Start: start, End: end}})
	}
	switch c := c.(type) {
	case Player:
		add(reference.Container, c.Container.ID, int64(c.Container.Offset), int64(c.Container.EndOffset))
	case Viewer:
		return references(Player(c))
	case Opus:
		for _, in := range c.Instantiations {
			add(reference.Instantiation, in.ID, int64(in.Offset), int64(in.EndOffset))
		}
		if c.Work != (WorkRef{}) {
			add(reference.Work, c.Work.ID, int64(c.Work.StartNode), int64(c.Work.EndNode))
		}
	}
	return refs
}

// checkedReferences refuses a command whose references could not be read again.
func checkedReferences(c Command) ([]typedRef, error) {
	refs := references(c)
	switch {
	case c == nil:
		return nil, errors.New("a command is missing")
	case len(refs) == 0:
		return nil, fmt.Errorf("the %s window shows no place that can be saved", c.Window())
	}
	for _, r := range refs {
		if err := r.kind.Check(r.Ref); err != nil {
			return nil, err
		}
	}
	return refs, nil
}

func containerRef(r reference.Ref) ContainerRef {
	return ContainerRef{ID(r.ID), ContainerOffset(r.Start), ContainerOffset(r.End)}
}

func instantiationRef(r reference.Ref) InstantiationRef {
	return InstantiationRef{ID(r.ID), InstantiationOffset(r.Start), InstantiationOffset(r.End)}
}

func workRef(r reference.Ref) WorkRef { return WorkRef{ID(r.ID), NodeID(r.Start), NodeID(r.End)} }
