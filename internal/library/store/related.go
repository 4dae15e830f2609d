package store

import "reprise/internal/catalog"

// Related gives a record and everything that a window needs to show it. For a
// container that is all that it links to, and so on down. For a work, or an
// instantiation of it, it is also every instantiation with its container, but
// not those containers' other works. Related and collective works are left out.
func (t *Tx) Related(id catalog.ID) (*catalog.Records, error) {
	set := &catalog.Records{}
	if err := t.Gather(set, id); err != nil {
		return nil, err
	}
	var err error
	switch id.Type() {
	case catalog.TypeWork:
		err = t.gatherInstantiations(set, set.Works[0].ID)
	case catalog.TypeInstantiation:
		err = t.gatherInstantiations(set, set.Instantiations[0].Work)
	case catalog.TypeContainer:
		err = t.Gather(set, set.Containers[0].Instantiations...)
	default:
	}
	// Two rounds reach from an instantiation through its work to the composer.
	for round := 0; round < 2 && err == nil; round++ {
		var links []catalog.ID
		for _, record := range set.All() {
			for _, link := range catalog.Links(record) {
				otherWork := link.Type() == catalog.TypeWork && record.Type() != catalog.TypeInstantiation
				if link.Type() != catalog.TypeInstantiation && !otherWork {
					links = append(links, link)
				}
			}
		}
		err = t.Gather(set, links...)
	}
	return set, err
}

func (t *Tx) gatherInstantiations(set *catalog.Records, work catalog.ID) error {
	instantiations, err := t.Referrers(catalog.TypeInstantiation, work)
	if err != nil {
		return err
	}
	containers, err := t.Referrers(catalog.TypeContainer, instantiations...)
	if err != nil {
		return err
	}
	set.Instantiations = nil // so that their order does not depend on which was asked for
	return t.Gather(set, append(instantiations, containers...)...)
}
