// Package bitstream reads bits from a byte slice, most significant first.
package bitstream

import (
	"encoding/binary"
	"math/bits"
)

// PeekBits is the number of bits that [Reader.Peek] is sure to return.
const PeekBits = 57

// Reader reads zeros past the end of its data, so that a decoder's inner loops
// need no error checks. Ask [Reader.Overrun] afterwards.
type Reader struct {
	Data []byte
	// Pos is the offset of the next bit. It must not be negative.
	Pos int
}

// Peek returns the coming bits at the top of a word, without consuming them.
func (r *Reader) Peek() uint64 {
	if i := r.Pos >> 3; i+8 <= len(r.Data) {
		return binary.BigEndian.Uint64(r.Data[i:]) << (r.Pos & 7)
	}
	var tail [8]byte
	copy(tail[:], r.Data[min(r.Pos>>3, len(r.Data)):])
	return binary.BigEndian.Uint64(tail[:]) << (r.Pos & 7)
}

// Uint reads an unsigned number of up to 31 bits.
func (r *Reader) Uint(n int) int {
	v := r.Peek() >> (64 - n)
	r.Pos += n
	return int(v)
}

// Int reads a two's complement number of up to [PeekBits] bits.
func (r *Reader) Int(n int) int64 {
	if n == 0 {
		return 0
	}
	v := int64(r.Peek()) >> (64 - n)
	r.Pos += n
	return v
}

// Bool reads one bit.
func (r *Reader) Bool() bool { return r.Uint(1) == 1 }

// Unary counts the zeros before the next one, and consumes that too.
func (r *Reader) Unary() int {
	start := r.Pos
	for !r.Overrun() {
		if zeros := bits.LeadingZeros64(r.Peek()); zeros < PeekBits {
			r.Pos += zeros + 1
			return r.Pos - start - 1
		}
		r.Pos += PeekBits
	}
	return 0
}

// Overrun reports whether more bits were read than there are.
func (r *Reader) Overrun() bool { return r.Pos > 8*len(r.Data) }
