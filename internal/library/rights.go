package library

import (
	"slices"

	"reprise/internal/access"
	"reprise/internal/catalog"
	"reprise/internal/library/store"
)

var enforced = map[catalog.ActionType]access.Use{catalog.Display: access.Display, catalog.Replicate: access.Replicate}

func termsOf(container *catalog.Container) (terms []access.Term) {
	for _, action := range container.Actions {
		if use, is := enforced[action.Type]; is {
			terms = append(terms, access.Term{Use: use, Restricts: action.Kind == catalog.Restriction, Begin: access.Day(action.Begin), End: access.Day(action.End)})
		}
	}
	return terms
}

// useOf tells a file that is played or shown from one that is only the source of such a file.
func useOf(digest catalog.Digest, media []*catalog.MediaObject) access.Use {
	for _, object := range media {
		if slices.ContainsFunc(object.Files, func(file catalog.FileInfo) bool { return file.SHA256 == digest }) {
			return access.Display
		}
	}
	return access.TakeSource
}

// sharedRestrictions gives the restrictions of other containers that have any of a container's files,
// as restrictions on copying it. Its other files may still be played, so they are no embargo on the whole.
func sharedRestrictions(tx *store.Tx, id catalog.ID) (terms []access.Term, err error) {
	var own, others catalog.Records
	if err := tx.Gather(&own, id); err != nil {
		return nil, err
	}
	if err := tx.Gather(&own, own.Containers[0].MediaObjects...); err != nil {
		return nil, err
	}
	var media []catalog.ID
	for _, object := range own.MediaObjects {
		for _, file := range object.Files {
			ids, err := tx.MediaWithFile(file.SHA256)
			if err != nil {
				return nil, err
			}
			media = append(media, ids...)
		}
	}
	slices.Sort(media)
	ids, err := tx.Referrers(catalog.TypeContainer, slices.Compact(media)...)
	if err == nil {
		err = tx.Gather(&others, slices.DeleteFunc(ids, own.Containers[0].Is)...)
	}
	for _, other := range others.Containers {
		for _, term := range termsOf(other) {
			if term.Use = access.Replicate; term.Restricts {
				terms = append(terms, term)
			}
		}
	}
	return terms, err
}
