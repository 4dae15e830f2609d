// Package drillview is the listening drill, which takes over a playlist's
// window. While a question is open it shows nothing of what is playing.
package drillview

import (
	"cmp"
	"errors"
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/drill"
	"reprise/internal/playlistsound"
	"reprise/player/playlist"
)

// width is that of the column in the middle of the window.
const width = 560

// View holds the settings from one drill to the next. Its methods are for the UI thread.
type View struct {
	frame   *frame.Frame
	speaker *speaker
	volume  []*kit.Action
	onLeave func()

	settings drill.Settings
	lengths  []time.Duration

	items       []playlist.Item
	unavailable int
	shelf       playlistsound.Shelf
}

// New prepares a window's drills. volume is the actions that set the loudness,
// suggested is the playlist's own length of excerpt or 0, and onLeave takes the window back.
func New(f *frame.Frame, volume []*kit.Action, suggested time.Duration, onLeave func()) *View {
	const s = time.Second
	v := &View{frame: f, speaker: newSpeaker(f), volume: volume, onLeave: onLeave}
	v.settings = drill.Settings{Ask: drill.Work, MultipleChoice: true, Length: cmp.Or(suggested, 20*s), Anywhere: true}
	v.lengths = []time.Duration{5 * s, 10 * s, 20 * s, 30 * s, 60 * s, v.settings.Length}
	slices.Sort(v.lengths)
	v.lengths = slices.Compact(v.lengths)
	return v
}

// Show takes the window, and offers a drill on items that can be played.
func (v *View) Show(items []playlist.Item, unavailable int, shelf playlistsound.Shelf) {
	v.items, v.unavailable, v.shelf = items, unavailable, shelf
	v.frame.Shell.SetCurrent(v.frame, v.speaker.toggle)
	if _, err := drill.New(items, v.settings, 0); errors.Is(err, drill.ErrOneAnswer) {
		v.settings.MultipleChoice = false
	}
	v.showSetup()
}

func (v *View) leaveAction() *kit.Action {
	return &kit.Action{Label: "Back to the Playlist", Key: kit.Plain(fyne.KeyEscape), Do: v.onLeave}
}

// setMenus also takes the keys from any button of the screen before.
func (v *View) setMenus(menus ...kit.Menu) {
	v.frame.Window.Canvas().Unfocus()
	v.frame.SetMenus(menus...)
}

func centred(content fyne.CanvasObject) fyne.CanvasObject {
	return container.NewVScroll(container.NewCenter(kit.Inset(kit.Wide(content, width), 4, 16)))
}

func middle(text string, style kit.Style) *kit.Text {
	return kit.NewText(text, style.Aligned(fyne.TextAlignCenter))
}

// buttons sets actions in a row, each showing its key. The first stands out.
func buttons(actions ...*kit.Action) fyne.CanvasObject {
	row := kit.Row(8, nil)
	for i, action := range actions {
		button := keyed(action)
		if i == 0 {
			button.Importance = widget.HighImportance
		}
		row.Add(button)
	}
	return container.NewCenter(row)
}

func keyed(action *kit.Action) *kit.Button {
	return kit.NewButton(&kit.Action{Label: action.Tip(), Icon: action.Icon, Do: action.Do})
}
