package barlines

// plane is a picture of one byte a pixel.
type plane struct {
	w, h int
	pix  []uint8
}

func newPlane(w, h int) plane { return plane{w, h, make([]uint8, w*h)} }

func (p plane) row(y int) []uint8 { return p.pix[y*p.w:][:p.w] }

// at gives 0 outside the plane.
func (p plane) at(x, y int) uint8 {
	if uint(x) >= uint(p.w) || uint(y) >= uint(p.h) {
		return 0
	}
	return p.pix[y*p.w+x]
}

// between interpolates among the four pixels round a point.
func (p plane) between(x, y float64) uint8 {
	if x < 0 || y < 0 {
		return 0
	}
	fx, fy := int(x*256), int(y*256)
	column, row := fx>>8, fy>>8
	if column >= p.w-1 || row >= p.h-1 {
		return p.at(column, row)
	}
	fx, fy = fx&255, fy&255
	i := row*p.w + column
	upper := int(p.pix[i])*(256-fx) + int(p.pix[i+1])*fx
	lower := int(p.pix[i+p.w])*(256-fx) + int(p.pix[i+p.w+1])*fx
	return uint8((upper*(256-fy) + lower*fy) >> 16)
}

// shrunk averages each square of n by n pixels.
func (p plane) shrunk(n int) plane {
	if n <= 1 {
		return p
	}
	small := newPlane(p.w/n, p.h/n)
	sums := make([]int, small.w)
	for y := range small.h {
		clear(sums)
		for dy := range n {
			row := p.row(y*n + dy)
			for x := range sums {
				for _, value := range row[x*n:][:n] {
					sums[x] += int(value)
				}
			}
		}
		for x, sum := range sums {
			small.pix[y*small.w+x] = uint8(sum / (n * n))
		}
	}
	return small
}
