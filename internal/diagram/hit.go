package diagram

import (
	"math"
	"sort"

	"reprise/internal/typeset"
)

// reach is how far from a handle's centre a click still takes it, at a TextScale of 1.
const reach = 8

// Hit gives what is at a place: the nearest handle within reach, else the point
// whose text is there, else the lowest bubble.
func (s *Scene) Hit(x, y float64) Item {
	var found Item
	nearest := math.Inf(1)
	for _, row := range [...]*pointRow{&s.timepoints, &s.markers} {
		if math.Abs(y-row.handleY) > reach*s.scale {
			continue
		}
		after := sort.SearchFloat64s(row.xs, x)
		for i := max(after-1, 0); i <= after && i < len(row.xs); i++ {
			if distance := math.Abs(row.xs[i] - x); distance <= reach*s.scale && distance < nearest {
				found, nearest = Item{row.kind, i}, distance
			}
		}
	}
	if found.Kind != None {
		return found
	}
	if y > s.LineY {
		for _, label := range s.Labels {
			if label.Bounds().holds(x, y) {
				return label.Item
			}
		}
	}
	for i := len(s.bubbles) - 1; i >= 0; i-- { // each comes after the groups that hold it
		if s.bubbles[i].holds(x, y) {
			return Item{Bubble, i}
		}
	}
	return Item{}
}

// LabelBox gives where an item's label is or would be, widened if need be to
// leave room for typing. It reports false for an item that is out of sight.
func (s *Scene) LabelBox(item Item) (Rect, bool) {
	box, inSight := s.labelPlace(item)
	if !inSight {
		return Rect{}, false
	}
	first := true
	for _, label := range s.Labels {
		if label.Item != item || label.Time {
			continue
		}
		b := label.Bounds()
		if !first {
			left := min(b.X, box.X)
			b = Rect{left, box.Y, max(b.right(), box.right()) - left, b.bottom() - box.Y}
		}
		box, first = b, false
	}
	width := min(max(box.Width, 60*s.scale), s.Width)
	return Rect{max(min(box.X+(box.Width-width)/2, s.Width-width), 0), box.Y, width, box.Height}, true
}

// labelPlace gives a box without width in the middle of where a label would go.
func (s *Scene) labelPlace(item Item) (Rect, bool) {
	if item.Kind == None || item.Index < 0 {
		return Rect{}, false
	}
	if item.Kind == Bubble {
		if item.Index >= len(s.bubbles) {
			return Rect{}, false
		}
		room, height := s.labelRoom(s.bubbles[item.Index]), 14*typeset.Leading*s.scale
		return Rect{room.X + room.Width/2, max(room.Y+(room.Height-height)/2, 0), 0, height}, room.Width > 0 && room.Height > 0
	}
	row := &s.timepoints
	if item.Kind == Marker {
		row = &s.markers
	}
	if item.Index >= len(row.xs) {
		return Rect{}, false
	}
	x := row.xs[item.Index]
	return Rect{x, row.labelY, 0, labelHeight * s.scale}, x >= 0 && x <= s.Width
}
