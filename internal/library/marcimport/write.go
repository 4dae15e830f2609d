package marcimport

import (
	"errors"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/library/store"
	"reprise/internal/marc/mapping"
)

// Writer writes the batches of one file.
type Writer struct {
	tx    *store.Tx
	tally api.Tally
	// warnings are those of the item in hand.
	warnings []string
	memory
}

// NewWriter gives a Writer that has written nothing. It is of no use after a transaction has failed.
func NewWriter() *Writer { return &Writer{memory: newMemory()} }

// Write saves a batch. Its report has the tally of all batches so far.
func (w *Writer) Write(tx *store.Tx, batch []Item) (report api.CatalogueReport, err error) {
	began, _, err := tx.Generation()
	if err == nil {
		err = tx.CompleteKeys()
	}
	if err != nil {
		return report, err
	}
	if w.tx, report.Tally = tx, w.tally; began != w.generation {
		w.forget()
	}
	for _, item := range batch {
		problem := api.RecordProblem{Number: item.place.Number, Line: item.place.Line, Warning: true}
		var saved catalog.Record
		var outcome api.Outcome
		w.warnings = item.warnings
		if item.err == nil {
			if saved, outcome, item.err = w.write(item.draft); item.err != nil && !invalid(item.err) {
				return report, item.err
			}
		}
		switch {
		case errors.Is(item.err, mapping.ErrNotMusic):
			report.Tally.Skipped, w.warnings = report.Tally.Skipped+1, nil
		case errors.Is(item.err, mapping.ErrDeleted):
			report.Tally.Skipped, w.warnings = report.Tally.Skipped+1, []string{item.err.Error()}
		case item.err != nil:
			report.Tally.Failed, w.warnings, problem.Warning = report.Tally.Failed+1, []string{item.err.Error()}, false
		default:
			problem.ID = saved.Head().ID
			count(&report, saved, outcome)
		}
		for _, problem.Message = range w.warnings {
			report.Problems = append(report.Problems, problem)
		}
	}
	w.tally = report.Tally
	_, w.generation, err = tx.Generation()
	return report, err
}

func invalid(err error) bool {
	_, is := errors.AsType[*catalog.InvalidError](err)
	return is
}

func count(report *api.CatalogueReport, saved catalog.Record, outcome api.Outcome) {
	switch outcome {
	case api.Added:
		report.Tally.Added++
	case api.Updated:
		report.Tally.Updated++
	case api.Unchanged:
		report.Tally.Unchanged++
	}
	if c, is := saved.(*catalog.Container); is {
		report.Containers = append(report.Containers, api.Imported{ID: c.ID, Title: c.DisplayTitle.Text, Document: c.Documents[0].Type, Outcome: outcome})
	}
}

// write saves one MARC record whole, or fails with nothing saved.
func (w *Writer) write(d *draft) (saved catalog.Record, outcome api.Outcome, err error) {
	stored, base, err := w.recognise(d)
	if err != nil || base == d {
		return stored, api.Unchanged, err
	}
	_, bibliographic := d.Subject.(*catalog.Container)
	if stored == nil && bibliographic {
		// The usual case cannot be refused, and so is spared the cost of a savepoint.
		return d.Subject, api.Added, w.addContainer(d)
	}
	err = w.tx.Attempt(func() (err error) {
		if bibliographic {
			saved, err = w.updateContainer(stored.(*catalog.Container), base, d)
		} else {
			saved, err = w.authority(stored, base, d)
		}
		return err
	})
	if err != nil {
		w.forget()
	}
	if stored == nil {
		return saved, api.Added, err
	}
	return saved, api.Updated, err
}

// add saves a record of a draft as a new one.
func (w *Writer) add(record catalog.Record) error {
	err := w.tx.Add(record)
	w.remember(record)
	return err
}

// put saves a changed clone of a stored record, if it is any different.
func (w *Writer) put(stored, changed catalog.Record) error {
	if err := w.tx.Admit(changed); err != nil || catalog.Same(stored, changed) {
		return err
	}
	w.remember(changed)
	return w.tx.Put(changed)
}

// improve is put for an addition that can be done without.
func (w *Writer) improve(stored, changed catalog.Record) error {
	err := w.tx.Attempt(func() error { return w.put(stored, changed) })
	if invalid(err) {
		w.remember(stored)
		return nil
	}
	return err
}

// admitTerms adds a draft's new terms to the vocabularies.
func (w *Writer) admitTerms(d *draft) (err error) {
	for _, term := range d.newTerms {
		if *term.Term, err = w.tx.AddTerm(term.Vocabulary, *term.Term); err != nil {
			break
		}
	}
	return err
}
