package barlines

import "slices"

// divider is a barline of a system: one line, or the two or three of a double bar or repeat sign.
type divider struct {
	left, right   float64
	closes, opens bool
	// sure is false if it might be part of a clef or signature.
	sure bool
}

func (d divider) x() float64 { return (d.left + d.right) / 2 }

// divide gives a system's barlines, from its left edge on.
func (g group) divide(page sheet) []divider {
	candidates := g.candidates(page)
	joins := g.joins(candidates)
	var lines []divider
	for _, c := range candidates {
		score := g.score(c, joins)
		if score < 0.5 {
			continue
		}
		if n := len(lines) - 1; n >= 0 && c.left-lines[n].right < 1.3*g.space() {
			lines[n].right = max(lines[n].right, c.right)
		} else {
			lines = append(lines, divider{left: c.left, right: c.right})
		}
		if score > 1 || c.plain() {
			lines[len(lines)-1].sure = true
		}
	}
	for i := range lines {
		lines[i].closes, lines[i].opens = g.repeatDots(page, lines[i])
	}
	// Ledger lines and beams can pass for a short staff, but not for its barline too.
	if len(g) == 1 && g.width() < 25*g.space() && !slices.ContainsFunc(lines, func(d divider) bool { return d.sure }) {
		return nil
	}
	return g.withEdges(page, lines)
}

// withEdges adds the left edge, and the right if the last bar is open. It
// drops what holds only clefs and signatures, which is no bar.
func (g group) withEdges(page sheet, found []divider) []divider {
	const clefWidth = 3.8
	left, right, unit := g.left(), g.right(), g.space()
	lines := []divider{{left: left, right: left}}
	for _, line := range found {
		previous := &lines[len(lines)-1]
		from := previous.right
		if len(lines) == 1 {
			from = left + clefWidth*unit
		}
		// Dots may be missed, but a thick line so near the start can only begin a repeat.
		opens := line.opens || len(lines) == 1 && line.right-line.left > 0.5*unit
		switch {
		case line.left < left+3*unit: // the edge itself, or a C clef, which looks much like a repeat sign
		case line.left < from+unit || (opens || !line.sure) && !line.closes && !g.holdsMusic(page, from, line.left):
			previous.opens = previous.opens || line.opens
		default:
			lines = append(lines, line)
		}
	}
	from := lines[len(lines)-1].right
	if len(lines) == 1 {
		from += clefWidth * unit
	}
	if right-from > 3*unit && g.holdsMusic(page, from, right) && !g.blank(page, from, right) {
		lines = append(lines, divider{left: right, right: right})
	}
	return lines
}
