package binder

import (
	"context"
	"errors"
	"fmt"
	"maps"

	"reprise/internal/catalog"
	"reprise/internal/client"
)

// ErrChanged refuses to save over someone else's work.
var ErrChanged = errors.New("the bars of this piece have been changed elsewhere since they were read")

// Open reads a movement from the library.
func Open(ctx context.Context, library *client.Client, request Request) (*Editor, error) {
	related, err := library.Related(ctx, request.root())
	if err != nil {
		return nil, err
	}
	subject, err := newSubject(request, related)
	if err != nil {
		return nil, err
	}
	return newEditor(subject), nil
}

// Saving is a chart on its way to the library. Editing may go on meanwhile.
type Saving struct {
	request  Request
	now, was snapshot
	base     fingerprint
	numbers  map[Node]Node
	highest  Node
}

// Save begins to save the chart as it is. Call Run off the UI thread, and then Saved.
func (e *Editor) Save() *Saving {
	return &Saving{e.Request(), e.snapshot(), e.saved, e.base, maps.Clone(e.numbers), e.highest}
}

// Saved notes that a Saving has succeeded.
func (e *Editor) Saved(s *Saving) {
	e.saved, e.base, e.numbers, e.highest = s.now, s.base, s.numbers, s.highest
}

// Run writes all or nothing. It fails with ErrChanged, unless told to replace what has changed.
func (s *Saving) Run(ctx context.Context, library *client.Client, replace bool) error {
	const attempts = 3
	var err error
	for range attempts {
		if err = s.attempt(ctx, library, replace); !client.Stale(err) {
			break
		}
	}
	return err
}

func (s *Saving) attempt(ctx context.Context, library *client.Client, replace bool) error {
	related, err := masters(ctx, library, s.request.root())
	if err != nil {
		return err
	}
	subject, err := newSubject(s.request, related)
	if err != nil {
		return err
	}
	was := s.was.chart
	if subject.base != s.base {
		if !replace {
			return ErrChanged
		}
		was = subject.chart()
	}
	subject.numbers, subject.highest = maps.Clone(s.numbers), max(subject.highest, s.highest)
	if changed := subject.write(&s.now.chart, &was); len(changed) > 0 {
		if _, err := library.Save(ctx, changed...); err != nil {
			return err
		}
	}
	s.base, s.numbers, s.highest = subject.fingerprint(), subject.numbers, subject.highest
	return nil
}

// masters gives related records in which the work and its instantiations are whole, to be edited.
func masters(ctx context.Context, library *client.Client, root catalog.ID) (*catalog.Records, error) {
	related, err := library.Related(ctx, root)
	if err == nil {
		err = makeWhole(ctx, library, related.Works)
	}
	if err == nil {
		err = makeWhole(ctx, library, related.Instantiations)
	}
	return related, err
}

func makeWhole[R catalog.Record](ctx context.Context, library *client.Client, records []R) error {
	for i, record := range records {
		master, err := library.Master(ctx, record.Head().ID)
		if err != nil {
			return err
		}
		whole, is := master.Record().(R)
		if !is {
			return fmt.Errorf("%s is not a %s", master.ID, record.Type().Noun())
		}
		records[i] = whole
	}
	return nil
}
