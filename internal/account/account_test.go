package account_test

import (
	"bytes"
	"errors"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/bookmarks"
	"reprise/internal/access"
	"reprise/internal/account"
	"reprise/internal/annotation"
	"reprise/internal/annotation/store"
	"reprise/internal/api"
	"reprise/internal/bookmarkstore"
	"reprise/internal/catalog"
	"reprise/internal/client/flaky"
	"reprise/internal/journal"
	"reprise/internal/keyring/keyringtest"
	"reprise/internal/library"
	"reprise/internal/server"
)

const password = "a password for the tests"

func serve(t *testing.T) (*library.Library, *flaky.Proxy) {
	lib, err := library.Open(t.Context(), t.TempDir())
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, lib.Close()) })
	require.NoError(t, library.Users.Put(t.Context(), lib, &access.User{ID: "ann", Allowed: []access.ServiceID{access.Catalogue}}))
	require.NoError(t, lib.SetPassword(t.Context(), "ann", password))
	listening := httptest.NewServer(server.Shared(lib, library.SignInPolicy{}))
	t.Cleanup(listening.Close)
	return lib, flaky.Before(t, listening.URL)
}

func await(t *testing.T, what string, condition func() bool) {
	t.Helper()
	require.Eventually(t, condition, time.Minute, 5*time.Millisecond, what)
}

// open is a start of the program.
func open(t *testing.T, address string) *account.Account {
	a, err := account.Open(address, nil, func() {})
	require.NoError(t, err)
	t.Cleanup(a.Close)
	await(t, "the keyring", func() bool { return a.State().Recalled })
	return a
}

func signIn(t *testing.T, a *account.Account) api.Session {
	session, err := a.Authenticate(t.Context(), "Ann", password)
	require.NoError(t, err)
	a.Adopt(session)
	return session
}

func TestASignInOutlastsTheProgramUntilItIsRevokedOrLeft(t *testing.T) {
	keyringtest.Bus(t)
	keyringtest.Keyring(t)
	lib, network := serve(t)
	first := open(t, network.URL)
	await(t, "the refusal", func() bool { return first.State().Info.Closed })
	signIn(t, first)
	first.Close()

	network.Always(flaky.Fault{Drop: true})
	second := open(t, network.URL+"/")
	await(t, "the loss", func() bool { return second.State().Lost != nil })
	assert.True(t, second.State().SignedIn(), "the user is known without the server")
	network.Always(flaky.Fault{})
	await(t, "the return", func() bool { return second.State().Info.User == "ann" && second.State().Lost == nil })
	second.Close()

	require.NoError(t, lib.Revoke(t.Context(), "ann"))
	third := open(t, network.URL)
	await(t, "the expiry", func() bool { return third.State().Expired })
	assert.EqualValues(t, "ann", third.State().User)
	session := signIn(t, third)
	require.NoError(t, third.Leave().Revoke(t.Context()))
	third.Close()
	_, err := lib.Bearer(t.Context(), session.Token)
	assert.ErrorIs(t, err, library.ErrSignedOut)
	assert.Empty(t, open(t, network.URL).State().User)
}

func TestWhatWasSeenAndChangedOutlastsTheProgramWithoutAServer(t *testing.T) {
	keyringtest.NoBus(t)
	lib, network := serve(t)
	a, root := open(t, network.URL), t.TempDir()
	signIn(t, a)
	_, own := a.Own()
	sheet := annotation.Sheet{Scan: catalog.Digest(strings.Repeat("ab", 32))}
	mark := func(id annotation.ID) annotation.Mark {
		return annotation.Mark{Key: annotation.Key{ID: id, Sheet: sheet}, Kind: annotation.Line, Colour: "#ff0000", Size: 0.01, Points: []annotation.Point{{0, 0}, {1, 1}}}
	}
	var marks *store.Store
	var tree *bookmarkstore.Store
	run := func(work func()) {
		kept := journal.Open(root, network.URL, "ann")
		defer kept.Close()
		marks, tree = store.OpenKept(own, "ann", kept, func() {}), bookmarkstore.OpenKept(own, "ann", kept, func() {})
		require.NoError(t, marks.Load(t.Context(), []annotation.Sheet{sheet}))
		await(t, "the bookmarks", func() bool { _, loaded := tree.Tree(); return loaded })
		work()
		require.NoError(t, errors.Join(marks.Close(), tree.Close()))
	}
	add := func(name string) {
		marks.Apply(annotation.Change{Put: []annotation.Mark{mark(annotation.ID(name))}})
		require.NoError(t, tree.Edit("Add", func(t *bookmarks.Tree) (*bookmarks.Tree, error) { return t.Insert("", "", &bookmarks.Node{Name: name}) }))
	}
	has := func(names ...string) bool {
		var folders, ids []string
		now, _ := tree.Tree()
		for _, node := range now.Root().Children {
			folders = append(folders, node.Name)
		}
		for _, m := range marks.On(sheet) {
			ids = append(ids, string(m.ID))
		}
		return slices.Equal(names, folders) && slices.Equal(names, ids)
	}
	run(func() { add("seen"); add("doomed") })
	network.Always(flaky.Fault{Drop: true})
	run(func() {
		assert.True(t, has("seen", "doomed"))
		add("offline")
		marks.Apply(annotation.Change{Remove: []annotation.Key{mark("doomed").Key}})
		require.NoError(t, tree.Edit("Delete", func(t *bookmarks.Tree) (*bookmarks.Tree, error) { return t.Remove(t.Root().Children[1].ID), nil }))
		await(t, "the journal, before any Close", func() bool {
			paths, _ := filepath.Glob(filepath.Join(root, "*", "*.json"))
			return len(slices.DeleteFunc(paths, func(path string) bool {
				content, _ := os.ReadFile(path)
				return !bytes.Contains(content, []byte("offline"))
			})) == 3
		})
	})
	require.NoError(t, errors.Join(marks.Forget(), tree.Forget()), "signing out keeps what is unsent")
	network.Always(flaky.Fault{})
	run(func() {
		await(t, "the sending", func() bool { return has("seen", "offline") && !marks.Unsent() && !tree.Unsent() })
	})
	saved, err := lib.Annotations(t.Context(), "ann", []catalog.Digest{sheet.Scan})
	require.NoError(t, err)
	assert.Equal(t, []annotation.Mark{mark("seen"), mark("offline")}, saved)
	document, _, err := lib.Bookmarks(t.Context(), "ann", -1)
	require.NoError(t, err)
	assert.Regexp(t, "seen.*offline", string(document))
	assert.NotContains(t, string(document), "doomed")
}
