package decode

import (
	"encoding/binary"
	"math"

	"github.com/faiface/beep"
)

const wavBlockFrames = 2048

// wavCodec reads uncompressed samples. It needs no layout, since the place of
// a sample can be calculated.
type wavCodec struct {
	wavHeader
	src     *source
	width   int // bytes in a sample
	convert func([]byte) float64
	frames  int64
	pos     int64
	out     [wavBlockFrames][2]float64
}

func newWAV(src *source, start int64) (codec, error) {
	h, err := readWAVHeader(src, start)
	if err != nil {
		return nil, err
	}
	if err := checkSignal(h.rate, h.channels); err != nil {
		return nil, err
	}
	c := &wavCodec{wavHeader: h, src: src, width: (h.bits + 7) / 8}
	if h.bits == 24 && h.frameBytes == 4*h.channels {
		// Some recorders widen 24-bit samples without the extensible header.
		c.width = 4
	}
	c.frameBytes = c.width * h.channels
	if c.convert = sampleConverter(h.tag, c.width); c.convert == nil {
		return nil, unsupported("WAV with %d-bit samples", h.bits)
	}
	c.frames = min(h.dataSize, src.size-h.dataStart) / int64(c.frameBytes)
	if declared := h.dataSize / int64(c.frameBytes); c.frames < declared {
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

// finite silences NaN and infinity, which would poison every filter downstream.
func finite(v float64) float64 {
	if math.Abs(v) <= math.MaxFloat32 {
		return v
	}
	return 0
}

func (c *wavCodec) measure() (layout, error) { return layout{}, nil }

// scan has nothing to do: WAV has no checksums, and newWAV checked the size.
func (c *wavCodec) scan() (layout, error) { return layout{}, nil }

func (c *wavCodec) adopt(layout) (Info, error) {
	return Info{
		Format:     WAV,
		SampleRate: beep.SampleRate(c.rate),
		Channels:   c.channels,
		BitDepth:   c.validBits,
		Frames:     int(c.frames),
	}, nil
}

func (c *wavCodec) seek(sample int64) error {
	c.pos = sample
	return nil
}

func (c *wavCodec) next() (block, error) {
	want := int(min(wavBlockFrames, c.frames-c.pos))
	data := c.src.peek(c.dataStart+c.pos*int64(c.frameBytes), want*c.frameBytes)
	b := block{start: c.pos, samples: c.out[:len(data)/c.frameBytes]}
	if len(b.samples) == 0 {
		return block{}, errExhausted
	}
	right := c.frameBytes - c.width // 0 for mono
	for i := range b.samples {
		frame := data[i*c.frameBytes:]
		b.samples[i] = [2]float64{c.convert(frame), c.convert(frame[right:])}
	}
	c.pos = b.end()
	return b, nil
}
