package decode

import (
	"math"
	"math/bits"
)

// maxCodebookValues bounds the memory that the codebooks of a file may ask
// for. Encoders use well under a tenth of it.
const maxCodebookValues = 4 << 20

// vorbisSetup is a setup header that is safe to give to the vorbis library,
// which allocates what a header asks for and loops for ever on an empty codebook.
type vorbisSetup struct {
	packet []byte
	// modes says which of the two block sizes each mode uses. The library keeps
	// that to itself, and with it a packet's length is known without decoding.
	modes []int
}

// setupCopier reads a header, least significant bit first, and copies what it reads.
type setupCopier struct {
	in, out       []byte
	read, written int // in bits
	values        int // asked for by the codebooks so far
}

func (c *setupCopier) overrun() bool { return c.read > 8*len(c.in) }

// take reads n bits without copying them.
func (c *setupCopier) take(n int) int {
	v := 0
	for i := range n {
		if at := c.read >> 3; at < len(c.in) {
			v |= int(c.in[at]>>(c.read&7)&1) << i
		}
		c.read++
	}
	return v
}

func (c *setupCopier) put(v, n int) {
	for i := range n {
		if c.written&7 == 0 {
			c.out = append(c.out, 0)
		}
		c.out[len(c.out)-1] |= byte(v>>i&1) << (c.written & 7)
		c.written++
	}
}

func (c *setupCopier) uint(n int) int {
	v := c.take(n)
	c.put(v, n)
	return v
}

func (c *setupCopier) bool() bool { return c.uint(1) == 1 }

// pass copies count fields of n bits.
func (c *setupCopier) pass(count, n int) {
	for i := 0; i < count && !c.overrun(); i++ {
		c.uint(n)
	}
}

// parseVorbisSetup follows section 4.2.4 of the Vorbis I specification.
func parseVorbisSetup(packet []byte, channels int) (vorbisSetup, error) {
	c := &setupCopier{in: packet}
	c.pass(len(vorbisSetupMagic), 8)
	for range c.uint(8) + 1 {
		if !c.codebook() {
			return vorbisSetup{}, errVorbisHeader
		}
	}
	c.pass(c.uint(6)+1, 16) // placeholders for time transforms
	for range c.uint(6) + 1 {
		if kind := c.uint(16); kind == 0 && !c.overrun() {
			// The library decodes this floor wrongly. Only beta encoders wrote it.
			return vorbisSetup{}, unsupportedFormat("an early form of Vorbis (floor 0)")
		}
		c.floor()
	}
	for range c.uint(6) + 1 {
		c.residue()
	}
	for range c.uint(6) + 1 {
		c.mapping(channels)
	}
	modes := make([]int, c.uint(6)+1)
	for i := range modes {
		modes[i] = c.uint(1)
		c.pass(5, 8)
	}
	if !c.bool() || c.overrun() {
		return vorbisSetup{}, errVorbisHeader
	}
	return vorbisSetup{packet: c.out, modes: modes}, nil
}

func (c *setupCopier) codebook() bool {
	magic, dimensions, entries := c.uint(24), c.uint(16), c.uint(24)
	if magic != 0x564342 || dimensions == 0 || entries == 0 || entries > (maxCodebookValues-c.values)/dimensions {
		return false
	}
	c.values += entries * dimensions
	if ordered := c.bool(); !ordered {
		c.codeLengths(entries)
	} else if !c.orderedCodeLengths(entries) {
		return false
	}
	lookup := c.uint(4)
	if lookup == 0 {
		return !c.overrun()
	}
	c.pass(4, 16) // the minimum and step
	width := c.uint(4) + 1
	c.uint(1)
	count := entries * dimensions
	if lookup == 1 {
		// This is the library's own sum, so that both read the same bits.
		count = int(math.Pow(float64(entries), 1/float64(dimensions)))
	}
	c.pass(count, width)
	return lookup <= 2 && !c.overrun()
}

func (c *setupCopier) codeLengths(entries int) {
	if sparse := c.bool(); !sparse {
		c.pass(entries, 5)
		return
	}
	empty := true
	for i := 0; i < entries && !c.overrun(); i++ {
		switch {
		case c.take(1) == 1:
			c.put(1, 1)
			c.uint(5)
			empty = false
		case empty && i == entries-1:
			// An empty codebook is legal while unused. One entry, of one bit,
			// ends the library's search if a corrupt packet does use it.
			c.put(1, 6)
		default:
			c.put(0, 1)
		}
	}
}

func (c *setupCopier) orderedCodeLengths(entries int) bool {
	for length := c.uint(5) + 1; entries > 0 && length <= 32; length++ {
		entries -= c.uint(bits.Len(uint(entries)))
	}
	return entries == 0
}

func (c *setupCopier) floor() {
	partitions := make([]int, c.uint(5))
	classes := 0
	for i := range partitions {
		partitions[i] = c.uint(4)
		classes = max(classes, partitions[i]+1)
	}
	var dimensions [16]int
	for i := range classes {
		dimensions[i] = c.uint(3) + 1
		subclasses := c.uint(2)
		c.pass(min(subclasses, 1)+1<<subclasses, 8)
	}
	c.uint(2)
	width := c.uint(4)
	for _, class := range partitions {
		c.pass(dimensions[class], width)
	}
}

func (c *setupCopier) residue() {
	c.uint(16)
	c.pass(3, 24)
	classes := c.uint(6) + 1
	c.uint(8)
	books := 0
	for range classes {
		books += bits.OnesCount(uint(c.uint(3)))
		if c.bool() {
			books += bits.OnesCount(uint(c.uint(5)))
		}
	}
	c.pass(books, 8)
}

func (c *setupCopier) mapping(channels int) {
	c.uint(16)
	submaps := 1
	if c.bool() {
		submaps += c.uint(4)
	}
	if c.bool() {
		c.pass(2*(c.uint(8)+1), bits.Len(uint(channels-1)))
	}
	c.uint(2)
	if submaps > 1 {
		c.pass(channels, 4)
	}
	c.pass(submaps, 24)
}
