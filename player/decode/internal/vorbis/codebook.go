package vorbis

import (
	"math"
	"math/bits"
)

const (
	// maxCodebookValues bounds the memory that the codebooks of a file may ask
	// for. Encoders use well under a tenth of it.
	maxCodebookValues = 4 << 20
	// largestValue is far beyond any sound, and keeps every later sum finite.
	largestValue = 1e12
)

// codebook turns codes into numbers, or into vectors if it has values.
type codebook struct {
	huffman
	dimensions int
	values     []float32 // the entries' vectors, end to end
}

func (s *setupReader) codebook(b *codebook) {
	const signature = 0x564342
	found, dimensions, entries := s.read(24), s.read(16), s.read(24)
	if !s.require(found == signature && dimensions > 0 && entries > 0 && entries <= (maxCodebookValues-s.values)/dimensions) {
		return
	}
	s.values, b.dimensions = s.values+entries*dimensions, dimensions
	s.require(b.assign(s.codeLengths(entries)))
	if kind := s.below(4, 3); kind != 0 {
		b.values = s.vectors(entries, dimensions, kind == 1)
	}
}

func (s *setupReader) codeLengths(entries int) []uint8 {
	lengths := make([]uint8, entries)
	if ordered := s.flag(); !ordered {
		sparse := s.flag()
		for i := range lengths {
			if !sparse || s.flag() {
				lengths[i] = uint8(s.read(5) + 1)
			}
		}
		return lengths
	}
	for rest, length := lengths, s.read(5)+1; len(rest) > 0 && s.require(length <= longestCode); length++ {
		count := s.below(bits.Len(uint(len(rest))), len(rest)+1)
		for i := range count {
			rest[i] = uint8(length)
		}
		rest = rest[count:]
	}
	return lengths
}

// vectors reads a value for each place of each entry, or for a lattice a few values,
// of which the entries are all the combinations.
func (s *setupReader) vectors(entries, dimensions int, lattice bool) []float32 {
	least, step, width, cumulative := s.float(), s.float(), s.read(4)+1, s.flag()
	count := entries * dimensions
	if lattice {
		count = wholeRoot(entries, dimensions)
	}
	steps := make([]uint16, count)
	for i := range steps {
		steps[i] = uint16(s.read(width))
	}
	values := make([]float32, 0, entries*dimensions)
	for entry := range entries {
		digits, before := entry, 0.0
		for range dimensions {
			at := len(values)
			if lattice {
				at, digits = digits%count, digits/count
			}
			value := least + float64(steps[at])*step + before
			if values = append(values, float32(min(max(value, -largestValue), largestValue))); cumulative {
				before = value
			}
		}
	}
	return values
}

// wholeRoot gives the greatest number whose power is at most n.
func wholeRoot(n, power int) int {
	root := math.Round(math.Pow(float64(n), 1/float64(power)))
	if math.Pow(root, float64(power)) > float64(n) {
		root--
	}
	return int(root)
}

func (s *setupReader) float() float64 {
	const bias = 788
	value := math.Ldexp(float64(s.read(21)), s.read(10)-bias)
	if s.flag() {
		return -value
	}
	return value
}

// addRun adds vectors to out, end to end, as far as the packet goes.
func (b *codebook) addRun(out []float32, r *bitReader) {
	for len(out) > 0 {
		entry := b.next(r)
		if r.ended() {
			return
		}
		vector := b.values[entry*b.dimensions:][:min(b.dimensions, len(out))]
		for i, value := range vector {
			out[i] += value
		}
		out = out[len(vector):]
	}
}

// addSpread is addRun with each vector's values spread evenly over out.
func (b *codebook) addSpread(out []float32, r *bitReader) {
	stride := len(out) / b.dimensions
	for first := range stride {
		entry := b.next(r)
		if r.ended() {
			return
		}
		for i, value := range b.values[entry*b.dimensions:][:b.dimensions] {
			out[first+i*stride] += value
		}
	}
}
