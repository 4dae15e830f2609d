package layer3

import (
	"math"
	"slices"
)

// joinStereo turns the two coded channels into left and right. The granule and
// scale factors are those of the second channel.
func joinStereo(h Header, x *[2]spectrum, g *granule, positions *scaleFactors) {
	if !h.intensity() {
		if h.midSide() {
			undoMidSide(x[0][:], x[1][:])
		}
		return
	}
	// Intensity coding covers the bands above the last in which the second
	// channel has sound, counting each short window on its own.
	var sounded [4]bool
	for i, b := range slices.Backward(g.bands) {
		left, right := x[0][b.start:b.end], x[1][b.start:b.end]
		if slices.ContainsFunc(right, func(v float32) bool { return v != 0 }) {
			sounded[b.window], sounded[longWindow] = true, true
		}
		// The top band has no scale factor and borrows from the one below.
		if b.window == longWindow && i == len(g.bands)-1 {
			i--
		} else if b.window != longWindow && i >= len(g.bands)-3 {
			i -= 3
		}
		toLeft, toRight, ok := intensityGains(h, g, positions[i])
		switch {
		case ok && !sounded[b.window]:
			for j, v := range left {
				left[j], right[j] = v*toLeft, v*toRight
			}
		case h.midSide():
			undoMidSide(left, right)
		}
	}
}

func undoMidSide(mid, side []float32) {
	for i, m := range mid {
		s := side[i]
		mid[i], side[i] = (m+s)*(1/math.Sqrt2), (m-s)*(1/math.Sqrt2)
	}
}

// intensityGains pans a band, unless its position says it is not intensity coded.
func intensityGains(h Header, g *granule, position int) (left, right float32, ok bool) {
	if h.mpeg1() {
		if position >= 7 {
			return 0, 0, false
		}
		sin, cos := math.Sincos(float64(position) * math.Pi / 12)
		return float32(sin / (sin + cos)), float32(cos / (sin + cos)), true
	}
	weaker := quarterPower(-(g.compress&1 + 1) * ((position + 1) / 2))
	if position%2 == 1 {
		return weaker, 1, position < 16
	}
	return 1, weaker, position < 16
}
