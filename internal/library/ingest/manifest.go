package ingest

import (
	"cmp"
	"encoding/json"
	"fmt"
	"slices"

	"reprise/internal/catalog"
	"reprise/internal/library/store"
)

// manifest is what an import knew of one media object's files. It is kept with that object, so that it
// goes wherever a merge or a cataloguer takes the media. A container's own only marks it as imported.
type manifest struct {
	Group
	// Made is the container that the import made, which may since have been merged into another.
	Made catalog.ID `json:"made,omitempty"`
	// Place counts the group's media objects.
	Place int `json:"place,omitempty"`
}

// earlier is what one import, and those that continued it, put in a container.
type earlier struct {
	*Group
	made catalog.ID
	// media has one for each track, or one for all the pages.
	media []*catalog.MediaObject
}

func (e *earlier) mediaIDs() (ids []catalog.ID) {
	for _, object := range e.media {
		ids = append(ids, object.ID)
	}
	return ids
}

// perObject gives the members of each of the group's media objects.
func (g *Group) perObject() [][]Member {
	if g.document() == catalog.Score {
		return [][]Member{g.Members}
	}
	return slices.Collect(slices.Chunk(g.Members, 1))
}

// note keeps the manifests, and marks the container as the latest import.
func (e *earlier) note(tx *store.Tx, container catalog.ID) error {
	for i, members := range e.perObject() {
		if e.media[i] == nil {
			continue
		}
		own := manifest{Group{e.Title, e.Also, e.Album, members}, e.made, i}
		document, err := json.Marshal(own)
		if err == nil {
			err = tx.PutManifest(e.media[i].ID, own.origins(), document)
		}
		if err != nil {
			return err
		}
	}
	return tx.PutManifest(container, nil, store.Manifest("{}"))
}

func readManifest(tx *store.Tx, id catalog.ID) (read manifest, err error) {
	document, err := tx.Manifest(id)
	if err == nil && document != nil {
		if err = json.Unmarshal(document, &read); err != nil {
			err = fmt.Errorf("the manifest of %s is damaged: %w", id, err)
		}
	}
	return read, err
}

// holding is a container with its media objects, and the imports that made those.
type holding struct {
	*catalog.Container
	media   []*catalog.MediaObject
	imports []*earlier
}

func readHolding(tx *store.Tx, id catalog.ID) (*holding, error) {
	var records catalog.Records
	if err := tx.Gather(&records, id); err != nil {
		return nil, err
	}
	if err := tx.Gather(&records, records.Containers[0].MediaObjects...); err != nil {
		return nil, err
	}
	h := &holding{Container: records.Containers[0], media: records.MediaObjects}
	if err := h.spreadManifest(tx); err != nil {
		return nil, err
	}
	manifests := map[catalog.ID]manifest{}
	for _, object := range h.media {
		var err error
		if manifests[object.ID], err = readManifest(tx, object.ID); err != nil {
			return nil, err
		}
	}
	for _, object := range slices.SortedStableFunc(slices.Values(h.media), func(a, b *catalog.MediaObject) int {
		return cmp.Compare(manifests[a.ID].Place, manifests[b.ID].Place)
	}) {
		own := manifests[object.ID]
		if !describes(own.Members, object) {
			continue
		}
		i := slices.IndexFunc(h.imports, func(e *earlier) bool { return e.made == own.Made && e.document() == own.document() })
		if i < 0 {
			i, h.imports = len(h.imports), append(h.imports, &earlier{Group: &Group{Title: own.Title, Also: own.Also, Album: own.Album}, made: own.Made})
		}
		h.imports[i].Members, h.imports[i].media = append(h.imports[i].Members, own.Members...), append(h.imports[i].media, object)
	}
	return h, nil
}

func describes(members []Member, object *catalog.MediaObject) bool {
	return len(members) > 0 && slices.EqualFunc(members, object.Files, func(m Member, file catalog.FileInfo) bool { return m.File.Imported() == file.Imported() })
}

// spreadManifest moves to the media objects a manifest that describes a whole container.
func (h *holding) spreadManifest(tx *store.Tx) error {
	whole, err := readManifest(tx, h.ID)
	if err != nil || len(whole.Members) == 0 {
		return err
	}
	old := &earlier{Group: &whole.Group, made: h.ID}
	for _, members := range old.perObject() {
		var own *catalog.MediaObject
		if i := slices.IndexFunc(h.media, func(o *catalog.MediaObject) bool { return describes(members, o) && !slices.Contains(old.media, o) }); i >= 0 {
			own = h.media[i]
		}
		old.media = append(old.media, own)
	}
	return old.note(tx, h.ID)
}

func (h *holding) has(member Member) bool {
	return slices.ContainsFunc(h.media, func(object *catalog.MediaObject) bool {
		return slices.ContainsFunc(object.Files, func(file catalog.FileInfo) bool { return file.Imported() == member.File.Imported() })
	})
}
