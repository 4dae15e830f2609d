package decode

import (
	"math"

	"github.com/faiface/beep"
)

const pcmBlockFrames = 2048

// pcmCodec reads uncompressed samples. It needs no layout, since the place of
// a sample can be calculated.
type pcmCodec struct {
	format         Format
	src            *source
	rate, channels int
	bits           int // that carry sound
	width          int // bytes in a sample
	convert        func([]byte) float64
	dataStart      int64
	frames         int64
	pos            int64
	out            [pcmBlockFrames][2]float64
}

// finite silences NaN and infinity, which would poison every filter downstream.
func finite(v float64) float64 {
	if math.Abs(v) <= math.MaxFloat32 {
		return v
	}
	return 0
}

func (c *pcmCodec) measure() (layout, error) { return layout{}, nil }

// scan has nothing to do: there are no checksums, and the size was checked with the header.
func (c *pcmCodec) scan() (layout, error) { return layout{}, nil }

func (c *pcmCodec) adopt(layout) (Info, error) {
	return Info{
		Format:     c.format,
		SampleRate: beep.SampleRate(c.rate),
		Channels:   c.channels,
		BitDepth:   c.bits,
		Frames:     int(c.frames),
	}, nil
}

func (c *pcmCodec) seek(sample int64) error {
	c.pos = sample
	return nil
}

func (c *pcmCodec) next() (block, error) {
	frameBytes := c.width * c.channels
	want := int(min(pcmBlockFrames, c.frames-c.pos))
	data := c.src.peek(c.dataStart+c.pos*int64(frameBytes), want*frameBytes)
	b := block{start: c.pos, samples: c.out[:len(data)/frameBytes]}
	if len(b.samples) == 0 {
		return block{}, errExhausted
	}
	right := frameBytes - c.width // 0 for mono
	for i := range b.samples {
		frame := data[i*frameBytes:]
		b.samples[i] = [2]float64{c.convert(frame), c.convert(frame[right:])}
	}
	c.pos = b.end()
	return b, nil
}
