package library

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"reprise/internal/access"
	"reprise/internal/access/password"
	"reprise/internal/api"
	"reprise/internal/library/store"
)

// ErrWrongPassword does not tell whether there is such a user.
var ErrWrongPassword = errors.New("the name or the password is wrong")

const passwords store.Kind[password.Hash] = "password"

// SignInPolicy is how a server signs users in.
type SignInPolicy struct {
	// Life is how long a token lasts. 0 is DefaultTokenLife.
	Life time.Duration
	// Directory, if not nil, checks the passwords of users who have none in the library.
	Directory Verifier
}

// DefaultTokenLife has a student sign in about once a fortnight.
const DefaultTokenLife = 14 * 24 * time.Hour

// Verifier is a directory of passwords, such as LDAP.
type Verifier interface {
	Verify(ctx context.Context, user access.UserID, password string) (right bool, err error)
}

// VerifierError means that a Verifier gave no answer.
type VerifierError struct{ Cause error }

func (e *VerifierError) Error() string {
	return "passwords cannot be checked just now: " + e.Cause.Error()
}

// SignIn gives a token for a name and password. It fails with ErrWrongPassword, a *ThrottledError or a *VerifierError.
func (l *Library) SignIn(ctx context.Context, given api.Credentials, policy SignInPolicy) (session api.Session, err error) {
	user, err := l.verify(ctx, given, policy.Directory)
	if err != nil {
		return session, err
	}
	err = l.updateOnly(ctx, store.Personal, func(tx *store.Tx) error {
		// The account may have been removed, or its password set, while that was being checked.
		hash, err := passwords.Get(tx, user.Key())
		if err != nil {
			return err
		}
		now, err := Users.kind.Get(tx, user.Key())
		if err != nil {
			return err
		} else if now == nil || (hash == nil) != (user.hash == "") || hash != nil && *hash != user.hash {
			return ErrWrongPassword
		}
		if now.Expires.Past(access.DayOf(time.Now())) {
			return &RefusedError{fmt.Errorf("the account %s expired after %s; ask the library to renew it", now.ID, now.Expires)}
		}
		if policy.Life <= 0 {
			policy.Life = DefaultTokenLife
		}
		session, err = issue(tx, now.ID, policy.Life)
		return err
	})
	return session, err
}

type verified struct {
	*access.User
	hash password.Hash
}

// verify counts an attempt before it makes it, so that many at once are throttled too.
func (l *Library) verify(ctx context.Context, given api.Credentials, directory Verifier) (user verified, err error) {
	name, _ := access.Name[access.UserID](given.User) // nobody has the empty name
	counts := throttles(name, access.VisitorOf(ctx).Address)
	if err := l.store.UpdateOnly(ctx, store.Personal, func(tx *store.Tx) error {
		hash, err := passwords.Get(tx, string(name))
		if err != nil {
			return err
		} else if hash != nil {
			user.hash = *hash
		}
		if user.User, err = Users.kind.Get(tx, string(name)); err != nil {
			return err
		}
		return counts.charge(tx, time.Now())
	}); err != nil {
		return user, err
	}
	right, err := user.hash.Matches(ctx, given.Password)
	if err == nil && user.User != nil && user.hash == "" && directory != nil {
		if right, err = directory.Verify(ctx, name, given.Password); err != nil {
			err = &VerifierError{err}
		}
	}
	if err != nil || !right {
		return user, cmp.Or(err, ErrWrongPassword)
	}
	return user, l.store.UpdateOnly(ctx, store.Personal, counts.refund)
}

// SetPassword gives a user a password, or with "" leaves theirs to the directory. It signs them out everywhere.
func (l *Library) SetPassword(ctx context.Context, user access.UserID, text string) (err error) {
	var hash password.Hash
	if text != "" {
		if hash, err = password.New(ctx, text); errors.Is(err, password.ErrUnfit) {
			return &RefusedError{err}
		} else if err != nil {
			return err
		}
	}
	return l.govern(ctx, func(tx *store.Tx) error { return setPassword(tx, user, hash) })
}

func setPassword(tx *store.Tx, user access.UserID, hash password.Hash) error {
	if _, err := Users.existing(tx, string(user)); err != nil {
		return err
	}
	err, detail := passwords.Delete(tx, string(user)), "password removed"
	if err == nil && hash != "" {
		err, detail = passwords.Put(tx, string(user), &hash), "password set"
	}
	return errors.Join(err, revoke(tx, user), unthrottle(tx, user), tx.Log(api.Changed, Users.subject(string(user)), detail))
}

// ChangePassword is SetPassword for a user who knows their own.
func (l *Library) ChangePassword(ctx context.Context, user access.UserID, change api.PasswordChange) error {
	if change.New == "" {
		return &RefusedError{errors.New("the new password is empty")}
	}
	if _, err := l.verify(ctx, api.Credentials{User: string(user), Password: change.Old}, nil); err != nil {
		return err
	}
	return l.SetPassword(ctx, user, change.New)
}
