package app

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/app/internal/kit"
	"reprise/internal/version"
	"reprise/v2x"
)

// keyed gives the labels of the menu items that show a key.
func keyed(menus ...*fyne.Menu) (labels []string) {
	for _, menu := range menus {
		for _, item := range menu.Items {
			if item.ChildMenu != nil {
				labels = append(labels, keyed(item.ChildMenu)...)
			} else if item.Shortcut != nil {
				labels = append(labels, strings.TrimSuffix(item.Label, "…"))
			}
		}
	}
	return labels
}

func TestHelpListsEveryKeyOfAWindowsMenus(t *testing.T) {
	p := launch(t, sampleLibrary(t))
	for title, command := range map[string]v2x.Command{
		"Library – Search":                   nil,
		"Für Elise – Opus":                   v2x.Opus{Work: v2x.WorkRef{ID: "Sample/Work/3"}},
		"Minuet in G major (score) – Viewer": v2x.Viewer{Container: v2x.ContainerRef{ID: "Sample/Container/3"}},
		"Untitled – Playlist":                v2x.Playlist{},
	} {
		p.shell.open(command)
		w := p.window(title)
		var listed []string
		for _, group := range w.frame().Shortcuts() {
			for _, shortcut := range group.Shortcuts {
				listed = append(listed, shortcut.Label)
			}
		}
		labels := keyed(w.MainMenu().Items...)
		require.Greater(t, len(labels), 10)
		assert.Subset(t, listed, labels, title)
	}
}

func TestHelpOpensFromATextFieldAndFindsAShortcut(t *testing.T) {
	w := launch(t, sampleLibrary(t)).window("Library – Search")
	w.awaitText("Für Elise")
	w.Canvas().Focus(drawn[*kit.Entry](w)[0])
	w.press(fyne.KeyF1)
	assert.Subset(t, w.texts(), []string{"Show All Bookmarks", "Ctrl+Shift+B", "Quit"})
	w.write("all book")
	assert.Contains(t, w.texts(), "Ctrl+Shift+B")
	assert.NotContains(t, w.texts(), "Quit")
	w.write("x")
	assert.True(t, w.shows("No shortcut matches that."))
	w.press(fyne.KeyEscape)
	w.choose("About Reprise")
	assert.True(t, w.shows("Version "+version.Number))
}
