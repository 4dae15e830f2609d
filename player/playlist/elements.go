package playlist

import (
	"slices"

	"reprise/internal/xmlfile"
)

// is tells the format's own elements from those of other namespaces.
func (r *reader) is(e *xmlfile.Element, name string) bool { return e.Prefix == r.prefix && e.Is(name) }

func (r *reader) children(parent *xmlfile.Element, name string) (found []*xmlfile.Element) {
	for _, child := range parent.Children {
		if r.is(child, name) {
			found = append(found, child)
		}
	}
	return found
}

// split takes the first child of each name out of an element.
func (r *reader) split(parent *xmlfile.Element, names ...string) (*shell, map[string]*xmlfile.Element) {
	found, taken := map[string]*xmlfile.Element{}, map[*xmlfile.Element]string{}
	for _, name := range names {
		if all := r.children(parent, name); len(all) > 0 {
			found[name], taken[all[0]] = all[0], name
		}
	}
	return newShell(parent, taken), found
}

func named(elements []*xmlfile.Element, name string) map[*xmlfile.Element]string {
	taken := make(map[*xmlfile.Element]string, len(elements))
	for _, e := range elements {
		taken[e] = name
	}
	return taken
}

// nest visits the leaves below an element, each with the groups around it, and gives the element's shell.
func (r *reader) nest(parent *xmlfile.Element, leaf string, groups []*shell, visit func(*xmlfile.Element, []*shell)) *shell {
	var taken []*xmlfile.Element
	for _, child := range parent.Children {
		if r.is(child, leaf) {
			visit(child, groups)
			taken = append(taken, child)
		} else if child.Prefix == r.prefix && len(child.Children) > 0 {
			group := &shell{}
			*group = *r.nest(child, leaf, append(slices.Clip(groups), group), visit)
			if slices.Contains(group.slots, slot{name: leaf}) {
				taken = append(taken, child)
			}
		}
	}
	return newShell(parent, named(taken, leaf))
}
