package collection

import (
	"reprise/internal/catalog"
	"reprise/v2x"
)

// Offer is something in a window that could become an item. It has one of Container, Command and Document.
type Offer struct {
	// What tells it from the window's other offers, as in "The whole recording".
	What, Label, Note string
	Container         catalog.ID
	Command           v2x.Command
	// Document must not change afterwards.
	Document *Document
}

// Addition asks for the offer as an item. For a large Document that takes a while.
func (o Offer) Addition(wording Wording) (a Addition, err error) {
	switch {
	case o.Document != nil:
		a, err = o.Document.Addition("")
	case o.Command != nil:
		a, err = Passage("", o.Command)
	}
	a.Wording, a.Container = wording, o.Container
	return a, err
}

// OffersAt gives the offers of a place in a Player, Viewer or Opus window: all that it has open, and the place. A range comes first.
func OffersAt(title, place string, command v2x.Command) []Offer {
	whole, ranged := Offer{Label: title}, false
	switch c := command.(type) {
	case v2x.Player:
		whole.What, whole.Container, ranged = "The whole recording", catalog.ID(c.Container.ID), c.Container.EndOffset > 0
	case v2x.Viewer:
		whole.What, whole.Container, ranged = "The whole score", catalog.ID(c.Container.ID), c.Container.EndOffset > 0
	case v2x.Opus:
		all := v2x.Opus{Work: v2x.WorkRef{ID: c.Work.ID}}
		for _, ref := range c.Instantiations {
			all.Instantiations, ranged = append(all.Instantiations, v2x.InstantiationRef{ID: ref.ID}), ranged || ref.EndOffset > 0
		}
		whole.What, whole.Command = "The whole work, with this recording and score", all
	default:
		return nil
	}
	if ranged {
		return []Offer{{What: "This passage: " + place, Label: place, Command: command}, whole}
	}
	return []Offer{whole, {What: "From this place: " + place, Label: place, Command: command}}
}
