package catalog

import "slices"

// Catalogue is the records among which one is checked, with that one as it will be saved.
type Catalogue interface {
	// Find gives a record, or nil.
	Find(ID) Record
	Has(ID) bool
	// Users lists the records of one type that link to a record.
	Users(of ID, t Type) []ID
	Terms() Terms
}

// CheckIn finds what is amiss in a record and in its links. before, if not nil,
// is the revision that it replaces, on which others may rely.
func CheckIn(in Catalogue, record, before Record) Problems {
	c := checker{record: record, terms: in.Terms(), in: in}
	c.alone()
	switch r := record.(type) {
	case *Work:
		c.cycles(r)
		if old, is := before.(*Work); is {
			c.boundSections(r, old)
		}
	case *Container:
		c.soleHolder(r)
	case *MediaObject:
		if old, is := before.(*MediaObject); is && r.Extent() < old.Extent() {
			c.boundMedia(r)
		}
	}
	return c.problems
}

func (c *checker) cycles(work *Work) {
	for i, relation := range work.RelatedWorks {
		at, lower, upper := place{"related_works", "Related works"}.item(i), work.ID, relation.Work
		ladder, up := relation.Type.ladder()
		if !up {
			lower, upper = upper, lower
		}
		switch {
		case relation.Work == "":
		case lower == upper:
			c.add(Fault, at, "a work cannot be related to itself")
		case ladder != "" && climbs(c.in, ladder, upper, lower):
			c.add(Fault, at, "this makes a cycle: through other relations, %s is already “%s” this work", c.name(relation.Work), relation.Type)
		}
	}
}

func (c *checker) name(id ID) string {
	if record := c.in.Find(id); record != nil {
		return "“" + record.Heading() + "”"
	}
	return string(id)
}

func (c *checker) boundSections(work, old *Work) {
	gone, kept := map[NodeID]string{}, work.Structure.Nodes()
	if old.Structure != nil && !kept[old.Structure.ID] {
		gone[old.Structure.ID] = old.Structure.Label
	}
	for section := range old.Structure.All() {
		if !kept[section.ID] {
			gone[section.ID] = section.Label
		}
	}
	if len(gone) == 0 {
		return
	}
	for _, id := range c.in.Users(work.ID, TypeInstantiation) {
		in, found := c.in.Find(id).(*Instantiation)
		if !found {
			continue
		}
		if i := slices.IndexFunc(in.Bindings, func(b Binding) bool { _, lost := gone[b.Node]; return lost }); i >= 0 {
			c.add(Fault, atStructure, "section “%s” cannot go, because “%s” (%s) is bound to it", gone[in.Bindings[i].Node], in.Heading(), id)
		}
	}
}

func (c *checker) soleHolder(container *Container) {
	for i, id := range container.Instantiations {
		for _, holder := range c.in.Users(id, TypeContainer) {
			if holder != container.ID {
				c.add(Fault, place{"instantiations", "Instantiations"}.item(i), "%s is already in %s", c.name(id), c.name(holder))
			}
		}
	}
}

func (c *checker) boundMedia(object *MediaObject) {
	for _, id := range slices.Concat(c.in.Users(object.ID, TypeInstantiation), c.in.Users(object.ID, TypeContainer)) {
		var end MediaOffset
		eachInterval(c.in.Find(id), func(interval *Interval) {
			if interval.Media == object.ID {
				end = max(end, interval.End)
			}
		})
		if end > object.Extent() {
			c.add(Fault, atFiles, "they end at %d, but %s has an interval that ends at %d", object.Extent(), c.name(id), end)
		}
	}
}

// Validate checks a record as an import would save it, among records that hold all that it links to.
func Validate(record Record, among *Records) error {
	record = Clone(record)
	Complete(record)
	return CheckIn(recordSet(among.All()), record, nil).Err()
}

type recordSet []Record

func (s recordSet) Find(id ID) Record { return Find(s, id) }
func (s recordSet) Has(id ID) bool    { return s.Find(id) != nil }
func (recordSet) Terms() Terms        { return nil }

func (s recordSet) Users(of ID, t Type) (users []ID) {
	for _, record := range s {
		if record.Type() == t && slices.Contains(Links(record), of) {
			users = append(users, record.Head().ID)
		}
	}
	return users
}
