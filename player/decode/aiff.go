package decode

import (
	"encoding/binary"
	"math"
	"strings"
)

// aiffHeader is what the chunks of an AIFF or AIFF-C file say about its samples.
type aiffHeader struct {
	channels, rate, bits int
	frames               int64
	// compression is the AIFF-C code in lower case, since writers disagree on that.
	compression string
	dataStart   int64
	dataSize    int64 // as declared, so it may run past the end of the file
}

// The sizes of the COMM chunk, and of its AIFF-C form up to the compression code.
const aiffCommonSize, aifcCommonSize = 18, 22

func readAIFFHeader(src *source, start int64) (aiffHeader, error) {
	be := binary.BigEndian
	h := aiffHeader{compression: "none"}
	compressed, haveCommon := src.has(start+8, "AIFC"), false
	for off := start + riffHeaderSize; !haveCommon || h.dataStart == 0; {
		b := src.peek(off, chunkHeaderSize+aifcCommonSize)
		if len(b) < chunkHeaderSize {
			return h, errCutHeader
		}
		size := int64(be.Uint32(b[4:]))
		body := b[chunkHeaderSize:]
		off += chunkHeaderSize
		switch string(b[:4]) {
		case "COMM":
			if body = body[:min(int64(len(body)), size)]; len(body) < aiffCommonSize {
				return h, damaged("the AIFF header is incomplete")
			}
			h.channels, h.frames = int(be.Uint16(body)), int64(be.Uint32(body[2:]))
			h.bits, h.rate = int(be.Uint16(body[6:])), extendedRate(body[8:])
			if compressed && len(body) >= aifcCommonSize {
				h.compression = strings.ToLower(string(body[aiffCommonSize:aifcCommonSize]))
			}
			haveCommon = true
		case "SSND":
			const preamble = 8 // the offset of the first sample, and a block size
			if len(body) < preamble {
				return h, errCutHeader
			}
			if size == 0 { // written to a pipe
				size = src.size - off
			}
			skip := preamble + int64(be.Uint32(body))
			h.dataStart, h.dataSize = off+skip, size-skip
		}
		off += size + size%2
	}
	return h, nil
}

// extendedRate rounds an 80-bit float. It gives 0 for one that no rate could be.
func extendedRate(b []byte) int {
	const bias, fractionBits = 16383, 63
	rate := math.Ldexp(float64(binary.BigEndian.Uint64(b[2:])), int(binary.BigEndian.Uint16(b))-bias-fractionBits)
	if rate > math.MaxInt32 {
		return 0
	}
	return int(math.Round(rate))
}

// samples gives the bytes in a sample and the function that reads one.
func (h aiffHeader) samples() (width int, convert func([]byte) float64, err error) {
	be := binary.BigEndian
	width = (h.bits + 7) / 8
	switch h.compression {
	case "fl32":
		return 4, func(b []byte) float64 { return finite(float64(math.Float32frombits(be.Uint32(b)))) }, nil
	case "fl64":
		return 8, func(b []byte) float64 { return finite(math.Float64frombits(be.Uint64(b))) }, nil
	case "raw ":
		return 1, sampleConverter(wavPCM, 1), nil
	case "in24":
		width = 3
	case "in32":
		width = 4
	case "none", "twos", "sowt":
	default:
		return 0, nil, unsupportedFormat("compressed AIFF-C")
	}
	switch {
	case width < 1 || width > 4:
		return 0, nil, unsupported("AIFF with %d-bit samples", h.bits)
	case h.compression == "sowt" && width > 1:
		return width, sampleConverter(wavPCM, width), nil
	}
	return width, func(b []byte) float64 {
		var word uint32
		for i, part := range b[:width] {
			word |= uint32(part) << (24 - 8*i)
		}
		return float64(int32(word)) / (1 << 31)
	}, nil
}

func identifyAIFF(src *source, c content) (content, error) {
	c.format = AIFF
	h, err := readAIFFHeader(src, c.start)
	if err == nil {
		_, _, err = h.samples()
	}
	return c, err
}

func newAIFF(src *source, start int64) (codec, error) {
	h, err := readAIFFHeader(src, start)
	if err != nil {
		return nil, err
	}
	if err := checkSignal(h.rate, h.channels); err != nil {
		return nil, err
	}
	c := &pcmCodec{format: AIFF, src: src, rate: h.rate, channels: h.channels, dataStart: h.dataStart}
	if c.width, c.convert, err = h.samples(); err != nil {
		return nil, err
	}
	if c.bits = 8 * c.width; h.bits > c.bits-8 {
		c.bits = min(h.bits, c.bits)
	}
	c.frames = max(min(h.dataSize, src.size-h.dataStart), 0) / int64(c.width*c.channels)
	if c.frames < h.frames {
		return nil, cutShort(c.frames, h.frames, h.rate)
	}
	if h.frames > 0 { // else it was written to a pipe
		c.frames = h.frames
	}
	return c, nil
}
