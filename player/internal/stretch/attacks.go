package stretch

import (
	"math"

	"reprise/internal/fft"
)

const (
	// An attack is a moment when attackShare of the spectrum's magnitude lies
	// above attackRise times what each frequency has lately reached.
	attackShare = 0.12
	attackRise  = 1.4
	// memory is what is left of that level after a hop. It outlasts the beats of a
	// chord and the period of a low note, which are no attacks.
	memory = 0.93
	// faintest is the mean magnitude, for each frame of the window, under which all is silence.
	faintest = 1e-8
)

// attackFinder finds where notes are struck, with a window short enough to say when.
type attackFinder struct {
	plan     *fft.Plan
	window   []float64
	spectrum spectrum
	// lately leaves out the last window, previous, since an attack takes two hops to enter.
	current, previous, lately []float64

	end  int // of the last window
	last int // attack; the start counts as one
	rest int // the least distance between attacks
}

// newAttackFinder takes the size of the vocoder's window.
func newAttackFinder(long int) *attackFinder {
	size := long / 4
	return &attackFinder{
		plan: fft.New(size), window: hann(size), spectrum: make(spectrum, size), rest: long / 2,
		current: make([]float64, size/2), previous: make([]float64, size/2), lately: make([]float64, size/2),
	}
}

// scan goes on through the input up to a frame.
func (f *attackFinder) scan(input *tape, to int, found func(frame int)) {
	size := len(f.window)
	for f.end+size/4 <= to {
		f.end += size / 4
		input.cut(f.spectrum, f.end-size, f.window)
		f.plan.Forward(f.spectrum)
		if !f.risen() || f.end-size*3/4 < f.last+f.rest {
			continue
		}
		f.last = steepest(input, f.end-size*3/4, f.end, size/32)
		found(f.last)
	}
}

func (f *attackFinder) risen() bool {
	f.spectrum.power(f.current)
	var total, excess float64
	for bin, power := range f.current {
		level := math.Sqrt(power)
		f.current[bin], total = level, total+level
		excess += max(level-attackRise*f.lately[bin], 0)
	}
	// The neighbours count, so that vibrato is no attack.
	for bin := range f.lately {
		near := max(f.previous[max(bin-1, 0)], f.previous[bin], f.previous[min(bin+1, len(f.previous)-1)])
		if f.lately[bin] *= memory; !(f.lately[bin] > near+faintest) {
			f.lately[bin] = near
		}
	}
	f.current, f.previous = f.previous, f.current
	return excess > attackShare*total && total > faintest*float64(len(f.window)*len(f.current))
}

// steepest gives the start of the block whose treble stands out most from that of the blocks before.
func steepest(input *tape, from, to, block int) int {
	const before = 8
	var energies []float64
	loudest := 0.0
	for at := from - before*block; at < to; at += block {
		energy := 0.0
		for i := at; i < at+block; i++ {
			a, b := input.at(i), input.at(i-1)
			energy += squared(complex(a[0]-b[0], a[1]-b[1]))
		}
		energies, loudest = append(energies, energy), max(loudest, energy)
	}
	best, bestRise := 0, 0.0
	for i, energy := range energies[before:] {
		background := loudest / 10
		for _, earlier := range energies[i : i+before] {
			background += earlier
		}
		if rise := energy / background; rise > bestRise {
			best, bestRise = i, rise
		}
	}
	return from + best*block
}
