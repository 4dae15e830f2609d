package cataloguerui

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/words"
)

const mostFound = 200

// found is a page of records to choose from.
type found struct {
	ids     []catalog.ID
	choices []kit.Choice
	total   int
}

func (f *found) add(id catalog.ID, label, detail string) {
	f.ids, f.choices = append(f.ids, id), append(f.choices, kit.Choice{Icon: iconOf(id.Type()), Label: label, Detail: detail})
}

func iconOf(kind catalog.Type) fyne.Resource {
	return map[catalog.Type]fyne.Resource{
		catalog.TypeContributor: theme.AccountIcon(), catalog.TypeWork: look.Work, catalog.TypeInstantiation: look.Follow,
		catalog.TypeContainer: look.Disc, catalog.TypeMediaObject: theme.FileIcon(),
	}[kind]
}

func listed(page api.Headings) found {
	f := found{total: page.Total}
	for _, heading := range page.Headings {
		f.add(heading.ID, heading.Text, words.Line(words.Capitalised(heading.ID.Type().Noun()), heading.Within, string(heading.ID)))
	}
	return f
}

// find searches one type by words, or takes the ID of a record of any type.
func find(ctx context.Context, library *client.Client, of catalog.Type, typed string) (f found, err error) {
	if id, err := catalog.ParseID(typed); err == nil {
		master, err := library.Master(ctx, id)
		if err == nil {
			f.add(master.ID, master.Record().Heading(), words.Capitalised(id.Type().Noun()))
			f.total = 1
		}
		return f, err
	}
	if of == catalog.TypeMediaObject {
		return f, nil
	}
	results, err := library.Search(ctx, api.Query{Type: of, Keyword: typed, Unfinished: true, Limit: mostFound})
	f.total = results.Total
	for _, listing := range results.Results {
		people := strings.Join(slices.Concat(listing.Creators, listing.Performers), "; ")
		f.add(listing.ID, listing.Title, cmp.Or(words.Line(listing.Lifetime, listing.Date.Years(), people), string(listing.ID)))
	}
	return f, err
}

// asker runs one request at a time, of which only the last is answered.
type asker struct {
	frame  *frame.Frame
	errand frame.Errand
	// then, if not nil, is a choice that was made before the answer came.
	then func()
}

func (a *asker) ask(fetch func(context.Context, *client.Client) (found, error), show func(found, error)) {
	a.then = nil
	frame.Run(&a.errand, a.frame, fetch, func(result found, err error) {
		if show(result, err); a.then != nil {
			a.then()
		}
	})
}

func (a *asker) whenAnswered(do func()) {
	if a.then = do; !a.errand.Running() {
		a.then = nil
		do()
	}
}

func tally(shown, total int, err error) string {
	switch {
	case err != nil:
		return frame.Explain(err)
	case total == 0:
		return "No records"
	case shown < total:
		return words.Count(total, "record") + "; type to narrow them"
	}
	return words.Count(total, "record")
}
