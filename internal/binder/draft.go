package binder

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"slices"

	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/follow"
)

const draftVersion = 1

// Draft is unsaved work, in the form in which it outlives a crash.
type Draft struct {
	Version int
	Request Request
	// Chart is the work, and Was is what the library held.
	Chart, Was Chart
	Base       fingerprint
	Numbers    map[Node]Node
}

// Draft gives the work as it is now. It does not change with later edits.
func (e *Editor) Draft() Draft {
	return Draft{draftVersion, e.Request(), e.Chart, e.saved.chart, e.base, e.numbers}
}

// Write writes what ReadDraft reads.
func (d Draft) Write(w io.Writer) error { return json.NewEncoder(w).Encode(d) }

// ReadDraft reads a draft.
func ReadDraft(r io.Reader) (d Draft, err error) {
	if err = json.NewDecoder(r).Decode(&d); err == nil && d.Version != draftVersion {
		err = fmt.Errorf("it is of version %d, which only a later Reprise reads", d.Version)
	}
	return d, err
}

// Recover opens a draft's movement with the draft as an unsaved change.
func Recover(ctx context.Context, library *client.Client, d Draft) (*Editor, error) {
	e, err := Open(ctx, library, d.Request)
	if err != nil {
		return nil, err
	}
	d.Chart.welcome(&e.Chart)
	d.Was.welcome(&e.Chart)
	e.Chart, e.saved.chart, e.base = d.Was, d.Was, d.Base
	maps.Copy(e.numbers, d.Numbers)
	for _, number := range e.numbers {
		e.highest = max(e.highest, number+1)
	}
	e.commit(d.Chart)
	e.Moved(0)
	return e, nil
}

// Renew takes in the recordings and scores that a later reading of the same subject has, and keeps the work and its history.
func (e *Editor) Renew(later *Editor) {
	for _, recording := range later.Recordings {
		if !slices.ContainsFunc(e.Recordings, func(r Recording) bool { return r.ID == recording.ID }) {
			e.Recordings = append(e.Recordings, recording)
		}
	}
	for _, score := range later.Scores {
		if !slices.ContainsFunc(e.Scores, func(s follow.OpusScore) bool { return s.Record.ID == score.Record.ID }) {
			e.Scores = append(e.Scores, score)
		}
	}
	related := *e.Related
	related.MediaObjects = slices.Concat(related.MediaObjects, slices.DeleteFunc(slices.Clone(later.Related.MediaObjects), func(m *catalog.MediaObject) bool {
		return catalog.Find(related.MediaObjects, m.ID) != nil
	}))
	related.Instantiations = e.renewBase(later)
	e.Related = &related
	e.Chart.welcome(&later.Chart)
	e.saved.chart.welcome(&later.Chart)
	for _, history := range [][]snapshot{e.past, e.future} {
		for i := range history {
			history[i].chart.welcome(&later.Chart)
		}
	}
}

// renewBase keeps a newly identified recording or score from counting as someone else's
// change to the bars, though it may be bound to a section. It gives all the instantiations now known.
func (e *Editor) renewBase(later *Editor) []*catalog.Instantiation {
	var known, added []*catalog.Instantiation
	for _, in := range later.Related.Instantiations {
		if catalog.Find(e.Related.Instantiations, in.ID) != nil {
			known = append(known, in)
		} else {
			added = append(added, in)
		}
	}
	hasBars := func(in *catalog.Instantiation) bool { return later.bindsBars(later.scope(), in) }
	if later.fingerprintOf(known) == e.base && !slices.ContainsFunc(added, hasBars) {
		e.base = later.base
	}
	return slices.Concat(e.Related.Instantiations, added)
}

// welcome gives the chart a take for each recording that only a later one has.
func (c *Chart) welcome(later *Chart) {
	for id, take := range later.Takes {
		if len(c.Takes[id]) > 0 {
			continue
		}
		if !take.Begun() {
			usual, _ := c.unfold(nil)
			take = newTake(usual)
		}
		takes := map[catalog.ID]Take{id: take}
		maps.Copy(takes, c.Takes)
		c.Takes = takes
	}
}
