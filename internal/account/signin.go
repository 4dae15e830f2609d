package account

import (
	"context"
	"errors"
	"fmt"
	"log"
	"time"

	"reprise/internal/api"
	"reprise/internal/client"
	"reprise/internal/keyring"
)

// Authenticate checks a password, and changes nothing until its session is given to Adopt.
func (a *Account) Authenticate(ctx context.Context, name, password string) (api.Session, error) {
	return a.library.As(api.Session{}).SignIn(ctx, name, password)
}

// Adopt begins to use a sign-in. If there is another user's, call Leave first.
func (a *Account) Adopt(session api.Session) {
	a.mu.Lock()
	a.adopt(session)
	a.state.Recalled = true
	a.withKeyring(func() {
		err := keyring.Save(a.library.Server(), session)
		if err != nil {
			log.Println(err)
		}
		a.mu.Lock()
		a.state.Unkept = err != nil && a.session == session
		a.mu.Unlock()
		a.changed()
	})
	a.mu.Unlock()
	a.checkSoon()
}

// adopt needs the lock.
func (a *Account) adopt(session api.Session) {
	if a.own == nil || session.User != a.session.User {
		a.own, a.state.Known, a.state.Info = a.library.As(session), false, api.Info{}
	}
	a.own.SetSession(session)
	a.clearing = append(a.clearing, a.library.SetSession(session))
	a.state.Known = a.state.Known && !a.state.Expired
	a.session, a.state.User, a.state.Expired = session, session.User, false
}

// withKeyring does errands in order, and off the caller's goroutine. It needs the lock.
func (a *Account) withKeyring(errand func()) {
	earlier, done := a.errands, make(chan struct{})
	a.errands = done
	go func() {
		defer close(done)
		<-earlier
		errand()
	}()
}

// Departure is what remains to be done for a user who has left.
type Departure struct {
	own       *client.Client
	clearing  []func() error
	forgotten chan error
}

// Leave makes the account a visitor's at once, and has the keyring forget the sign-in.
func (a *Account) Leave() *Departure {
	a.mu.Lock()
	defer a.mu.Unlock()
	d := &Departure{own: a.own, clearing: append(a.clearing, a.library.SetSession(api.Session{})), forgotten: make(chan error, 1)}
	a.session, a.own, a.clearing, a.state = api.Session{}, nil, nil, State{Recalled: true}
	a.withKeyring(func() { d.forgotten <- keyring.Forget(a.library.Server()) })
	a.checkSoon()
	return d
}

// ClearCache removes from the disk all the music that was read while the user was there.
func (d *Departure) ClearCache() (err error) {
	for _, clearCache := range d.clearing {
		err = errors.Join(err, clearCache())
	}
	return err
}

// Revoke has the server refuse the token from now on. Call it once the user's last changes have been sent.
func (d *Departure) Revoke(ctx context.Context) error {
	if d.own == nil || d.own.SignOut(ctx) == nil {
		return nil
	}
	select { // a token that is nowhere any more is as good as revoked
	case err := <-d.forgotten:
		return err
	case <-time.After(KeyringPatience):
		return errors.New("neither the server nor the keyring answers, so the sign-in may still be kept on this computer")
	}
}

// ChangePassword keeps the user signed in here, although the server signs them out everywhere.
func (a *Account) ChangePassword(ctx context.Context, change api.PasswordChange) error {
	a.asking.Lock()
	defer a.asking.Unlock()
	defer a.checkSoon()
	user, _ := a.Own()
	if err := a.library.ChangePassword(ctx, string(user), change); err != nil {
		return err
	}
	session, err := a.Authenticate(ctx, string(user), change.New)
	if err != nil {
		return fmt.Errorf("the password has been changed, but signing in with it failed: %v", err) //nolint:errorlint // its status is not that of the change
	}
	if still, _ := a.Own(); still == user {
		a.Adopt(session)
	}
	return nil
}
