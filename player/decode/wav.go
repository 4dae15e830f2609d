package decode

import (
	"encoding/binary"
	"math"
)

func newWAV(src *source, start int64) (codec, error) {
	h, err := readWAVHeader(src, start)
	if err != nil {
		return nil, err
	}
	if err := checkSignal(h.rate, h.channels); err != nil {
		return nil, err
	}
	c := &pcmCodec{
		format: WAV, src: src, rate: h.rate, channels: h.channels,
		bits: h.validBits, width: (h.bits + 7) / 8, dataStart: h.dataStart,
	}
	if h.bits == 24 && h.frameBytes == 4*h.channels {
		// Some recorders widen 24-bit samples without the extensible header.
		c.width = 4
	}
	frameBytes := int64(c.width * h.channels)
	if c.convert = sampleConverter(h.tag, c.width); c.convert == nil {
		return nil, unsupported("WAV with %d-bit samples", h.bits)
	}
	c.frames = min(h.dataSize, src.size-h.dataStart) / frameBytes
	if declared := h.dataSize / frameBytes; c.frames < declared {
		return nil, cutShort(c.frames, declared, h.rate)
	}
	return c, nil
}

// sampleConverter returns a function that reads one sample, or nil if there is
// no such encoding.
func sampleConverter(tag wavTag, width int) func([]byte) float64 {
	le := binary.LittleEndian
	switch {
	case tag == wavPCM && width == 1:
		return func(b []byte) float64 { return float64(int(b[0])-128) / (1 << 7) }
	case tag == wavPCM && width == 2:
		return func(b []byte) float64 { return float64(int16(le.Uint16(b))) / (1 << 15) }
	case tag == wavPCM && width == 3:
		return func(b []byte) float64 { return float64(int32(int8(b[2]))<<16|int32(le.Uint16(b))) / (1 << 23) }
	case tag == wavPCM && width == 4:
		return func(b []byte) float64 { return float64(int32(le.Uint32(b))) / (1 << 31) }
	case tag == wavFloat && width == 4:
		return func(b []byte) float64 { return finite(float64(math.Float32frombits(le.Uint32(b)))) }
	case tag == wavFloat && width == 8:
		return func(b []byte) float64 { return finite(math.Float64frombits(le.Uint64(b))) }
	default:
		return nil
	}
}
