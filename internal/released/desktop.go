package released

import (
	"context"
	"errors"
	"net/http"
	"sync/atomic"
	"time"

	"github.com/adrg/xdg"

	"reprise/bookmarks"
	"reprise/internal/account"
	"reprise/internal/annotation"
	markstore "reprise/internal/annotation/store"
	"reprise/internal/binder"
	"reprise/internal/bookmarkstore"
	"reprise/internal/client"
	"reprise/internal/drafts"
	"reprise/internal/journal"
	"reprise/internal/library"
	"reprise/internal/server"
	"reprise/v2x"
)

// school only names a server. Nothing is sent to it.
const school = "https://music.example.edu"

// writeDesktop writes what the desktop program keeps for itself. The toolkit writes the preferences
// and the shell the windows, so those two are spelled out here, and the tests in app open them.
func writeDesktop(ctx context.Context, lib *library.Library) error {
	defer func(was string) { xdg.ConfigHome = was }(xdg.ConfigHome)
	xdg.ConfigHome = "desktop/config"
	link, _ := v2x.Link("", passage)
	return errors.Join(
		account.School{Address: school, InUse: true}.Remember(),
		writeJSON("desktop/preferences.json", map[string]any{
			"appearance": "dark", "volume": 0.5, "recent files": []string{"/lessons/form.v2t"}, "folder": "/lessons",
			"pageLayout": "two", "darkPage": true, "snapToBars": true, "note size": 20,
		}),
		writeJSON("desktop/windows.json", []string{link}),
		leaveDrafts(ctx, client.InProcess(server.Own(lib))), leaveJournal(ctx, lib),
	)
}

func leaveDrafts(ctx context.Context, lib *client.Client) error {
	form, err := formTimeline()
	if err != nil {
		return err
	}
	editor, err := binder.Open(ctx, lib, binder.Request{Binder: v2x.Binder{Work: workID}})
	if err != nil {
		return err
	}
	if err := editor.Move(1, 600); err != nil {
		return err
	}
	unsaved, unbound := drafts.Open("desktop/state/reprise/drafts").New(), drafts.Open("desktop/state/reprise/bindings").New()
	unsaved.Keep(form, "/lessons/form.v2t")
	unbound.KeepDocument(editor.Title(), school, editor.Draft().Write)
	unsaved.Leave()
	unbound.Leave()
	return errors.Join(unsaved.Err(), unbound.Err())
}

// leaveJournal has the student add a bookmark and change their marks after the server has gone away.
func leaveJournal(ctx context.Context, lib *library.Library) error {
	scan, err := fileOf(ctx, lib, pageID)
	if err != nil {
		return err
	}
	var away atomic.Bool
	own := server.Own(lib)
	remote := client.InProcess(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if away.Load() {
			w.WriteHeader(http.StatusServiceUnavailable)
		} else {
			own.ServeHTTP(w, r)
		}
	}))
	kept := journal.Open("desktop/state/reprise/accounts", school, "student")
	defer kept.Close()
	places, drawn := bookmarkstore.OpenKept(remote, "student", kept, func() {}), markstore.OpenKept(remote, "student", kept, func() {})
	sheets := annotation.Sheets(scan, 1)
	err = drawn.Load(ctx, sheets)
	for _, loaded := places.Tree(); err == nil && (!loaded || len(drawn.On(sheets[0])) == 0); _, loaded = places.Tree() {
		time.Sleep(10 * time.Millisecond)
		err = errors.Join(places.Err(), drawn.Err(), ctx.Err())
	}
	away.Store(true)
	box := annotation.Mark{Key: annotation.Key{ID: "box", Sheet: sheets[0]}, Kind: annotation.Box, Colour: "#008000", Size: 0.004, Points: []annotation.Point{{0.5, 0.25}, {0.75, 0.75}}}
	drawn.Apply(annotation.Change{Remove: []annotation.Key{marks(scan)[0].Key}, Put: []annotation.Mark{box}})
	return errors.Join(err, places.Edit("Add", func(t *bookmarks.Tree) (*bookmarks.Tree, error) {
		return t.Insert("", "", bookmarks.NewBookmark("On the train", bookmarks.Bookmark{Command: page}))
	}), places.Close(), drawn.Close())
}
