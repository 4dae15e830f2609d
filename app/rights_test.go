package app

import (
	"os"
	"path/filepath"
	"testing"

	"fyne.io/fyne/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/catalog"
	"reprise/internal/fixture"
	"reprise/internal/server/servertest"
	"reprise/player/playlist"
	"reprise/timeline"
	"reprise/v2x"
)

var (
	embargo = catalog.RightsAction{Kind: catalog.Restriction, Type: catalog.Display, End: "2999-05-31"}
	copying = catalog.RightsAction{Kind: catalog.Permission, Type: catalog.Replicate}
)

// grant gives a container a rights holder and some actions.
func grant(t *testing.T, school *servertest.School, id catalog.ID, owner string, actions ...catalog.RightsAction) {
	master, err := school.Master(t.Context(), id)
	require.NoError(t, err)
	c := master.Record().(*catalog.Container)
	c.Copyrights, c.Actions = []catalog.Copyright{{Owner: owner}}, actions
	require.NoError(t, school.Save(t.Context(), &catalog.Records{Containers: []*catalog.Container{c}}))
}

// visit starts the program on a school that has no users, and so lets its own computer listen.
func visit(t *testing.T, school *servertest.School, files ...string) *program {
	newHome(t)
	return launchWith(t, Options{Server: school.URL, Files: files})
}

func TestAPlayerUnderEmbargoSaysSoAndOpensWhenItEnds(t *testing.T) {
	school := servertest.New(t)
	grant(t, school, "Sample/Container/7", "Harmonia", embargo)
	p := visit(t, school)
	p.shell.Open(playerAt("Sample/Container/7", 0, 0))
	w := p.window("Für Elise (steady, synthesized) – Player")
	w.awaitText("This recording is under embargo")
	assert.True(t, w.shows("31 May 2999"))
	grant(t, school, "Sample/Container/7", "Harmonia")
	w.choose("Try Again")
	w.awaitText("Length")
	assert.True(t, w.shows("© Harmonia"))
	assert.False(t, w.shows("embargo"))
}

func TestAnOpusOffersTheRecordingsThatAreNotUnderEmbargo(t *testing.T) {
	school := servertest.New(t)
	grant(t, school, "Sample/Container/7", "Harmonia", embargo)
	grant(t, school, "Sample/Container/8", "Melodia")
	grant(t, school, "Sample/Container/9", "Urtext")
	p, command := visit(t, school), v2x.Opus{Instantiations: []v2x.InstantiationRef{{ID: v2x.ID(steadyElise), Offset: 5000}}}
	p.shell.Open(command)
	w := p.window("Für Elise – Opus")
	w.awaitText("This is another recording of the work.")
	assert.Contains(t, w.recordingPicked(), "lyrical")
	assert.True(t, w.shows("Recording: © Melodia Score: © Urtext"))
	assert.True(t, w.hasItem("Für Elise (steady, synthesized) · under embargo"))

	grant(t, school, "Sample/Container/9", "Urtext", embargo)
	w.Close()
	p.shell.Open(command)
	p.window("Für Elise (score) – Opus").awaitText("This score is under embargo")
}

func TestPagesAreExportedOnlyWithPermissionAndCarryTheNotice(t *testing.T) {
	school, path := servertest.New(t), filepath.Join(t.TempDir(), "minuet.pdf")
	grant(t, school, "Sample/Container/3", "Urtext")
	p := visit(t, school)
	p.shell.Open(v2x.Viewer{Container: v2x.ContainerRef{ID: "Sample/Container/3"}})
	w := p.window("Minuet in G major (score) – Viewer")
	w.awaitText("© Urtext")
	w.choose("Export Pages as PDF…")
	w.awaitText("These pages cannot be exported")
	assert.True(t, w.shows("Export the Annotations…"))
	w.press(fyne.KeyEscape)

	grant(t, school, "Sample/Container/3", "Urtext", copying)
	w.choose("Export Pages as PDF…")
	w.awaitText("From page")
	w.press(fyne.KeyReturn)
	w.write(path)
	w.press(fyne.KeyReturn)
	w.awaitText("Exported as minuet.pdf")
	assert.Contains(t, string(fixture.Run(t, "pdftotext", path, "-")), "© Urtext")
}

func TestAWebPageHoldsTheSoundOnlyWithPermission(t *testing.T) {
	school := servertest.New(t)
	grant(t, school, "Sample/Container/7", "Harmonia <b>")
	path := study(t, func(line *timeline.Timeline) { line.Media.Content = "Sample/Container/7" })
	w, page := visit(t, school, path).window(studyTitle), filepath.Join(filepath.Dir(path), "a.html")
	w.awaitText("© Harmonia")
	export := func(name string) {
		w.choose("Export…")
		w.write(name)
		w.click("Include the sound, to play on a click")
		w.click("Export")
	}
	export("a.html")
	w.awaitText("no permission to copy")
	_, err := os.Stat(page)
	require.ErrorIs(t, err, os.ErrNotExist)
	w.click("Export Without the Sound")
	w.awaitText("Exported as a.html")
	assert.NotContains(t, string(fixture.Read(t, page)), "<audio")

	grant(t, school, "Sample/Container/7", "Harmonia <b>", copying)
	export("b.html")
	w.awaitText("Exported as b.html")
	assert.Regexp(t, `(?s)<audio.*Recording: © Harmonia &lt;b&gt;`, string(fixture.Read(t, filepath.Join(filepath.Dir(path), "b.html"))))
}

func TestAPlaylistSkipsWhatIsUnderEmbargo(t *testing.T) {
	school, path := servertest.New(t), filepath.Join(t.TempDir(), "week.v2p")
	grant(t, school, "Sample/Container/1", "Harmonia", embargo)
	grant(t, school, "Sample/Container/4", "Melodia")
	require.NoError(t, playlist.WriteFile(path, &playlist.Playlist{Title: "Week 1", Items: weekOne()}))
	w := visit(t, school, path).window("Week 1 – Playlist")
	w.awaitText("© Melodia")
	assert.True(t, w.shows("Item 3"))
}
