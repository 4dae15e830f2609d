package app

import (
	"path/filepath"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/app/internal/playlistui"
	"reprise/internal/access"
	"reprise/internal/account"
	"reprise/internal/cache"
	"reprise/internal/client/flaky"
	"reprise/internal/fixture"
	"reprise/player/playlist"
	"reprise/v2x"
)

var (
	sampleRecording = v2x.Player{Container: v2x.ContainerRef{ID: "Sample/Container/8"}}
	sampleScore     = v2x.Viewer{Container: v2x.ContainerRef{ID: "Sample/Container/3"}}
)

func linkTo(command v2x.Command) string {
	link, _ := v2x.Link("", command)
	return link
}

// newest waits until the newest window of a kind has opened its music.
func (p *program) newest(kind string) (found window) {
	p.t.Helper()
	p.await("the "+kind, func() bool {
		for _, f := range p.shell.frames {
			if title := f.Window.Title(); strings.HasSuffix(title, kind) && f.Subject() != "Reprise" {
				found = window{p, f.Window}
			}
		}
		return found.Window != nil
	})
	return found
}

func (w window) position() time.Duration { return w.shell.current().transport.Status().Position }

func TestOneSignInOpensWhatEveryWindowWasOpening(t *testing.T) {
	c := newCampus(t)
	p := c.launch(linkTo(sampleScore), linkTo(sampleRecording))
	viewer, player := p.window("Reprise – Viewer"), p.window("Reprise – Player")
	viewer.awaitText("Sign in to open the score")
	player.awaitText("Sign in to open the recording")

	player.fillIn("ann", "not her password")
	player.awaitText("The name or the password is wrong.")
	for range 6 {
		player.fillIn("bob", "a guess")
		player.await("the answer", func() bool { return !player.shows("Signing in…") })
	}
	assert.True(t, player.shows("There have been too many wrong passwords; try again in"), player.texts())

	player.signInAs("ann")
	p.newest("Viewer").await("a page", func() bool { return viewer.page() != nil })
	p.newest("Player").awaitText("no keyring")
	assert.True(t, viewer.hasItem("Sign Out Student A"))
	assert.False(t, viewer.hasItem("Sign In…"))
	for _, label := range []string{"Import File…", "Cataloguer", "Identify a Work…"} {
		assert.False(t, player.hasItem(label), "a student is not offered %s", label)
	}
}

func TestPlayingGoesOnAfterALostConnectionAndAnExpiredSignIn(t *testing.T) {
	c := newCampus(t)
	p := c.launch(linkTo(sampleRecording))
	p.window("Reprise – Player").signInAs("ann")
	player := p.newest("Player")
	player.press(fyne.KeySpace)
	p.playUntil("the first second", func() bool { return player.position() > time.Second })

	require.NoError(t, c.library.Revoke(t.Context(), "ann"))
	player.awaitText("Your sign-in has expired.")
	p.playUntil("the sound to run out", func() bool { return p.shell.current().transport.Status().Waiting })
	stopped := player.position()
	c.Always(flaky.Fault{Drop: true})
	player.click("Sign In…")
	player.fillIn(passwordOf("ann"))
	player.awaitText("cannot be reached")
	c.Always(flaky.Fault{})
	player.signInAs("ann")
	assert.Equal(t, stopped, player.position())
	p.playUntil("it goes on", func() bool { return player.position() > stopped+time.Second })
	assert.False(t, player.shows("expired"))

	c.Always(flaky.Fault{Drop: true})
	p.shell.Open(sampleScore)
	viewer := p.window("Reprise – Viewer")
	viewer.awaitText("The score cannot be opened")
	player.awaitText("is lost. Reprise keeps trying")
	c.Always(flaky.Fault{})
	viewer.await("the score to open by itself", func() bool { return viewer.page() != nil })
	assert.False(t, player.shows("is lost"))
}

func TestSigningOutClosesAndClearsWhatNeededTheAccount(t *testing.T) {
	c := newCampus(t)
	p := c.launch(fixture.Tone(t, filepath.Join(t.TempDir(), "mine.flac"), 440, 1), linkTo(sampleRecording))
	p.window("Reprise – Player").await("both", func() bool { return p.shell.frames[0].Failed() != nil })
	window{p, p.shell.frames[0].Window}.signInAs("ann")
	p.await("the recording", func() bool { return p.shell.frames[0].Recording != nil })
	player := window{p, p.shell.frames[0].Window}
	player.choose("Bookmark This Place")
	p.await("the cache and the bookmark", func() bool {
		return len(filesIn(cache.Media.Dir())) > 0 && strings.Contains(c.bookmarksOf("ann"), "Sample/Container/8")
	})
	_, own := p.shell.school.account.Own()
	token := own.As(own.Session())

	player.choose("Sign Out Student A")
	assert.Equal(t, []string{"mine – Player", searchTitle}, p.titles())
	p.window(searchTitle).awaitText("Sign in to the library")
	<-p.shell.parted
	assert.Empty(t, filesIn(cache.Media.Dir()))
	for _, path := range filesIn(stateFolder("")) {
		assert.NotContains(t, string(fixture.Read(t, path)), "Sample/Container", path)
	}
	tree, _ := p.shell.Bookmarks().Tree()
	assert.Empty(t, tree.Root().Children)
	_, err := token.Info(t.Context())
	assert.ErrorContains(t, err, "revoked")
}

func TestWhatIsMadeOfflineIsSentLaterAndOnlyAsItsMaker(t *testing.T) {
	c := newCampus(t)
	p := c.launch(linkTo(sampleScore))
	p.window("Reprise – Viewer").signInAs("ann")
	viewer := p.newest("Viewer")
	viewer.await("a page", func() bool { return viewer.page() != nil })
	c.Always(flaky.Fault{Drop: true})
	viewer.choose("Bookmark This Place")
	viewer.sketch(fyne.KeyX, 0.2, 0.2, 0.6, 0.4)
	viewer.await("the mark", func() bool { return !viewer.ink().Empty() })
	viewer.awaitText("is lost")
	p.quit()

	c.Always(flaky.Fault{})
	p = c.launch(linkTo(sampleScore))
	p.window("Reprise – Viewer").signInAs("bob")
	viewer = p.newest("Viewer")
	p.await("bob's own", func() bool {
		_, loaded := p.shell.Bookmarks().Tree()
		return loaded && viewer.page() != nil && p.shell.Annotations().Edition() > 1
	})
	assert.Empty(t, viewer.ink())
	viewer.choose("Sign Out Student B")
	assert.Empty(t, c.bookmarksOf("ann")+c.bookmarksOf("bob"))

	p.window(searchTitle).signInAs("ann")
	p.shell.Open(sampleScore)
	viewer = p.newest("Viewer")
	p.await("ann's to be sent", func() bool {
		return strings.Contains(c.bookmarksOf("ann"), "Sample/Container/3") && !viewer.ink().Empty() && !p.shell.Annotations().Unsent()
	})
	assert.Empty(t, c.bookmarksOf("bob"))
}

func TestAVisitorNeedsNoSignInAndKeepsTheirBookmarks(t *testing.T) {
	c := newCampus(t)
	c.admitVisitors(access.Catalogue, access.Media)
	p := c.launch(linkTo(sampleScore))
	viewer := p.newest("Viewer")
	viewer.choose("Bookmark This Place")
	viewer.sketch(fyne.KeyX, 0.2, 0.2, 0.6, 0.4)
	viewer.await("the mark", func() bool { return !viewer.ink().Empty() })

	viewer.choose("Sign In…")
	viewer.signInAs("ann")
	viewer.await("her own marks", func() bool { return viewer.ink().Empty() })
	viewer.choose("Copy the Bookmarks Made Without Signing In")
	p.await("the copy", func() bool { return strings.Contains(c.bookmarksOf("ann"), "Sample/Container/3") })

	viewer.choose("Sign Out Student A")
	p.window(searchTitle).awaitText("results")
	p.shell.Open(sampleScore)
	viewer = p.newest("Viewer")
	viewer.await("the visitor's mark", func() bool { return !viewer.ink().Empty() })
	tree, _ := p.shell.Bookmarks().Tree()
	assert.Len(t, tree.Root().Children, 1)
}

func TestAVisitorToTheCatalogueIsAskedToSignInForTheMusic(t *testing.T) {
	c := newCampus(t)
	c.admitVisitors(access.Catalogue)
	p := c.launch()
	p.window(searchTitle).awaitText("results")
	list := window{p, p.shell.openPlaylist(playlistui.Source{Playlist: &playlist.Playlist{Items: weekOne()}}).Window}
	list.awaitText("4 unavailable")
	p.shell.Open(sampleScore)
	viewer := window{p, p.shell.frames[2].Window}
	viewer.signInAs("ann")
	list.awaitText("1 unavailable")
	viewer.await("a page", func() bool { return viewer.page() != nil })
}

func TestChangingThePasswordKeepsTheUserSignedIn(t *testing.T) {
	c := newCampus(t)
	p := c.launch()
	search := p.window(searchTitle)
	search.signInAs("ann")
	search.choose("Change Password…")
	search.fillIn(passwordOf("ann"), "a new long password", "a new long pasword")
	search.awaitText("are not the same")
	search.fillIn("a wrong one", "a new long password", "a new long password")
	search.awaitText("The present password is wrong.")
	search.fillIn(passwordOf("ann"), "a new long password", "a new long password")
	search.awaitText("Your password has been changed.")
	search.choose("Refresh")
	search.awaitText("results")
	assert.True(t, p.shell.school.account.State().SignedIn())
	_, err := p.shell.school.account.Authenticate(t.Context(), "ann", "a new long password")
	assert.NoError(t, err)
}

func TestAStudentConnectsToTheirSchoolAndComesHomeAgain(t *testing.T) {
	c := newCampus(t)
	p := launchWith(t, Options{})
	search := p.window(searchTitle)
	assert.False(t, search.hasItem("Sign In…"))
	search.choose("Connect to Your School…")
	c.Always(flaky.Fault{Status: 404})
	search.fillIn(strings.TrimPrefix(c.URL, "http://"))
	search.awaitText("not as a Reprise library does")
	c.Always(flaky.Fault{})
	search.press(fyne.KeyReturn)
	p.await("the school", func() bool { return p.shell.server == c.URL })
	require.Len(t, p.shell.frames, 1)
	search = p.window(searchTitle)
	search.signInAs("cat")
	assert.True(t, search.hasItem("Import File…"))
	<-p.shell.parted
	assert.Equal(t, c.URL, Options{Files: []string{"http://elsewhere.example/access?id=Sample/Container/8"}}.remembered().Server)
	assert.Empty(t, Options{Library: "folder"}.remembered().Server)

	search.choose("Use My Own Library")
	p.window(searchTitle).awaitText("results")
	<-p.shell.parted
	assert.Empty(t, Options{}.remembered().Server)
	assert.Equal(t, account.School{Address: c.URL}, account.RecallSchool())
}
