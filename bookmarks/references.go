package bookmarks

import (
	"strings"

	"reprise/internal/xmlfile"
	"reprise/internal/xmlfile/reference"
	"reprise/v2x"
)

type typedRef struct {
	kind reference.Kind
	reference.Ref
}

// command reads the references that a bookmark's type calls for, and leaves any others
// unread. The URL stands in for a type or references that are absent, but not for bad ones.
func (r *remains) command(url string) (v2x.Command, error) {
	e := r.element
	written, _ := e.Attr("type")
	window := v2x.Window(strings.ToLower(strings.TrimSpace(written)))
	if window == "" {
		if linked, err := v2x.ParseLink(url); err == nil {
			window = linked.Window()
		}
	}
	var kinds []reference.Kind
	switch window {
	case v2x.PlayerWindow, v2x.ViewerWindow:
		kinds = []reference.Kind{reference.Container}
	case v2x.OpusWindow:
		kinds = []reference.Kind{reference.Instantiation, reference.Work}
	default:
		return nil, e.Errorf("its type is %q, not player, viewer or opus", written)
	}
	var refs []typedRef
	var read []*xmlfile.Element
	for _, kind := range kinds {
		for _, child := range e.Children {
			if !child.Is(kind.Element) {
				continue
			}
			ref, err := kind.Read(child)
			if err != nil {
				return nil, err
			}
			if refs, read = append(refs, typedRef{kind, ref}), append(read, child); kind != reference.Instantiation {
				break
			}
		}
	}
	if len(refs) == 0 {
		if linked, err := v2x.ParseLink(url); err == nil && linked.Window() == window {
			return linked, nil
		}
		return nil, e.Errorf("it has no <%s>", kinds[0].Element)
	}
	for i, child := range read {
		r.shell(child, otherAttrs(child, refs[i].kind.Start, refs[i].kind.End), childMarkup(child))
	}
	return commandOf(window, refs), nil
}

func commandOf(window v2x.Window, refs []typedRef) v2x.Command {
	var opus v2x.Opus
	for _, r := range refs {
		switch id := v2x.ID(r.ID); r.kind {
		case reference.Container:
			place := v2x.ContainerRef{ID: id, Offset: v2x.ContainerOffset(r.Start), EndOffset: v2x.ContainerOffset(r.End)}
			if window == v2x.ViewerWindow {
				return v2x.Viewer{Container: place}
			}
			return v2x.Player{Container: place}
		case reference.Instantiation:
			place := v2x.InstantiationRef{ID: id, Offset: v2x.InstantiationOffset(r.Start), EndOffset: v2x.InstantiationOffset(r.End)}
			opus.Instantiations = append(opus.Instantiations, place)
		case reference.Work:
			opus.Work = v2x.WorkRef{ID: id, StartNode: v2x.NodeID(r.Start), EndNode: v2x.NodeID(r.End)}
		}
	}
	return opus
}

// referencesOf is the inverse of commandOf.
func referencesOf(command v2x.Command) []typedRef {
	var refs []typedRef
	add := func(kind reference.Kind, id v2x.ID, start, end int64) {
		refs = append(refs, typedRef{kind, reference.Ref{ID: string(id), Start: start, End: end}})
	}
	switch c := command.(type) {
	case v2x.Player:
		add(reference.Container, c.Container.ID, int64(c.Container.Offset), int64(c.Container.EndOffset))
	case v2x.Viewer:
		return referencesOf(v2x.Player(c))
	case v2x.Opus:
		for _, in := range c.Instantiations {
			add(reference.Instantiation, in.ID, int64(in.Offset), int64(in.EndOffset))
		}
		if c.Work.ID != "" {
			add(reference.Work, c.Work.ID, int64(c.Work.StartNode), int64(c.Work.EndNode))
		}
	}
	return refs
}
