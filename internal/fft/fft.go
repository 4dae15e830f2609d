// Package fft is the discrete Fourier transform for sizes that are powers of two.
// It is a radix-4 Stockham transform, which needs no reordering pass. The stretcher
// spends much of its time here, and gonum's transform of any size takes four times as long.
package fft

import (
	"math"
	"math/cmplx"
)

// Plan transforms sequences of one size. It is not safe for concurrent use.
type Plan struct {
	twiddles [][3]complex128
	scratch  []complex128
}

// New makes the Plan for a size, which must be a power of two and at least 4.
func New(size int) *Plan {
	p := &Plan{twiddles: make([][3]complex128, size/4), scratch: make([]complex128, size)}
	for i := range p.twiddles {
		w := cmplx.Rect(1, -2*math.Pi*float64(i)/float64(size))
		p.twiddles[i] = [3]complex128{w, w * w, w * w * w}
	}
	return p
}

// Forward replaces data with its spectrum. The inverse, times the size, is the
// conjugate of the transform of the conjugate.
func (p *Plan) Forward(data []complex128) {
	p.firstPass(p.scratch, data)
	from, to, stride := p.scratch, data, 4
	for ; 4*stride <= len(data); stride *= 4 {
		p.pass(to, from, stride)
		from, to = to, from
	}
	if stride < len(data) {
		for i := range stride {
			a, b := from[i], from[i+stride]
			data[i], data[i+stride] = a+b, a-b
		}
	} else if &from[0] != &data[0] {
		copy(data, from)
	}
}

// firstPass is pass for a stride of 1, where an inner loop would cost more than its body.
func (p *Plan) firstPass(to, from []complex128) {
	n := len(p.twiddles)
	a, b, c, d := from[:n], from[n:][:n], from[2*n:][:n], from[3*n:][:n]
	for i := range p.twiddles {
		w, out := &p.twiddles[i], to[4*i:][:4]
		y0, y1, y2, y3 := butterfly(a[i], b[i], c[i], d[i])
		out[0], out[1], out[2], out[3] = y0, y1*w[0], y2*w[1], y3*w[2]
	}
}

func (p *Plan) pass(to, from []complex128, stride int) {
	n := len(p.twiddles)
	for at := 0; at < n; at += stride {
		w := &p.twiddles[at]
		a, b, c, d := from[at:][:stride], from[at+n:][:stride], from[at+2*n:][:stride], from[at+3*n:][:stride]
		out := to[4*at:]
		e, f, g, h := out[:stride], out[stride:][:stride], out[2*stride:][:stride], out[3*stride:][:stride]
		for i := range a {
			y0, y1, y2, y3 := butterfly(a[i], b[i], c[i], d[i])
			e[i], f[i], g[i], h[i] = y0, y1*w[0], y2*w[1], y3*w[2]
		}
	}
}

func butterfly(a, b, c, d complex128) (y0, y1, y2, y3 complex128) {
	even, odd, turned := a+c, b+d, complex(imag(b)-imag(d), real(d)-real(b))
	return even + odd, a - c + turned, even - odd, a - c - turned
}
