package collection

import (
	"fmt"
	"slices"

	"reprise/internal/access"
)

// Set is a library's collections, or those of them that some question needs.
type Set map[ID]*Collection

// Check refuses a collection that names another which it may not hold, or be part of.
func (s Set) Check(c *Collection) error {
	named := slices.Concat(c.Holds, c.Related)
	if c.PartOf != 0 {
		named = append(named, c.PartOf)
	}
	for _, id := range named {
		switch other := s[id]; {
		case id == c.ID:
			return fmt.Errorf("“%s” cannot hold or be related to itself", c.Title())
		case other == nil:
			return fmt.Errorf("there is no collection %d", id)
		case id == c.PartOf && other.Kind != Provenance:
			return fmt.Errorf("“%s” is not a provenance collection, so it has no parts", other.Title())
		case other.Kind == Course:
			return fmt.Errorf("“%s” is a course, which no collection can hold or be related to", other.Title())
		}
	}
	seen := map[ID]bool{}
	for _, id := range c.Holds {
		if s.reaches(id, c.ID, seen) {
			return fmt.Errorf("“%s” cannot hold “%s”, which holds it", c.Title(), s[id].Title())
		}
	}
	return nil
}

func (s Set) reaches(from, to ID, seen map[ID]bool) bool {
	if from == to || seen[from] || s[from] == nil {
		return from == to
	}
	seen[from] = true
	return slices.ContainsFunc(s[from].Holds, func(id ID) bool { return s.reaches(id, to, seen) })
}

// Rules gives what decides access to a collection. A part is published only with its whole.
func (s Set) Rules(id ID) access.Collection {
	c := s[id]
	if c == nil {
		return access.Collection{}
	}
	whole := s[c.PartOf]
	return access.Collection{Key: id.Subject(), Title: c.Title(), Published: c.Published() && (whole == nil || whole.Published()), Course: c.Course}
}

// Relation is what one collection is to another.
type Relation string

// The relations.
const (
	Within Relation = "within"
	Held   Relation = "held"
	Peer   Relation = "related"
)

// RelationTo says what other is to c, whichever of them names the other, or gives "".
func (c *Collection) RelationTo(other *Collection) Relation {
	switch {
	case other.PartOf == c.ID || slices.Contains(c.Holds, other.ID):
		return Held
	case c.PartOf == other.ID || slices.Contains(other.Holds, c.ID):
		return Within
	case slices.Contains(c.Related, other.ID) || slices.Contains(other.Related, c.ID):
		return Peer
	}
	return ""
}
