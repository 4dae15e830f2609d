// Package waveform is the outline of a recording: its lowest and highest sample
// in every few milliseconds, small enough to store and quick to draw at any zoom.
package waveform

import (
	"math"
	"time"
)

// Resolution is the time that one stored peak covers.
const Resolution = 5 * time.Millisecond

const (
	// One stored peak in outliers may exceed full height, so that a click does not flatten all the rest.
	outliers = 2000
	// quietest is 60 dB down. Anything fainter is noise, and is not blown up to full height.
	quietest = 0.001
)

// Peak is the extent of the sound in one column, with -1 ≤ Low ≤ 0 ≤ High ≤ 1.
type Peak struct{ Low, High float32 }

// height is a sample's distance from zero, as its cube root, so that one byte also serves quiet music.
type height uint8

func heightOf(distance float64) height {
	return height(math.Round(math.Cbrt(min(distance, 1)) * math.MaxUint8))
}

func (h height) distance() float64 { return math.Pow(float64(h)/math.MaxUint8, 3) }

// bin is a stored peak.
type bin struct{ below, above height }

func (b bin) with(other bin) bin { return bin{max(b.below, other.below), max(b.above, other.above)} }

// Peaks is the outline of one recording. It never changes, so it is safe for concurrent use.
type Peaks struct {
	// levels has a bin for each Resolution first. Each later level has one for every two.
	levels [][]bin
	// drawn gives each height as a share of the recording's own loudest.
	drawn [math.MaxUint8 + 1]float32
}

func newPeaks(bins []bin) *Peaks {
	p := &Peaks{levels: [][]bin{bins}}
	for fine := bins; len(fine) > 1; {
		coarse := make([]bin, len(fine)/2)
		for i := range coarse {
			coarse[i] = fine[2*i].with(fine[2*i+1])
		}
		p.levels, fine = append(p.levels, coarse), coarse
	}
	full := max(loudest(bins).distance(), quietest)
	for h := range p.drawn {
		p.drawn[h] = float32(min(height(h).distance()/full, 1))
	}
	return p
}

func loudest(bins []bin) height {
	var counts [math.MaxUint8 + 1]int
	for _, b := range bins {
		counts[max(b.below, b.above)]++
	}
	h := height(math.MaxUint8)
	for above := counts[h]; h > 0 && above <= len(bins)/outliers; above += counts[h] {
		h--
	}
	return h
}

// Columns divides [from, to) evenly and gives the peak of each part, scaled so that
// the recording's loudest passage has full height. Outside the recording, and for
// nil Peaks, they are zero. Its cost hardly depends on the length of the stretch.
func (p *Peaks) Columns(from, to time.Duration, columns int) []Peak {
	peaks := make([]Peak, max(columns, 0))
	if p == nil || to <= from {
		return peaks
	}
	edge := func(column int) float64 {
		at := (float64(from) + (float64(to)-float64(from))*float64(column)/float64(columns)) / float64(Resolution)
		return min(max(at, 0), float64(len(p.levels[0])))
	}
	for i := range peaks {
		left, right := edge(i), edge(i+1)
		// A bin goes to the column that holds its middle. A column with none shows the bin that it lies in.
		begin, end := int(math.Round(left)), int(math.Round(right))
		if begin == end && left < right {
			begin = min(int((left+right)/2), len(p.levels[0])-1)
			end = begin + 1
		}
		b := p.over(begin, end)
		peaks[i] = Peak{-p.drawn[b.below], p.drawn[b.above]}
	}
	return peaks
}

// over merges the bins [begin, end), taking at most two from each level.
func (p *Peaks) over(begin, end int) (merged bin) {
	for level := 0; begin < end; level, begin, end = level+1, (begin+1)/2, end/2 {
		if begin%2 == 1 {
			merged = merged.with(p.levels[level][begin])
		}
		if end%2 == 1 {
			merged = merged.with(p.levels[level][end-1])
		}
	}
	return merged
}
