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
		holders, err := tx.MediaWithFile(member.File.Imported())
		if err != nil {
			return nil, err
		}
		media = append(media, holders...)
	}
	ids, err := tx.Referrers(catalog.TypeContainer, slices.Compact(media)...)
	if err != nil {
		return nil, err
	}
	sameOrigin, err := tx.ContainersFrom(group.origins())
	return slices.Compact(append(ids, sameOrigin...)), err
}

// origins are what may lead to a group's container when no file is the same.
func (g *Group) origins() []string {
	origins := []string{g.Album}
	for _, member := range g.Members {
		origins = append(origins, member.Path)
	}
	return origins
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
	return slices.ContainsFunc(g.Members, func(m Member) bool { return m.File.Imported() == member.File.Imported() })
}

func (g *Group) holds(other *Group) bool {
	return !slices.ContainsFunc(other.Members, func(m Member) bool { return !g.has(m) })
}

// continuedBy reports whether next is the same recording or score with other
// files. A shared file alone proves nothing: two scores can have one blank page.
func (g *Group) continuedBy(next *Group) bool {
	if shared := g.shared(next); shared > 0 {
		most := 2*shared > min(g.shared(g), next.shared(next))
		samePlace := anyPair(g.Members, next.Members, func(m, n Member) bool { return m.Path == n.Path })
		return next.holds(g) || words.Fold(g.Title) == words.Fold(next.Title) && (most || samePlace || g.Album != "")
	}
	if !slices.ContainsFunc(g.Members, func(m Member) bool { return !slices.ContainsFunc(next.Members, m.retagged) }) {
		return true
	}
	// Otherwise it must be the same album, and other tracks of it.
	return g.Album != "" && g.Album == next.Album && !anyPair(g.Members, next.Members, Member.sameTrack)
}

// shared counts the different files that both groups have.
func (g *Group) shared(other *Group) int {
	files := map[catalog.Digest]bool{}
	for _, member := range other.Members {
		if g.has(member) {
			files[member.File.Imported()] = true
		}
	}
	return len(files)
}

// retagged reports whether next is this track but for its tags, as far as place and length tell.
func (m Member) retagged(next Member) bool {
	return m.File.Format.DocumentType() == catalog.Sound && m.Path == next.Path && m.File.Extent == next.File.Extent
}

// merge gives next with those of g's files that it has neither kept nor replaced.
func (g *Group) merge(next *Group) *Group {
	merged := &Group{Title: next.Title, Also: next.Also, Album: next.Album, Members: slices.Clone(next.Members)}
	for _, old := range g.Members {
		// A file keeps its CUE sheet when it comes again without it.
		if i := slices.IndexFunc(merged.Members, func(n Member) bool { return !n.withSheet && n.File.Imported() == old.File.Imported() }); i >= 0 && old.Tracks != nil {
			merged.Members[i].Tags, merged.Members[i].Tracks = old.Tags, old.Tracks
		}
		replaced := slices.ContainsFunc(next.Members, func(n Member) bool {
			return (n.Disc == old.Disc && n.File.Name == old.File.Name || old.retagged(n)) && !g.has(n)
		})
		if !replaced && !next.has(old) {
			merged.Members = append(merged.Members, old)
		}
	}
	merged.sort()
	return merged
}
