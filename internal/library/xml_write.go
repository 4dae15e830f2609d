package library

import (
	"errors"
	"fmt"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/library/store"
	"reprise/internal/recordxml"
)

// take writes what an entry holds. Even a faulty record is written, so that those
// that link to it are not blamed as well.
func (x *xmlImport) take(entry *recordxml.Entry) error {
	for vocabulary, terms := range entry.Terms {
		for _, term := range terms {
			if _, err := x.tx.AddTerm(vocabulary, term); err != nil {
				return err
			}
		}
	}
	for _, foreign := range entry.Foreign {
		if err := x.tx.KeepForeign(foreign); err != nil {
			return err
		}
	}
	if entry.Record == nil {
		x.note(entry.Problems...)
		return nil
	}
	earlier, err := x.ledger.Find(entry.ID)
	if err != nil {
		return err
	}
	if earlier != nil {
		x.note(entry.Problem("", fmt.Sprintf("the record at line %d has this ID already", earlier.Lines[""]), false))
		return nil
	}
	a := arrival{Place: entry.Place}
	if err := x.write(entry, &a); err != nil {
		return err
	}
	a.Faulty = x.note(entry.Problems...)
	x.tx.Changes() // the ledger has them, and takes no memory
	const forgetEvery = 5000
	if x.records++; x.records%forgetEvery == 0 {
		x.tx.Forget()
	}
	return x.ledger.Add(entry.ID, a)
}

func (x *xmlImport) write(entry *recordxml.Entry, a *arrival) error {
	record, head := entry.Record, entry.Record.Head()
	before, err := x.tx.Get(entry.ID)
	if err != nil && !errors.Is(err, ErrNotFound) {
		return err
	}
	if a.Outcome = api.Unchanged; before != nil && before.Head().ID != entry.ID {
		return x.leaveMerged(entry, before.Head().ID)
	}
	if object, is := record.(*catalog.MediaObject); is {
		a.Use = object.Use
	}
	if err := errors.Join(x.tx.Admit(record), x.tx.FollowFormerIDs(record)); err != nil {
		return err
	}
	if before != nil {
		if replace, err := x.replaces(entry, before); err != nil || !replace {
			return err
		}
	}
	if err := x.findDuplicates(entry, a); err != nil {
		return err
	}
	exported := head.Revision
	stampImported(record, before, x.tx.Stamp())
	if err := x.tx.Write(store.Change{Before: before, After: record}); err != nil || before == nil {
		a.Outcome = api.Added
		return err
	}
	a.Outcome = api.Updated
	a.Before.Add(before)
	return x.tx.NoteXMLEdit(head, exported)
}

// leaveMerged keeps an old export from undoing a merge.
func (x *xmlImport) leaveMerged(entry *recordxml.Entry, holder catalog.ID) error {
	problem := entry.Problem("", fmt.Sprintf("it has been merged into %s, and is left out", holder), true)
	inFile, err := x.ledger.Find(holder)
	if inFile != nil && inFile.Outcome != api.Unchanged && catalog.Find(inFile.Before.All(), entry.ID) == nil {
		problem = entry.Problem("", fmt.Sprintf("its ID is a former ID of %s, at line %d", holder, inFile.Lines[""]), false)
	}
	entry.Problems = append(entry.Problems, problem)
	return err
}

// replaces reports whether an entry says something new, and would undo nobody's later work.
func (x *xmlImport) replaces(entry *recordxml.Entry, before catalog.Record) (bool, error) {
	terms, err := x.tx.Terms()
	if err != nil {
		return false, err
	}
	stored := catalog.Clone(before)
	asAdmitted(stored, terms)
	keepUnseenRestrictions(entry, before)
	if inherit(entry.Record, before); recordxml.Same(entry.Record, stored) {
		return false, nil
	}
	theirs, ours := entry.Record.Head(), before.Head()
	if isCurrent(theirs, ours) || theirs.Revision == 0 || theirs.Revision > ours.Revision {
		return true, nil
	}
	// One export may be edited and imported many times.
	again, err := x.tx.FromXMLEdit(ours, theirs.Revision)
	if !again {
		entry.Problems = append(entry.Problems, entry.Problem("", "it has been changed in this library since it was exported, and is left out; "+
			"export it again, or remove its revision attribute to replace it", true))
	}
	return again, err
}

// findDuplicates notes the records of this library that were merged into the entry's elsewhere.
func (x *xmlImport) findDuplicates(entry *recordxml.Entry, a *arrival) error {
	head := entry.Record.Head()
	for _, former := range head.FormerIDs {
		holder, err := x.tx.Resolve(former)
		if err != nil {
			return err
		}
		if holder == "" || holder == head.ID {
			continue
		}
		switch inFile, err := x.ledger.Find(holder); {
		case err != nil:
			return err
		case inFile != nil || !head.Is(holder):
			entry.Problems = append(entry.Problems, entry.Problem("", fmt.Sprintf("its former ID %s belongs to the record %s", former, holder), false))
		case holder == former:
			a.Duplicates, x.merges = append(a.Duplicates, former), true
		}
	}
	return nil
}
