package searchui

import (
	"context"
	"slices"
	"time"

	"reprise/app/internal/frame"
	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/words"
)

const pageSize = 50

// found is what the window lists.
type found struct {
	rows []api.Listing
	// fetched of the library's total are among the rows. The other rows are people, and those that a command ranked.
	fetched, total, people int
	suggestion             *api.Suggestion
}

func hasWords(text string) bool { return len(words.Split(text)) > 0 }

// request asks the library off the UI thread, in place of any request under way.
func (w *Window) request(ask func(context.Context, *client.Client) error, done func()) {
	w.pending = nil
	frame.Run(&w.asking, w.frame, func(ctx context.Context, library *client.Client) (struct{}, error) {
		return struct{}{}, ask(ctx, library)
	}, func(_ struct{}, err error) {
		pending := w.pending
		if w.pending = nil; err != nil {
			w.found = found{}
			w.count.SetText("")
			w.setBody(frame.Failure("The library cannot be opened", err, w.Refresh).Object())
		} else if done(); pending != nil {
			pending()
		}
	})
}

// Reload searches again for what has been typed.
func (w *Window) Reload() {
	s, ranked := *w.history.current(), w.ranked()
	if err := s.query.Check(); err != nil { // a date that is half typed
		s.query.Date = ""
	}
	s.query.Unfinished, s.query.Limit = true, min(s.row+pageSize, api.MaxLimit)
	var f found
	w.request(func(ctx context.Context, library *client.Client) (err error) {
		f, err = firstPage(ctx, library, s, ranked)
		return err
	}, func() {
		w.found, w.asked = f, s.query
		w.showFound()
		w.warm.Do(w.warmUp)
	})
}

// warmUp has a large library read its links once the window is drawn, and not at the first key.
func (w *Window) warmUp() {
	const large, pause = 10_000, 500 * time.Millisecond
	if ctx := w.frame.Context(); w.found.total >= large {
		time.AfterFunc(pause, func() {
			if library, err := w.frame.Shell.Library(ctx); err == nil {
				_, _ = library.Search(ctx, api.Query{Online: true, Limit: 1}) // the next search reports any failure
			}
		})
	}
}

// ranked gives the records that are listed before all else.
func (w *Window) ranked() []catalog.ID {
	if q := w.history.current().query; q.By != "" || q.Of != "" || q.Sort != api.ByRelevance {
		return nil
	}
	return w.relevant
}

func firstPage(ctx context.Context, library *client.Client, s step, ranked []catalog.ID) (f found, err error) {
	if len(ranked) > 0 {
		among := s.query
		among.IDs, among.Limit = ranked, api.MaxLimit
		first, err := library.Search(ctx, among)
		if err != nil {
			return f, err
		}
		f.rows = first.Results
	}
	if query, asked := s.peopleQuery(); asked {
		people, err := library.Search(ctx, query)
		if err != nil {
			return f, err
		}
		// When a creator or performer was typed and only one has that name, there is nothing to choose.
		if query.Keyword != "" || people.Total > 1 {
			f.add(slices.DeleteFunc(people.Results, func(l api.Listing) bool { return !named(l) }))
		}
	}
	if s.query.Type != catalog.TypeContributor {
		for _, l := range f.rows {
			if l.ID.Type() == catalog.TypeContributor {
				f.people++
			}
		}
	}
	page, err := library.Search(ctx, s.query)
	f.addPage(page)
	return f, err
}

// named reports whether a person was found by name, and not by a note or a place.
func named(l api.Listing) bool { return l.Via == nil || l.Via.Field == "variantName" }

func (f *found) add(listings []api.Listing) {
	for _, l := range listings {
		if !slices.ContainsFunc(f.rows, func(row api.Listing) bool { return row.ID == l.ID }) {
			f.rows = append(f.rows, l)
		}
	}
}

func (f *found) addPage(page api.Results) {
	f.add(page.Results)
	if f.fetched, f.total, f.suggestion = f.fetched+len(page.Results), page.Total, page.Suggestion; len(page.Results) == 0 {
		f.fetched = f.total
	}
}

// fetchMore reads the next page, unless something else is being read.
func (w *Window) fetchMore() {
	if w.asking.Running() || w.found.fetched >= w.found.total {
		return
	}
	query := w.asked
	query.Offset, query.Limit = w.found.fetched, pageSize
	var page api.Results
	w.request(func(ctx context.Context, library *client.Client) (err error) {
		page, err = library.Search(ctx, query)
		return err
	}, func() {
		w.found.addPage(page)
		w.list.Refresh()
	})
}
