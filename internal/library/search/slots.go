package search

import (
	"encoding/binary"
	"math/bits"
	"slices"
)

// slots is a set of them as it is stored: two bytes for each, or if that would be
// longer, a bit for every slot of the block. One more byte then makes the length odd.
type slots []byte

const bitmapSize = blockSize/8 + 1

func (s slots) isBitmap() bool { return len(s) == bitmapSize }

func (s slots) count() (n int) {
	if !s.isBitmap() {
		return len(s) / 2
	}
	for ; len(s) >= 8; s = s[8:] {
		n += bits.OnesCount64(binary.LittleEndian.Uint64(s))
	}
	return n
}

// orInto adds some bits to the value of each of the slots.
func orInto[T ~uint8 | ~uint16 | ~uint64](values []T, s slots, added T) {
	if !s.isBitmap() {
		for ; len(s) >= 2; s = s[2:] {
			values[binary.LittleEndian.Uint16(s)] |= added
		}
		return
	}
	for first := 0; len(s) >= 8; first, s = first+64, s[8:] {
		for set := binary.LittleEndian.Uint64(s); set != 0; set &= set - 1 {
			values[first+bits.TrailingZeros64(set)] |= added
		}
	}
}

// edited gives the set without some slots and with others, in the space of buffer.
func (s slots) edited(buffer slots, removed, added []slot) slots {
	if !s.isBitmap() && len(s)+2*len(added) < bitmapSize {
		buffer = buffer[:0]
		for slices.Sort(removed); len(s) >= 2; s = s[2:] {
			if _, goes := slices.BinarySearch(removed, slot(binary.LittleEndian.Uint16(s))); !goes {
				buffer = append(buffer, s[:2]...)
			}
		}
		for _, at := range added {
			buffer = binary.LittleEndian.AppendUint16(buffer, uint16(at))
		}
		return buffer
	}
	buffer = append(buffer[:0], make([]byte, bitmapSize)...)
	if s.isBitmap() {
		copy(buffer, s)
	} else {
		for ; len(s) >= 2; s = s[2:] {
			at := binary.LittleEndian.Uint16(s)
			buffer[at/8] |= 1 << (at % 8)
		}
	}
	for _, at := range removed {
		buffer[at/8] &^= 1 << (at % 8)
	}
	for _, at := range added {
		buffer[at/8] |= 1 << (at % 8)
	}
	if buffer.count() == 0 {
		return buffer[:0]
	}
	return buffer
}
