package library

import (
	"cmp"
	"context"
	"sync"
	"sync/atomic"
	"time"

	"reprise/internal/access"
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
		next.facts, err = newFacts(tx, generation)
		return err
	})
	if err != nil {
		return nil, err
	}
	g.now.Store(next)
	return next.facts, nil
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
