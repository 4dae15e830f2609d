package barlines

import (
	"image"
	"math"
)

// space is the pixels from one staff line to the next on a sheet.
const space = 14.0

// sheet is a page brought to one scale, with its staves level and its barlines upright.
type sheet struct {
	plane
	frame frame
	// faint is the least darkness of a thin line, and solid that of a notehead or beam.
	faint, solid uint8
}

func (s sheet) inked(x, y int) bool { return s.at(x, y) >= s.faint }

// firm is the darkness of a hollow notehead's outline.
func (s sheet) firm() uint8 { return s.faint/2 + s.solid/2 }

// nearInk tells whether an upright line passes within a pixel of a point. One that stands
// clear on paper may be fainter than the staff's lines.
func (s sheet) nearInk(x, y int) bool {
	value := max(s.at(x-1, y), s.at(x, y), s.at(x+1, y))
	return value >= s.faint || int(value)-int(max(s.at(x-5, y), s.at(x+5, y))) >= 2*int(s.faint)/3
}

// frame tells where a sheet's pixels lie on the page.
type frame struct {
	page, sheet     image.Point
	scale, sin, cos float64
	// lean is how far an upright line moves right for each pixel down, in the middle of the
	// sheet, and fan how that grows to the right. A photographed page has both.
	lean, fan float64
}

func (f frame) source(x, y float64) (float64, float64) {
	x, y = x-float64(f.sheet.X)/2, y-float64(f.sheet.Y)/2
	x += y * (f.lean + f.fan*x)
	return float64(f.page.X)/2 + f.scale*(x*f.cos-y*f.sin), float64(f.page.Y)/2 + f.scale*(x*f.sin+y*f.cos)
}

func (f frame) fractions(x, y float64) (float64, float64) {
	x, y = f.source(x, y)
	return (x + 0.5) / float64(f.page.X), (y + 0.5) / float64(f.page.Y)
}

func straighten(ink plane, ruling ruling) sheet {
	const mostPixels = 40e6
	w, h := float64(ink.w), float64(ink.h)
	f := frame{page: image.Pt(ink.w, ink.h), scale: max(ruling.space/space, math.Sqrt(w*h/mostPixels))}
	f.sin, f.cos = math.Sincos(math.Atan(ruling.slope))
	const margin = 4 * space
	f.sheet = image.Pt(round((w*f.cos+h*math.Abs(f.sin))/f.scale+margin), round((h*f.cos+w*math.Abs(f.sin))/f.scale+margin))

	// Interpolation alone would step over the thin lines of a fine scan.
	shrink := max(int(f.scale+0.3), 1)
	ink = ink.shrunk(shrink)
	s := sheet{plane: newPlane(f.sheet.X, f.sheet.Y), frame: f, faint: uint8(max(0.42*ruling.darkness, 12))}
	s.fill(ink, shrink)
	if lean, fan := leanOf(s); math.Abs(lean)+math.Abs(fan)*float64(s.w)/2 > 0.004 {
		s.frame.lean, s.frame.fan = lean, fan
		s.fill(ink, shrink)
	}
	return s
}

func (s sheet) fill(ink plane, shrink int) {
	n := float64(shrink)
	for y := range s.h {
		x0, y0 := s.frame.source(0, float64(y))
		x1, y1 := s.frame.source(1, float64(y))
		dx, dy := (x1-x0)/n, (y1-y0)/n
		x0, y0 = (x0+0.5)/n-0.5, (y0+0.5)/n-0.5
		row := s.row(y)
		for x := range row {
			row[x] = ink.between(x0+dx*float64(x), y0+dy*float64(x))
		}
	}
}

// solidOn gives the least darkness of a notehead. It looks only at the staves, since a page's edge may be blacker than its print.
func (s sheet) solidOn(staves []*staff) uint8 {
	var levels histogram
	for _, staff := range staves {
		for x := staff.left; x < staff.right; x += 2 {
			for n := range 4 {
				if value := s.at(int(x), round(staff.line(x, float64(n)+0.5))); value >= s.faint {
					levels[value]++
				}
			}
		}
	}
	return max(uint8(0.58*float64(levels.quantile(0.85))), s.faint)
}

// leanOf measures the lean of stems and barlines on the left and on the right of the music.
func leanOf(s sheet) (lean, fan float64) {
	const reach = 4
	var points []image.Point
	middle := 0
	for y := 0; y < s.h; y += 4 {
		row := s.row(y)
		for x := reach; x < s.w-reach; x++ {
			if row[x] >= s.faint && row[x] >= row[x-1] && row[x] > row[x+1] && row[x-reach] < row[x]/2 && row[x+reach] < row[x]/2 {
				points, middle = append(points, image.Pt(x, y)), middle+x
			}
		}
	}
	middle /= max(len(points), 1)
	var halves [2][]image.Point
	for _, p := range points {
		if p.X < middle {
			halves[0] = append(halves[0], p)
		} else {
			halves[1] = append(halves[1], p)
		}
	}
	leftLean, leftX := commonLean(halves[0], s.w)
	rightLean, rightX := commonLean(halves[1], s.w)
	if rightX-leftX > 10*space {
		fan = (rightLean - leftLean) / (rightX - leftX)
	}
	return (leftLean+rightLean)/2 + fan*(float64(s.w)-leftX-rightX)/2, fan
}

// commonLean gives the lean along which points best line up within bands about a
// system high, and their mean x. The points run from top to bottom.
func commonLean(points []image.Point, width int) (lean, x float64) {
	const band, step, steps = int(16 * space), 0.003, 30
	for _, p := range points {
		x += float64(p.X) / float64(len(points))
	}
	counts := make([]int32, width+2*band)
	bestScore := 0
	for n := range 2*steps + 1 {
		tried := step * float64((n+1)/2*(1-n%2*2)) // outwards from 0, which wins a tie
		score, top := 0, -band
		for _, p := range points {
			if p.Y >= top+band {
				top = p.Y
				clear(counts)
			}
			i := p.X + int(float64(band)+0.5-tried*float64(p.Y-top))
			score += int(counts[i-1] + 2*counts[i] + counts[i+1])
			counts[i]++
		}
		if score > bestScore {
			lean, bestScore = tried, score
		}
	}
	return lean, x
}
