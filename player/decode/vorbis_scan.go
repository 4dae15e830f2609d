package decode

// trialPages is how many pages measure counts before it trusts granule positions.
const trialPages = 3

// measure counts only the first and last pages, and takes what lies between
// from their granule positions.
func (c *vorbisCodec) measure() (layout, error) {
	first, err := c.readSetup(c.start)
	if err != nil {
		return layout{}, err
	}
	if !c.findOrigin(first) {
		return c.walk(first, first)
	}
	origin, anchor := c.origin, first
	searchBack(c.pages.offset, c.src.size, func(from, to int64) bool {
		p, ok := c.probe(from, to)
		if ok {
			anchor = p
		}
		return ok
	})
	if anchor.sample <= 0 {
		return c.walk(first, first)
	}
	l, err := c.walk(first, anchor)
	c.origin, l.points = origin, []point{first, l.last()}
	return l, err
}

// findOrigin sets the origin from the first pages, and reports whether their
// granule positions agree with their packets.
func (c *vorbisCodec) findOrigin(first point) bool {
	c.rewind(first.offset)
	for tried := 0; tried < trialPages; {
		if !c.countPage() || c.pages.page.last {
			return false
		}
		if granule := c.pages.page.granule; granule >= 0 && c.pos > 0 {
			if tried++; tried > 1 && c.origin != granule-c.pos {
				return false
			}
			c.origin = granule - c.pos
		}
	}
	return true
}

func (c *vorbisCodec) scan() (layout, error) {
	first, err := c.readSetup(c.start)
	if err != nil {
		return layout{}, err
	}
	return c.walk(first, first)
}

// countPage moves the position past the next page.
func (c *vorbisCodec) countPage() bool {
	packets, ok := c.pages.next()
	if !ok || c.lostPages() {
		return false
	}
	for _, p := range packets {
		c.count(p)
	}
	return true
}

// walk checks every page from a point on. It counts samples from the packets,
// since programs that copy a stream from another container round its
// granule positions.
func (c *vorbisCodec) walk(first, from point) (layout, error) {
	l := layout{channels: c.channels, points: []point{first}}
	if from == first {
		c.rewind(first.offset)
		c.origin = 0
	} else {
		c.resumeAt(from)
	}
	end := point{from.sample, c.pages.offset}
	for !c.pages.page.last && c.countPage() {
		p := c.pages.page
		if p.anchors() && c.pos > 0 {
			l.add(point{c.pos, p.offset}, c.src.size)
		}
		switch {
		case p.granule < 0 || c.pos == 0:
			end.offset = p.end
		case p.last:
			// The last granule position cuts off the encoder's padding.
			end = point{min(max(p.granule-c.origin, end.sample), c.pos), p.end}
		default:
			end, c.origin = point{c.pos, p.end}, p.granule-c.pos
		}
	}
	l.finish(end)
	return l, c.judgeEnding(end)
}

// judgeEnding looks at what follows the last page that walk could read.
func (c *vorbisCodec) judgeEnding(end point) error {
	fileEnd := trimTags(c.src, end.offset, c.src.size)
	closed := c.pages.page.last && c.pages.page.end == end.offset
	for p, ok := findOggPage(c.src, end.offset, fileEnd); ok; p, ok = findOggPage(c.src, p.end, fileEnd) {
		switch {
		case p.first:
			return errChained
		case p.serial == c.serial && !closed:
			return corruptAt(end.sample, c.rate)
		}
	}
	// Recorders often leave out the end mark, but they do write whole pages.
	if !closed && c.pages.offset < fileEnd {
		return cutShort(end.sample, 0, c.rate)
	}
	return nil
}
