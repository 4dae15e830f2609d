package store

import (
	"fmt"
	"slices"

	"reprise/internal/catalog"
)

// Related gives a record and everything that a window needs to show it. For a
// container that is all that it links to, and so on down. For a work, or an
// instantiation of it, it is also every instantiation that can be heard or viewed with its
// container, but not those containers' other works. Related and collective works are left out.
// A media object comes with only the containers that hold it, whose rights apply to it.
func (s *Sight) Related(id catalog.ID) (*catalog.Records, error) {
	set := &catalog.Records{}
	if err := s.gather(set, id); err != nil {
		return nil, err
	}
	var err error
	switch id.Type() {
	case catalog.TypeWork:
		err = s.gatherInstantiations(set, set.Works[0].ID)
	case catalog.TypeInstantiation:
		err = s.gatherInstantiations(set, set.Instantiations[0].Work, set.Instantiations[0].ID)
	case catalog.TypeContainer:
		err = s.gather(set, set.Containers[0].Instantiations...)
	case catalog.TypeMediaObject:
		return set, s.gatherHolders(set, set.MediaObjects[0].ID)
	default:
	}
	if err != nil {
		return nil, err
	}
	return set, s.gatherBelow(set)
}

// gatherHolders leaves out a container in which the media object is withheld from the reader.
func (s *Sight) gatherHolders(set *catalog.Records, media catalog.ID) error {
	holders, err := s.referrers(catalog.TypeContainer, media)
	if err == nil {
		slices.Sort(holders)
		err = s.gather(set, holders...)
	}
	set.Containers = slices.DeleteFunc(set.Containers, func(c *catalog.Container) bool { return !slices.Contains(c.MediaObjects, media) })
	return err
}

// gatherBelow adds the works, people and media that a set's records link to.
func (s *Sight) gatherBelow(set *catalog.Records) error {
	done := map[catalog.ID]bool{}
	// Two rounds reach from an instantiation through its work to the composer.
	for range 2 {
		var links []catalog.ID
		for _, record := range set.All() {
			if done[record.Head().ID] {
				continue
			}
			done[record.Head().ID] = true
			for _, link := range catalog.Links(record) {
				of := link.Type()
				if of != catalog.TypeInstantiation && (of != catalog.TypeWork || record.Type() == catalog.TypeInstantiation) {
					links = append(links, link)
				}
			}
		}
		if err := s.gather(set, links...); err != nil {
			return err
		}
	}
	return nil
}

// gatherInstantiations reads nothing of those that are only catalogued, of which a work may have thousands, unless they are asked for.
func (s *Sight) gatherInstantiations(set *catalog.Records, work catalog.ID, asked ...catalog.ID) error {
	const opened = `SELECT e.id FROM entries w CROSS JOIN openings o CROSS JOIN entries e
		WHERE o.work = w.number AND e.number = o.%s AND w.id = ? AND o.hidden <= ? ORDER BY o.instantiation`
	instantiations, err := column[catalog.ID](s.tx, fmt.Sprintf(opened, "instantiation"), work, int64(s.to))
	if err != nil {
		return err
	}
	containers, err := column[catalog.ID](s.tx, fmt.Sprintf(opened, "container"), work, int64(s.to))
	if err != nil {
		return err
	}
	holders, err := s.referrers(catalog.TypeContainer, asked...)
	if err != nil {
		return err
	}
	set.Instantiations = nil // so that their order does not depend on which was asked for
	return s.gather(set, slices.Concat(instantiations, asked, containers, holders)...)
}

// Linked gives a record and those that its description names: its people, a container's
// instantiations and works, and the works that are related to a work in either direction.
func (s *Sight) Linked(id catalog.ID) (*catalog.Records, error) {
	record, err := s.Get(id)
	if err != nil {
		return nil, err
	}
	set, links := &catalog.Records{}, catalog.Links(record)
	if set.Add(record); record.Type() == catalog.TypeWork {
		others, err := s.referrers(catalog.TypeWork, record.Head().ID)
		if err != nil {
			return nil, err
		}
		links = append(links, others...)
	}
	if err := s.gather(set, links...); err != nil {
		return nil, err
	}
	return set, s.gatherBelow(set)
}
