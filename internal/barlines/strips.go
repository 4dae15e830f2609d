package barlines

// stripWidth is narrow enough for a curved staff to be level within a strip.
const stripWidth = int(3 * space)

// strip tells, for each row of an upright strip of a sheet, what share of it is a thin level line.
type strip []float32

func stripsOf(s sheet) []strip {
	const reach = 5
	strips := make([]strip, (s.w+stripWidth-1)/stripWidth)
	for i := range strips {
		strips[i] = make(strip, s.h)
	}
	for y := reach; y < s.h-reach; y++ {
		above, below := s.row(y-reach), s.row(y+reach)
		for x, value := range s.row(y) {
			if value >= s.faint/2 {
				contrast := int(value) - int(max(above[x], below[x]))
				strips[x/stripWidth][y] += float32(within(contrast, 0, 2*int(s.faint)))
			}
		}
	}
	for _, strip := range strips {
		for y := range strip {
			strip[y] /= 2 * float32(s.faint) * float32(stripWidth)
		}
	}
	return strips
}

func (s strip) at(y float64) float64 {
	row := int(y)
	if y < 0 || row+1 >= len(s) {
		return 0
	}
	return float64(s[row]) + (y-float64(row))*float64(s[row+1]-s[row])
}

// crossing is where a staff crosses a strip.
type crossing struct{ middle, space float64 }

// line counts from 0 at the top.
func (c crossing) line(n float64) float64 { return c.middle + (n-2)*c.space }

// fit gives the mean and the least strength of the five lines.
func (s strip) fit(c crossing) (mean, least float64) {
	least = 1
	for n := range 5 {
		strength := s.at(c.line(float64(n)))
		mean, least = mean+strength/5, min(least, strength)
	}
	return mean, least
}
