package timelineui

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/diagramview"
	"reprise/app/internal/kit"
	"reprise/internal/clock"
	"reprise/internal/diagram"
	"reprise/internal/timelineedit"
	"reprise/internal/words"
	"reprise/timeline"
)

func (w *window) pointer() diagramview.Pointer {
	return diagramview.Pointer{
		OnClick: w.clicked, OnDoubleClick: w.doubleClicked, OnMenu: w.showMenu, OnZoom: w.zoom, Tip: w.tip, OnDrop: w.editor.EndGesture,
		OnGrab: func(item diagram.Item) bool {
			if !w.presenting {
				w.editor.Select(item)
			}
			return !w.presenting
		},
		OnDrag: func(to, room time.Duration) {
			w.try(w.drag(clock.Offset[timeline.Offset](to), clock.Offset[timeline.Offset](room)))
		},
	}
}

func (w *window) clicked(item diagram.Item, at time.Duration, above bool, keys fyne.KeyModifier) {
	w.quiz.Reveal(item)
	switch {
	case item.Kind == diagram.None && !above:
		w.bar.Seek(at)
		return
	case keys&fyne.KeyModifierShift != 0:
		w.editor.SelectThrough(item)
	case keys&fyne.KeyModifierShortcutDefault != 0:
		w.editor.Toggle(item)
	default:
		w.editor.Select(item)
	}
	if start, _ := w.editor.Extent(); item.Kind == diagram.Bubble && keys == 0 && w.shown.PlayOnClick {
		w.bar.PlayFrom(clock.Duration(start))
	} else {
		w.cue()
	}
}

func (w *window) doubleClicked(item diagram.Item, at time.Duration) {
	switch {
	case w.presenting || !w.shown.Editable:
		w.bar.PlayFrom(w.bar.Position())
	case item.Kind == diagram.None:
		w.try(w.editor.AddTimepoint(w.snapped(clock.Offset[timeline.Offset](at))))
	default:
		w.openField()
	}
}

func (w *window) showMenu(item diagram.Item, where fyne.Position) {
	if w.presenting || item.Kind == diagram.None {
		return
	}
	if !w.editor.IsSelected(item) {
		w.editor.Select(item)
	}
	widget.ShowPopUpMenuAtPosition(kit.Menu{Actions: w.contextActions[item.Kind]}.Items(), w.frame.Window.Canvas(), where)
}

// tip gives the whole of a label, which the diagram may have had to cut, and its time.
func (w *window) tip(item diagram.Item) string {
	label, _ := timelineedit.Text(w.shown, item)
	if w.quiz.Hides(item) {
		label = ""
	}
	return words.Line(label, when(w.shown, item), w.view.Bars.Name(extent(w.shown, item)))
}

func extent(t *timeline.Timeline, item diagram.Item) (start, end timeline.Offset) {
	switch item.Kind {
	case diagram.Bubble:
		return t.Bubbles[item.Index].Start, t.Bubbles[item.Index].End
	case diagram.Marker:
		return t.Markers[item.Index].Offset, t.Markers[item.Index].Offset
	default:
		return t.Timepoints[item.Index].Offset, t.Timepoints[item.Index].Offset
	}
}

func when(t *timeline.Timeline, item diagram.Item) string {
	start, end := extent(t, item)
	if start == end {
		return clock.Format(clock.Duration(start))
	}
	return clock.Format(clock.Duration(start)) + "–" + clock.Format(clock.Duration(end))
}

func (w *window) mayZoom() bool {
	if !w.shown.Resizable {
		w.frame.Remark("This timeline has a fixed size. Tick Timeline > Resizable to zoom.")
	}
	return w.shown.Resizable
}

func (w *window) zoom(factor float64, about time.Duration) {
	if w.mayZoom() {
		w.view.Port().ZoomAbout(factor, about)
		w.view.Redraw()
	}
}

// zoomBy keeps the selection where it is, or else the playhead.
func (w *window) zoomBy(factor float64) {
	moments := []time.Duration{w.bar.Position()}
	if start, _ := w.editor.Extent(); w.editor.Current().Kind != diagram.None {
		moments = append([]time.Duration{clock.Duration(start)}, moments...)
	}
	w.zoom(factor, w.view.Port().Focus(moments...))
}

func (w *window) zoomToSelection() {
	const aroundAPoint = 2 * time.Second
	start, end := w.editor.Extent()
	switch margin := map[bool]time.Duration{true: aroundAPoint}[start == end]; {
	case w.editor.Current().Kind == diagram.None:
		w.frame.Remark("Select what to zoom to first.")
	case w.mayZoom():
		w.view.Port().Show(clock.Duration(start)-margin, clock.Duration(end)+margin)
		w.view.Redraw()
	}
}

func (w *window) fit() {
	w.view.Port().Fit()
	w.view.Redraw()
}
