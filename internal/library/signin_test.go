package library

import (
	"context"
	"fmt"
	"net/netip"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/access"
	"reprise/internal/api"
	"reprise/internal/library/store"
)

const secret = "crème brûlée for ten"

// twoServers opens one library twice, with the user s1.
func twoServers(t *testing.T) (one, other *Library) {
	folder, both := t.TempDir(), [2]*Library{}
	for i := range both {
		l, err := Open(t.Context(), folder)
		require.NoError(t, err)
		t.Cleanup(func() { assert.NoError(t, l.Close()) })
		both[i] = l
	}
	require.NoError(t, Users.Put(t.Context(), both[0], &access.User{ID: "s1"}))
	require.NoError(t, both[0].SetPassword(t.Context(), "s1", secret))
	return both[0], both[1]
}

func visiting(t *testing.T, address string) context.Context {
	return access.WithVisitor(t.Context(), access.Visitor{Address: netip.MustParseAddr(address)})
}

func TestTokensExpireAndAreRevokedOnEveryServer(t *testing.T) {
	one, other := twoServers(t)
	ctx, current := t.Context(), secret
	for name, end := range map[string]func(api.Token) error{
		"signing out": func(token api.Token) error { return one.SignOut(ctx, token) },
		"revoking":    func(api.Token) error { return one.Revoke(ctx, "s1") },
		"a new password": func(api.Token) error {
			change := api.PasswordChange{Old: current, New: "another one entirely"}
			current = change.New
			return one.ChangePassword(ctx, "s1", change)
		},
	} {
		session, err := one.SignIn(ctx, api.Credentials{User: "S1", Password: current}, SignInPolicy{})
		require.NoError(t, err)
		user, err := other.Bearer(ctx, session.Token)
		require.NoError(t, err)
		assert.EqualValues(t, "s1", user)
		_, err = other.Bearer(ctx, session.Token+"A")
		require.ErrorIs(t, err, ErrSignedOut)
		require.NoError(t, end(session.Token))
		_, err = other.Bearer(ctx, session.Token)
		assert.ErrorIs(t, err, ErrSignedOut, name)
	}
	session, err := one.SignIn(ctx, api.Credentials{User: "s1", Password: current}, SignInPolicy{Life: time.Nanosecond})
	require.NoError(t, err)
	_, err = one.Bearer(ctx, session.Token)
	assert.ErrorIs(t, err, ErrSignedOut)
}

func TestANamesakeInheritsNothing(t *testing.T) {
	l, _ := twoServers(t)
	ctx, given := t.Context(), api.Credentials{User: "s1", Password: "cre\u0300me brûlée for ten"}
	session, err := l.SignIn(ctx, given, SignInPolicy{})
	require.NoError(t, err, "however the keyboard sends an accent")
	_, err = l.SaveBookmarks(ctx, "s1", 0, []byte(`{}`))
	require.NoError(t, err)
	require.ErrorIs(t, Users.Delete(ctx, l, "s1", 7), ErrRevised)
	require.NoError(t, Users.Delete(ctx, l, "s1", 1))
	require.NoError(t, Users.Put(ctx, l, &access.User{ID: "s1"}))

	_, err = l.Bearer(ctx, session.Token)
	require.ErrorIs(t, err, ErrSignedOut)
	for _, given.Password = range []string{secret, ""} {
		_, err = l.SignIn(ctx, given, SignInPolicy{})
		require.ErrorIs(t, err, ErrWrongPassword, "there is no default password")
	}
	_, revision, err := l.Bookmarks(ctx, "s1", -1)
	require.NoError(t, err)
	assert.Zero(t, revision)
}

func TestGuessesAreThrottledAcrossServers(t *testing.T) {
	one, other := twoServers(t)
	for _, user := range []string{"s1", "nobody"} {
		var tried atomic.Int32
		var all sync.WaitGroup
		for i := range 12 {
			all.Go(func() {
				_, err := []*Library{one, other}[i%2].SignIn(visiting(t, fmt.Sprint("2001:db8::", i)), api.Credentials{User: user, Password: "guess"}, SignInPolicy{})
				if throttled := new(*ThrottledError); assert.Error(t, err) && err.Error() == ErrWrongPassword.Error() {
					tried.Add(1)
				} else {
					assert.ErrorAs(t, err, throttled)
				}
			})
		}
		all.Wait()
		assert.EqualValues(t, 5, tried.Load(), user)
	}
	right := api.Credentials{User: "s1", Password: secret}
	_, err := one.SignIn(visiting(t, "2001:db8::1"), right, SignInPolicy{})
	require.ErrorAs(t, err, new(*ThrottledError))
	_, err = one.SignIn(visiting(t, "192.0.2.1"), right, SignInPolicy{})
	assert.NoError(t, err, "one computer cannot lock a user out")
}

func TestManyComputersAreThrottledTooAndTimeForgives(t *testing.T) {
	l, _ := twoServers(t)
	now := time.Now()
	require.NoError(t, l.store.Update(t.Context(), func(tx *store.Tx) error {
		from := func(i int) throttleSet { return throttles("s1", netip.AddrFrom4([4]byte{10, 0, 0, byte(i)})) }
		for i := range 30 {
			require.NoError(t, from(i).charge(tx, now))
		}
		assert.Equal(t, &ThrottledError{30 * time.Second}, from(31).charge(tx, now))
		return from(32).charge(tx, now.Add(30*time.Second))
	}))
}
