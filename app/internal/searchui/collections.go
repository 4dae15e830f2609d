package searchui

import (
	"cmp"

	"reprise/internal/catalog"
	"reprise/internal/collection"
)

// Refresh reads everything again, as after a change of the catalogue or of the user.
func (w *Window) Refresh() {
	w.Reload()
	w.browser.Forget()
}

// ReloadCollections reads the courses and collections again.
func (w *Window) ReloadCollections() { w.browser.Reload() }

// Fills reports whether the user is known to have a course or collection to add to.
func (w *Window) Fills() bool { return w.browser.Fills() }

// turned follows the window from the search to a collection, or back.
func (w *Window) turned() {
	if w.frame.SetSubject(cmp.Or(w.browser.Title(), "Library")); w.browser.AtHome() {
		w.entry.Resume(w.frame.Window.Canvas())
	}
}

// offers gives the ways in which the selected result could be added to a course.
func (w *Window) offers() (offers []collection.Offer) {
	l, chosen := w.selection()
	if !chosen {
		return nil
	}
	add := func(what string, way way) {
		if command := way.command(l); command != nil {
			offers = append(offers, collection.Offer{What: what, Label: titleOf(l), Command: command})
		}
	}
	const both = "A recording with its score"
	if l.ID.Type() != catalog.TypeContainer {
		add(both, withScore)
		add("A recording", listen)
		add("A score", view)
		return offers
	}
	offers = []collection.Offer{{What: "The recording", Label: titleOf(l), Container: l.ID}}
	if l.Listen == nil && l.Kind != catalog.Sound {
		offers[0].What = "The score"
	}
	add(both, withScore)
	return offers
}
