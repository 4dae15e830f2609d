package diagram

import (
	"image/color"
	"math"
	"strings"

	"reprise/internal/typeset"
)

const (
	// smallest is the least size of text.
	smallest = 10
	// shortest is the width, in ems, below which the start of a label says nothing.
	shortest = 2.4
)

// shown gives what stands for a label.
func shown(label string, state State) string {
	const longest = 600 // bytes: more than a diagram has room for, and quick to shape
	if len(label) > longest {
		label = strings.ToValidUTF8(label[:longest], "") + "…"
	}
	if label = strings.TrimSpace(label); label != "" && state.Concealed {
		return "?"
	}
	return label
}

// labelRoom gives the part of a bubble that is in sight and above those inside
// it. No two bubbles share any, which is why their labels never collide.
func (s *Scene) labelRoom(shape bubbleShape) Rect {
	left, top := max(shape.Left, s.left), max(shape.Top, 0)
	return Rect{left, top, min(shape.Right, s.right) - left, min(shape.floor, s.LineY-s.scale) - top}
}

// setting is one way to set a bubble's label.
type setting struct {
	// shrink goes from 0, the usual size, to 1, the least.
	shrink float64
	lines  int
	// drop is the share of the spare height that is above the text.
	drop float64
}

// An arch is widest at the bottom, so text that is too wide for the middle may fit low.
const middle, low = 0.6, 0.92

// settings are in order of preference: a row reads best with its labels on one baseline.
var settings = [...]setting{
	{0, 1, middle}, {0.35, 1, middle}, {0.65, 1, middle},
	{0, 2, middle}, {0.35, 2, middle}, {0.65, 1, low}, {0.65, 2, low}, {0.65, 3, low},
	{1, 1, middle}, {1, 1, low}, {1, 2, low}, {1, 3, low},
}

// labelBubble sets a label whole if it can, and else as much of it as fits.
func (l *layout) labelBubble(item Item, shape bubbleShape, state State, ink color.RGBA) {
	text, room := shown(l.t.Bubbles[item.Index].Label, state), l.labelRoom(shape)
	if text == "" {
		return
	}
	least := max(smallest, math.Floor(0.85*smallest*l.scale))
	if room.Width < least || room.Height < least*typeset.Leading {
		l.cut(item)
		return
	}
	style := typeset.Style{Bold: !l.t.IsLeaf(item.Index)}
	usual := max(min(max(l.level*0.31, 12*l.scale), 16*l.scale), least)
	unbroken := typeset.Shape(text, style)
	var best []*typeset.Line
	var bestBox Rect
	for _, s := range settings {
		size := math.Round(usual + (least-usual)*s.shrink)
		box := l.textBox(shape, room, float64(s.lines)*size*typeset.Leading, s.drop)
		if box.Height > room.Height {
			continue
		}
		if unbroken.Width*size <= box.Width {
			l.addLines(item, []*typeset.Line{unbroken}, box, size, ink)
			return
		}
		if box.Width < shortest*size || s.shrink < 1 && unbroken.Width*size > float64(s.lines)*box.Width {
			continue
		}
		lines, whole := typeset.Wrap(text, style, box.Width/size, s.lines)
		if whole {
			l.addLines(item, lines, box, size, ink)
			return
		}
		if s.shrink == 1 && length(lines) > length(best) {
			best, bestBox = lines, box
		}
	}
	l.addLines(item, best, bestBox, least, ink)
	l.cut(item)
}

func (l *layout) addLines(item Item, lines []*typeset.Line, box Rect, size float64, ink color.RGBA) {
	for i, line := range lines {
		x, y := box.X+(box.Width-line.Width*size)/2, box.Y+(float64(i)*typeset.Leading+typeset.Baseline)*size
		l.Labels = append(l.Labels, Label{Item: item, Line: line, X: x, Y: y, Size: size, Ink: ink})
	}
}

// cut records that an item's label is not shown whole.
func (l *layout) cut(item Item) {
	if l.view.Still {
		l.Cut = append(l.Cut, item)
	}
}

// textBox gives the widest box of a height that fits a share of the way down the room.
func (l *layout) textBox(shape bubbleShape, room Rect, height, drop float64) Rect {
	top := room.Y + (room.Height-height)*drop
	padding := min(0.5+room.Width/l.scale/25, 5) * l.scale
	inset := shape.inset(top + 2*l.scale) // letters stop short of their line's top
	left, right := max(shape.Left+inset, l.left)+padding, min(shape.Right-inset, l.right)-padding
	return Rect{left, top, right - left, height}
}

func length(lines []*typeset.Line) (total int) {
	for _, line := range lines {
		total += len(line.Text)
	}
	return total
}
