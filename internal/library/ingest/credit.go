package ingest

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/library/store"
	"reprise/internal/words"
)

var (
	// instrumentSuffix is the "(piano)" that taggers put after a performer.
	instrumentSuffix = regexp.MustCompile(`\s+\([^()]*\)$`)
	groupWord        = regexp.MustCompile(`orchest|philharmon|symphon|sinfoni|quartet|quatuor|quintet|ensemble|consort|academy|players|singers|\b(trio|duo|choir|chorus|chor|band)\b`)
)

// credit is someone whom tags name.
type credit struct {
	name string
	role catalog.Role
}

// person is the same for a name in any order, as the store has it.
func (c credit) person() string {
	return cmp.Or(strings.Join(slices.Sorted(slices.Values(words.Split(c.name))), " "), c.name)
}

func (g *Group) credits() (credits []credit) {
	seen := map[credit]bool{}
	// Composers go first, because an artist tag often holds only the composer again.
	for _, role := range []catalog.Role{catalog.Composer, catalog.Conductor, catalog.Performer} {
		for _, member := range g.Members {
			names, artists := member.Tags.Composers, []string(nil)
			switch role {
			case catalog.Conductor:
				names = member.Tags.Conductors
			case catalog.Performer:
				names, artists = member.Tags.Performers, slices.Concat(member.Tags.Artists, member.Tags.AlbumArtists)
			}
			for i, name := range slices.Concat(names, artists) {
				c := credit{catalog.CleanLine(instrumentSuffix.ReplaceAllString(name, "")), role}
				inRole, inAny := credit{c.person(), role}, credit{name: c.person()}
				if onlyArtist := i >= len(names); c.name != "" && !unknown(c.name) && !seen[inRole] && (!onlyArtist || !seen[inAny]) {
					seen[inRole], seen[inAny], credits = true, true, append(credits, c)
				}
			}
		}
	}
	return credits
}

// recredit takes out of a container those whom its tags no longer name, and adds those whom they newly do.
func recredit(tx *store.Tx, container *catalog.Container, was, now []credit) error {
	container.Contributions = slices.DeleteFunc(container.Contributions, func(c catalog.Contribution) bool {
		return slices.Contains(was, credit{c.NameUsed, c.Role}) && !slices.Contains(now, credit{c.NameUsed, c.Role})
	})
	for _, c := range now {
		if slices.Contains(was, c) {
			continue
		}
		id, err := contributorNamed(tx, c.name)
		if err != nil {
			return err
		}
		if !slices.ContainsFunc(container.Contributions, func(own catalog.Contribution) bool {
			return own.Contributor == id && (own.Role == c.role || c.role == catalog.Performer && own.Role != catalog.Conductor && own.Role.Performs())
		}) {
			container.Contributions = append(container.Contributions, catalog.Contribution{Contributor: id, NameUsed: c.name, Role: c.role})
		}
	}
	return nil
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
