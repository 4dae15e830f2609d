package app

import (
	"io/fs"
	"net/http/httptest"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"github.com/adrg/xdg"
	"github.com/stretchr/testify/require"

	"reprise/app/internal/kit"
	"reprise/internal/access"
	"reprise/internal/client/flaky"
	"reprise/internal/keyring/keyringtest"
	"reprise/internal/library"
	"reprise/internal/server"
)

// campus is a served sample library behind a bad network. ann and bob are students, and cat catalogues.
type campus struct {
	*flaky.Proxy
	t       *testing.T
	library *library.Library
}

func passwordOf(user string) string { return "the password of " + user }

// newHome keeps a program on a server from the library and the keyring of whoever runs the tests.
func newHome(t *testing.T) {
	xdg.StateHome, xdg.CacheHome, xdg.ConfigHome, xdg.DataHome = t.TempDir(), t.TempDir(), t.TempDir(), t.TempDir()
	keyringtest.NoBus(t)
}

func newCampus(t *testing.T) *campus {
	newHome(t)
	lib, err := library.Open(t.Context(), sampleLibrary(t))
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, lib.Close()) })
	for id, name := range map[access.UserID]string{"ann": "Student A", "bob": "Student B", "cat": "Cataloguer"} {
		user := &access.User{ID: id, LastName: name, Allowed: []access.ServiceID{access.Catalogue, access.Media}}
		if id == "cat" {
			user.Allowed = append(user.Allowed, access.Cataloguing)
		}
		require.NoError(t, library.Users.Put(t.Context(), lib, user))
		require.NoError(t, lib.SetPassword(t.Context(), id, passwordOf(string(id))))
	}
	listening := httptest.NewServer(server.Shared(lib, library.SignInPolicy{}))
	t.Cleanup(listening.Close)
	return &campus{flaky.Before(t, listening.URL), t, lib}
}

// admitVisitors lets this computer use some services without signing in.
func (c *campus) admitVisitors(services ...access.ServiceID) {
	var loopback access.Range
	require.NoError(c.t, loopback.UnmarshalText([]byte("127.0.0.0/8")))
	require.NoError(c.t, library.IPLists.Put(c.t.Context(), c.library, &access.IPList{ID: "campus", Addresses: []access.Range{loopback}}))
	for _, id := range services {
		require.NoError(c.t, library.Services.Put(c.t.Context(), c.library, &access.Service{ID: id, IPLists: []access.IPListID{"campus"}}))
	}
}

func (c *campus) launch(files ...string) *program {
	return launchWith(c.t, Options{Server: c.URL, Files: files})
}

// bookmarksOf gives the document that the server holds.
func (c *campus) bookmarksOf(user string) string {
	document, _, err := c.library.Bookmarks(c.t.Context(), user, -1)
	require.NoError(c.t, err)
	return string(document)
}

// launchWith starts a program that the test may stop itself, with quit.
func launchWith(t *testing.T, options Options) *program {
	p := &program{t: t, card: &card{}, queue: make(chan func(), 1024)}
	toolkit := queuedApp{test.NewApp(), p}
	fyne.SetCurrentApp(toolkit)
	var err error
	p.shell, err = start(toolkit, p.card, options)
	require.NoError(t, err)
	t.Cleanup(p.quit)
	return p
}

func (p *program) quit() {
	if p.shell.ctx.Err() == nil {
		require.NoError(p.t, p.shell.stop())
	}
}

// fillIn types into the last fields of the window, and presses Enter in the very last.
func (w window) fillIn(texts ...string) {
	fields := drawn[*kit.Entry](w)
	for i, field := range fields[len(fields)-len(texts):] {
		field.SetText(texts[i])
		w.Canvas().Focus(field)
	}
	w.press(fyne.KeyReturn)
}

func (w window) signInAs(user string) {
	w.t.Helper()
	w.awaitText("User name")
	w.fillIn(user, passwordOf(user))
	w.await(user+" to be signed in", func() bool {
		state := w.shell.school.state
		return string(state.User) == user && state.SignedIn() && state.Known
	})
}

// filesIn gives the files below a folder, but for locks.
func filesIn(folder string) (files []string) {
	_ = filepath.WalkDir(folder, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() && !strings.HasSuffix(path, ".lock") {
			files = append(files, path)
		}
		return nil
	})
	return files
}
