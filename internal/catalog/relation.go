package catalog

// Relation is what one work is to another: a movement is "part of" its symphony.
type Relation string

// The relations that the program itself assigns.
const (
	PartOf    Relation = "part of"
	HasPart   Relation = "has part"
	RelatedTo Relation = "related to"
)

// derivations has each way that a work comes from another, and its inverse.
var derivations = map[Relation]Relation{
	"arrangement of": "arranged as", "based on": "basis of", "revision of": "revised as", "variations on": "theme of",
}

// WorkRelation ties a work to another.
type WorkRelation struct {
	Work ID       `json:"work"`
	Type Relation `json:"type"`
}

func (r *WorkRelation) value() Value {
	return GroupValue{
		{Name: "type", Label: "Relation", Need: Required, Value: TermValue{(*string)(&r.Type), Relations}},
		{Name: "work", Label: "Work", Need: Required, Value: LinkValue{&r.Work, TypeWork}},
	}
}

// Inverse gives the relation as the other work would state it. That of a library's own relation is RelatedTo.
func (r Relation) Inverse() Relation {
	switch r {
	case PartOf:
		return HasPart
	case HasPart:
		return PartOf
	}
	for forward, backward := range derivations {
		switch r {
		case forward:
			return backward
		case backward:
			return forward
		}
	}
	return RelatedTo
}

// ladder names the relations that may not go round in a circle together, and
// says whether this one leads up it. RelatedTo is on none.
func (r Relation) ladder() (name Relation, up bool) {
	const derivation = "based on"
	switch {
	case r == RelatedTo:
		return "", false
	case r == PartOf || r == HasPart:
		return PartOf, r == PartOf
	case derivations[r] != "":
		return derivation, true
	case derivations[r.Inverse()] != "":
		return derivation, false
	}
	return r, true
}

// climbs reports whether a ladder leads up from one work to another. Either work may state a step.
func climbs(in Catalogue, ladder Relation, from, to ID) bool {
	seen := map[ID]bool{from: true}
	for queue := []ID{from}; len(queue) > 0; queue = queue[1:] {
		here := queue[0]
		if here == to {
			return true
		}
		for _, id := range append(in.Users(here, TypeWork), here) {
			work, _ := in.Find(id).(*Work)
			if work == nil {
				continue
			}
			for _, relation := range work.RelatedWorks {
				lower, upper := work.ID, relation.Work
				name, up := relation.Type.ladder()
				if !up {
					lower, upper = upper, lower
				}
				if name == ladder && lower == here && !seen[upper] {
					seen[upper], queue = true, append(queue, upper)
				}
			}
		}
	}
	return false
}
