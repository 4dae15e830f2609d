package library

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"time"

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
	record := entry.Record
	before, err := x.tx.Get(entry.ID)
	if err != nil && !errors.Is(err, ErrNotFound) {
		return err
	}
	if before != nil && before.Head().ID != entry.ID {
		holder := before.Head().ID
		inFile, err := x.ledger.Find(holder)
		// The file says so itself only if it is that record which came with the former ID.
		contradicts := inFile != nil && inFile.Outcome != api.Unchanged && !heldBefore(inFile, entry.ID)
		a.Outcome = api.Unchanged
		entry.Problems = append(entry.Problems, entry.Problem("", fmt.Sprintf("it has been merged into %s, and is left out", holder), true))
		if contradicts {
			entry.Problems[len(entry.Problems)-1] = entry.Problem("", fmt.Sprintf("its ID is a former ID of %s, at line %d", holder, inFile.Lines[""]), false)
		}
		return err
	}
	if object, is := record.(*catalog.MediaObject); is {
		a.Use = object.Use
	}
	if err := errors.Join(x.tx.Admit(record), x.tx.FollowFormerIDs(record), x.findDuplicates(entry, a)); err != nil {
		return err
	}
	if a.Outcome = api.Added; before != nil {
		terms, err := x.tx.Terms()
		if err != nil {
			return err
		}
		stored := catalog.Clone(before)
		asAdmitted(stored, terms)
		if inherit(record, before); recordxml.Same(record, stored) {
			a.Outcome = api.Unchanged
			return nil
		}
		a.Outcome = api.Updated
		a.Before.Add(before)
		if had, has := before.Head().Revision, record.Head().Revision; 0 < has && has < had {
			entry.Problems = append(entry.Problems, entry.Problem("", fmt.Sprintf("it was exported at revision %d, and replaces revision %d", has, had), true))
		}
	}
	stampImported(record, before, catalog.AccessInfo{User: x.tx.User, Time: time.Now().UTC().Truncate(time.Millisecond)})
	return x.tx.Write(store.Change{Before: before, After: record})
}

func heldBefore(a *arrival, id catalog.ID) bool { return catalog.Find(a.Before.All(), id) != nil }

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

// inherit keeps what old links rely on, and the dates of files, if the file lacks them.
func inherit(record, before catalog.Record) {
	head := record.Head()
	head.FormerIDs = union(before.Head().FormerIDs, head.FormerIDs)
	switch r := record.(type) {
	case *catalog.Work:
		r.FormerNodes = union(before.(*catalog.Work).FormerNodes, r.FormerNodes)
	case *catalog.MediaObject:
		old := before.(*catalog.MediaObject).Files
		for i := range r.Files {
			file := &r.Files[i]
			if j := slices.IndexFunc(old, func(f catalog.FileInfo) bool { return f.SHA256 == file.SHA256 }); j >= 0 && file.Created.IsZero() {
				file.Created, file.Updated = old[j].Created, cmp.Or(file.Updated, old[j].Updated)
			}
		}
	}
}

func union[Item comparable](first, second []Item) []Item {
	return slices.Concat(first, slices.DeleteFunc(second, func(item Item) bool { return slices.Contains(first, item) }))
}

// stampImported leaves the stamps of a record that is new here, or is a later revision from elsewhere.
func stampImported(record, before catalog.Record, now catalog.AccessInfo) {
	switch head := record.Head(); {
	case before != nil && head.Revision <= before.Head().Revision:
		head.Revision, head.Created, head.Updated = before.Head().Revision+1, before.Head().Created, now
	case head.Revision == 0:
		head.Revision, head.Created, head.Updated = 1, cmp.Or(head.Created, now), cmp.Or(head.Updated, now)
	}
}
