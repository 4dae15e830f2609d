package server

import (
	"net/http"
	"net/netip"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/access"
	"reprise/internal/annotation"
	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/collection"
	"reprise/internal/fixture"
	"reprise/internal/library"
)

func TestAccessIsNotWidenedByAccident(t *testing.T) {
	c := newCampus(t)
	ctx, lib := t.Context(), c.lib
	change := func(k kind, edit func(*access.User)) {
		user, err := library.Users.Get(ctx, lib, string(k))
		require.NoError(t, err)
		edit(user)
		require.NoError(t, library.Users.Put(ctx, lib, user))
	}

	require.NoError(t, library.Services.Delete(ctx, lib, string(access.Cataloguing), 1))
	change(instructor, func(u *access.User) { u.Allowed = []access.ServiceID{access.Catalogue} })
	inTheRoom := access.WithVisitor(ctx, access.Visitor{User: access.UserID(instructor), Address: netip.MustParseAddr("192.0.2.9")})
	_, err := lib.AddToCollection(inTheRoom, 1, []collection.Addition{{Container: "Sample/Container/8"}})
	assert.ErrorAs(t, err, new(*library.DeniedError), "what is heard by address cannot be put on reserve")

	change(classmate, func(u *access.User) { u.Denied = []access.ServiceID{access.Catalogue} })
	assert.Equal(t, http.StatusNotFound, c.ask(classmate, http.MethodGet, api.Root+"/collections/1").Code)

	const score = "Sample/Container/9"
	merge := api.MergeRequest{Keep: "Sample/Container/8", Duplicate: score}
	change(outsider, func(u *access.User) { u.Allowed = []access.ServiceID{score} })
	assert.ErrorContains(t, lib.Merge(ctx, merge), "the other’s media too")
	require.NoError(t, library.Services.Put(ctx, lib, &access.Service{ID: score}))
	require.NoError(t, library.Services.Delete(ctx, lib, score, 1))
	assert.NoError(t, lib.Merge(ctx, merge), "removing the service has taken back the allowance")
}

func TestRemovingTheLastUserLeavesTheLibraryClosed(t *testing.T) {
	lib := sampleLibrary(t)
	require.NoError(t, library.Users.Put(t.Context(), lib, &access.User{ID: "s1"}))
	require.NoError(t, library.Users.Delete(t.Context(), lib, "s1", 1))
	assert.Equal(t, http.StatusUnauthorized, ask(shared(lib), http.MethodGet, "/search", nil).Code)
}

func TestAScanThatIsAskedForTwiceIsAnsweredOnce(t *testing.T) {
	lib, scan := sampleLibrary(t), fixture.Sample(t).MediaObjects[2].Files[0].SHA256
	mark := annotation.Mark{Key: annotation.Key{ID: "a", Sheet: annotation.Sheet{Scan: scan}}}
	require.NoError(t, lib.ChangeAnnotations(t.Context(), "s1", annotation.Change{Put: []annotation.Mark{mark}}))
	marks, err := lib.Annotations(t.Context(), "s1", slices.Repeat([]catalog.Digest{scan}, 3))
	require.NoError(t, err)
	assert.Len(t, marks, 1)
}
