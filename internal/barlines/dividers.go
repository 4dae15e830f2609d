package barlines

import "slices"

// clefWidth is the spaces from a system's left edge to the end of its clef.
const clefWidth = 3.8

// divider is a barline of a system: one line, or the two or three of a double bar or repeat sign.
type divider struct {
	left, right   float64
	closes, opens bool
	// sure is false if it might be part of a clef or signature.
	sure bool
	// thickest is the width of the thickest of its lines.
	thickest float64
}

func (d divider) x() float64 { return (d.left + d.right) / 2 }

// double tells whether it is more than one thin line.
func (d divider) double() bool { return d.right-d.left > 0.4*space }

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
		reach := 1.3 * g.space()
		if c.plain() { // far enough to pass the middle line of a repeat sign, should that be missed
			reach = 2 * g.space()
		}
		if n := len(lines) - 1; n >= 0 && c.left-lines[n].right < reach {
			lines[n].right = max(lines[n].right, c.right)
		} else {
			lines = append(lines, divider{left: c.left, right: c.right})
		}
		line := &lines[len(lines)-1]
		line.sure = line.sure || c.crosses() || c.plain()
		line.thickest = max(line.thickest, c.right-c.left+1)
	}
	for i := range lines {
		lines[i].closes, lines[i].opens = g.repeatDots(page, lines[i])
	}
	// Ledger lines and beams can pass for a short staff, but not for its barline too.
	if len(g) == 1 && g.width() < 25*g.space() && !slices.ContainsFunc(lines, func(d divider) bool { return d.sure }) {
		return nil
	}
	return g.withoutSplits(page, g.withEdges(page, lines))
}

// withEdges adds the left edge, and the right if the last bar is open. It
// drops what holds only clefs and signatures, which is no bar.
func (g group) withEdges(page sheet, found []divider) []divider {
	left, right, unit := g.left(), g.right(), g.space()
	lines := []divider{{left: left, right: left}}
	for _, line := range found {
		previous := &lines[len(lines)-1]
		from := previous.right
		if len(lines) == 1 {
			from = left + clefWidth*unit
		}
		// Dots may be missed, but a thick line so near the start can only begin a repeat.
		opens := line.opens || len(lines) == 1 && line.double()
		switch {
		case line.left < left+3*unit: // the edge itself, or a C clef, which looks much like a repeat sign
		case line.left < from+unit || (opens || !line.sure) && !line.closes && !g.holdsMusic(page, from, line.left):
			previous.opens = previous.opens || line.opens
		case len(lines) > 1 && !previous.sure && line.sure && line.left < from+3*unit: // that was a change of clef
			*previous = line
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

// withoutSplits drops a thin double bar that stands inside a bar, as it does where a new
// section begins with an upbeat. Such a bar's two parts are together about as wide as the others.
// A repeat sign inside a bar stays, since the parts are not always played in turn.
func (g group) withoutSplits(page sheet, lines []divider) []divider {
	widthOf := func(bar int) float64 {
		from := lines[bar].right
		if bar == 0 {
			from, _ = g.musicBegins(page, from+clefWidth*g.space(), lines[1].left)
		}
		return lines[bar+1].left - from
	}
	for i := 1; i+1 < len(lines) && len(lines) > 5; i++ {
		if line := lines[i]; !line.double() || line.thickest > 0.4*space || line.closes || line.opens {
			continue
		}
		var others []float64
		for bar := range len(lines) - 1 {
			if bar != i-1 && bar != i {
				others = append(others, widthOf(bar))
			}
		}
		x, atNote := g.musicBegins(page, lines[i].right, lines[i+1].left)
		usual, before, upbeat := median(others), widthOf(i-1), lines[i+1].left-x
		if atNote && upbeat < 0.55*usual && before < usual && before+upbeat < 1.35*usual {
			lines = slices.Delete(lines, i, i+1)
		}
	}
	return lines
}
