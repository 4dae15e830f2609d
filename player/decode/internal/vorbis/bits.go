package vorbis

import "encoding/binary"

// bitReader reads a packet, least significant bit first. Past the end it gives zeros.
type bitReader struct {
	padded []byte // the packet and a word of zeros
	size   uint   // of the packet, in bytes
	at     uint   // in bits
}

func (r *bitReader) load(packet []byte) {
	r.padded = binary.LittleEndian.AppendUint64(append(r.padded[:0], packet...), 0)
	r.size, r.at = uint(len(packet)), 0
}

// peek gives at least the next 57 bits.
func (r *bitReader) peek() uint64 {
	return binary.LittleEndian.Uint64(r.padded[min(r.at>>3, r.size):]) >> (r.at & 7)
}

// read takes up to 32 bits.
func (r *bitReader) read(n int) int {
	value := r.peek() & (1<<n - 1)
	r.at += uint(n)
	return int(value)
}

func (r *bitReader) flag() bool { return r.read(1) == 1 }

// ended reports whether more has been read than the packet holds.
func (r *bitReader) ended() bool { return r.at > 8*r.size }

// abandon gives up the rest of the packet.
func (r *bitReader) abandon() { r.at = 8*r.size + 1 }
