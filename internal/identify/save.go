package identify

import (
	"context"
	"slices"

	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/follow"
	"reprise/v2x"
)

// Result is a statement that has been saved.
type Result struct {
	Title string
	// Open is an Opus, or a Player or a Viewer while the work lacks a score or a recording.
	Open v2x.Command
	// Bound means that the recording and the score that Open shows both have their bars.
	Bound bool
}

// Save writes the work, its instantiations and their containers, all or none.
func Save(ctx context.Context, library *client.Client, statement Statement) (Result, error) {
	works, err := SaveAll(ctx, library, []Statement{statement})
	if err != nil {
		return Result{}, err
	}
	related, err := library.Related(ctx, works[0])
	if err != nil {
		return Result{}, err
	}
	return statement.result(related), nil
}

// SaveAll saves several statements, all or none, and gives the work of each.
func SaveAll(ctx context.Context, library *client.Client, statements []Statement) (works []catalog.ID, err error) {
	for _, statement := range statements {
		if err := statement.Check(); err != nil {
			return nil, err
		}
	}
	if err := library.Writable(ctx); err != nil {
		return nil, err
	}
	err = afresh(func() error {
		all := &edits{library: library}
		works = nil
		for _, statement := range statements {
			d := &draft{statement, all}
			if err := d.make(ctx); err != nil {
				return err
			}
			works = append(works, d.Work.ID)
		}
		return all.save(ctx, works)
	})
	return works, err
}

// afresh repeats a change, which reads its records anew, while others get in before it.
func afresh(change func() error) (err error) {
	const attempts = 5
	for range attempts {
		if err = change(); !client.Stale(err) {
			break
		}
	}
	return err
}

func (s *Statement) result(related *catalog.Records) Result {
	work := related.Works[0]
	together := v2x.Opus{Work: v2x.WorkRef{ID: v2x.ID(work.ID)}}
	var alone v2x.Command
	for _, source := range s.sources() {
		stated := source.intervals(s.span(source))
		for _, in := range related.Instantiations {
			if holder := related.Holder(in.ID); holder != nil && holder.Is(source.Container.ID) && touches(in, stated) {
				together.Instantiations = append(together.Instantiations, v2x.InstantiationRef{ID: v2x.ID(in.ID)})
				break
			}
		}
		offset, _ := source.Run.Offset(stated[0].Media, stated[0].Begin)
		place := v2x.ContainerRef{ID: v2x.ID(source.Container.ID), Offset: v2x.ContainerOffset(offset)}
		if alone = (v2x.Player{Container: place}); source.Kind == catalog.Score {
			alone = v2x.Viewer{Container: place}
		}
	}
	opus, err := follow.NewOpus(together, related)
	if err != nil {
		return Result{Title: work.FamiliarTitle().Text, Open: alone}
	}
	bound := opus.Recordings[opus.Recording].Record.BindingLevel == catalog.MeasureLevel && opus.Scores[opus.Score].Record.BindingLevel == catalog.MeasureLevel
	return Result{work.FamiliarTitle().Text, together, bound}
}

func (s *Statement) span(source *Source) Span {
	if source.Kind == catalog.Sound {
		return s.Tracks
	}
	return s.Pages
}

// edits is one attempt to save.
type edits struct {
	library *client.Client
	// read has the records as the library gave them, and edited those that may have changed since.
	read, edited []catalog.Record
}

// edit gives the copy of a record that will be saved if it changes.
func edit[R catalog.Record](e *edits, record R) R {
	if found := catalog.Find(e.edited, record.Head().ID); found != nil {
		return found.(R)
	}
	e.read, e.edited = append(e.read, catalog.Clone(record)), append(e.edited, record)
	return record
}

func (e *edits) add(record catalog.Record) {
	record.Head().ID = catalog.DraftID(record.Type(), len(e.edited))
	e.edited = append(e.edited, record)
}

// save also puts the real IDs in place of the drafts among works.
func (e *edits) save(ctx context.Context, works []catalog.ID) error {
	var changed catalog.Records
	for _, record := range e.edited {
		if was := catalog.Find(e.read, record.Head().ID); was == nil || !catalog.Same(was, record) {
			catalog.Complete(record)
			changed.Add(record)
		}
	}
	if len(changed.All()) == 0 {
		return nil
	}
	saved, err := e.library.Save(ctx, changed.All()...)
	for i, work := range saved.Records.Works {
		if at := slices.Index(works, changed.Works[i].ID); at >= 0 {
			works[at] = work.ID
		}
	}
	return err
}
