package library

import (
	"context"
	"fmt"
	"io"
	"slices"

	"reprise/internal/catalog"
	"reprise/internal/library/store"
	"reprise/internal/recordxml"
)

// ExportXML writes every record, or some and all that they need, as they were at one moment.
// It calls begin with their number before it writes anything.
func (l *Library) ExportXML(ctx context.Context, ids []catalog.ID, out io.Writer, begin func(records int)) error {
	l.countAccesses()
	return l.store.ViewSlowly(ctx, func(tx *store.Tx) error {
		if missing, err := tx.Missing(ids); err != nil {
			return err
		} else if len(missing) > 0 {
			return fmt.Errorf("%s is %w", missing[0], ErrNotFound)
		}
		count, next, err := tx.ExportIDs(ids)
		if err != nil {
			return err
		}
		x := export{tx: tx, terms: catalog.Terms{}}
		if x.known, err = tx.Terms(); err != nil {
			return err
		}
		var foreign []catalog.Foreign
		if len(ids) == 0 {
			if foreign, err = tx.Foreign(); err != nil {
				return err
			}
			x.noteAllTerms()
		}
		begin(count)
		x.writer = recordxml.NewWriter(out, foreign)
		for {
			page, err := next()
			for i := 0; i < len(page) && err == nil; i++ {
				err = x.write(page[i])
			}
			if err != nil {
				return err
			}
			if len(page) == 0 {
				return x.writer.Close(x.terms)
			}
		}
	})
}

type export struct {
	tx     *store.Tx
	writer *recordxml.Writer
	// known are the terms that the library has added, and terms those that the file will list.
	known, terms catalog.Terms
}

func (x *export) noteAllTerms() {
	for vocabulary, terms := range x.known {
		for _, term := range terms {
			x.noteTerm(vocabulary, term)
		}
	}
}

func (x *export) noteTerm(vocabulary catalog.Vocabulary, term string) {
	if _, standard := catalog.Terms(nil).Find(vocabulary, term); !standard && !slices.Contains(x.terms[vocabulary], term) {
		x.terms[vocabulary] = append(x.terms[vocabulary], term)
	}
}

func (x *export) write(id catalog.ID) error {
	record, err := x.tx.Get(id)
	if err != nil {
		return err
	}
	asAdmitted(record, x.known)
	catalog.EachTerm(record, func(v catalog.TermValue) { x.noteTerm(v.Vocabulary, *v.Term) })
	if object, is := record.(*catalog.MediaObject); is {
		if object.Use, err = x.tx.Use(id); err != nil {
			return err
		}
	}
	return x.writer.Write(record)
}

// asAdmitted gives a stored record the form in which an import would store it.
func asAdmitted(record catalog.Record, terms catalog.Terms) {
	catalog.Tidy(record, terms)
	catalog.Complete(record)
}
