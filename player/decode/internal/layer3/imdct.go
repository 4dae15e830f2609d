package layer3

import "math"

const (
	subbands = 32
	slots    = 18 // samples of one subband in a granule
)

// subbandSamples holds a granule after the first of its two transforms.
type subbandSamples [subbands][slots]float32

var (
	aliasStraight, aliasCross = aliasGains()
	longBasis                 = newLongBasis()
	shortBasis                = newShortBasis()
	longWindows               = newLongWindows()
)

func aliasGains() (straight, cross [8]float32) {
	for i, c := range [...]float64{-0.6, -0.535, -0.33, -0.185, -0.095, -0.041, -0.0142, -0.0037} {
		norm := math.Hypot(1, c)
		straight[i], cross[i] = float32(1/norm), float32(c/norm)
	}
	return straight, cross
}

// newLongBasis gives outputs 0 to 8 and 18 to 26 of the 36-point transform.
// The rest mirror those.
func newLongBasis() (basis [slots][slots]float32) {
	for row := range basis {
		i := row + row/9*9
		for k := range slots {
			basis[row][k] = float32(math.Cos(math.Pi / 72 * float64((2*i+19)*(2*k+1))))
		}
	}
	return basis
}

// newShortBasis gives the 12-point transform with its window applied.
func newShortBasis() (basis [12][6]float32) {
	for i := range basis {
		for k := range 6 {
			basis[i][k] = sineWindow(i, 12) * float32(math.Cos(math.Pi/24*float64((2*i+7)*(2*k+1))))
		}
	}
	return basis
}

func newLongWindows() (w [4][2 * slots]float32) {
	for i := range 2 * slots {
		w[normalBlock][i] = sineWindow(i, 36)
		switch {
		case i < 18:
			w[startBlock][i] = sineWindow(i, 36)
		case i < 24:
			w[startBlock][i] = 1
		case i < 30:
			w[startBlock][i] = sineWindow(i-18, 12)
		}
		w[stopBlock][35-i] = w[startBlock][i]
	}
	return w
}

func sineWindow(i, size int) float32 {
	return float32(math.Sin(math.Pi / float64(size) * (float64(i) + 0.5)))
}

// toSubbands transforms x, adds the tail of the granule before from overlap,
// and leaves its own tail there.
func toSubbands(x *spectrum, g *granule, overlap, out *subbandSamples) {
	longSubbands := subbands
	if g.block == shortBlock {
		longSubbands = interleaveWindows(x, g.bands) / slots
	}
	reduceAliasing(x, longSubbands)
	for sb := range subbands {
		lines := (*[slots]float32)(x[sb*slots:])
		var y [2 * slots]float32
		switch {
		case *lines == [slots]float32{}:
		case sb >= longSubbands:
			shortIMDCT(lines, &y)
		case g.block == shortBlock, g.mixed && sb < 2:
			longIMDCT(lines, &longWindows[normalBlock], &y)
		default:
			longIMDCT(lines, &longWindows[g.block], &y)
		}
		now, tail := &out[sb], &overlap[sb]
		for i := range slots {
			now[i], tail[i] = y[i]+tail[i], y[slots+i]
		}
		// The filter bank mirrors the spectrum of every odd subband.
		for i := 1; sb%2 == 1 && i < slots; i += 2 {
			now[i] = -now[i]
		}
	}
}

// interleaveWindows orders the short lines by frequency and then window, and
// returns the number of long lines below them.
func interleaveWindows(x *spectrum, bands []band) (longLines int) {
	coded := *x
	for _, b := range bands {
		if b.window == longWindow {
			longLines = b.end
			continue
		}
		first := b.start - b.window*(b.end-b.start) + b.window
		for i, v := range coded[b.start:b.end] {
			x[first+3*i] = v
		}
	}
	return longLines
}

func reduceAliasing(x *spectrum, longSubbands int) {
	for sb := 1; sb < longSubbands; sb++ {
		edge := (*[16]float32)(x[sb*slots-8:])
		for i := range 8 {
			below, above := edge[7-i], edge[8+i]
			edge[7-i] = below*aliasStraight[i] - above*aliasCross[i]
			edge[8+i] = above*aliasStraight[i] + below*aliasCross[i]
		}
	}
}

func longIMDCT(x *[slots]float32, window, y *[2 * slots]float32) {
	for i := range 9 {
		first, second := &longBasis[i], &longBasis[9+i]
		var a, b float32
		for k := 0; k < slots-2; k += 3 {
			a += x[k]*first[k] + x[k+1]*first[k+1] + x[k+2]*first[k+2]
			b += x[k]*second[k] + x[k+1]*second[k+1] + x[k+2]*second[k+2]
		}
		y[i], y[17-i] = a*window[i], -a*window[17-i]
		y[18+i], y[35-i] = b*window[18+i], b*window[35-i]
	}
}

func shortIMDCT(x *[slots]float32, y *[2 * slots]float32) {
	for window := range 3 {
		for i := range shortBasis {
			var sum float32
			for k, c := range &shortBasis[i] {
				sum += x[3*k+window] * c
			}
			y[6+6*window+i] += sum
		}
	}
}
