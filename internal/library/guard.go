package library

import (
	"cmp"
	"context"
	"sync"
	"sync/atomic"
	"time"

	lru "github.com/hashicorp/golang-lru/v2"

	"reprise/internal/access"
	"reprise/internal/catalog"
	"reprise/internal/library/store"
)

// remembered is how long a server goes by what it has read without asking the store whether that has
// changed. Playing asks for a piece of a file several times a second, and cannot wait for the store each time.
const remembered = 25 * time.Millisecond

// guard holds what decisions rest on.
type guard struct {
	now atomic.Pointer[checked]
	// checking lets one request ask the store for all.
	checking sync.Mutex
	// forgotten is how long after it started this program last wrote to the store.
	forgotten atomic.Int64
}

var started = time.Now()

type checked struct {
	*facts
	at time.Duration
}

func (g *guard) forget() { g.forgotten.Store(int64(time.Since(started))) }

func (g *guard) fresh(asked time.Duration) *facts {
	if c := g.now.Load(); c != nil && asked-c.at < remembered && int64(c.at) > g.forgotten.Load() {
		return c.facts
	}
	return nil
}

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

type memo[K comparable, V any] struct {
	once   sync.Once
	values *lru.Cache[K, V]
}

func (m *memo[K, V]) get(ctx context.Context, l *Library, key K, read func(*store.Tx, K) (V, error)) (value V, err error) {
	const most = 20_000
	m.once.Do(func() { m.values, _ = lru.New[K, V](most) }) // it refuses only a size below 1
	value, known := m.values.Get(key)
	if known {
		return value, nil
	}
	if err = l.store.View(ctx, func(tx *store.Tx) error {
		value, err = read(tx, key)
		return err
	}); err == nil {
		m.values.Add(key, value)
	}
	return value, err
}

func (l *Library) facts(ctx context.Context) (*facts, error) {
	g, asked := &l.guard, time.Since(started)
	if f := g.fresh(asked); f != nil {
		return f, nil
	}
	g.checking.Lock()
	defer g.checking.Unlock()
	if f := g.fresh(asked); f != nil {
		return f, nil
	}
	next := &checked{at: time.Since(started)}
	err := l.store.View(ctx, func(tx *store.Tx) error {
		generation, _, err := tx.Generation()
		if last := g.now.Load(); err != nil || last != nil && last.generation == generation {
			next.facts = cmp.Or(last, next).facts
			return err
		}
		next.facts = &facts{generation: generation}
		had, err := tx.Setting(hadUsers)
		if next.hasUsers = had != ""; err == nil && had == "" {
			next.hasUsers, err = Users.kind.Any(tx)
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	g.now.Store(next)
	return next.facts, nil
}

// directory implements access.Directory. After a failure to read, its answers mean nothing.
type directory struct {
	ctx     context.Context
	library *Library
	*facts
	err error
}

func (l *Library) directory(ctx context.Context) (*directory, error) {
	f, err := l.facts(ctx)
	return &directory{ctx: ctx, library: l, facts: f}, err
}

func recall[T any](d *directory, from *memo[string, *T], kind store.Kind[T], id string) *T {
	value, err := from.get(d.ctx, d.library, id, kind.Get)
	d.err = cmp.Or(d.err, err)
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

// Decide is access.Decide by the library's records, today.
func (l *Library) Decide(ctx context.Context, visitor access.Visitor, need access.Need) (access.Decision, error) {
	return l.DecideOn(ctx, visitor, need, access.DayOf(time.Now()))
}

// DecideOn is Decide for any day.
func (l *Library) DecideOn(ctx context.Context, visitor access.Visitor, need access.Need, day access.Day) (access.Decision, error) {
	if visitor.Owner { // so that the personal library reads nothing for it
		return access.Decide(nil, visitor, need, day), nil
	}
	d, err := l.directory(ctx)
	if err != nil {
		return access.Decision{}, err
	}
	if decision := access.Decide(d, visitor, need, day); d.err == nil {
		return decision, nil
	}
	return access.Decision{}, d.err
}

// Account gives the record of the context's visitor, with only the groups that have
// not expired, or nil if they have not signed in. It also says whether anyone could.
func (l *Library) Account(ctx context.Context) (user *access.User, hasUsers bool, err error) {
	d, err := l.directory(ctx)
	if err != nil {
		return nil, false, err
	}
	if stored := d.User(access.VisitorOf(ctx).User); stored != nil {
		user = new(*stored)
		user.Groups = access.GroupsOf(d, stored, access.DayOf(time.Now()))
	}
	return user, d.hasUsers, d.err
}
