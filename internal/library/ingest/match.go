package ingest

import (
	"cmp"
	"slices"

	"reprise/internal/catalog"
	"reprise/internal/library/store"
	"reprise/internal/words"
)

// match finds the container that a group is, or is more of, and the import that it repeats or continues.
// That is nil if the container has the files from elsewhere, and both are nil if there is no container.
func match(tx *store.Tx, group *Group) (holder *holding, old *earlier, err error) {
	ids, err := candidates(tx, group)
	if err != nil {
		return nil, nil, err
	}
	for _, id := range ids {
		h, err := readHolding(tx, id)
		if err != nil {
			return nil, nil, err
		}
		if !slices.ContainsFunc(group.Members, func(m Member) bool { return !h.has(m) }) {
			if i := slices.IndexFunc(h.imports, func(e *earlier) bool { return e.shared(group) > 0 }); i >= 0 {
				return h, h.imports[i], nil
			}
			return h, nil, nil
		}
		for _, e := range h.imports {
			if holder == nil && e.document() == group.document() && e.continuedBy(group) {
				holder, old = h, e
			}
		}
	}
	return holder, old, nil
}

func candidates(tx *store.Tx, group *Group) (containers []catalog.ID, err error) {
	var found []catalog.ID
	for _, member := range group.Members {
		holders, err := tx.MediaWithFile(member.File.Imported())
		if err != nil {
			return nil, err
		}
		found = append(found, holders...)
	}
	sameOrigin, err := tx.ContainersFrom(group.origins())
	if err != nil {
		return nil, err
	}
	seen := map[catalog.ID]bool{}
	for _, id := range append(found, sameOrigin...) {
		holders := []catalog.ID{id}
		if id.Type() == catalog.TypeMediaObject && !seen[id] {
			if holders, err = tx.Referrers(catalog.TypeContainer, id); err != nil {
				return nil, err
			}
			seen[id] = true
		}
		for _, holder := range holders {
			if !seen[holder] {
				seen[holder], containers = true, append(containers, holder)
			}
		}
	}
	return containers, nil
}

// origins are what may lead to a group's container when no file is the same.
func (g *Group) origins() []string {
	origins := []string{g.Album}
	for _, member := range g.Members {
		origins = append(origins, member.Path)
	}
	return origins
}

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

// formers gives, for each of next's files, the one of g's that it is or replaces, or -1.
func (g *Group) formers(next *Group) []int {
	formers, taken := slices.Repeat([]int{-1}, len(next.Members)), make([]bool, len(g.Members))
	pair := func(suits func(old, n Member) bool) {
		for i, n := range next.Members {
			for j := 0; j < len(g.Members) && formers[i] < 0; j++ {
				if !taken[j] && suits(g.Members[j], n) {
					formers[i], taken[j] = j, true
				}
			}
		}
	}
	// Blank pages are one file under several names.
	pair(func(old, n Member) bool {
		return old.File.Imported() == n.File.Imported() && old.File.Name == n.File.Name
	})
	pair(func(old, n Member) bool { return old.File.Imported() == n.File.Imported() })
	pair(func(old, n Member) bool {
		return (n.Disc == old.Disc && n.File.Name == old.File.Name || old.retagged(n)) && !g.has(n)
	})
	return formers
}

// merge gives next with those of g's files that it has neither kept nor replaced.
func (g *Group) merge(next *Group) *Group {
	merged, formers := next.clone(), g.formers(next)
	for at, old := range g.Members {
		i := slices.Index(formers, at)
		if i < 0 {
			merged.Members = append(merged.Members, old)
			continue
		}
		// A file keeps its CUE sheet when it comes again without it.
		n := &merged.Members[i]
		if n.Art = cmp.Or(n.Art, old.Art); !n.withSheet && n.File.Imported() == old.File.Imported() && old.Tracks != nil {
			n.Tags, n.Tracks = old.Tags, old.Tracks
		}
	}
	merged.sort()
	return merged
}
