package barlines

import "math"

// flank is the paper on one side of a stroke.
type flank struct {
	page sheet
	// edge is the stroke's last column on this side, and step leads away from it.
	edge, step int
}

// inked tells whether a row has ink between two distances from the stroke.
func (f flank) inked(y int, from, to float64) bool {
	for n := round(from); n <= round(to); n++ {
		if f.page.at(f.edge+n*f.step, y) >= f.page.firm() {
			return true
		}
	}
	return false
}

// touched tells whether a row's ink runs on from the stroke, for further than its own blur would.
func (f flank) touched(y int) bool {
	for n := 1; n <= 3; n++ {
		if f.page.at(f.edge+n*f.step, y) < f.page.firm() {
			return false
		}
	}
	return true
}

// weigh sets what lies against a stroke.
func (s *staff) weigh(page sheet, k *stroke) {
	left, right := flank{page, k.left, -1}, flank{page, k.right, 1}
	k.burden = max(s.burden(*k, left, right), s.burden(*k, right, left))
	c, rows, uneven := s.at(k.x()), 0, 0
	for y := round(c.line(0)); y < round(c.line(4)); y++ {
		if s.onLine(c, y) {
			continue
		}
		rows++
		// The heads of a chord stack up into something like a thick line, but a notched one.
		notched := k.width() > 0.35*space && min(page.at(k.left+1, y), page.at(k.right-1, y)) < page.solid
		if notched || left.touched(y) || right.touched(y) {
			uneven++
		}
	}
	k.ragged = share(uneven, rows)
}

// burden looks along one flank for the space's height that is most like a notehead.
func (s *staff) burden(k stroke, this, other flank) float64 {
	c := s.at(k.x())
	top, bottom := round(c.line(-0.5-min(k.above, 0.7))), round(c.line(4.5+min(k.below, 0.7)))
	type tally struct{ rows, laden, beside, hung int }
	totals := make([]tally, bottom-top+2) // running, from the top
	for i := range bottom - top + 1 {
		t, y := totals[i], top+i
		if !s.onLine(c, y) {
			t.rows++
			if this.inked(y, 0.5*c.space, 1.2*c.space) {
				t.beside++
				if this.touched(y) {
					t.laden++
				}
			}
			if this.touched(y) && !s.touchedNear(other, c, y) {
				t.hung++
			}
		}
		totals[i+1] = t
	}
	flush := max(k.above, k.below) < 0.35
	most, height := 0.0, round(c.space)
	for i := height; i < len(totals); i++ {
		from, to := totals[i-height], totals[i]
		laden := to.laden - from.laden
		// A hollow head touches its stem only here and there, but unlike a tie it does not come out on the other side.
		if to.hung-from.hung >= 2 {
			laden = to.beside - from.beside
		}
		weight := share(laden, to.rows-from.rows)
		// A stem that stops at both outer lines has its head at an end, so what touches the middle is an accidental.
		if middle := float64(top+i) - c.space/2; flush && math.Abs(middle-c.middle) < 1.1*c.space {
			weight /= 2
		}
		most = max(most, weight)
	}
	return most
}

// touchedNear allows for the slope of a slur that crosses the stroke.
func (s *staff) touchedNear(f flank, c crossing, y int) bool {
	for dy := -4; dy <= 4; dy++ {
		if !s.onLine(c, y+dy) && f.touched(y+dy) {
			return true
		}
	}
	return false
}
