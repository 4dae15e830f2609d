package decode

import (
	"encoding/binary"
	"hash/crc32"
	"math/bits"
)

const (
	oggHeaderSize = 27
	// oggFullSegment is the size of a segment that does not end its packet.
	oggFullSegment = 255
	// maxPacketSize is far above that of any packet but a comment with cover
	// art, of which nothing is needed.
	maxPacketSize = 256 << 10
)

// An oggPage is a page whose checksum is right. Its slices last until the
// source is next read.
type oggPage struct {
	offset, end            int64
	continued, first, last bool
	granule                int64 // negative if no packet ends on the page
	serial, sequence       uint32
	segments, body         []byte
}

func oggPageAt(src *source, off int64) (oggPage, bool) {
	b := src.peek(off, oggHeaderSize)
	if len(b) < oggHeaderSize || string(b[:5]) != "OggS\x00" {
		return oggPage{}, false
	}
	bodyStart := oggHeaderSize + int(b[26])
	if b = src.peek(off, bodyStart); len(b) < bodyStart {
		return oggPage{}, false
	}
	size := bodyStart
	for _, n := range b[oggHeaderSize:] {
		size += int(n)
	}
	le := binary.LittleEndian
	if b = src.peek(off, size); len(b) < size || oggChecksum(b) != le.Uint32(b[22:]) {
		return oggPage{}, false
	}
	return oggPage{
		offset: off, end: off + int64(size),
		continued: b[5]&1 != 0, first: b[5]&2 != 0, last: b[5]&4 != 0,
		granule: int64(le.Uint64(b[6:])),
		serial:  le.Uint32(b[14:]), sequence: le.Uint32(b[18:]),
		segments: b[oggHeaderSize:bodyStart], body: b[bodyStart:],
	}, true
}

// oggChecksum sums a page as if its checksum field were zero. Ogg's CRC is the
// IEEE one with every bit order reversed, and mirroring the input to use the
// processor's instructions beats a table.
func oggChecksum(page []byte) uint32 {
	var mirrored [1024]byte
	crc := ^uint32(0)
	for done := 0; done < len(page); done += len(mirrored) {
		n := copy(mirrored[:], page[done:])
		if done == 0 {
			clear(mirrored[22:26])
		}
		for i := 0; i < n; i += 8 {
			binary.BigEndian.PutUint64(mirrored[i:], bits.Reverse64(binary.LittleEndian.Uint64(mirrored[i:])))
		}
		crc = crc32.Update(crc, crc32.IEEETable, mirrored[:n])
	}
	return bits.Reverse32(^crc)
}

// findOggPage returns the first page that starts in [from, to).
func findOggPage(src *source, from, to int64) (oggPage, bool) {
	for misses := 0; misses < maxFalseStarts; {
		off := src.find('O', from, to)
		if off < 0 {
			break
		}
		if src.has(off, "OggS") {
			if p, ok := oggPageAt(src, off); ok {
				return p, true
			}
			misses++
		}
		from = off + 1
	}
	return oggPage{}, false
}

// anchors reports whether decoding can pick up at the page's granule position.
// That takes a whole packet to prime the decoder, and a position that the end
// of the stream has not cut back.
func (p oggPage) anchors() bool {
	whole := 0
	if p.continued {
		whole--
	}
	for _, n := range p.segments {
		if n < oggFullSegment {
			whole++
		}
	}
	return whole > 0 && p.granule > 0 && !p.last
}

// An oggReader joins the pages of one logical stream into packets.
type oggReader struct {
	src    *source
	serial uint32
	offset int64 // of the next page

	page    oggPage // the one last read
	started bool    // whether there is one
	skipped bool    // whether pages are missing before it

	store   []byte // the packets of the page, then the start of an unfinished one
	used    int    // where in store that one starts
	packets [][]byte
	orphan  bool // whether the unfinished packet's start was never seen
}

// moveTo makes the page at off the next to be read.
func (r *oggReader) moveTo(off int64) {
	*r = oggReader{src: r.src, serial: r.serial, offset: off, store: r.store[:0], packets: r.packets[:0]}
}

// next reads a page and returns the packets that end on it, which last until
// the next call. It fails where there is no intact page.
func (r *oggReader) next() ([][]byte, bool) {
	for {
		p, ok := oggPageAt(r.src, r.offset)
		if !ok {
			return nil, false
		}
		r.offset = p.end
		if p.serial == r.serial {
			r.skipped = r.started && p.sequence != r.page.sequence+1
			r.split(p)
			r.page, r.started = p, true
			return r.packets, true
		}
	}
}

func (r *oggReader) split(p oggPage) {
	unfinished := r.store[r.used:]
	if !p.continued || r.skipped {
		unfinished = nil
	}
	r.orphan = p.continued && (r.orphan || len(unfinished) == 0)
	r.store, r.used, r.packets = append(r.store[:0], unfinished...), 0, r.packets[:0]
	body := p.body
	for _, n := range p.segments {
		if !r.orphan && len(r.store)-r.used < maxPacketSize {
			r.store = append(r.store, body[:n]...)
		}
		body = body[n:]
		if n < oggFullSegment {
			if !r.orphan {
				r.packets = append(r.packets, r.store[r.used:])
			}
			r.used, r.orphan = len(r.store), false
		}
	}
}
