package diagram

import (
	"image/color"
	"math"
	"strings"

	"reprise/internal/typeset"
)

// smallest is the least size of text, at a TextScale of 1.
const smallest = 10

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
	left, top := max(shape.Left, 0), max(shape.Top, 0)
	return Rect{left, top, min(shape.Right, s.Width) - left, min(shape.floor, s.LineY-s.scale) - top}
}

// labelBubble tries, in turn: one line, more lines, smaller text, an ellipsis.
func (l *layout) labelBubble(item Item, shape bubbleShape, state State, ink color.RGBA) {
	text, room := shown(l.t.Bubbles[item.Index].Label, state), l.labelRoom(shape)
	least := max(smallest, math.Floor(smallest*l.scale))
	if text == "" || room.Width < least || room.Height < least*typeset.Leading {
		return
	}
	style := typeset.Style{Bold: !l.t.IsLeaf(item.Index)}
	usual := max(math.Round(min(max(l.level*0.31, 12*l.scale), 16*l.scale)), least)
	var best []*typeset.Line
	var bestBox Rect
	place := func(lines []*typeset.Line, box Rect, size float64, partial bool) {
		for i, line := range lines {
			x, y := box.X+(box.Width-line.Width*size)/2, box.Y+(float64(i)*typeset.Leading+typeset.Baseline)*size
			l.Labels = append(l.Labels, Label{Item: item, Line: line, X: x, Y: y, Size: size, Ink: ink, Partial: partial})
		}
	}
	for _, size := range [...]float64{usual, math.Round((usual + least) / 2), least} {
		for count := 1; count <= 3 && float64(count)*size*typeset.Leading <= room.Height; count++ {
			// An arch is widest at the bottom, so text that is too wide for the middle may fit there.
			for _, drop := range [...]float64{0.56, 0.9} {
				box := l.textBox(shape, room, float64(count)*size*typeset.Leading, drop)
				if line := typeset.Shape(text, style); line.Width*size <= box.Width {
					place([]*typeset.Line{line}, box, size, false)
					return
				} else if box.Width < 2.4*size || size > least && line.Width*size > float64(count)*box.Width {
					continue
				}
				lines, whole := typeset.Wrap(text, style, box.Width/size, count)
				if whole {
					place(lines, box, size, false)
					return
				}
				if size == least && length(lines) > length(best) {
					best, bestBox = lines, box
				}
			}
		}
	}
	place(best, bestBox, least, true)
}

// textBox gives the widest box of a height that fits a share of the way down the room.
func (l *layout) textBox(shape bubbleShape, room Rect, height, drop float64) Rect {
	top := room.Y + (room.Height-height)*drop
	padding := min(1+room.Width/40, 4) * l.scale
	inset := shape.inset(top + 2*l.scale) // letters stop short of their line's top
	left, right := max(shape.Left+inset, 0)+padding, min(shape.Right-inset, l.Width)-padding
	return Rect{left, top, right - left, height}
}

func length(lines []*typeset.Line) (total int) {
	for _, line := range lines {
		total += len(line.Text)
	}
	return total
}
