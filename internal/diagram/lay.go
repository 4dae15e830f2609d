package diagram

import (
	"image/color"
	"math"
	"slices"

	"reprise/internal/clock"
	"reprise/timeline"
)

// Heights, at a TextScale of 1.
const (
	headroom     = 10
	handleRoom   = 10
	timeHeight   = 14
	labelHeight  = 16
	markerHeight = 12
	barsHeight   = 17
	laneHeight   = 56
	rulerHeight  = 22
	// stillLevel is the least for a level in a picture, which cannot be zoomed to read its labels.
	stillLevel = 24
)

// autoRoom is the room for bubbles in which AutoScale leaves BubbleHeight as it
// is. It holds four usual levels, so that grouping seldom resizes anything.
const autoRoom = 160

// layout is what is needed only while a scene is made.
type layout struct {
	*Scene
	t       *timeline.Timeline
	view    View
	palette palette
	// level is the height of one.
	level float64
	// start and end are the ends of the line, as far as it is in sight.
	start, end   float64
	barsY, laneY float64
	// selected has the stretches of the selected bubbles, in order and apart.
	selected []stretch
}

type stretch struct{ left, right float64 }

// Lay lays out a valid timeline.
func Lay(t *timeline.Timeline, view View) *Scene {
	if view.To <= view.From {
		view.From, view.To = 0, clock.Duration(t.Length())
	}
	view.TextScale = max(view.TextScale, 1)
	if view.State == nil {
		view.State = func(Item) State { return State{} }
	}
	l := layout{t: t, view: view, palette: newPalette(t, view.Dark)}
	l.Scene = &Scene{
		Width: view.Width, Height: view.Height, Background: l.palette.background, Ink: l.palette.ink,
		right: view.Width, from: view.From, scale: view.TextScale, margin: Margin * view.TextScale,
	}
	l.perSecond = max(view.Width-2*l.margin, 1) / (view.To - view.From).Seconds()
	if view.Still {
		l.left, l.right = l.X(view.From), l.X(view.To)
	}
	l.start, l.end = max(l.X(0), l.left), min(l.offsetX(t.Length()), l.right)

	l.divideHeight()
	l.shapeBubbles()
	l.addBubbles()
	l.addLine()
	l.addPoints()
	l.addBars()
	l.addWaveform()
	l.addRuler()
	return l.Scene
}

// divideHeight places the rows. On screen they depend on the properties alone,
// so that nothing moves when the first label or marker is added.
func (l *layout) divideHeight() {
	t, still := l.t, l.view.Still
	labelled := func(p timeline.Point) bool { return p.Label != "" }
	below := 0.0
	row := func(height float64, wanted bool) float64 {
		top := below
		if wanted {
			below += math.Round(height * l.scale)
		}
		return top
	}
	hasMarkers := !still || len(t.Markers) > 0
	row(handleRoom, true)
	l.timepoints = pointRow{kind: Timepoint}
	l.timepoints.timeY = row(timeHeight, t.ShowTimes)
	l.timepoints.labelY = row(labelHeight, !still || slices.ContainsFunc(t.Timepoints, labelled))
	l.markers = pointRow{kind: Marker, handleY: row(markerHeight, hasMarkers) + 5*l.scale}
	l.markers.timeY = row(timeHeight, t.ShowMarkerTimes && hasMarkers)
	l.markers.labelY = row(labelHeight, !still || slices.ContainsFunc(t.Markers, labelled))
	row(3, true)
	l.barsY = row(barsHeight, len(l.view.Bars) > 0)
	l.laneY = row(laneHeight, l.view.Peaks != nil)
	row(rulerHeight, true)

	levels, above := float64(t.Top()), headroom*l.scale
	l.level = float64(max(t.BubbleHeight, 1)) * l.scale
	// In too low a view the rows at the bottom give way, not the bubbles.
	l.LineY = math.Floor(max(l.Height-below, min(l.Height/2, 60*l.scale)))
	room := max(l.LineY-above, 1)
	switch {
	case still:
		l.level = min(max(l.level, stillLevel*l.scale), room/levels)
		l.LineY = math.Ceil(above + levels*l.level)
		l.Height = l.LineY + below
	case t.AutoScale:
		l.level = room * min(l.level/l.scale/autoRoom, 1/levels)
	default:
		l.Overflow = max(levels*l.level-room, 0)
	}
	l.view.Scroll = min(max(l.view.Scroll, 0), l.Overflow)
	l.timepoints.lower(l.LineY)
	l.markers.lower(l.LineY)
	l.barsY += l.LineY
	l.laneY += l.LineY
}

func (l *layout) box(r Rect, fill color.RGBA) {
	if r.Width > 0 && r.Height > 0 {
		l.Boxes = append(l.Boxes, Box{Rect: r, Fill: fill})
	}
}

func (l *layout) rule(r Rect, fill color.RGBA) {
	if r.Width > 0 && r.Height > 0 {
		l.Boxes = append(l.Boxes, Box{r, fill, true})
	}
}

// upright adds a hairline centred on x.
func (l *layout) upright(x, top, bottom float64, fill color.RGBA) {
	l.rule(Rect{x - l.scale/2, top, l.scale, bottom - top}, fill)
}

func (l *layout) addLine() {
	l.rule(Rect{l.start, l.LineY - l.scale, l.end - l.start, 2 * l.scale}, l.palette.line)
	for _, s := range l.selected {
		l.box(Rect{s.left, l.LineY - 2*l.scale, max(s.right-s.left, 1), 4 * l.scale}, l.palette.accent)
	}
}
