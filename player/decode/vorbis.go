package decode

import (
	"errors"

	"github.com/faiface/beep"

	"reprise/player/decode/internal/vorbis"
)

// vorbisCodec reads Ogg Vorbis. Its first point is the page that starts the
// setup header. Each other is a page with the number of samples up to its end.
type vorbisCodec struct {
	vorbisHeader
	src     *source
	start   int64
	pages   oggReader
	decoder *vorbis.Decoder
	layout  layout
	// origin is the granule position of the first sample, when that was needed.
	// It is not 0 in a file cut from a longer stream.
	origin int64

	queue    [][]byte // packets of the current page that are still to come
	previous int      // block size of the last packet, or 0 before the first
	pos      int64    // of the samples that the next packet gives
	target   int64    // packets well before it are counted but not decoded
}

func newVorbis(src *source, start int64) (codec, error) {
	h, err := findVorbisStream(src, start)
	if err != nil {
		return nil, err
	}
	if err := checkSignal(h.rate, h.channels); err != nil {
		return nil, err
	}
	return &vorbisCodec{vorbisHeader: h, src: src, start: start, pages: oggReader{src: src, serial: h.serial}}, nil
}

// readSetup prepares the decoder and returns the first point.
func (c *vorbisCodec) readSetup(from int64) (point, error) {
	packet, offset, err := findVorbisSetup(&c.pages, from)
	if err != nil {
		return point{}, err
	}
	c.decoder, err = vorbis.NewDecoder(packet[len(vorbisSetupMagic):], c.channels, c.blockSizes)
	if errors.Is(err, vorbis.ErrFloor0) {
		return point{}, unsupportedFormat("an early form of Vorbis (floor 0)")
	} else if err != nil {
		return point{}, errVorbisHeader
	}
	return point{offset: offset}, nil
}

func (c *vorbisCodec) adopt(l layout) (Info, error) {
	c.layout = l
	if c.decoder == nil {
		if _, err := c.readSetup(l.first().offset); err != nil {
			return Info{}, err
		}
	}
	return Info{
		Format:     Vorbis,
		SampleRate: beep.SampleRate(c.rate),
		Channels:   c.channels,
		Frames:     int(l.last().sample),
	}, nil
}

// rewind makes the page at off the next, as if it began the stream.
func (c *vorbisCodec) rewind(off int64) {
	c.pages.moveTo(off)
	c.queue, c.previous, c.pos = nil, 0, 0
}

// count moves the position past a packet, and reports whether it holds sound.
// A packet gives the samples from the middle of the last block to its own middle.
func (c *vorbisCodec) count(packet []byte) bool {
	size := c.decoder.BlockSize(packet)
	if size == 0 {
		return false
	}
	if c.previous > 0 {
		c.pos += int64(c.previous+size) / 4
	}
	c.previous = size
	return true
}

func (c *vorbisCodec) seek(sample int64) error {
	// Stop a block short, so that the packet which primes the decoder is still to come.
	c.target = sample
	before := sample - int64(c.blockSizes[1])
	from, hi := c.layout.around(before)
	if measured := len(c.layout.points) == 2; measured {
		from = narrow(from, hi, before, c.probe)
	}
	c.decoder.Reset()
	if from == c.layout.first() {
		c.rewind(from.offset)
	} else if !c.resumeAt(from) {
		return corruptAt(sample, c.rate)
	}
	return nil
}

// resumeAt moves to the end of the page that p names.
func (c *vorbisCodec) resumeAt(p point) bool {
	c.rewind(p.offset)
	ok := c.countPage()
	c.pos = p.sample
	return ok
}

func (c *vorbisCodec) probe(from, to int64) (point, bool) {
	for {
		p, ok := findOggPage(c.src, from, to)
		if !ok || p.serial == c.serial && p.anchors() {
			return point{p.granule - c.origin, p.offset}, ok
		}
		from = p.end
	}
}

func (c *vorbisCodec) next() (block, error) {
	for {
		for len(c.queue) == 0 {
			if c.pages.offset >= c.layout.last().offset {
				return block{}, errExhausted
			}
			var ok bool
			if c.queue, ok = c.pages.next(); !ok || c.lostPages() {
				return block{}, corruptAt(c.pos, c.rate)
			}
		}
		packet, start := c.queue[0], c.pos
		c.queue = c.queue[1:]
		if c.count(packet) && c.pos+int64(c.blockSizes[1]/2) > c.target {
			return block{start, c.decoder.Decode(packet)}, nil
		}
	}
}

// lostPages reports a gap in the sound. One between the headers and the sound
// is normal in a recording of a broadcast.
func (c *vorbisCodec) lostPages() bool { return c.pages.skipped && c.previous > 0 }
