package ingest

import (
	"slices"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/library/store"
)

// Save makes a group's container, or extends the one that it continues. Only what the files
// newly say is written, and only over what they said before: all else is a cataloguer's work.
func Save(tx *store.Tx, group *Group) (api.Imported, error) {
	holder, old, err := match(tx, group)
	if err != nil {
		return api.Imported{}, err
	}
	if holder == nil {
		return add(tx, group)
	}
	result := api.Imported{ID: holder.ID, Title: holder.Heading(), Document: group.document(), Outcome: api.Unchanged}
	if old == nil { // no import made its media, so there is only a cover to add
		if holder.Cover != nil || group.art() == nil {
			return result, nil
		}
		holder.Cover, result.Outcome = group.art(), api.Updated
		return result, tx.Put(holder.Container)
	}
	// What the container has from elsewhere is not added to it again.
	group.Members = slices.DeleteFunc(group.Members, func(m Member) bool { return !old.has(m) && holder.has(m) })
	var next *Group
	if old.holds(group) {
		next = old.revised(group)
	} else {
		next = old.merge(group)
	}
	if holder.Cover == nil && old.art() == nil && group.art() != nil {
		if next == nil {
			next = old.clone()
		}
		next.Members[0].Art = group.art()
	}
	if next == nil {
		return result, nil
	}
	result.Outcome = api.Updated
	result.Title, err = update(tx, holder.ID, old, next)
	return result, err
}

func add(tx *store.Tx, group *Group) (api.Imported, error) {
	id, err := tx.NextID(catalog.TypeContainer)
	if err != nil {
		return api.Imported{}, err
	}
	made := &earlier{Group: group, made: id}
	for _, members := range group.perObject() {
		object := newObject(group, members)
		if err := tx.Put(object); err != nil {
			return api.Imported{}, err
		}
		made.media = append(made.media, object)
	}
	container := &catalog.Container{
		Header: catalog.Header{ID: id}, Documents: []catalog.DocumentInfo{{Type: group.document()}},
		MediaObjects: made.mediaIDs(), Structure: structure(group, made.mediaIDs()), Cover: group.art(),
	}
	if err := describe(tx, container, &Group{}, group); err != nil {
		return api.Imported{}, err
	}
	if err := tx.Put(container); err != nil {
		return api.Imported{}, err
	}
	return api.Imported{ID: id, Title: container.Heading(), Document: group.document(), Outcome: api.Added}, made.note(tx, id)
}

// update brings an earlier import's media objects, and all that use them, to next. It gives a container's title.
func update(tx *store.Tx, container catalog.ID, old *earlier, next *Group) (title string, err error) {
	var users catalog.Records
	for _, id := range old.mediaIDs() {
		ids, err := tx.Users(id)
		if err == nil {
			err = tx.Gather(&users, ids...)
		}
		if err != nil {
			return "", err
		}
	}
	now, moves, changed, err := old.renew(tx, next)
	if err != nil {
		return "", err
	}
	for _, in := range users.Instantiations {
		if moved := moves.bindings(in.Bindings); !slices.Equal(moved, in.Bindings) {
			in.Bindings, changed = moved, append(changed, in)
		}
	}
	for _, user := range users.Containers {
		user.MediaObjects = arranged(user.MediaObjects, old.mediaIDs(), now.mediaIDs())
		user.Structure = restructured(user.Structure, structure(old.Group, old.mediaIDs()), structure(next, now.mediaIDs()), moves, next.document())
		// A cover stays once it is there, so that importing one track does not change it.
		if user.Cover == nil && old.art() == nil {
			user.Cover = next.art()
		}
		if user.ID == old.made { // any other has a description of its own
			if err := describe(tx, user, old.Group, next); err != nil {
				return "", err
			}
		}
		if changed = append(changed, user); user.ID == container {
			title = user.Heading()
		}
	}
	if err := tx.Put(changed...); err != nil {
		return "", err
	}
	return title, now.note(tx, container)
}

// arranged gives a container's media objects with those that are new in now. They take
// the order of now unless someone has changed that of was; then each follows its neighbour.
func arranged(held, was, now []catalog.ID) []catalog.ID {
	if at := slices.Index(held, was[0]); at >= 0 && slices.Equal(held[at:min(at+len(was), len(held))], was) {
		return slices.Concat(held[:at], now, held[at+len(was):])
	}
	at := slices.IndexFunc(held, func(id catalog.ID) bool { return slices.Contains(was, id) })
	for _, id := range now {
		if i := slices.Index(held, id); i >= 0 {
			at = i + 1
		} else if !slices.Contains(was, id) {
			held, at = slices.Insert(held, at, id), at+1
		}
	}
	return held
}

func (g *Group) art() *catalog.Picture {
	if i := slices.IndexFunc(g.Members, func(m Member) bool { return m.Art != nil }); i >= 0 {
		return g.Members[i].Art
	}
	return nil
}

func (g *Group) clone() *Group { return &Group{g.Title, g.Also, g.Album, slices.Clone(g.Members)} }
