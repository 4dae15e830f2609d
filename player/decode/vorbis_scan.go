package decode

// measure takes the length from the granule positions of the first and last pages.
func (c *vorbisCodec) measure() (layout, error) {
	first, err := c.readSetup(c.start)
	if err != nil {
		return layout{}, err
	}
	c.rewind(first.offset)
	for c.pos == 0 {
		if !c.countPage() || c.pages.page.last {
			return c.walk(first)
		}
	}
	c.origin = c.pages.page.granule - c.pos

	var last oggPage
	chained := false
	searchBack(first.offset, trimTags(c.src, first.offset, c.src.size), func(from, to int64) bool {
		for p, ok := findOggPage(c.src, from, to); ok; p, ok = findOggPage(c.src, p.end, to) {
			chained = chained || !c.serials[p.serial]
			if p.serial == c.serial && p.granule >= 0 {
				last = p
			}
		}
		return chained || last.end > 0
	})
	if chained {
		return layout{}, errChained
	}
	end := point{last.granule - c.origin, last.end}
	if !last.last && end.offset < trimTags(c.src, end.offset, c.src.size) || end.offset-first.offset <= walkSpan {
		// An odd ending needs judging, and a small file is as quickly counted.
		return c.walk(first)
	}
	return layout{channels: c.channels, points: []point{first, end}}, nil
}

func (c *vorbisCodec) scan() (layout, error) {
	first, err := c.readSetup(c.start)
	if err != nil {
		return layout{}, err
	}
	return c.walk(first)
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

// walk checks every page. It counts samples from the packets, since programs
// that copy a stream from another container round its granule positions.
func (c *vorbisCodec) walk(first point) (layout, error) {
	l := layout{channels: c.channels, points: []point{first}}
	c.rewind(first.offset)
	c.origin = 0
	end := first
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
