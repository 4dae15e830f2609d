// Package flacframe decodes single FLAC frames as RFC 9639 defines them.
//
// It stands in for mewkiz/flac, which refuses 32-bit samples and writes to the
// program's log for every frame at 24 or 176.4 kHz.
package flacframe

import (
	"slices"

	"reprise/player/decode/internal/bitstream"
)

// Decoder holds the buffers for decoding. Its zero value is ready to use.
type Decoder struct {
	// The difference of two 32-bit channels needs 33 bits.
	channels [2][]int64
	out      [][2]float64
}

// Decode decodes the mono or stereo frame at the start of data, whose header is
// h and whose samples have depth bits. It returns the samples, which last until
// the next call, and the size of the frame in bytes. The size is 0 if the frame
// is corrupt or incomplete. Mono goes to both channels.
func (d *Decoder) Decode(data []byte, h Header, depth int) (samples [][2]float64, size int) {
	r := &bitstream.Reader{Data: data, Pos: 8 * h.size}
	for ch := range h.Channels {
		width := depth
		if ch == 0 && h.stereo == sideRight || ch == 1 && (h.stereo == leftSide || h.stereo == midSide) {
			width++
		}
		d.channels[ch] = slices.Grow(d.channels[ch][:0], h.Samples)[:h.Samples]
		if !readSubframe(r, d.channels[ch], width) {
			return nil, 0
		}
	}
	size = (r.Pos+7)/8 + 2
	if size > len(data) || CRC16(0, data[:size]) != 0 {
		return nil, 0
	}
	d.out = slices.Grow(d.out[:0], h.Samples)[:h.Samples]
	scale := 1 / float64(int64(1)<<(depth-1))
	second := d.channels[h.Channels-1]
	for i, a := range d.channels[0] {
		b := second[i]
		switch h.stereo {
		case leftSide:
			b = a - b
		case sideRight:
			a += b
		case midSide:
			sum := a<<1 | b&1
			a, b = (sum+b)>>1, (sum-b)>>1
		}
		d.out[i] = [2]float64{float64(a) * scale, float64(b) * scale}
	}
	return d.out, size
}
