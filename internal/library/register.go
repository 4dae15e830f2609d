package library

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"reprise/internal/access"
	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/library/store"
)

// Register is the records of one kind by which access is decided.
type Register[T any, R access.RecordOf[T]] struct{ kind store.Kind[T] }

// The registers.
var (
	Users    = Register[access.User, *access.User]{"user"}
	Groups   = Register[access.Group, *access.Group]{"group"}
	IPLists  = Register[access.IPList, *access.IPList]{"IP list"}
	Services = Register[access.Service, *access.Service]{"service"}
)

// ErrRevised means that a register's record is no longer at the revision that a change was made to.
var ErrRevised = errors.New("someone else has changed it since it was read")

// All lists the records by their IDs.
func (r Register[T, R]) All(ctx context.Context, l *Library) (all []*T, err error) {
	err = l.store.View(ctx, func(tx *store.Tx) error {
		all, err = r.kind.All(tx, "")
		return err
	})
	return all, err
}

// Get reads one record.
func (r Register[T, R]) Get(ctx context.Context, l *Library, id string) (record *T, err error) {
	err = l.store.View(ctx, func(tx *store.Tx) error {
		record, err = r.existing(tx, id)
		return err
	})
	return record, err
}

func (r Register[T, R]) existing(tx *store.Tx, id string) (*T, error) {
	record, err := r.kind.Get(tx, id)
	if err == nil && record == nil {
		err = fmt.Errorf("the %s %s is %w", r.kind, id, ErrNotFound)
	}
	return record, err
}

// Put writes the next revision of a record, which has the one that it replaces, or 0 if it is new.
func (r Register[T, R]) Put(ctx context.Context, l *Library, record R) error {
	return l.govern(ctx, func(tx *store.Tx) error { return r.put(tx, record) })
}

func (r Register[T, R]) put(tx *store.Tx, record R) error {
	if err := record.Tidy(); err != nil {
		return &RefusedError{err}
	}
	before, err := r.kind.Get(tx, record.Key())
	if err != nil {
		return err
	}
	stamps, now, action := record.Stamped(), tx.Stamp(), api.Created
	old := &access.Stamps{Created: now}
	if before != nil {
		old, action = R(before).Stamped(), api.Changed
	}
	if stamps.Revision != old.Revision {
		return fmt.Errorf("the %s %s was not saved: %w", r.kind, record.Key(), ErrRevised)
	}
	if err := checkNamed(tx, record, before == nil); err != nil {
		return err
	}
	*stamps = access.Stamps{Expires: stamps.Expires}
	detail, _ := json.Marshal(record) // strings cannot fail
	stamps.Revision, stamps.Created, stamps.Updated = old.Revision+1, old.Created, now
	return errors.Join(r.kind.Put(tx, record.Key(), record), tx.Log(action, r.subject(record.Key()), string(detail)))
}

func (r Register[T, R]) subject(id string) string { return string(r.kind) + " " + id }

// checkNamed refuses a record that names what does not exist, since a mistyped denial would deny nothing.
func checkNamed(tx *store.Tx, record access.Record, isNew bool) (err error) {
	switch r := record.(type) {
	case *access.User:
		err = exist(tx, Groups, r.Groups)
		before, failure := Users.kind.Get(tx, r.Key())
		for _, service := range slices.Concat(r.Allowed, r.Denied) {
			if failure == nil && (isNew || !slices.Contains(slices.Concat(before.Allowed, before.Denied), service)) {
				failure = serviceExists(tx, service)
			}
		}
		err = errors.Join(err, failure)
	case *access.Service:
		if err = errors.Join(exist(tx, Groups, slices.Concat(r.Allowed, r.Denied)), exist(tx, IPLists, r.IPLists)); isNew {
			err = errors.Join(err, serviceExists(tx, r.ID))
		}
	}
	if errors.Is(err, ErrNotFound) {
		return &RefusedError{err}
	}
	return err
}

func exist[T any, R access.RecordOf[T], ID ~string](tx *store.Tx, r Register[T, R], ids []ID) error {
	for _, id := range ids {
		if _, err := r.existing(tx, string(id)); err != nil {
			return err
		}
	}
	return nil
}

func serviceExists(tx *store.Tx, id access.ServiceID) error {
	if !strings.Contains(string(id), "/") {
		return nil
	}
	_, err := tx.Get(catalog.ID(id))
	return err
}

// Delete removes a revision of a record, and every mention of it, so that a later namesake inherits nothing.
func (r Register[T, R]) Delete(ctx context.Context, l *Library, id string, revision int) error {
	return l.govern(ctx, func(tx *store.Tx) error {
		record, err := r.existing(tx, id)
		if err != nil {
			return err
		} else if R(record).Stamped().Revision != revision {
			return fmt.Errorf("the %s %s was not deleted: %w", r.kind, id, ErrRevised)
		}
		if err := unname(tx, R(record)); err != nil {
			return err
		}
		return errors.Join(r.kind.Delete(tx, id), tx.Log(api.Deleted, r.subject(id), ""))
	})
}

// hadUsers keeps a library closed after its last user has been removed.
const hadUsers store.Setting = "had users"

func unname(tx *store.Tx, record access.Record) error {
	switch r := record.(type) {
	case *access.User:
		_, _, err := tx.Settle(hadUsers, "1")
		return errors.Join(err, revoke(tx, r.ID), passwords.Delete(tx, r.Key()), tx.ForgetUser(r.Key()), unnameInCourses(tx, r))
	case *access.Group:
		return errors.Join(unnameInCourses(tx, r),
			Users.amend(tx, func(u *access.User) bool { return drop(&u.Groups, r.ID) }),
			Services.amend(tx, func(s *access.Service) bool {
				allowed, denied := drop(&s.Allowed, r.ID), drop(&s.Denied, r.ID)
				return allowed || denied
			}))
	case *access.IPList:
		return Services.amend(tx, func(s *access.Service) bool { return drop(&s.IPLists, r.ID) })
	case *access.Service: // a user's denial stays, since losing it would let them in
		return Users.amend(tx, func(u *access.User) bool { return drop(&u.Allowed, r.ID) })
	}
	return nil
}

// amend saves each record of which change reports that it has changed it.
func (r Register[T, R]) amend(tx *store.Tx, change func(R) bool) error {
	all, err := r.kind.All(tx, "")
	for _, record := range all {
		if err == nil && change(record) {
			err = r.put(tx, record)
		}
	}
	return err
}

func drop[ID comparable](ids *[]ID, id ID) (dropped bool) {
	before := len(*ids)
	*ids = slices.DeleteFunc(*ids, func(other ID) bool { return other == id })
	return len(*ids) < before
}
