package layer3

import "math"

// taps is the number of time slots that contribute to each output sample.
const taps = 16

// synthesis is the polyphase filter bank of one channel.
type synthesis struct {
	// history holds each coefficient of the cosine transform over time: the
	// slots still needed from the last granule, then those of this one.
	history [subbands][taps - 1 + slots]float32
}

// A phase makes one of the 32 samples of a slot. The standard's vector V only
// repeats the cosine transform with changes of sign, so a phase reads two
// coefficients in turn and has the signs folded into its weights.
type phase struct {
	even, odd int
	weights   [taps]float32 // oldest slot first
}

var (
	phases    = newPhases()
	dctScales = newDCTScales()
)

func newPhases() (p [subbands]phase) {
	for j := range p {
		evenSign := float32(1)
		switch {
		case j < 16:
			p[j].even, p[j].odd = 16+j, 16-j
		case j == 16:
			evenSign = 0
		default:
			p[j].even, p[j].odd, evenSign = 48-j, j-16, -1
		}
		for age := 0; age < taps; age += 2 {
			p[j].weights[taps-1-age] = evenSign * windowAt(32*age+j)
			p[j].weights[taps-2-age] = -windowAt(32*(age+1) + j)
		}
	}
	return p
}

func windowAt(i int) float32 {
	switch {
	case i <= 256:
		return float32(halfWindow[i]) / 65536
	case i%64 == 0:
		return windowAt(512 - i)
	default:
		return -windowAt(512 - i)
	}
}

// newDCTScales puts the factors for a transform of size n from index n/2 on.
func newDCTScales() (s [subbands]float32) {
	for half := 1; half < subbands; half *= 2 {
		for i := range half {
			s[half+i] = float32(0.5 / math.Cos(float64(2*i+1)*math.Pi/float64(4*half)))
		}
	}
	return s
}

// run writes a granule to one channel of out. It destroys in.
func (s *synthesis) run(in *subbandSamples, out *[granuleSize][2]float64, ch int) {
	var scratch subbandSamples
	dct(in[:], scratch[:])
	for i := range s.history {
		h := &s.history[i]
		copy(h[:], h[slots:])
		copy(h[taps-1:], in[i][:])
	}
	for j := range phases {
		p := &phases[j]
		even, odd, w := &s.history[p.even], &s.history[p.odd], &p.weights
		for t := range slots {
			e, o := (*[taps]float32)(even[t:]), (*[taps]float32)(odd[t:])
			a := o[0]*w[0] + o[2]*w[2] + o[4]*w[4] + o[6]*w[6] + o[8]*w[8] + o[10]*w[10] + o[12]*w[12] + o[14]*w[14]
			b := e[1]*w[1] + e[3]*w[3] + e[5]*w[5] + e[7]*w[7] + e[9]*w[9] + e[11]*w[11] + e[13]*w[13] + e[15]*w[15]
			out[t*subbands+j][ch&1] = float64(a + b)
		}
	}
}

// dct is Lee's recursive DCT-II down the rows of x, for all slots at once.
func dct(x, scratch [][slots]float32) {
	half := len(x) / 2
	if half == 1 {
		a, b := &x[0], &x[1]
		for t := range slots {
			a[t], b[t] = a[t]+b[t], (a[t]-b[t])*(1/math.Sqrt2)
		}
		return
	}
	sums, diffs := scratch[:half], scratch[half:2*half]
	for i := range half {
		a, b, sum, diff, scale := &x[i], &x[len(x)-1-i], &sums[i], &diffs[i], dctScales[half+i]
		for t := range slots {
			sum[t], diff[t] = a[t]+b[t], (a[t]-b[t])*scale
		}
	}
	dct(sums, x)
	dct(diffs, x)
	for i := range half - 1 {
		x[2*i] = sums[i]
		odd, a, b := &x[2*i+1], &diffs[i], &diffs[i+1]
		for t := range slots {
			odd[t] = a[t] + b[t]
		}
	}
	x[len(x)-2], x[len(x)-1] = sums[half-1], diffs[half-1]
}
