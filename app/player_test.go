package app

import (
	"errors"
	"fmt"
	"image/color"
	"path/filepath"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"github.com/stretchr/testify/assert"

	"reprise/internal/fixture"
)

// openImported imports a path into an empty library, and opens it by the notice's button.
func openImported(t *testing.T, path, button, title string) window {
	p := launch(t, t.TempDir())
	search := p.window(searchTitle)
	search.drop(path)
	search.awaitText("has been added.")
	search.click(button)
	return p.window(title)
}

// openRip opens two discs of two tracks, each of four seconds.
func openRip(t *testing.T) window {
	folder := t.TempDir()
	for i, title := range []string{"Allemande", "Courante", "Sarabande", "Gigue"} {
		fixture.Tone(t, filepath.Join(folder, title+".flac"), 300+100*i, 4,
			"album=Partita", "composer=J. S. Bach", "title="+title, fmt.Sprint("disc=", i/2+1), fmt.Sprint("track=", i%2+1))
	}
	return openImported(t, folder, "Listen", "Partita – Player")
}

func TestPlayerMarksTheTrackThatSounds(t *testing.T) {
	player := openRip(t)
	assert.True(t, player.shows("Disc 1 1 Allemande 0:04 2 Courante 0:04 Disc 2 1 Sarabande"), player.texts())
	assert.Contains(t, player.texts(), "J. S. Bach")
	assert.Equal(t, "Allemande", player.marked())

	player.click("Courante")
	assert.Equal(t, "Courante", player.marked())
	player.playUntil("the next disc", func() bool { return player.marked() == "Sarabande" })
	assert.Contains(t, player.texts(), "0:08")
}

func TestPlayerStepsByTracksAndSeconds(t *testing.T) {
	player := openRip(t)
	player.choose("Next Track")
	assert.Contains(t, player.texts(), "Track 2 · 0:00")
	player.press(fyne.KeyRight, fyne.KeyRight)
	assert.Contains(t, player.texts(), "0:14")
	assert.Equal(t, "Gigue", player.marked())
	player.choose("Previous Track")
	assert.Equal(t, "Sarabande", player.marked())
	player.press(fyne.KeyHome)
	assert.Equal(t, "Allemande", player.marked())
}

func TestOneWindowSoundsAtATime(t *testing.T) {
	p := launch(t, sampleLibrary(t), commandFile(t,
		`<Player><ContainerRef>Sample/Container/1</ContainerRef></Player>`, `<Player><ContainerRef>Sample/Container/2</ContainerRef></Player>`))
	brisk, gentle := p.window("Minuet in G major (brisk, synthesized) – Player"), p.window("Minuet in G major (gentle, synthesized) – Player")
	brisk.press(fyne.KeySpace)
	assert.Equal(t, []bool{true, false}, []bool{brisk.playing(), gentle.playing()})
	gentle.press(fyne.KeySpace)
	p.playUntil("two seconds of the other", func() bool { return slices.Contains(gentle.texts(), "0:02") })
	assert.Equal(t, []bool{false, true}, []bool{brisk.playing(), gentle.playing()})
	assert.Contains(t, brisk.texts(), "0:00")
}

func TestLosingTheSoundDeviceIsReported(t *testing.T) {
	player := openRip(t)
	player.press(fyne.KeySpace)
	player.card.unplug(errors.New("unplugged"))
	player.awaitText("No sound device is available.")
}

func TestPlayerShowsTheCover(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "Suite")
	fixture.Tone(t, filepath.Join(folder, "1.flac"), 440, 1)
	fixture.Page(t, filepath.Join(folder, "cover.png"), 90)
	player := openImported(t, folder, "Listen", "Suite – Player")
	player.await("the cover", func() bool {
		return slices.ContainsFunc(drawn[*canvas.Image](player), func(picture *canvas.Image) bool {
			return picture.Image != nil && color.GrayModel.Convert(picture.Image.At(30, 30)) == color.Gray{90}
		})
	})
}
