package app

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/app/internal/kit"
)

func TestFlashCardsGiveNothingAwayAndReturnToWhatWasMissed(t *testing.T) {
	w, _ := openWeekOne(t)
	w.choose("Drill…")
	w.press(fyne.KeyD, fyne.KeyF)
	assert.True(t, w.shows("2 questions. Left out: 1 item with no date and 1 unavailable item."), w.texts())
	w.press(fyne.KeyReturn)
	assert.Equal(t, "Drill – Playlist", w.Title())
	assert.True(t, w.playing())
	assert.Empty(t, drawn[*kit.Slider](w))
	assert.NotRegexp(t, `Week|Dance|Arpeggios|Minuet|Prelude|Petzold|Bach|17\d\d|\d:\d\d`, strings.Join(w.texts(), " "))

	turn := func() string {
		w.press(fyne.KeyReturn)
		return regexp.MustCompile(`172\d`).FindString(strings.Join(w.texts(), " "))
	}
	w.press(fyne.KeyY) // which counts only once the card is turned
	missed := turn()
	w.press(fyne.KeyN)
	assert.NotEqual(t, missed, turn())
	w.press(fyne.KeyY)
	assert.True(t, w.shows("1 right · 1 missed · 1 to go"), w.texts())
	assert.Equal(t, missed, turn())
	w.press(fyne.KeyY)
	assert.True(t, w.shows("1 of 2 right") && w.shows(missed), w.texts())

	w.press(fyne.KeyM)
	assert.Equal(t, missed, turn())
	w.press(fyne.KeyY, fyne.KeyEscape)
	assert.Equal(t, "Week 1 – Playlist", w.Title())
	assert.Equal(t, "Dance", w.marked())
	assert.False(t, w.playing())
}

func TestMultipleChoiceMarksTheAnswer(t *testing.T) {
	w, _ := openWeekOne(t)
	w.choose("Drill…")
	w.press(fyne.KeyC, fyne.KeyLeft, fyne.KeyLeft, fyne.KeyReturn)
	w.playUntil("the excerpt's end", func() bool { return !w.playing() })
	w.press(fyne.KeyR)
	assert.True(t, w.playing())

	works := map[string]string{"Petzold": "Minuet", "Bach": "Prelude", "Beethoven": "Bagatelle"}
	options := slices.DeleteFunc(w.texts(), func(text string) bool { return works[text] == "" })
	require.Len(t, options, 3)
	w.press(fyne.KeyReturn, fyne.Key4)
	assert.True(t, w.shows("0 right · 0 missed · 3 to go"), w.texts())
	w.press(fyne.Key2, fyne.Key1)
	right := w.shows(works[options[1]])
	assert.Equal(t, right, w.shows("1 right · 0 missed · 2 to go"), w.texts())
	assert.Equal(t, !right, w.shows("0 right · 1 missed · 3 to go"), w.texts())
	w.press(fyne.KeyReturn, fyne.KeyEscape)
	assert.True(t, w.shows(strconv.Itoa(map[bool]int{true: 1}[right])+" of 1 right"), w.texts())
}
