package library_test

import (
	"net/netip"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/assets"
	"reprise/internal/access"
	"reprise/internal/catalog"
	"reprise/internal/fixture"
	"reprise/internal/library"
)

func TestAccessesAreCountedByUserAndNotByAddress(t *testing.T) {
	folder, object := t.TempDir(), fixture.Sample(t).MediaObjects[0]
	lib, err := library.Open(t.Context(), folder)
	require.NoError(t, err)
	require.NoError(t, lib.Seed(t.Context(), assets.Sample()))
	campus, home := netip.MustParseAddr("127.0.0.2"), netip.MustParseAddr("127.0.0.3")
	for _, visitor := range []access.Visitor{
		{Address: campus}, {Address: campus}, {User: "ann", Address: campus}, {User: "ann", Address: home}, {User: "bo", Address: campus},
	} {
		lib.NoteRead(access.WithVisitor(t.Context(), visitor), object.Files[0].SHA256)
	}
	require.NoError(t, lib.Close())

	lib, err = library.Open(t.Context(), folder)
	require.NoError(t, err)
	defer func() { assert.NoError(t, lib.Close()) }()
	master, err := lib.Master(t.Context(), object.ID)
	require.NoError(t, err)
	use := catalog.Find(master.Records.MediaObjects, object.ID).Use
	assert.Equal(t, 3, use.Accesses)
	assert.Equal(t, "bo", use.Last.User)
}
