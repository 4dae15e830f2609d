package timelineui

import (
	"context"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/diagram"
	"reprise/internal/timelinesound"
	"reprise/internal/words"
	"reprise/timeline"
)

const snapKey = "snapToBars"

var snapIcon = theme.NewThemedResource(fyne.NewStaticResource("snap.svg", []byte(
	`<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24" viewBox="0 0 24 24"><path d="M4 3h5v3H4zM15 3h5v3h-5zM4 7.5h5V13a3 3 0 0 0 6 0V7.5h5V13a8 8 0 0 1-16 0z"/></svg>`)))

// barring is what the window can do where its recording is bound. The bars themselves are the view's.
type barring struct {
	snapping             bool
	snap, snapAll, score *kit.Action
	rebinding            frame.Errand
}

// makeBarCommands gives their buttons, which show only while there are bars.
func (w *window) makeBarCommands() fyne.CanvasObject {
	w.snapping = fyne.CurrentApp().Preferences().Bool(snapKey)
	w.snap = &kit.Action{Label: "Snap to Bars", Icon: snapIcon, Key: key(fyne.KeyB), Do: w.toggleSnapping, Checked: w.snaps}
	w.snapAll = &kit.Action{Label: "Move All to Barlines", Key: key(fyne.KeyB).Shift(), Do: w.snapEverything}
	w.score = &kit.Action{Label: "Open the Score Here", Icon: look.Follow, Key: key(fyne.KeyV), Do: w.openScore}
	buttons := kit.Row(2, nil, kit.Divider(), w.toggle(w.snap, ""), kit.NewIconButton(w.score))
	w.refreshers = append(w.refreshers, func() {
		if wanted := len(w.view.Bars) > 0; wanted != buttons.Visible() {
			kit.SetVisible(buttons, wanted)
			w.tools.Refresh()
		}
	})
	return buttons
}

func (w *window) snaps() bool { return w.snapping && len(w.view.Bars) > 0 }

func (w *window) needsBars() bool {
	if len(w.view.Bars) == 0 {
		w.frame.Remark("That needs a library recording whose bars are bound.")
	}
	return len(w.view.Bars) > 0
}

func (w *window) toggleSnapping() {
	if w.needsBars() {
		w.snapping = !w.snapping
		fyne.CurrentApp().Preferences().SetBool(snapKey, w.snapping)
		w.updateTools()
		w.frame.RefreshMenus()
	}
}

// snapped gives where a point goes that is added at a moment.
func (w *window) snapped(at timeline.Offset) timeline.Offset {
	if line, ok := w.view.Bars.Nearest(at, 0, w.shown.Length()); ok && w.snapping {
		return line
	}
	return at
}

func (w *window) drag(to, room timeline.Offset) error {
	if w.snaps() {
		return w.editor.DragOnBars(w.view.Bars, to, room)
	}
	return w.editor.Drag(to, room)
}

func (w *window) snapEverything() {
	if !w.needsBars() {
		return
	}
	moved, crowded, err := w.editor.SnapAll(w.view.Bars)
	said := "Moved " + words.Count(moved, "point") + " to the nearest barline."
	if moved == 0 {
		said = "No point needed moving."
	}
	if crowded > 0 {
		said += " " + words.Count(crowded, "timepoint") + " stayed, since another has the barline."
	}
	if w.try(err) {
		w.frame.Remark(said)
	}
}

// openScore opens the Opus window at the selection, or else at the playhead.
func (w *window) openScore() {
	start, end := w.editor.Extent()
	if w.editor.Current().Kind == diagram.None {
		start, end = w.heard(), w.heard()
	}
	if start == w.shown.Length() {
		start, end = start-1, start-1
	}
	if command, ok := w.sound.Opus(w.shown, start, end); ok {
		w.frame.Shell.Open(command)
	} else {
		w.frame.Remark("That needs a library recording that is bound to a work here.")
	}
}

// showBars brings the window up to its sound's bars.
func (w *window) showBars() {
	w.view.Bars = w.sound.Bars(w.shown)
	w.inspector.update()
	w.updateTools()
	if w.snapping {
		w.frame.RefreshMenus()
	}
}

// rebind reads a library recording's bindings again, and lets it play on.
func (w *window) rebind() {
	old := w.sound
	if old == nil && !w.searching && !w.frame.OwnMusic() { // a sign-in, or the connection, may have been all that it lacked
		w.findSound()
	}
	if old == nil || catalog.ID(old.Content).Type() != catalog.TypeContainer {
		return
	}
	frame.Run(&w.rebinding, w.frame, func(ctx context.Context, _ *client.Client) (*timelinesound.Sound, error) {
		return timelinesound.Find(ctx, old.Content, "", w.frame.Shell.Library)
	}, func(sound *timelinesound.Sound, err error) {
		if err == nil && w.sound == old && sound.Length == old.Length { // otherwise what is open still serves best
			w.sound, w.chosen = sound, nil
			w.showBars()
			w.view.Redraw()
			w.bar.Update()
		}
	})
}
