package store

import "reprise/internal/catalog"

// Check gives the problems of a change that has been written.
func (t *Tx) Check(change Change) (catalog.Problems, error) {
	in := &catalogue{tx: t}
	problems := catalog.CheckIn(in, change.After, change.Before)
	return problems, in.err
}

// catalogue is a catalog.Catalogue that keeps its first error.
type catalogue struct {
	tx  *Tx
	err error
}

func noting[T any](c *catalogue) func(T, error) T {
	return func(value T, err error) T {
		if c.err == nil {
			c.err = err
		}
		return value
	}
}

func (c *catalogue) Find(id catalog.ID) catalog.Record {
	return noting[catalog.Record](c)(c.tx.find(id))
}

func (c *catalogue) Has(id catalog.ID) bool { return noting[catalog.ID](c)(c.tx.Resolve(id)) != "" }

func (c *catalogue) Terms() catalog.Terms { return noting[catalog.Terms](c)(c.tx.Terms()) }

func (c *catalogue) Users(of catalog.ID, t catalog.Type) []catalog.ID {
	return noting[[]catalog.ID](c)(c.tx.Referrers(t, of))
}
