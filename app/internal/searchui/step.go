package searchui

import (
	"context"
	"slices"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/client"
)

// step is one list on the way from people to works to recordings and scores.
type step struct {
	query api.Query
	// person and work name query.By and query.Of.
	person, work string
	// selected is the result to come back to, and row is where it was.
	selected catalog.ID
	row      int
}

// history is the steps taken, as a browser keeps them.
type history struct {
	steps []step
	at    int
}

func (h *history) current() *step { return &h.steps[h.at] }

func (h *history) push(next step) { h.steps, h.at = append(h.steps[:h.at+1], next), h.at+1 }

func (h *history) canMove(by int) bool { return 0 <= h.at+by && h.at+by < len(h.steps) }

// into gives the step that a person or a work leads to. What was typed to find it is
// used up, and what narrows its recordings is kept.
func (s step) into(l api.Listing) step {
	q := s.query
	if q.Type != catalog.TypeContainer {
		q.Type = ""
	}
	if l.ID.Type() == catalog.TypeContributor {
		if q.Creator != "" {
			q.Creator = ""
		} else {
			q.Performer = ""
		}
		q.Keyword, q.By, q.Of = "", l.ID, ""
		return step{query: q, person: l.Title}
	}
	if l.Via == nil || !slices.Contains([]string{"uniformName", "nameUsed"}, l.Via.Field) { // or else it names a performer
		q.Keyword = ""
	}
	q.Of, q.Creator, q.Work, q.Key, q.Instrumentation, q.Date = l.ID, "", "", "", "", ""
	return step{query: q, person: s.person, work: titleOf(l)}
}

// skip passes over a step that has one answer. It gives the next step, or else the only recording or score of a work.
func skip(ctx context.Context, library *client.Client, next step) (step, *api.Listing, error) {
	firstOf := func(q api.Query, of catalog.Type) (api.Results, error) {
		q.Type, q.Limit = of, 1
		return library.Search(ctx, q)
	}
	containers, err := firstOf(next.query, catalog.TypeContainer)
	switch {
	case err != nil:
		return next, nil, err
	case next.query.Of != "" && containers.Total == 1:
		return next, &containers.Results[0], nil
	case next.query.Of != "":
		return next, nil, nil
	}
	works, err := firstOf(next.query, catalog.TypeWork)
	if err != nil || works.Total != 1 {
		return next, nil, err
	}
	further := next.into(works.Results[0])
	// The person may also be on recordings that name no work.
	if holders, err := firstOf(further.query, catalog.TypeContainer); err != nil || holders.Total == 0 || holders.Total < containers.Total {
		return next, nil, err
	}
	return further, nil, nil
}

// peopleQuery asks for the few people to list above a step's music, if it names any.
func (s step) peopleQuery() (people api.Query, asked bool) {
	const few = 3
	q := s.query
	people = api.Query{Type: catalog.TypeContributor, Limit: few}
	switch {
	case q.Type != "" || q.By != "" || q.Of != "":
		return people, false
	case hasWords(q.Creator):
		people.Creator = q.Creator
	case hasWords(q.Performer):
		people.Performer = q.Performer
	default:
		// Only names count, and in either role. One or two letters begin too many.
		people.Keyword = q.Keyword
		return people, hasWords(q.Keyword) && len(q.Keyword) > 2
	}
	return people, true
}

func (w *Window) move(by int) {
	if w.history.canMove(by) {
		w.history.at += by
		w.arrive()
	}
}

func (w *Window) goTo(next step) {
	w.history.push(next)
	w.arrive()
}

// startAgain lists the whole library, as a step that can be gone back from.
func (w *Window) startAgain() {
	if len(w.history.current().query.Values()) > len(api.Query{}.Values()) {
		w.goTo(step{})
	}
}

// explore leads on from a person or a work.
func (w *Window) explore(from step, l api.Listing) {
	var only *api.Listing
	next := from.into(l)
	w.request(func(ctx context.Context, library *client.Client) (err error) {
		next, only, err = skip(ctx, library, next)
		return err
	}, func() {
		if only != nil {
			w.open(*only, ways...)
		} else {
			w.goTo(next)
		}
	})
}
