package ingest

import (
	"encoding/json"
	"fmt"
	"slices"

	"reprise/internal/catalog"
	"reprise/internal/library/store"
	"reprise/internal/words"
)

// match finds the container that a group is, or is more of. It gives "" if there is none.
func match(tx *store.Tx, group *Group) (catalog.ID, *Group, error) {
	ids, err := candidates(tx, group)
	if err != nil {
		return "", nil, err
	}
	var extended catalog.ID
	var extendedGroup *Group
	for _, id := range ids {
		old, err := storedGroup(tx, id)
		switch {
		case err != nil:
			return "", nil, err
		case old.holds(group):
			return id, old, nil
		case extended == "" && old.imported() && old.continuedBy(group):
			extended, extendedGroup = id, old
		}
	}
	return extended, extendedGroup, nil
}

func candidates(tx *store.Tx, group *Group) ([]catalog.ID, error) {
	var media []catalog.ID
	for _, member := range group.Members {
		holders, err := tx.MediaWithFile(member.File.SHA256)
		if err != nil {
			return nil, err
		}
		media = append(media, holders...)
	}
	ids, err := tx.Referrers(catalog.TypeContainer, slices.Compact(media)...)
	if err != nil {
		return nil, err
	}
	sameAlbum, err := tx.ContainersOfAlbum(group.Album)
	return slices.Compact(append(ids, sameAlbum...)), err
}

// storedGroup reads a container's manifest. For a container that no import made
// it gives a group with no title, which lists the files alone.
func storedGroup(tx *store.Tx, id catalog.ID) (*Group, error) {
	group := &Group{}
	manifest, err := tx.Manifest(id)
	if err != nil {
		return nil, err
	}
	if manifest != nil {
		if err := json.Unmarshal(manifest, group); err != nil {
			return nil, fmt.Errorf("the manifest of %s is damaged: %w", id, err)
		}
		return group, nil
	}
	related, err := tx.Related(id)
	if err != nil {
		return nil, err
	}
	for _, object := range related.MediaObjects {
		for _, file := range object.Files {
			group.Members = append(group.Members, Member{Facts: Facts{File: file}})
		}
	}
	return group, nil
}

func (g *Group) imported() bool { return g.Title != "" }

func (g *Group) has(member Member) bool {
	return slices.ContainsFunc(g.Members, func(m Member) bool { return m.File.SHA256 == member.File.SHA256 })
}

func (g *Group) holds(other *Group) bool {
	return !slices.ContainsFunc(other.Members, func(m Member) bool { return !g.has(m) })
}

// continuedBy reports whether next is the same recording or score with other
// files. A shared file alone proves nothing: two scores can have one blank page.
func (g *Group) continuedBy(next *Group) bool {
	if slices.ContainsFunc(next.Members, g.has) {
		return next.holds(g) || words.Fold(g.Title) == words.Fold(next.Title)
	}
	// With no file in common it must be the same album, and other tracks of it.
	return g.Album != "" && g.Album == next.Album && !slices.ContainsFunc(next.Members, func(n Member) bool {
		return slices.ContainsFunc(g.Members, func(m Member) bool { return m.Disc == n.Disc && m.Tags.Track == n.Tags.Track })
	})
}

// merge gives next with those of g's files that it has neither kept nor replaced.
func (g *Group) merge(next *Group) *Group {
	merged := &Group{Title: next.Title, Also: next.Also, Album: next.Album, Members: slices.Clone(next.Members)}
	for _, old := range g.Members {
		replaced := slices.ContainsFunc(next.Members, func(n Member) bool {
			return n.Disc == old.Disc && n.File.Name == old.File.Name && !g.has(n)
		})
		if !replaced && !next.has(old) {
			merged.Members = append(merged.Members, old)
		}
	}
	merged.sort()
	return merged
}
