package library

import (
	"errors"
	"fmt"
	"slices"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/library/store"
)

// absorbDuplicates repeats here a merge that was made in the library that the file came from.
func (x *xmlImport) absorbDuplicates(a arrival) error {
	for _, id := range a.Duplicates {
		if inFile, err := x.ledger.Find(id); err != nil {
			return err
		} else if inFile != nil {
			x.note(a.Problem("", fmt.Sprintf("its former ID %s belongs to the record at line %d", id, inFile.Lines[""]), false))
			return nil
		}
		record, missing := x.tx.Get(a.ID)
		duplicate, err := x.tx.Get(id)
		if err := errors.Join(missing, err); err != nil || x.refused {
			return err
		}
		if container, is := record.(*catalog.Container); is {
			container.KeepRestrictions(duplicate.(*catalog.Container).Rights)
		}
		// The stage that follows checks the file's records, once every duplicate has gone.
		var invalid *catalog.InvalidError
		if err := x.tx.Absorb(catalog.Clone(record), duplicate); errors.As(err, &invalid) {
			faults := slices.DeleteFunc(invalid.Problems.Of(catalog.Fault), func(p catalog.Problem) bool {
				inFile, _ := x.ledger.Find(p.Record) // after an error the fault stands
				return inFile != nil && inFile.Outcome != api.Unchanged
			})
			if len(faults) > 0 {
				x.note(a.Problem("", fmt.Sprintf("it cannot take the place of %s: %v", id, faults.Err()), false))
			}
		} else if err != nil {
			return err
		}
		// It keeps the file's revision, so that the next export from there follows on.
		if err := x.tx.Write(store.Change{Before: record, After: record}); err != nil {
			return err
		}
		x.note(a.Problem("", fmt.Sprintf("it takes the place of %s, which has been merged into it", id), true))
	}
	return nil
}

// change gives what the import did to a record.
func (x *xmlImport) change(a arrival) (change store.Change, err error) {
	change.Before = catalog.Find(a.Before.All(), a.ID)
	change.After, err = x.tx.Get(a.ID)
	return change, err
}

func (x *xmlImport) check(a arrival) error {
	if a.Faulty || a.Outcome == api.Unchanged {
		return nil
	}
	change, err := x.change(a)
	if err != nil {
		return err
	}
	// A link may be by the former ID of a record that came later in the file.
	for _, link := range catalog.Links(change.After) {
		if present, err := x.tx.Resolve(link); err != nil {
			return err
		} else if present != "" && present != link {
			if err := x.tx.Write(store.Change{Before: catalog.Clone(change.After), After: change.After}); err != nil {
				return err
			}
			break
		}
	}
	problems, err := x.tx.Check(change)
	x.note(a.Locate(problems)...)
	return err
}

// index makes the records searchable, and counts them.
func (x *xmlImport) index() error {
	var changes []store.Change
	return x.each(api.Indexing, func(a arrival) error {
		outcome, err := x.raiseUse(a)
		if err != nil {
			return err
		}
		if x.tally.Count(outcome); a.Outcome == api.Unchanged && a.ID.Type() != catalog.TypeContainer {
			return nil
		}
		change, err := x.change(a)
		if a.Outcome != api.Unchanged {
			changes = append(changes, change)
		}
		if container, is := change.After.(*catalog.Container); is && container.ID == a.ID {
			imported := api.Imported{ID: a.ID, Title: container.Heading(), Outcome: outcome}
			if len(container.Documents) > 0 {
				imported.Document = container.Documents[0].Type
			}
			return x.containers.add(imported)
		}
		return err
	}, func() error {
		page := append(x.tx.Changes(), changes...)
		changes = nil
		return index(x.tx, page)
	})
}

// raiseUse takes a file's count of accesses if it is the higher, so that an old export undoes no listening.
func (x *xmlImport) raiseUse(a arrival) (api.Outcome, error) {
	if a.Use == (catalog.Use{}) {
		return a.Outcome, nil
	}
	use, err := x.tx.Use(a.ID)
	if err != nil || use != (catalog.Use{}) && use.Accesses >= a.Use.Accesses {
		return a.Outcome, err
	}
	if a.Outcome == api.Unchanged {
		a.Outcome = api.Updated
	}
	return a.Outcome, x.tx.SetUse(a.ID, a.Use)
}
