package layer3

import (
	"math"

	"reprise/player/decode/internal/bitstream"
)

// scaleFactors holds one value for each of a granule's bands.
type scaleFactors [39]int

// Scale factors come in four groups, each with its own number of bits. These
// are the sizes of the groups for long, short and mixed blocks.
var (
	groupsMPEG1 = [3][4]int{{6, 5, 5, 5}, {9, 9, 9, 9}, {8, 9, 9, 9}}
	groupsMPEG2 = [6][3][4]int{
		{{6, 5, 5, 5}, {9, 9, 9, 9}, {6, 9, 9, 9}},
		{{6, 5, 7, 3}, {9, 9, 12, 6}, {6, 9, 12, 6}},
		{{11, 10, 0, 0}, {18, 18, 0, 0}, {15, 18, 0, 0}},
		{{7, 7, 7, 0}, {12, 12, 12, 0}, {6, 15, 12, 0}},
		{{6, 6, 6, 3}, {12, 9, 9, 6}, {6, 12, 9, 6}},
		{{8, 8, 5, 0}, {15, 12, 9, 0}, {6, 18, 9, 0}},
	}
	widthsMPEG1 = [16][2]int{
		{0, 0}, {0, 1}, {0, 2}, {0, 3}, {3, 0}, {1, 1}, {1, 2}, {1, 3},
		{2, 1}, {2, 2}, {2, 3}, {3, 1}, {3, 2}, {3, 3}, {4, 2}, {4, 3},
	}
	preemphasis = [22]int{11: 1, 1, 1, 1, 2, 2, 3, 3, 3, 2, 0}
)

func (s *scaleFactors) read(r *bitstream.Reader, h Header, g *granule, ch int) {
	kind := 0
	if g.block == shortBlock {
		kind = 1
		if g.mixed {
			kind = 2
		}
	}
	var groups, widths [4]int
	if h.mpeg1() {
		w := widthsMPEG1[g.compress]
		groups, widths = groupsMPEG1[kind], [4]int{w[0], w[0], w[1], w[1]}
	} else {
		var scheme int
		scheme, widths = widthsMPEG2(g.compress, ch == 1 && h.intensity())
		groups = groupsMPEG2[scheme][kind]
		g.preemphasis = scheme == 2
	}
	rest := s[:]
	for i, size := range groups {
		if g.reuse&(8>>i) == 0 {
			for j := range size {
				rest[j] = r.Uint(widths[i])
			}
		}
		rest = rest[size:]
	}
	clear(rest)
}

// widthsMPEG2 unpacks scalefac_compress as in ISO/IEC 13818-3, 2.4.3.2.
func widthsMPEG2(c int, intensity bool) (scheme int, widths [4]int) {
	if intensity {
		switch c /= 2; {
		case c < 180:
			return 3, [4]int{c / 36, c % 36 / 6, c % 6}
		case c < 244:
			c -= 180
			return 4, [4]int{c / 16, c % 16 / 4, c % 4}
		default:
			c -= 244
			return 5, [4]int{c / 3, c % 3}
		}
	}
	switch {
	case c < 400:
		return 0, [4]int{c / 80, c / 16 % 5, c % 16 / 4, c % 4}
	case c < 500:
		c -= 400
		return 1, [4]int{c / 20, c / 4 % 5, c % 4}
	default:
		c -= 500
		return 2, [4]int{c / 3, c % 3}
	}
}

// apply scales the lines below end by the gain of their band.
func (s *scaleFactors) apply(x *spectrum, g *granule, end int) {
	step := 2
	if g.coarseScale {
		step = 4
	}
	for i, b := range g.bands {
		if b.start >= end {
			return
		}
		quarters := g.gain - 210 - step*s[i]
		if b.window != longWindow {
			quarters -= 8 * g.windowGain[b.window]
		} else if g.preemphasis {
			quarters -= step * preemphasis[i]
		}
		gain := quarterPower(quarters)
		lines := x[b.start:b.end]
		for j := range lines {
			lines[j] *= gain
		}
	}
}

var quarterSteps = [4]float64{1, math.Exp2(0.25), math.Exp2(0.5), math.Exp2(0.75)}

// quarterPower returns 2 to the power n/4.
func quarterPower(n int) float32 {
	return float32(math.Ldexp(quarterSteps[n&3], n>>2))
}
