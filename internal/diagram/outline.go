package diagram

import (
	"math"

	"reprise/internal/typeset"
)

// Outline is a rectangle whose top corners are quarters of an ellipse. In a
// scrolled view the bottom may cut through them.
type Outline struct {
	Left, Right, Top, Bottom float64
	RadiusX, RadiusY         float64
}

func (o Outline) width() float64 { return o.Right - o.Left }

// inset gives how far inside Left and Right the outline is at a height.
func (o Outline) inset(y float64) float64 {
	if y >= o.Top+o.RadiusY {
		return 0
	}
	rise := min(1-(y-o.Top)/o.RadiusY, 1)
	return o.RadiusX * (1 - math.Sqrt(1-rise*rise))
}

func (o Outline) holds(x, y float64) bool {
	if y < o.Top || y > o.Bottom || x < o.Left || x >= o.Right {
		return false
	}
	inset := o.inset(y)
	return x >= o.Left+inset && x <= o.Right-inset
}

// shrink moves the sides and the top inward.
func (o Outline) shrink(by float64) Outline {
	return Outline{o.Left + by, o.Right - by, o.Top + by, o.Bottom, max(o.RadiusX-by, 0), max(o.RadiusY-by, 0)}
}

// Trace draws the outline from its left foot to its right, and leaves it open.
func (o Outline) Trace(pen typeset.Pen) {
	const handle = 1 - 0.5523 // from the corner to a control point of a quarter circle
	spring, dx, dy := o.Top+o.RadiusY, o.RadiusX*handle, o.RadiusY*handle
	pen.MoveTo(o.Left, o.Bottom)
	pen.LineTo(o.Left, spring)
	pen.CubeTo(o.Left, o.Top+dy, o.Left+dx, o.Top, o.Left+o.RadiusX, o.Top)
	pen.LineTo(o.Right-o.RadiusX, o.Top)
	pen.CubeTo(o.Right-dx, o.Top, o.Right, o.Top+dy, o.Right, spring)
	pen.LineTo(o.Right, o.Bottom)
}

// quarter has points along a quarter circle, as a cosine and a sine.
var quarter = func() (points [13][2]float64) {
	for i := range points {
		points[i][1], points[i][0] = math.Sincos(float64(i) / float64(len(points)-1) * math.Pi / 2)
	}
	return points
}()

// enclose shortens the shoulders as far as is needed to keep a lower outline inside.
func (o *Outline) enclose(inner Outline) {
	gap := min(inner.Left-o.Left, o.Right-inner.Right)
	for _, point := range quarter {
		inset := gap + inner.RadiusX*(1-point[0])
		if inset >= o.RadiusX {
			return
		}
		depth := inner.Top + inner.RadiusY*(1-point[1]) - o.Top
		across := 1 - inset/o.RadiusX
		o.RadiusY = min(o.RadiusY, depth/(1-math.Sqrt(1-across*across)))
	}
}
