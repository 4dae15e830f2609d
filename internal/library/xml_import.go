package library

import (
	"context"
	"errors"
	"fmt"
	"io"
	"time"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/library/store"
	"reprise/internal/recordxml"
	"reprise/internal/textfile"
	"reprise/internal/words"
)

// xmlImport takes in a file in one transaction, since its records may refer to each other in
// any order. It writes them as they come, checks them when all are there, and then indexes them.
type xmlImport struct {
	tx     *store.Tx
	ledger store.Ledger[arrival]
	report func(api.CatalogueReport)

	tally    api.Tally
	problems []api.RecordProblem
	reported time.Time
	// records counts those in the ledger. merges is set if one has another's ID among its former ones.
	records int
	merges  bool
	// refused is set by any fault, also one outside the records.
	refused bool
	// containers are told only once they are saved.
	containers *spool
}

// arrival is what the later stages need to know of a record in the file.
type arrival struct {
	recordxml.Place
	Outcome api.Outcome
	Faulty  bool `json:",omitempty"`
	// Before has the revision that it replaced, and Duplicates the records that it takes the place of.
	Before     catalog.Records `json:",omitzero"`
	Duplicates []catalog.ID    `json:",omitempty"`
	Use        catalog.Use     `json:",omitzero"`
}

// ImportXML imports a file of record XML, all or nothing. The error for one that is broken, or
// that has faulty records, is a *RefusedError. The faults themselves are in the reports.
func (l *Library) ImportXML(ctx context.Context, content io.Reader, report func(api.CatalogueReport)) error {
	containers, err := newSpool()
	if err != nil {
		return err
	}
	defer containers.close()
	x := &xmlImport{report: report, containers: containers, reported: time.Now()}
	err = l.updateOnly(ctx, store.Catalogue, func(tx *store.Tx) (err error) {
		if x.ledger, err = store.NewLedger[arrival](tx); err != nil {
			return err
		}
		x.tx = tx
		if err := x.run(recordxml.NewReader(content)); err != nil {
			return err
		}
		return x.ledger.Close()
	})
	if err != nil {
		x.tell(api.Reading, 0)
		return err
	}
	return containers.drain(func(saved []api.Imported) {
		report(api.CatalogueReport{Tally: x.tally, Containers: saved, Stage: api.Saving})
	})
}

func (x *xmlImport) run(reader *recordxml.Reader) error {
	for {
		entry, err := reader.Next()
		if errors.Is(err, io.EOF) {
			break
		}
		if errors.As(err, new(*textfile.Error)) {
			return &RefusedError{err}
		}
		if err == nil {
			err = x.take(entry)
		}
		if err != nil {
			return err
		}
		x.tellSoon(api.Reading, 0)
	}
	if x.merges {
		if err := x.each(api.Checking, x.absorbDuplicates, nil); err != nil {
			return err
		}
	}
	if err := x.each(api.Checking, x.check, nil); err != nil {
		return err
	}
	switch {
	case x.tally.Failed > 0:
		return &RefusedError{fmt.Errorf("there are faults in %s", words.Count(x.tally.Failed, "record"))}
	case x.refused:
		return &RefusedError{errors.New("there are faults outside its records")}
	}
	if err := x.index(); err != nil {
		return err
	}
	x.tell(api.Saving, x.records)
	return nil
}

// each visits the file's records. afterPage, if not nil, is called after every few hundred.
func (x *xmlImport) each(stage api.Stage, visit func(arrival) error, afterPage func() error) error {
	done := 0
	return x.ledger.Pages(func(page []arrival) error {
		for _, a := range page {
			if err := visit(a); err != nil {
				return err
			}
			done++
			x.tellSoon(stage, done)
		}
		if x.tx.Forget(); afterPage != nil {
			return afterPage()
		}
		return nil
	})
}

// note passes on the problems of one record, and reports whether there is a fault among them.
func (x *xmlImport) note(problems ...api.RecordProblem) (faulty bool) {
	for _, problem := range problems {
		if !problem.Warning && !faulty && problem.Number > 0 {
			x.tally.Failed++
		}
		faulty = faulty || !problem.Warning
	}
	x.problems, x.refused = append(x.problems, problems...), x.refused || faulty
	return faulty
}

func (x *xmlImport) tellSoon(stage api.Stage, done int) {
	const interval = 100 * time.Millisecond
	if time.Since(x.reported) > interval {
		x.tell(stage, done)
	}
}

// tell counts only the failures, since nothing is saved yet.
func (x *xmlImport) tell(stage api.Stage, done int) {
	x.report(api.CatalogueReport{Tally: api.Tally{Failed: x.tally.Failed}, Problems: x.problems, Stage: stage, Done: done, Total: x.records})
	x.problems, x.reported = nil, time.Now()
}
