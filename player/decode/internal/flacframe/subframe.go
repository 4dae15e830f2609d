package flacframe

import (
	"math/bits"

	"reprise/player/decode/internal/bitstream"
)

// The kinds of subframe. A predictor's order is added to its kind.
const (
	kindConstant = 0
	kindVerbatim = 1
	kindFixed    = 8
	kindLinear   = 31
)

const maxOrder = 32

// fixedPredictors holds the weights for each order, oldest sample first.
var fixedPredictors = [...][]int64{{}, {1}, {-1, 2}, {1, -3, 3}, {-1, 4, -6, 4}}

// readSubframe fills x with one channel, whose samples have width bits.
func readSubframe(r *bitstream.Reader, x []int64, width int) bool {
	kind := r.Uint(7)
	wasted := 0
	if r.Bool() {
		wasted = r.Unary() + 1
	}
	if width -= wasted; width <= 0 {
		return false
	}
	ok := true
	switch {
	case kind == kindConstant:
		v := r.Int(width)
		for i := range x {
			x[i] = v
		}
	case kind == kindVerbatim:
		readPlain(r, x, width)
	case kind >= kindFixed && kind < kindFixed+len(fixedPredictors):
		ok = readFixed(r, x, width, kind-kindFixed)
	case kind > kindLinear && kind <= kindLinear+maxOrder:
		ok = readLinear(r, x, width, kind-kindLinear)
	default:
		return false
	}
	if wasted > 0 {
		for i := range x {
			x[i] <<= wasted
		}
	}
	return ok && !r.Overrun()
}

func readPlain(r *bitstream.Reader, x []int64, width int) {
	for i := range x {
		x[i] = r.Int(width)
	}
}

func readFixed(r *bitstream.Reader, x []int64, width, order int) bool {
	readPlain(r, x[:min(order, len(x))], width)
	if !readResidual(r, x, order) {
		return false
	}
	predict(x, fixedPredictors[order], 0)
	return true
}

func readLinear(r *bitstream.Reader, x []int64, width, order int) bool {
	readPlain(r, x[:min(order, len(x))], width)
	precision, shift := r.Uint(4)+1, r.Int(5)
	var weights [maxOrder]int64
	for i := order - 1; i >= 0; i-- {
		weights[i] = r.Int(precision)
	}
	if precision == 16 || shift < 0 || !readResidual(r, x, order) {
		return false
	}
	predict(x, weights[:order], uint(shift))
	return true
}

// predict turns the residuals after the first len(weights) samples into samples.
func predict(x, weights []int64, shift uint) {
	for i := len(weights); i < len(x); i++ {
		past := x[i-len(weights):][:len(weights)]
		var sum int64
		for j, w := range weights {
			sum += w * past[j]
		}
		x[i] += sum >> (shift & 63)
	}
}

// readResidual fills x from index order on.
func readResidual(r *bitstream.Reader, x []int64, order int) bool {
	method := r.Uint(2)
	partitions := 1 << r.Uint(4)
	length := len(x) / partitions
	if method > 1 || length*partitions != len(x) || length < order {
		return false
	}
	parameterBits := 4 + method
	for i := 0; i < partitions && !r.Overrun(); i++ {
		part := x[max(i*length, order) : (i+1)*length]
		if k := r.Uint(parameterBits); k == 1<<parameterBits-1 {
			readPlain(r, part, r.Uint(5))
		} else {
			readRice(r, part, k)
		}
	}
	return true
}

func readRice(r *bitstream.Reader, x []int64, k int) {
	// Several values are taken from each word, as this loop dominates decoding.
	word, left := r.Peek(), bitstream.PeekBits
	for i := range x {
		zeros := bits.LeadingZeros64(word)
		if zeros+1+k > left {
			word, left = r.Peek(), bitstream.PeekBits
			zeros = bits.LeadingZeros64(word)
		}
		var folded int64
		if used := zeros + 1 + k; used <= left {
			// The top bits are the closing one and the remainder.
			folded = int64(word>>((64-used)&63)) + int64(zeros-1)<<(k&63)
			word <<= used & 63
			left -= used
			r.Pos += used
		} else {
			folded = int64(r.Unary())<<k | int64(r.Uint(k))
			left = 0
		}
		x[i] = folded>>1 ^ -(folded & 1)
	}
}
