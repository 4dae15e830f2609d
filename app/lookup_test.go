package app

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestALineThatIsClickedWhileASearchIsUnderWayIsTheOneTaken(t *testing.T) {
	const line = "A sound file on this computer…"
	w := launch(t, sampleLibrary(t)).window("Library – Search")
	w.choose("New Timeline…")
	w.awaitText(line)
	w.write("elise") // the answer waits for the UI thread, which is this one
	w.click(line)
	w.click(line)
	assert.False(t, w.shows(line))
	assert.Equal(t, []string{"Library – Search"}, w.titles())
	assert.Len(t, w.Canvas().Overlays().List(), 1, "the file chooser")
}
