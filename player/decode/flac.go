package decode

import (
	"github.com/faiface/beep"

	"reprise/player/decode/internal/flacframe"
)

// flacCodec reads FLAC. The samples of its points are those in the frame
// headers, which do not start at 0 in a file cut from a longer one.
//
// The file's own seek table goes unused: frames say where they belong, and an
// editor can leave the table stale.
type flacCodec struct {
	flacHeader
	src     *source
	start   int64
	end     int64
	layout  layout
	at      point // the next frame
	decoder flacframe.Decoder
}

func newFLAC(src *source, start int64) (codec, error) {
	h, err := readFLACHeader(src, start)
	if err != nil {
		return nil, err
	}
	c := &flacCodec{flacHeader: h, src: src, start: start}
	if h.minBlockSize != h.blockSize {
		// The header may give only bounds, and numbered frames need the true size.
		off, err := skipFLACMetadata(src, start)
		if err != nil {
			return nil, err
		}
		if first, ok := c.headerAt(off); ok && !first.Variable {
			c.blockSize = first.Samples
		}
	}
	return c, nil
}

// firstFrame finds the extent of the audio and the frame that begins it.
func (c *flacCodec) firstFrame() (flacFrame, error) {
	off, err := skipFLACMetadata(c.src, c.start)
	if err != nil {
		return flacFrame{}, err
	}
	c.end = trimTags(c.src, off, c.src.size)
	f, ok := c.findFrame(off, c.end)
	switch {
	case !ok && c.total > 0 && c.end-off < int64(c.frameLimit(c.blockSize)):
		return f, cutShort(0, c.total, c.rate)
	case !ok:
		return f, errNoSound
	case f.start.sample > 0 && f.start.offset > off:
		return f, corruptAt(0, c.rate)
	case f.start.sample > 0:
		// The file was cut without re-encoding, and its header describes the original.
		c.total = 0
	}
	return f, nil
}

// measure reads the length from the last frame, as the header may lack it.
func (c *flacCodec) measure() (layout, error) {
	first, err := c.firstFrame()
	if err != nil {
		return layout{}, err
	}
	last := first
	searchBack(first.end.offset, c.end, func(from, to int64) bool {
		f, ok := c.findFrame(from, to)
		if ok {
			last = f
		}
		return ok
	})
	return c.walk(layout{channels: c.channels, points: []point{first.start}}, last)
}

func (c *flacCodec) scan() (layout, error) {
	first, err := c.firstFrame()
	if err != nil {
		return layout{}, err
	}
	return c.walk(layout{channels: c.channels}, first)
}

// walk completes l with the frames from f on, and judges how they end.
func (c *flacCodec) walk(l layout, f flacFrame) (layout, error) {
	var end point
	for ok := true; ok; f, ok = c.frameFollowing(end) {
		l.add(f.start, c.src.size)
		end = f.end
	}
	l.finish(end)
	have := end.sample - l.first().sample
	_, more := c.findFrame(end.offset, c.end)
	_, broken := c.headerAt(end.offset)
	switch {
	case more && c.src.has(skipTags(c.src, end.offset), "fLaC"):
		return l, unsupported("several FLAC files joined into one; import them separately")
	case more:
		return l, corruptAt(have, c.rate)
	case have < c.total, broken && have != c.total:
		return l, cutShort(have, c.total, c.rate)
	case have <= 0:
		return l, errNoSound
	}
	return l, nil
}

func (c *flacCodec) adopt(l layout) (Info, error) {
	c.layout, c.end = l, l.last().offset
	return Info{
		Format:     FLAC,
		SampleRate: beep.SampleRate(c.rate),
		Channels:   c.channels,
		BitDepth:   c.depth,
		Frames:     int(l.last().sample - l.first().sample),
	}, nil
}

func (c *flacCodec) seek(sample int64) error {
	target := sample + c.layout.first().sample
	lo, hi := c.layout.around(target)
	c.at = narrow(lo, hi, target, func(from, to int64) (point, bool) {
		f, ok := c.findFrame(from, to)
		return f.start, ok
	})
	for {
		f, ok := c.frameFollowing(c.at)
		if !ok {
			// Damage before the target need not stop it from playing.
			f, ok = c.findFrame(c.at.offset+1, c.end)
		}
		if !ok || f.start.sample > target {
			return corruptAt(sample, c.rate)
		}
		if target < f.end.sample {
			c.at = f.start
			return nil
		}
		c.at = f.end
	}
}

func (c *flacCodec) next() (block, error) {
	if c.at.offset >= c.end {
		return block{}, errExhausted
	}
	start := c.at.sample - c.layout.first().sample
	h, ok := c.headerAt(c.at.offset)
	if !ok || c.sampleOf(h) != c.at.sample {
		return block{}, corruptAt(start, c.rate)
	}
	samples, size := c.decode(c.at.offset, h)
	if size == 0 {
		return block{}, corruptAt(start, c.rate)
	}
	c.at = point{c.at.sample + int64(h.Samples), c.at.offset + int64(size)}
	return block{start, samples}, nil
}
