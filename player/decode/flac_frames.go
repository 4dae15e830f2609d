package decode

import (
	"bytes"

	"reprise/player/decode/internal/flacframe"
)

// A flacFrame is the extent of a frame whose checksum is right.
type flacFrame struct {
	start, end point
}

func (c *flacCodec) parseHeader(b []byte) (flacframe.Header, bool) {
	h, ok := flacframe.ParseHeader(b)
	return h, ok && h.Channels == c.channels &&
		(h.BitDepth == 0 || h.BitDepth == c.depth) && (h.SampleRate == 0 || h.SampleRate == c.rate)
}

func (c *flacCodec) headerAt(off int64) (flacframe.Header, bool) {
	return c.parseHeader(c.src.peek(off, flacframe.MaxHeaderSize))
}

// sampleOf returns the first sample of a frame.
func (c *flacCodec) sampleOf(h flacframe.Header) int64 {
	if h.Variable {
		return h.Number
	}
	// The last frame may be short, so its own size does not serve.
	return h.Number * int64(max(c.blockSize, h.Samples))
}

// plainSize is the size of a frame that is not compressed at all. Encoders fall
// back on that, so hardly any frame is larger.
func (c *flacCodec) plainSize(samples int) int {
	return samples*c.channels*(c.depth+1)/8 + 4*flacframe.MaxHeaderSize
}

// frameLimit is the size beyond which a frame is taken to be corrupt.
func (c *flacCodec) frameLimit(samples int) int {
	return min(max(2*c.plainSize(samples), c.maxFrameSize), 8*c.plainSize(samples))
}

// decode returns the samples and size of the frame at off; the size is 0 if it is corrupt.
func (c *flacCodec) decode(off int64, h flacframe.Header) ([][2]float64, int) {
	samples, size := c.decoder.Decode(c.src.peek(off, c.plainSize(h.Samples)), h, c.depth)
	if size == 0 {
		return c.decoder.Decode(c.src.peek(off, c.frameLimit(h.Samples)), h, c.depth)
	}
	return samples, size
}

// frameAt checks the frame at off. A frame does not give its size, but it ends
// where the header of its successor follows a right checksum, and finding that
// is many times faster than decoding.
func (c *flacCodec) frameAt(off int64, h flacframe.Header) (flacFrame, bool) {
	start := point{c.sampleOf(h), off}
	endSample := start.sample + int64(h.Samples)
	data := c.src.peek(off, c.plainSize(h.Samples))
	size := 0
	for i := 1; i < len(data); i++ {
		skip := bytes.IndexByte(data[i:], 0xFF)
		if skip < 0 {
			break
		}
		i += skip
		if i+1 < len(data) && data[i+1] != data[1] {
			continue
		}
		if next, ok := c.parseHeader(data[i:]); ok && c.sampleOf(next) == endSample {
			// Zeros after a frame leave its checksum at 0, so they need a closer look.
			if flacframe.CRC16(0, data[:i]) == 0 && data[i-1] != 0 {
				size = i
			}
			break
		}
	}
	if size == 0 {
		_, size = c.decode(off, h)
	}
	return flacFrame{start, point{endSample, off + int64(size)}}, size > 0
}

// frameFollowing checks that the frame at p is there and in sequence.
func (c *flacCodec) frameFollowing(p point) (flacFrame, bool) {
	h, ok := c.headerAt(p.offset)
	if !ok || c.sampleOf(h) != p.sample {
		return flacFrame{}, false
	}
	return c.frameAt(p.offset, h)
}

// findFrame returns the first intact frame that starts in [from, to).
func (c *flacCodec) findFrame(from, to int64) (flacFrame, bool) {
	for misses := 0; misses < maxFalseStarts; {
		off := c.src.find(0xFF, from, to)
		if off < 0 {
			break
		}
		if h, ok := c.headerAt(off); ok {
			if f, ok := c.frameAt(off, h); ok {
				return f, true
			}
			misses++
		}
		from = off + 1
	}
	return flacFrame{}, false
}
