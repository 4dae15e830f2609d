// Package servertest serves a library with users on loopback, for tests.
package servertest

import (
	"net/http/httptest"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/assets"
	"reprise/internal/access"
	"reprise/internal/client"
	"reprise/internal/library"
	"reprise/internal/pgtest"
	"reprise/internal/server"
)

// Password is that of every user.
const Password = "a test’s password"

// School is the sample library on a server.
type School struct {
	*library.Library
	Folder, URL string
	t           testing.TB
}

// New starts a School that has no users.
func New(t testing.TB) *School {
	s := &School{Folder: t.TempDir(), t: t}
	var err error
	s.Library, err = library.Open(t.Context(), pgtest.IfChosen(t, s.Folder))
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, s.Close()) })
	require.NoError(t, s.Seed(t.Context(), assets.Sample()))
	served := httptest.NewServer(server.Shared(s.Library, library.SignInPolicy{}))
	t.Cleanup(served.Close)
	s.URL = served.URL
	return s
}

// AddUser adds one who has the Password and is allowed some services.
func (s *School) AddUser(id access.UserID, allowed ...access.ServiceID) {
	require.NoError(s.t, library.Users.Put(s.t.Context(), s.Library, &access.User{ID: id, Allowed: allowed}))
	require.NoError(s.t, s.SetPassword(s.t.Context(), id, Password))
}

// As connects as a user, or for "" as someone who has not signed in.
func (s *School) As(user access.UserID) *client.Client {
	c, err := client.Remote(s.URL)
	require.NoError(s.t, err)
	if user != "" {
		_, err = c.SignIn(s.t.Context(), string(user), Password)
		require.NoError(s.t, err)
	}
	return c
}
