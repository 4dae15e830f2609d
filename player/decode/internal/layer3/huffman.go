package layer3

import (
	"math"
	"sync"

	"reprise/player/decode/internal/bitstream"
)

// A huffmanTable is looked up by the next rootBits bits. An entry for a longer
// code points to a second table, which takes the bits after those.
type huffmanTable []huffmanEntry

type huffmanEntry struct {
	value  uint16 // x<<4 | y, or where the second table starts
	length uint8  // of the code word
	extra  uint8  // bits that index the second table, or 0
}

const rootBits = 8

func newHuffmanTable(spec huffmanSpec) huffmanTable {
	t := make(huffmanTable, 1<<rootBits)
	for i, length := range spec.lengths {
		if length > rootBits {
			root := &t[spec.codes[i]>>(length-rootBits)]
			root.extra = max(root.extra, length-rootBits)
		}
	}
	for i := range 1 << rootBits {
		if extra := t[i].extra; extra > 0 {
			t[i].value = uint16(len(t))
			t = append(t, make(huffmanTable, 1<<extra)...)
		}
	}
	for i, length := range spec.lengths {
		code, base, free := int(spec.codes[i]), 0, rootBits-int(length)
		if free < 0 {
			root := t[code>>-free]
			code, base, free = code&(1<<-free-1), int(root.value), free+int(root.extra)
		}
		for j := range 1 << free {
			t[base+code<<free+j] = huffmanEntry{value: uint16(i/spec.size<<4 | i%spec.size), length: length}
		}
	}
	return t
}

func (t huffmanTable) lookup(word uint64) huffmanEntry {
	e := t[word>>(64-rootBits)]
	if e.extra > 0 {
		e = t[int(e.value)+int(word<<rootBits>>(64-e.extra))]
	}
	return e
}

// escapeBits is how many more bits follow a value of 15, by table.
var escapeBits = [32]uint{16: 1, 2, 3, 4, 6, 8, 10, 13, 4, 5, 6, 7, 8, 9, 11, 13}

// lineCoding turns bits into frequency lines.
type lineCoding struct {
	pairs  [32]huffmanTable // nil where a table means "all zero"
	quads  huffmanTable
	powers [15 + 1<<13]float32 // i to the power 4/3
}

// sharedCoding is built on first use, so programs that play no MP3 start no slower.
var sharedCoding = sync.OnceValue(func() *lineCoding {
	c := &lineCoding{quads: newHuffmanTable(quadSpec)}
	for i := range c.pairs {
		if spec, ok := pairSpecs[i]; ok {
			c.pairs[i] = newHuffmanTable(spec)
		} else if i > 16 {
			c.pairs[i] = c.pairs[i-1]
		}
	}
	for i := range c.powers {
		c.powers[i] = float32(float64(i) * math.Cbrt(float64(i)))
	}
	return c
})

// read fills x with unscaled lines from the bits before limit, and returns the
// line from which all are zero.
func (c *lineCoding) read(r *bitstream.Reader, limit int, g *granule, x *spectrum) int {
	*x = spectrum{}
	line := 0
	for region, end := range g.regionEnds {
		table, escape := c.pairs[g.tables[region]], escapeBits[g.tables[region]]
		if table == nil {
			line = end
		}
		for ; line < end; line += 2 {
			if r.Pos >= limit {
				return line
			}
			// A pair takes at most 19+2*14 bits, so one word holds it.
			word := r.Peek()
			e := table.lookup(word)
			used := uint(e.length)
			x[line], used = c.value(word, used, uint(e.value>>4), escape)
			x[line+1], used = c.value(word, used, uint(e.value&15), escape)
			r.Pos += int(used)
		}
	}
	return c.readQuads(r, limit, g, x, line)
}

// value completes v with the escape and sign that follow the used bits of word.
func (c *lineCoding) value(word uint64, used, v, escape uint) (float32, uint) {
	if v == 0 {
		return 0, used
	}
	if v == 15 {
		v += uint(word << used >> (64 - escape))
		used += escape
	}
	sign := uint32(word<<(used&63)>>63) << 31
	return math.Float32frombits(math.Float32bits(c.powers[v]) | sign), used + 1
}

// readQuads reads the high lines, which are -1, 0 or 1 and come in fours.
func (c *lineCoding) readQuads(r *bitstream.Reader, limit int, g *granule, x *spectrum, line int) int {
	for ; line+4 <= granuleSize && r.Pos < limit; line += 4 {
		word := r.Peek()
		flags, used := uint(^word>>60), uint(4)
		if !g.fixedQuadLen {
			e := c.quads.lookup(word)
			flags, used = uint(e.value), uint(e.length)
		}
		for i := range 4 {
			x[line+i], used = c.value(word, used, flags>>(3-i)&1, 0)
		}
		if r.Pos += int(used); r.Pos > limit {
			// Those bits were the encoder's stuffing, not a whole quadruple.
			clear(x[line : line+4])
			break
		}
	}
	return line
}
