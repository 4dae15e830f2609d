//go:build linux

package e2e

import (
	"image"
	"image/color"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/e2e/desktop"
	"reprise/internal/fixture"
)

const (
	librarianPassword = "a password for the desk"

	recitalMARC = `=LDR  00000njm a2200000 a 4500
=001  cd-1
=100  1\$aBeethoven, Ludwig van,$d1770-1827,$ecomposer.
=240  10$aBagatelles,$mpiano,$nWoO 59,$rA minor
=245  10$aFür Elise$h[sound recording]
=260  \\$aBloomington :$bSchool of Music,$c1998.
=300  \\$a1 sound disc :$bdigital ;$c4 3/4 in.

=LDR  00000ncm a2200000 a 4500
=001  score-1
=100  1\$aBach, Johann Sebastian,$d1685-1750,$ecomposer.
=245  10$aDas wohltemperierte Klavier
=260  \\$aLeipzig :$bBreitkopf & Härtel,$c1866.

=LDR  00000njm a2200000 a 4500
=001  cd-2
=100  1\$aPetzold, Christian,$d1677-1733,$ecomposer.
=245  10$aMinuets$h[sound recording]
=260  \\$aBloomington :$bSchool of Music,$c2003.
`
)

// isDeskAccent is the accent of the light appearance, which this journey has throughout.
func isDeskAccent(c color.RGBA) bool { return c == color.RGBA{0x2F, 0x5F, 0xD0, 0xFF} }

// office is a librarian's terminal, in a folder of their own.
type office struct {
	t             *testing.T
	desktop       *desktop.Desktop
	folder, token string
}

// run gives what a command prints. Any password that it asks for is the librarian's.
func (o *office) run(args ...string) string {
	o.t.Helper()
	var complaints strings.Builder
	command := exec.Command(reprisectl, args...)
	command.Dir, command.Env = o.folder, []string{"HOME=" + o.folder, "PATH=" + os.Getenv("PATH"), "REPRISE_TOKEN=" + o.token}
	command.Stdin, command.Stderr = strings.NewReader(librarianPassword+"\n"), &complaints
	output, err := command.Output()
	require.NoError(o.t, err, "%q: %s", args, &complaints)
	return strings.TrimSpace(string(output))
}

func (o *office) serve(library string) (server *desktop.Process, address string) {
	return serve(o.desktop, "--library", filepath.Join(o.folder, library))
}

// awaitForm waits for the accent of a field or button in the middle of a window, where a list of results has none.
func (o *office) awaitForm(window desktop.Window, shown bool) {
	o.t.Helper()
	bounds := window.Bounds()
	centre := bounds.Min.Add(bounds.Size().Div(2))
	middle := image.Rect(centre.X-230, centre.Y-60, centre.X+230, centre.Y+150)
	o.desktop.Await("a form to come or go", func() bool {
		return shown != extent(o.desktop.Capture(middle), isDeskAccent).Empty()
	})
}

// awaitListen waits for the button of the first result.
func (o *office) awaitListen(window desktop.Window) {
	o.t.Helper()
	o.desktop.Await("a result to listen to", func() bool { return extent(o.desktop.Capture(window.Bounds()), isDeskAccent).Dy() > 20 })
}

// awaitResults waits for the server to answer a user's search, and for the Search window to show it.
func (o *office) awaitResults(server *desktop.Process, window desktop.Window, user string) {
	o.t.Helper()
	searched := regexp.MustCompile(`/search","status":200.*"user":"` + user + `"`)
	o.desktop.Await("the search of "+user, func() bool { return searched.MatchString(server.Output()) })
	o.awaitForm(window, false)
	o.awaitListen(window)
}

func TestLibrarianJourney(t *testing.T) {
	d := desktop.Start(t)
	d.Setenv("FYNE_THEME", "light")
	o := &office{t: t, desktop: d, folder: t.TempDir()}
	sound := fixture.Write(t, filepath.Join(o.folder, "rips", "Für Elise.ogg"), fixture.SampleFile(t, "elise-steady.ogg"))
	fixture.Write(t, filepath.Join(o.folder, "records.mrk"), []byte(recitalMARC))
	fixture.Write(t, filepath.Join(o.folder, "roster.csv"), []byte("Username,Status\ns1,Enrolled\ns2,Dropped\n"))

	// A server, with records, sound and a class.
	o.run("user", "add", "librarian", "--admin", "--library", "music")
	o.run("user", "password", "librarian", "--library", "music")
	server, address := o.serve("music")
	o.token = o.run("sign-in", "--server", address, "--print-token", "librarian")
	require.Len(t, strings.Fields(o.run("import", "records.mrk", "--server", address)), 3)
	id, _, _ := strings.Cut(o.run("search", "--title", "elise", "--server", address), "\t")
	require.Equal(t, id, o.run("attach", id, "rips", "--server", address))
	assert.Contains(t, o.run("enrol", "m401", "roster.csv", "--passwords", "passwords.csv", "--server", address), "1 new user")
	assert.Contains(t, o.run("explain", id, "--user", "s1", "--server", address), "denied")
	o.run("allow", "media", "--group", "m401", "--server", address)

	useTheCataloguer(o, server, address)

	// The disk is lost.
	o.run("backup", "backup", "--library", "music")
	server.Kill()
	require.NoError(t, os.RemoveAll(filepath.Join(o.folder, "music")))
	o.run("restore", "backup", "--library", "restored")
	assert.Contains(t, o.run("verify", "--library", "restored"), "1 file, 0 faults")
	server, address = o.serve("restored")
	request, err := http.NewRequestWithContext(t.Context(), http.MethodGet, address+"/api/v1/search", nil)
	require.NoError(t, err)
	request.Header.Set("Authorization", "Bearer "+o.token)
	answer, err := http.DefaultClient.Do(request)
	require.NoError(t, err)
	require.NoError(t, answer.Body.Close())
	assert.Equal(t, http.StatusUnauthorized, answer.StatusCode, "a token from before the restoring")

	// A student, with the password that was handed out before the backup.
	handout := regexp.MustCompile(`(?m)^s1,.*,(\S+)`).FindSubmatch(fixture.Read(t, filepath.Join(o.folder, "passwords.csv")))
	require.NotNil(t, handout)
	d.NewHome()
	recorder := d.Record()
	d.Run(reprise)
	own := d.Window("Library – Search")
	o.awaitListen(own)
	d.Press("alt", "Right", "Right", "Right", "Right", "Right", "Down", "Return") // Account › Connect to Your School
	o.awaitForm(own, true)
	picture(t, d, "librarian-connect.png", own)
	d.Type(address + "\n")
	d.Await("the school's window", func() bool {
		window, found := d.Windows()["Library – Search"]
		return found && window != own
	})
	window := d.Window("Library – Search")
	o.awaitForm(window, true)
	d.Type("s1\n")
	d.Type(string(handout[1]) + "\n")
	o.awaitResults(server, window, "s1")
	d.Type("recital")
	d.Press("Return")
	d.Window(correctedTitle + " – Player")
	d.Press("space")
	assert.Less(t, hear(t, recorder, recorder.Onset(desktop.Left, 0), fixture.Decode(t, sound, desktop.Rate)[:10*desktop.Rate]), 3*time.Second)
}

const correctedTitle = "Für Elise: a faculty recital"

// useTheCataloguer signs the librarian in, and saves two changes in the Cataloguer.
func useTheCataloguer(o *office, server *desktop.Process, address string) {
	t, d := o.t, o.desktop
	program := d.Run(reprise, "--server", address)
	defer program.Stop()
	window := d.Window("Library – Search")
	o.awaitForm(window, true)
	d.Type("librarian\n")
	d.Type(librarianPassword + "\n")
	o.awaitResults(server, window, "librarian")
	d.Await("the Cataloguer, which is offered once the server has said who is staff", func() bool {
		d.Press("ctrl+shift+l")
		return len(d.Windows()) > 1
	})
	window = d.Window("Catalogue – Cataloguer")
	o.awaitForm(window, true) // the buttons that make a record
	d.Type("elise\n")
	window = d.Window("Für Elise – Cataloguer")
	d.ClickAt(window.Bounds().Min.Add(image.Pt(700, 182)))
	d.Press("End")
	d.Type(strings.TrimPrefix(correctedTitle, "Für Elise"))
	d.Press("ctrl+s")
	d.Await("the new title", func() bool {
		return strings.Contains(o.run("search", "--title", "recital", "--server", address), correctedTitle)
	})
	picture(t, d, "librarian-record.png", window)
	d.Press("ctrl+Next")
	picture(t, d, "librarian-media.png", window)

	d.Press("alt", "Right", "Right", "Down", "Down", "Return") // Record › New Work, whose title has the keyboard
	d.Window("New work – Cataloguer")
	d.Type("Musette")
	d.Press("ctrl+s")
	d.Await("the new work", func() bool {
		return strings.Contains(o.run("search", "--list", "works", "--server", address), "Musette")
	})
}
