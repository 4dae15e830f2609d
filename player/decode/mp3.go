package decode

import (
	"github.com/faiface/beep"

	"reprise/player/decode/internal/layer3"
)

// countSlack is how many frames a file may have fewer than its header says.
// Encoders differ on counting the header's own frame, and taggers clip the last.
const countSlack = 2

// mp3Codec reads MP3. The samples of its points count whole decoded frames.
type mp3Codec struct {
	mp3Walker
	start        int64 // of the first frame of sound
	frameSamples int64
	declared     int64 // samples according to the header, or 0
	trim         mp3Trim
	layout       layout

	at      point // the next frame
	decoder layer3.Decoder
	out     [layer3.MaxSamples][2]float64
}

func newMP3(src *source, content content) codec {
	first := mp3FrameAt(src, content.start)
	c := &mp3Codec{
		mp3Walker:    mp3Walker{src: src, first: first.Header, end: content.end},
		start:        content.start,
		frameSamples: int64(first.Samples()),
	}
	if !first.Valid() {
		return c // the read failed
	}
	v := readVBRHeader(src, first)
	c.declared = v.frames * c.frameSamples
	// After junk ffmpeg overlooks the header and plays its frame as silence.
	// Positions must match those that other programs show, so do the same.
	if !content.displaced && (v.frames > 0 || v.bytes > 0) {
		c.start = first.end()
	}
	if !content.displaced {
		c.trim = v.trim(c.frameSamples, src.size-first.offset-layer3.HeaderSize)
	}
	return c
}

// measure must walk the whole file, as a frame does not say where it belongs.
func (c *mp3Codec) measure() (layout, error) { return c.scan() }

func (c *mp3Codec) scan() (layout, error) {
	c.end = trimTags(c.src, c.start, c.end)
	rate := c.first.SampleRate()
	var l layout
	at := point{offset: c.start}
	firstGap := int64(-1)
	for {
		f, junk, ok := c.mp3Walker.next(at.offset)
		if !ok {
			break
		}
		if !f.Continues(c.first) {
			return l, unsupported("an MP3 that changes its sample rate or layer at %s", clock(at.sample, rate))
		}
		if junk && firstGap < 0 && at.sample > 0 {
			firstGap = at.sample
		}
		l.channels = max(l.channels, f.Channels())
		l.add(point{at.sample, f.offset}, c.src.size)
		at = point{at.sample + c.frameSamples, min(f.end(), c.end)}
	}
	switch {
	case at.sample == 0:
		return l, errNoSound
	case firstGap >= 0 && at.sample != c.declared:
		// Junk between frames is harmless only if the count proves none is lost.
		return l, corruptAt(c.trim.position(firstGap), rate)
	case at.sample < c.declared-countSlack*c.frameSamples:
		return l, cutShort(c.trim.position(at.sample), c.trim.position(c.declared), rate)
	}
	l.finish(at)
	return l, nil
}

func (c *mp3Codec) adopt(l layout) (Info, error) {
	c.layout, c.end = l, l.last().offset
	return Info{
		Format:     MP3,
		SampleRate: beep.SampleRate(c.first.SampleRate()),
		Channels:   l.channels,
		Frames:     int(c.trim.position(l.last().sample)),
	}, nil
}

// seek stops short of the sample by the decoder's memory, with the reservoir
// filled from the frames before that.
func (c *mp3Codec) seek(sample int64) error {
	stop := max(c.trim.decoded(sample)-layer3.Memory, 0) / c.frameSamples * c.frameSamples
	for before := stop; ; {
		from, _ := c.layout.around(before)
		c.at, c.decoder = from, layer3.Decoder{}
		for c.at.sample < stop {
			frame, ok := c.advance()
			if !ok {
				return corruptAt(sample, c.first.SampleRate())
			}
			c.decoder.Skip(frame)
		}
		if c.decoder.Primed() || from == c.layout.first() {
			return nil
		}
		before = from.sample - 1
	}
}

func (c *mp3Codec) advance() ([]byte, bool) {
	f, _, ok := c.mp3Walker.next(c.at.offset)
	if !ok || !f.Continues(c.first) {
		return nil, false
	}
	c.at = point{c.at.sample + c.frameSamples, f.end()}
	frame := c.bytes(f)
	return frame, len(frame) >= layer3.HeaderSize
}

func (c *mp3Codec) next() (block, error) {
	start := c.trim.position(c.at.sample)
	frame, ok := c.advance()
	if !ok {
		return block{}, errExhausted
	}
	// Padding ends where a frame does, so what is kept is the frame's beginning.
	kept := c.trim.position(c.at.sample) - start
	return block{start, c.decoder.Decode(frame, &c.out)[:kept]}, nil
}
