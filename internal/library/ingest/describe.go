package ingest

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/library/store"
)

// pass gives a field the files' new value if it still has their old one.
func pass[T comparable](field *T, was, now T) {
	if *field == was {
		*field = now
	}
}

// describe writes what next's tags say otherwise than old's, which has no files for a new container.
func describe(tx *store.Tx, container *catalog.Container, old, next *Group) error {
	if was, now := filed(old.Title), filed(next.Title); container.DisplayTitle.Text == was.Text && was != now {
		container.DisplayTitle = now
	}
	if also := filed(next.Also); also.Text != "" && next.Also != old.Also && !slices.Contains(container.AdditionalTitles, also) {
		container.AdditionalTitles = append(container.AdditionalTitles, also)
	}
	oldPublisher, oldDate := old.imprint()
	publisher, date := next.imprint()
	pass(&container.Publisher, oldPublisher, publisher)
	pass(&container.DateOfPublication, oldDate, date)
	return recredit(tx, container, old.credits(), next.credits())
}

func (g *Group) imprint() (publisher string, date catalog.Date) {
	for _, member := range g.Members {
		publisher = cmp.Or(publisher, catalog.CleanLine(member.Tags.Publisher))
		if year := member.Tags.Year; date == "" && 1000 <= year && year <= 9999 {
			date = catalog.Date(strconv.Itoa(year))
		}
	}
	return publisher, date
}

// filed marks the one article that is safe to skip in a title of unknown
// language. "A" and "Die" begin too many titles in which they are none.
func filed(title string) catalog.Title {
	title = catalog.CleanLine(title)
	if article := "the "; strings.HasPrefix(strings.ToLower(title), article) {
		return catalog.Title{Text: title, NonFiling: len(article)}
	}
	return catalog.Title{Text: title}
}
