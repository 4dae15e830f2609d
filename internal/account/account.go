// Package account is a desktop's standing with one server: who has signed in, whether
// that still holds, and whether the server can be reached.
package account

import (
	"context"
	"net/http"
	"sync"
	"time"

	"reprise/internal/access"
	"reprise/internal/api"
	"reprise/internal/cache"
	"reprise/internal/client"
	"reprise/internal/keyring"
)

const (
	// checkEvery is how often the server is asked whether the sign-in still holds.
	checkEvery = time.Minute
	// KeyringPatience is how long a locked keyring is waited for, before the user is taken for a visitor meanwhile.
	KeyringPatience = 3 * time.Second
	// rest keeps a run of refusals from becoming a run of questions.
	rest = 200 * time.Millisecond
)

// State is the account at one moment.
type State struct {
	// Recalled means that the keyring has answered, so that User can be believed.
	Recalled bool
	// User is "" for a visitor. It stays when the sign-in has Expired, which includes being revoked.
	User    access.UserID
	Expired bool
	// Info is the server's last word, if Known. Once Expired, it is of a visitor.
	Info  api.Info
	Known bool
	// Unkept means that the keyring did not take the sign-in, which so ends with the program.
	Unkept bool
	client.Condition
}

// SignedIn reports whether there is a sign-in that is thought to hold.
func (s State) SignedIn() bool { return s.User != "" && !s.Expired }

// Account is safe for concurrent use. Only the methods with a context, and Close, wait for anything.
type Account struct {
	library *client.Client
	changed func()
	due     chan struct{}
	stop    context.CancelFunc

	// asking is held while the server is asked about a sign-in, or that is being replaced.
	asking sync.Mutex

	mu      sync.Mutex
	state   State
	session api.Session
	// own is for what is the user's alone. It never has another user's token.
	own *client.Client
	// clearing removes what was cached under earlier sign-ins.
	clearing []func() error
	// errands is closed when the keyring has done all that it has been given.
	errands chan struct{}
}

// Open sends nothing and waits for nothing. blocks may be nil. changed is called, on any goroutine, when State may have changed.
func Open(address string, blocks *cache.Blocks, changed func(), options ...client.Option) (*Account, error) {
	a := &Account{changed: changed, due: make(chan struct{}, 1), errands: make(chan struct{})}
	var err error
	if a.library, err = client.Remote(address, append(options, client.Attended(blocks, a.noticed))...); err != nil {
		return nil, err
	}
	close(a.errands)
	var ctx context.Context
	ctx, a.stop = context.WithCancel(context.Background())
	go a.watch(ctx)
	return a, nil
}

// Library gives the client that the windows share. It is a visitor's until the State is Recalled.
func (a *Account) Library() *client.Client { return a.library }

// Own gives the user with a client that is theirs alone, also once another has signed in. It is nil for a visitor.
func (a *Account) Own() (access.UserID, *client.Client) {
	a.mu.Lock()
	defer a.mu.Unlock()
	return a.session.User, a.own
}

// State gives the present one.
func (a *Account) State() State {
	a.mu.Lock()
	defer a.mu.Unlock()
	state := a.state
	state.Condition = a.library.Condition()
	return state
}

func (a *Account) noticed() {
	a.checkSoon()
	a.changed()
}

func (a *Account) checkSoon() {
	select {
	case a.due <- struct{}{}:
	default:
	}
}

func (a *Account) recall() {
	session, found := keyring.Load(a.library.Server())
	a.mu.Lock()
	if found && !a.state.Recalled { // else the user was quicker than the keyring
		a.adopt(session)
	}
	a.state.Recalled = true
	a.mu.Unlock()
	a.noticed()
}

func (a *Account) watch(ctx context.Context) {
	go a.recall()
	select {
	case <-a.due:
	case <-time.After(KeyringPatience):
	}
	for failures := 0; ctx.Err() == nil; {
		wait := checkEvery
		if failures++; a.check(ctx) == nil {
			failures = 0
		} else {
			wait = a.library.Backoff(failures)
		}
		select {
		case <-a.due:
			time.Sleep(rest)
		case <-time.After(wait):
		case <-ctx.Done():
		}
	}
}

// check asks what the user may do. Only this decides that a sign-in has expired, since a wrong password is a 401 too.
func (a *Account) check(ctx context.Context) error {
	a.asking.Lock()
	defer a.asking.Unlock()
	a.mu.Lock()
	session, expired := a.session, a.state.Expired
	a.mu.Unlock()
	var info api.Info
	var err error
	if !expired {
		info, err = a.library.As(session).Info(ctx)
		expired = session.Token != "" && client.HasStatus(err, http.StatusUnauthorized)
	}
	if expired {
		info, err = a.library.As(api.Session{}).Info(ctx)
	}
	a.mu.Lock()
	if a.session == session {
		if expired && !a.state.Expired { // what is cached is not played until the server agrees again
			a.clearing = append(a.clearing, a.library.SetSession(session))
		}
		if a.state.Expired = expired; err == nil {
			a.state.Info, a.state.Known = info, true
		}
	}
	a.mu.Unlock()
	a.changed()
	return err
}

// Close gives the keyring a moment to finish. A sign-in that it did not take cannot be used again, and nor can its cache.
func (a *Account) Close() {
	a.stop()
	a.mu.Lock()
	errands := a.errands
	a.mu.Unlock()
	select {
	case <-errands:
	case <-time.After(2 * time.Second):
	}
	if a.State().Unkept {
		_ = a.library.SetSession(api.Session{})() // it is sealed with a token that is now lost
	}
}
