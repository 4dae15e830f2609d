package align

// overrun is how many frames a path runs on past each end of its route, whose own ends are vague.
const overrun = 5 * frameRate

// guide gives a route in frames, without gaps and with its overrun.
func (g *grid) guide(r route) route {
	size := g.stride * sketchFrames
	first, last := g.middle(r[0]), g.middle(r.last())
	pace := min(max(float64(last.b-first.b+size)/float64(last.a-first.a+size), 0.5), 2)
	over := cell{overrun, int(overrun * pace)}
	line := route{{first.a - over.a, first.b - over.b}}
	lineTo := func(to cell) {
		from := line.last()
		count := max(to.a-from.a, to.b-from.b)
		for i := 1; i <= count; i++ {
			line = append(line, cell{from.a + (to.a-from.a)*i/count, from.b + (to.b-from.b)*i/count})
		}
	}
	for _, c := range r {
		lineTo(g.middle(c))
	}
	lineTo(cell{last.a + over.a, last.b + over.b})
	return line
}

// bandRow is the frames of B that one of A may be paired with, and the way into each.
type bandRow struct {
	first int
	ways  []way
}

// band gives the cells within reach of a guide along either axis, counted from its start.
func band(guide route, reach int) []bandRow {
	origin := guide[0]
	count, width := guide.last().a-origin.a+1, guide.last().b-origin.b+1
	lowest, highest := make([]int, count), make([]int, count)
	for i, c := range guide {
		if i == 0 || c.a != guide[i-1].a {
			lowest[c.a-origin.a] = c.b - origin.b
		}
		highest[c.a-origin.a] = c.b - origin.b
	}
	rows := make([]bandRow, count)
	for i := range rows {
		first := max(min(lowest[i]-reach, lowest[max(i-reach, 0)]), 0)
		last := min(max(highest[i]+reach, highest[min(i+reach, count-1)]), width-1)
		rows[i] = bandRow{first, make([]way, last-first+1)}
	}
	return rows
}
