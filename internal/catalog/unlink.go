package catalog

import "slices"

// ShownMedia gives those of the container's media objects that readers have. They end, for sound and for
// pages apart, before the first that is unpublished, since leaving a gap would move every later offset.
// One that media lacks may be of either kind, so it ends both.
func (c *Container) ShownMedia(media []*MediaObject) (shown []ID) {
	ended := map[DocumentType]bool{}
	for _, id := range c.MediaObjects {
		object := Find(media, id)
		if object == nil {
			break
		}
		if kind := object.DocumentType(); ended[kind] || !object.Published() {
			ended[kind] = true
		} else {
			shown = append(shown, id)
		}
	}
	return shown
}

// Unlink takes out of a record its links to some others, with what it says of them: the names
// used for a contributor, and the tracks, pages and bindings that lie in a media object. An
// instantiation keeps its work, without which it is not to be shown at all.
func Unlink(record Record, gone func(ID) bool) {
	credits := func(c Contribution) bool { return gone(c.Contributor) }
	switch r := record.(type) {
	case *Work:
		r.Contributions = slices.DeleteFunc(r.Contributions, credits)
		r.RelatedWorks = slices.DeleteFunc(r.RelatedWorks, func(w WorkRelation) bool { return gone(w.Work) })
	case *Instantiation:
		r.Contributions = slices.DeleteFunc(r.Contributions, credits)
		r.Bindings = slices.DeleteFunc(r.Bindings, func(b Binding) bool { return gone(b.Interval.Media) })
	case *Container:
		r.Contributions = slices.DeleteFunc(r.Contributions, credits)
		for _, ids := range []*[]ID{&r.Instantiations, &r.CollectiveWorks, &r.MediaObjects} {
			*ids = slices.DeleteFunc(*ids, gone)
		}
		if r.Structure != nil && r.Structure.unlink(gone) {
			r.Structure = nil
		}
	}
}

// unlink reports whether it has taken all that there was. A disc or division goes with the last of its parts.
func (s *ContainerStructure) unlink(gone func(ID) bool) (emptied bool) {
	kept := s.Items[:0]
	for _, item := range s.Items {
		if !unlinkParts(&item.Parts, gone) {
			kept = append(kept, item)
		}
	}
	emptied, s.Items = len(s.Items) > 0 && len(kept) == 0, kept
	return emptied
}

func unlinkParts(parts *[]Part, gone func(ID) bool) (emptied bool) {
	kept := (*parts)[:0]
	for _, part := range *parts {
		if (part.Interval == nil || !gone(part.Interval.Media)) && !unlinkParts(&part.Parts, gone) {
			kept = append(kept, part)
		}
	}
	emptied, *parts = len(*parts) > 0 && len(kept) == 0, kept
	return emptied
}
