package library_test

import (
	"context"
	"io"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/assets"
	"reprise/internal/access"
	"reprise/internal/annotation"
	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/fixture"
	"reprise/internal/library"
	"reprise/internal/pgtest"
)

var anaOfTwoServers = api.Credentials{User: "ana", Password: "correct horse battery"}

// twoServers share only a database, which has the sample and one user.
func twoServers(t *testing.T) (one, other *library.Library) {
	url := pgtest.Database(t)
	one, other = open(t, pgtest.Folder(t, url)), open(t, pgtest.Folder(t, url))
	require.Empty(t, find(t, other, api.Query{Keyword: "minuet"}))
	require.NoError(t, one.Seed(t.Context(), assets.Sample()))
	require.NoError(t, library.Users.Put(t.Context(), one, &access.User{ID: "ana"}))
	require.NoError(t, other.SetPassword(t.Context(), "ana", anaOfTwoServers.Password))
	return one, other
}

func TestServersOnOneDatabaseSeeEachOthersRecordsAndTokens(t *testing.T) {
	one, other := twoServers(t)
	ctx, composer := t.Context(), fixture.Sample(t).Contributors[0]
	require.NotEmpty(t, find(t, other, api.Query{Keyword: "minuet"}))
	require.Empty(t, find(t, one, api.Query{Keyword: "pezoldt"}))
	composer.VariantNames = []string{"Pezoldt"}
	require.NoError(t, other.Save(ctx, &catalog.Records{Contributors: []*catalog.Contributor{composer}}))
	assert.Len(t, find(t, one, api.Query{Keyword: "pezoldt"}), 4)
	record, err := one.Record(ctx, composer.ID)
	require.NoError(t, err)
	assert.Equal(t, 2, record.Head().Revision)

	for _, end := range []func(api.Token) error{
		func(token api.Token) error { return one.SignOut(ctx, token) },
		func(api.Token) error { return one.Revoke(ctx, "ana") },
	} {
		session, err := one.SignIn(ctx, anaOfTwoServers, library.SignInPolicy{})
		require.NoError(t, err)
		user, err := other.Bearer(ctx, session.Token)
		require.NoError(t, err)
		assert.EqualValues(t, "ana", user)
		require.NoError(t, end(session.Token))
		_, err = other.Bearer(ctx, session.Token)
		assert.ErrorIs(t, err, library.ErrSignedOut)
	}
}

func TestStudentsDoNotWaitForAnImportOnPostgreSQL(t *testing.T) {
	one, other := twoServers(t)
	content, sender := io.Pipe()
	imported := make(chan error)
	go func() { imported <- one.ImportXML(t.Context(), content, func(api.CatalogueReport) {}) }()
	_, err := io.WriteString(sender, "<") // which is read within the import's transaction
	require.NoError(t, err)

	ctx, stop := context.WithTimeout(t.Context(), time.Minute)
	defer stop()
	for revision, server := range []*library.Library{one, other} {
		session, err := server.SignIn(ctx, anaOfTwoServers, library.SignInPolicy{})
		assert.NoError(t, err)
		_, err = server.SaveBookmarks(ctx, "ana", int64(revision), []byte("{}"))
		assert.NoError(t, err)
		assert.NoError(t, server.ChangeAnnotations(ctx, "ana", annotation.Change{Put: []annotation.Mark{{}}}))
		assert.NoError(t, server.SignOut(ctx, session.Token))
		assert.NoError(t, server.Revoke(ctx, "ana"))
	}
	require.NoError(t, sender.Close())
	assert.ErrorAs(t, <-imported, new(*library.RefusedError))
}
