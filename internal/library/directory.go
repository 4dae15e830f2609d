package library

import (
	"cmp"
	"context"
	"sync"

	lru "github.com/hashicorp/golang-lru/v2"

	"reprise/internal/access"
	"reprise/internal/catalog"
	"reprise/internal/library/store"
)

// facts is what has been read in one generation of the store. None of it may be changed.
type facts struct {
	generation store.Generation
	hasUsers   bool
	tokens     memo[string, *token]
	users      memo[string, *access.User]
	groups     memo[string, *access.Group]
	lists      memo[string, *access.IPList]
	services   memo[string, *access.Service]
	files      memo[catalog.Digest, access.Need]
}

func newFacts(tx *store.Tx, generation store.Generation) (*facts, error) {
	had, err := tx.Setting(hadUsers)
	f := &facts{generation: generation, hasUsers: had != ""}
	if err == nil && !f.hasUsers {
		f.hasUsers, err = Users.kind.Any(tx)
	}
	return f, err
}

// source runs a read in a transaction.
type source func(read func(*store.Tx) error) error

func (l *Library) source(ctx context.Context) source {
	return func(read func(*store.Tx) error) error { return l.store.View(ctx, read) }
}

type memo[K comparable, V any] struct {
	once   sync.Once
	values *lru.Cache[K, V]
}

func (m *memo[K, V]) get(from source, key K, read func(*store.Tx, K) (V, error)) (value V, err error) {
	const most = 20_000
	m.once.Do(func() { m.values, _ = lru.New[K, V](most) }) // it refuses only a size below 1
	value, known := m.values.Get(key)
	if known {
		return value, nil
	}
	if err = from(func(tx *store.Tx) error {
		value, err = read(tx, key)
		return err
	}); err == nil {
		m.values.Add(key, value)
	}
	return value, err
}

// directory implements access.Directory. After a failure to read, its answers mean nothing.
type directory struct {
	source source
	*facts
	err error
}

func (l *Library) directory(ctx context.Context) (*directory, error) {
	f, err := l.facts(ctx)
	return &directory{source: l.source(ctx), facts: f}, err
}

// directoryIn reads from one transaction, so that a change is decided by the very state that it is made to.
func directoryIn(tx *store.Tx) *directory {
	f, err := newFacts(tx, 0)
	return &directory{source: func(read func(*store.Tx) error) error { return read(tx) }, facts: f, err: err}
}

func (d *directory) note(err error) { d.err = cmp.Or(d.err, err) }

func recall[T any](d *directory, from *memo[string, *T], kind store.Kind[T], id string) *T {
	value, err := from.get(d.source, id, kind.Get)
	d.note(err)
	return value
}

func (d *directory) HasUsers() bool { return d.hasUsers }

func (d *directory) User(id access.UserID) *access.User {
	return recall(d, &d.users, Users.kind, string(id))
}

func (d *directory) Group(id access.GroupID) *access.Group {
	return recall(d, &d.groups, Groups.kind, string(id))
}

func (d *directory) IPList(id access.IPListID) *access.IPList {
	return recall(d, &d.lists, IPLists.kind, string(id))
}

func (d *directory) Service(id access.ServiceID) *access.Service {
	return recall(d, &d.services, Services.kind, string(id))
}
