package layer3

import "reprise/player/decode/internal/bitstream"

type blockType int

const (
	normalBlock blockType = iota
	startBlock
	shortBlock
	stopBlock
)

// sideInfo says where a frame's main data lies and how it is coded.
type sideInfo struct {
	reach    int           // bytes of main data that lie in earlier frames
	granules [2][2]granule // by time, then channel
}

// granule describes 576 lines of one channel.
type granule struct {
	bits         int // of scale factors and lines together
	gain         int
	compress     int // selects the sizes of the scale factors
	reuse        int // a bit for each group of scale factors kept from the granule before
	block        blockType
	mixed        bool
	bands        []band
	tables       [3]int
	regionEnds   [3]int // the line where each table gives way
	windowGain   [3]int
	preemphasis  bool
	coarseScale  bool
	fixedQuadLen bool
}

func (s *sideInfo) read(h Header, data []byte) {
	r := &bitstream.Reader{Data: data}
	channels := h.Channels()
	var reuse [2]int
	if h.mpeg1() {
		s.reach = r.Uint(9)
		r.Pos += [...]int{5, 3}[channels-1] // private bits
		for ch := range channels {
			reuse[ch] = r.Uint(4)
		}
	} else {
		s.reach = r.Uint(8)
		r.Pos += channels // private bits
	}
	bands := bandSets()[h.SampleRate()]
	for gr := range h.Samples() / granuleSize {
		for ch := range channels {
			g := &s.granules[gr][ch]
			g.read(r, h, bands)
			if gr == 1 && g.block != shortBlock {
				g.reuse = reuse[ch]
			}
		}
	}
}

func (g *granule) read(r *bitstream.Reader, h Header, bands *bandSet) {
	*g = granule{bits: r.Uint(12), bands: bands.long}
	pairsEnd := min(2*r.Uint(9), granuleSize)
	g.gain = r.Uint(8)
	if h.mpeg1() {
		g.compress = r.Uint(4)
	} else {
		g.compress = r.Uint(9)
	}
	if r.Bool() {
		g.readSwitched(r, bands)
	} else {
		g.tables = [3]int{r.Uint(5), r.Uint(5), r.Uint(5)}
		first := r.Uint(4)
		second := min(first+1+r.Uint(3), len(bands.long)-1)
		g.regionEnds = [3]int{bands.long[first].end, bands.long[second].end, granuleSize}
	}
	for i, end := range g.regionEnds {
		g.regionEnds[i] = min(end, pairsEnd)
	}
	g.preemphasis = h.mpeg1() && r.Bool()
	g.coarseScale = r.Bool()
	g.fixedQuadLen = r.Bool()
}

// readSwitched reads the fields of a granule that does not use the normal window.
func (g *granule) readSwitched(r *bitstream.Reader, bands *bandSet) {
	g.block = blockType(r.Uint(2))
	g.mixed = r.Bool()
	g.tables = [3]int{r.Uint(5), r.Uint(5)}
	g.windowGain = [3]int{r.Uint(3), r.Uint(3), r.Uint(3)}
	g.regionEnds = [3]int{bands.long[7].end, granuleSize, granuleSize}
	if g.block == shortBlock {
		g.regionEnds[0] = bands.short[mixedSplit].start
		g.bands = bands.short
		if g.mixed {
			g.bands = bands.mixed
		}
	}
}
