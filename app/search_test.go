package app

import (
	"path/filepath"
	"testing"

	"fyne.io/fyne/v2"
	"github.com/stretchr/testify/assert"

	"reprise/internal/fixture"
)

const searchTitle = "Library – Search"

func TestSearchListsAtOnceAndFiltersWithoutAccents(t *testing.T) {
	search := launch(t, sampleLibrary(t)).window(searchTitle)
	search.awaitText("12 results")

	search.write("fur eli")
	search.awaitText("4 results")
	assert.True(t, search.shows("Für Elise Work · Beethoven"))
	assert.False(t, search.shows("Minuet"))

	search.write("xyz")
	search.awaitText("Nothing matches “fur elixyz”")
	search.press(fyne.KeyEscape)
	search.awaitText("12 results")
}

func TestSearchOffersThreeWaysToOpenAWork(t *testing.T) {
	p := launch(t, sampleLibrary(t))
	search := p.window(searchTitle)
	search.write("minuet")
	search.awaitText("4 results")
	for way, title := range map[string]string{
		"Listen with score": "Minuet in G major – Opus",
		"Listen":            "Minuet in G major (brisk, synthesized) – Player",
		"View":              "Minuet in G major (score) – Viewer",
	} {
		search.click(way)
		p.window(title)
	}
	assert.Len(t, p.titles(), 4)
}

func TestEnterOpensWhatWasTypedEvenBeforeItIsListed(t *testing.T) {
	p := launch(t, sampleLibrary(t))
	search := p.window(searchTitle)
	search.awaitText("12 results")
	search.write("bach prelude")
	search.press(fyne.KeyReturn)
	p.window("Prelude in C major – Opus")
	assert.Len(t, p.titles(), 2)
}

func TestKeysAreHarmlessInAnEmptyLibrary(t *testing.T) {
	p := launch(t, t.TempDir())
	search := p.window(searchTitle)
	search.awaitText("This library is empty")
	search.press(fyne.KeyDown, fyne.KeyPageUp, fyne.KeyReturn)
	assert.Equal(t, []string{searchTitle}, p.titles())
}

func TestATitleThatWasTypedComesBeforeAMatchInANote(t *testing.T) {
	p := launch(t, sampleLibrary(t))
	search := p.window(searchTitle)
	search.drop(fixture.Tone(t, filepath.Join(t.TempDir(), "rondo2.wav"), 440, 1))
	search.awaitText("13 results")
	search.write("rondo2")
	search.awaitText("3 results")
	search.press(fyne.KeyReturn)
	p.window("rondo2 – Player")
}
