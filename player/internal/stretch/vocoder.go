package stretch

import (
	"math"
	"math/cmplx"

	"reprise/internal/fft"
)

const (
	// overlap is how many windows cover each frame of the output.
	overlap = 4
	// windowGain is the sum of that many squared Hann windows.
	windowGain = 1.5
	// newPower is how many times its earlier power makes a bin belong to an attack.
	newPower = 4
	// unwinding is how many hops take the largest turn back to none. It bends A4 by under 3 cents.
	unwinding = 32
)

// vocoder lays windows of the input a hop apart, and turns their phases so that
// each partial runs on from the window before. All the bins of a partial get the
// same turn (identity phase locking), and so do both channels.
type vocoder struct {
	size, hop int
	plan      *fft.Plan
	window    []float64

	current, previous, work spectrum
	centre                  int
	power, powerBefore      []float64 // now, and before the last attack
	turns                   []complex128
	// calm counts the windows since the length was last changed.
	calm int

	sum, out [][2]float64
}

func newVocoder(size int) *vocoder {
	hop := size / overlap
	v := &vocoder{
		size: size, hop: hop, plan: fft.New(size), window: hann(size), centre: (firstWindow - 1) * hop,
		current: make(spectrum, size), previous: make(spectrum, size), work: make(spectrum, size),
		power: make([]float64, size/2), powerBefore: make([]float64, size/2), turns: make([]complex128, size/2),
		sum: make([][2]float64, size), out: make([][2]float64, hop),
	}
	for bin := range v.turns {
		v.turns[bin] = 1
	}
	return v
}

// process adds a window and gives the hop of output that this completes.
func (v *vocoder) process(input *tape, next step) [][2]float64 {
	if next.phase == striking {
		copy(v.powerBefore, v.power)
	}
	v.current, v.previous = v.previous, v.current
	v.analyse(v.current, input, next.centre)
	v.current.power(v.power)
	// The window a hop back in the input is what the previous one would have to be for no
	// turn to be needed. Comparing the two needs no estimate of frequency, and suits any step.
	moved := next.centre-v.centre != v.hop
	if v.centre = next.centre; moved {
		v.analyse(v.work, input, next.centre-v.hop)
	}
	v.lock(moved, next.phase == unchanged)
	if next.phase == striking || next.phase == struck {
		v.resetNewBins()
	}
	v.synthesise()

	if v.calm++; next.phase != unchanged {
		v.calm = 0
	}
	if v.calm > unwinding+overlap { // the same but for rounding
		for i := range v.out {
			v.out[i] = input.at(v.centre - v.size/2 + i)
		}
	}
	return v.out
}

func (v *vocoder) analyse(out spectrum, input *tape, centre int) {
	input.cut(out, centre-v.size/2, v.window)
	v.plan.Forward(out)
}

// lock works out a turn at each peak, and gives it to the bins down to the valleys on both sides.
func (v *vocoder) lock(moved, unwind bool) {
	power := v.power
	for from := 0; from < len(power); {
		peak := from
		for peak+1 < len(power) && power[peak+1] >= power[peak] {
			peak++
		}
		to := peak + 1
		for to < len(power) && power[to] < power[to-1] {
			to++
		}
		turn := v.turns[peak]
		switch {
		case peak == 0: // an offset has no phase
			turn = 1
		case moved:
			turn = unit(turn * v.previous.lead(v.work, peak))
		case unwind && turn != 1:
			angle := cmplx.Phase(turn)
			turn = cmplx.Rect(1, math.Copysign(max(math.Abs(angle)-math.Pi/unwinding, 0), angle))
		}
		for ; from < to; from++ {
			v.turns[from] = turn
		}
	}
}

// resetNewBins gives an attack its own phases, and leaves alone the notes that sound through it.
func (v *vocoder) resetNewBins() {
	before := v.powerBefore
	for bin, power := range v.power {
		if power > newPower*max(before[max(bin-1, 0)], before[bin], before[min(bin+1, len(before)-1)]) {
			v.turns[bin] = 1
		}
	}
}

func (v *vocoder) synthesise() {
	// Conjugating before and after makes the transform its own inverse.
	v.work[0], v.work[v.size/2] = cmplx.Conj(v.current[0]), cmplx.Conj(v.current[v.size/2])
	for bin := 1; bin < len(v.turns); bin++ {
		v.work[bin] = cmplx.Conj(v.current[bin] * v.turns[bin])
		v.work[v.size-bin] = cmplx.Conj(v.current[v.size-bin]) * v.turns[bin]
	}
	v.plan.Forward(v.work)
	scale := 1 / (windowGain * float64(v.size))
	sum, window := v.sum[:len(v.work)], v.window[:len(v.work)]
	for i, frame := range v.work {
		gain := window[i] * scale
		sum[i][0] += real(frame) * gain
		sum[i][1] -= imag(frame) * gain
	}
	copy(v.out, v.sum)
	clear(v.sum[copy(v.sum, v.sum[v.hop:]):])
}
