package ingest

import (
	"regexp"
	"slices"

	"reprise/internal/catalog"
	"reprise/internal/library/store"
	"reprise/internal/words"
)

var (
	// instrumentSuffix is the "(piano)" that taggers put after a performer.
	instrumentSuffix = regexp.MustCompile(`\s+\([^()]*\)$`)
	groupWord        = regexp.MustCompile(`orchest|philharmon|symphon|sinfoni|quartet|quatuor|quintet|ensemble|consort|academy|players|singers|\b(trio|duo|choir|chorus|chor|band)\b`)
)

// credit adds the people in a group's tags to its container.
func credit(tx *store.Tx, container *catalog.Container, group *Group) error {
	// Composers go first, because an artist tag often holds only the composer again.
	for _, role := range []catalog.Role{catalog.Composer, catalog.Conductor, catalog.Performer} {
		for _, member := range group.Members {
			names, artists := member.Tags.Composers, []string(nil)
			switch role {
			case catalog.Conductor:
				names = member.Tags.Conductors
			case catalog.Performer:
				names, artists = member.Tags.Performers, slices.Concat(member.Tags.Artists, member.Tags.AlbumArtists)
			}
			for i, name := range slices.Concat(names, artists) {
				if unknown(name) {
					continue
				}
				name = instrumentSuffix.ReplaceAllString(name, "")
				id, err := contributorNamed(tx, name)
				if err != nil {
					return err
				}
				onlyArtist := i >= len(names)
				if !slices.ContainsFunc(container.Contributions, func(c catalog.Contribution) bool {
					return c.Contributor == id && (c.Role == role || onlyArtist)
				}) {
					container.Contributions = append(container.Contributions, catalog.Contribution{Contributor: id, NameUsed: name, Role: role})
				}
			}
		}
	}
	return nil
}

// names reports whether a group's tags credit someone by a name.
func (g *Group) names(name string) bool {
	return slices.ContainsFunc(g.Members, func(m Member) bool {
		tagged := slices.Concat(m.Tags.Composers, m.Tags.Conductors, m.Tags.Performers, m.Tags.Artists, m.Tags.AlbumArtists)
		return slices.ContainsFunc(tagged, func(one string) bool { return catalog.CleanLine(instrumentSuffix.ReplaceAllString(one, "")) == name })
	})
}

func contributorNamed(tx *store.Tx, name string) (catalog.ID, error) {
	known, err := tx.ContributorsNamed(name)
	if err != nil {
		return "", err
	}
	if len(known) > 0 {
		return known[0], nil
	}
	contributor := &catalog.Contributor{Kind: catalog.Person, UniformName: catalog.SourcedText{Text: name, Source: "tags"}}
	if groupWord.MatchString(words.Fold(name)) {
		contributor.Kind = catalog.Group
	}
	err = tx.Put(contributor)
	return contributor.ID, err
}
