package recordxml

import (
	"cmp"
	"encoding/xml"
	"slices"
	"strings"

	"reprise/internal/catalog"
)

// identify gives each element below one the key by which it is found again after its neighbours have changed.
func identify(e *element) {
	for _, child := range e.children {
		identify(child)
	}
	for _, name := range []string{"id", "nodeRef", "label", "name"} {
		if i := e.attr(name); i >= 0 {
			e.key = catalog.CleanLine(e.attrs[i].Value)
			return
		}
	}
	if e.key = catalog.CleanLine(e.ownText()); e.key == "" && len(e.children) > 0 {
		e.key = e.children[0].key
	}
}

func namesakes(parent *element, name string) (found []*element) {
	for _, child := range parent.children {
		if child.is(name) && !child.verbatim && !child.omitted() {
			found = append(found, child)
		}
	}
	return found
}

// keepUnread gathers all that reading left in a tree. lineage runs from the top to the element at hand.
func (r *reading) keepUnread(inherited []xml.Attr, lineage ...*element) (kept []catalog.Foreign) {
	e := lineage[len(lineage)-1]
	if text := strings.TrimSpace(e.ownText()); !e.textRead && text != "" {
		r.fault(e, "<%s> holds the text %q, where only elements belong", e.name.Local, abridged(text))
	}
	rest := newElement("x")
	for _, attr := range e.attrs {
		if attr.Name.Space == "xmlns" {
			inherited = append(slices.Clip(inherited), attr)
		} else if attr.Name != (xml.Name{Local: "xmlns"}) {
			rest.attrs = append(rest.attrs, attr)
			r.unknown(e, attr.Name, "the attribute "+attr.Name.Local+" of <"+e.name.Local+">")
		}
	}
	declare(rest, inherited)
	for _, child := range e.children {
		if child.known {
			kept = append(kept, r.keepUnread(inherited, append(slices.Clip(lineage), child)...)...)
			continue
		}
		r.unknown(child, child.name, "<"+child.name.Local+"> in <"+e.name.Local+">")
		child.tail, child.verbatim = "", true
		rest.add(declare(child, inherited))
	}
	if len(rest.attrs)+len(rest.children) == 0 {
		return kept
	}
	foreign := catalog.Foreign{Markup: rest.markup()}
	for i, step := range lineage[1:] {
		all := slices.DeleteFunc(slices.Clone(lineage[i].children), func(c *element) bool { return !c.known || !c.is(step.name.Local) })
		foreign.Within = append(foreign.Within, catalog.Step{Name: step.name.Local, Key: step.key, Index: slices.Index(all, step), Of: len(all)})
	}
	return append(kept, foreign)
}

// declare gives an element the declarations of prefixes that it had from its ancestors.
func declare(e *element, inherited []xml.Attr) *element {
	if len(inherited) == 0 || len(e.attrs) == 0 && e.line == 0 {
		return e
	}
	markup := e.markup()
	for _, declaration := range slices.Backward(inherited) { // the nearest counts
		if strings.Contains(markup, declaration.Name.Local+":") && !slices.ContainsFunc(e.attrs, func(a xml.Attr) bool { return a.Name == declaration.Name }) {
			e.attrs = append(e.attrs, declaration)
		}
	}
	return e
}

// attach puts back what keepUnread gathered. What stood in an element that has since gone goes with it.
func attach(top *element, kept []catalog.Foreign) {
	if len(kept) == 0 {
		return
	}
	identify(top)
	places, added := make([]*element, len(kept)), map[*element][]xml.Attr{}
	for i, foreign := range kept {
		places[i] = find(top, foreign.Within)
	}
	for i, place := range places {
		// A record from the API may hold anything, so the markup is read and not pasted.
		p := newParser(strings.NewReader(kept[i].Markup))
		_, rest, err := p.next(nil)
		if place == nil || err != nil || rest == nil || p.fill(rest, 0) != nil {
			continue
		}
		for _, attr := range rest.attrs {
			same := func(a xml.Attr) bool { return a.Name == attr.Name }
			if !slices.ContainsFunc(place.attrs, same) {
				added[place] = append(slices.DeleteFunc(added[place], same), attr)
			}
		}
		for _, child := range rest.children {
			child.tail, child.verbatim = "", true
			place.add(child)
		}
	}
	for place, attrs := range added {
		slices.SortFunc(attrs, func(a, b xml.Attr) int { return cmp.Compare(qualified(a.Name), qualified(b.Name)) })
		place.attrs = append(place.attrs, attrs...)
	}
}

// find follows an item that has moved by its key, and one that has been reworded by its place.
func find(e *element, steps []catalog.Step) *element {
	for _, step := range steps {
		all := namesakes(e, step.Name)
		if i := slices.IndexFunc(e.children, func(c *element) bool { return c.is(step.Name) }); len(all) == 0 && i >= 0 {
			all = e.children[i : i+1] // an empty field
		}
		placed := 0 <= step.Index && step.Index < len(all)
		switch keyed := slices.IndexFunc(all, func(c *element) bool { return c.key == step.Key }); {
		case placed && (all[step.Index].key == step.Key || keyed < 0 && len(all) >= step.Of):
			e = all[step.Index]
		case keyed >= 0:
			e = all[keyed]
		default:
			return nil
		}
	}
	return e
}

func abridged(text string) string {
	const most = 40
	if letters := []rune(text); len(letters) > most {
		return string(letters[:most]) + "…"
	}
	return text
}
