package vorbis

import (
	"cmp"
	"math/bits"
	"slices"
	"sort"
)

const (
	longestCode = 32
	// quickBits is the length of the longest code that is found by one look.
	quickBits = 10
)

// match is a codebook's entry above the eight bits of its code's length. 0 is none.
type match uint32

func (m match) entry() int   { return int(m >> 8) }
func (m match) length() uint { return uint(m & 0xFF) }

// codeword has its first bit highest.
type codeword struct {
	bits uint32
	match
}

// huffman finds the entry whose code comes next in a packet.
type huffman struct {
	quick [1 << quickBits]match
	long  []codeword // in order
}

// assign gives each entry in turn the lowest free code of its length, or none for a
// length of 0. It reports whether there were codes enough.
func (h *huffman) assign(lengths []uint8) bool {
	// The tree never has two free branches at one depth, and the deepest is the lowest.
	var branches [longestCode + 1]uint32
	free := [longestCode + 1]bool{0: true}
	var used int
	var last codeword
	for entry, length := range lengths {
		if length == 0 {
			continue
		}
		depth := int(length)
		for depth >= 0 && !free[depth] {
			depth--
		}
		if depth < 0 {
			return false
		}
		last, free[depth] = codeword{branches[depth], match(entry)<<8 | match(length)}, false
		for depth++; depth <= int(length); depth++ {
			branches[depth], free[depth] = last.bits|1<<(longestCode-depth), true
		}
		h.add(last)
		used++
	}
	if used == 1 { // a lone entry answers to any bits
		for i := range h.quick {
			h.quick[i] = last.match
		}
	}
	slices.SortFunc(h.long, func(a, b codeword) int { return cmp.Compare(a.bits, b.bits) })
	return true
}

func (h *huffman) add(code codeword) {
	if code.length() > quickBits {
		h.long = append(h.long, code)
		return
	}
	for i := int(bits.Reverse32(code.bits)); i < len(h.quick); i += 1 << code.length() {
		h.quick[i] = code.match
	}
}

// next reads a code. What it gives means nothing if the packet has then ended.
func (h *huffman) next(r *bitReader) int {
	found := h.quick[r.peek()%(1<<quickBits)]
	if found == 0 {
		found = h.search(r)
	}
	r.at += found.length()
	return found.entry()
}

// search finds a long code. Bits that are no code end the packet.
func (h *huffman) search(r *bitReader) match {
	ahead := bits.Reverse32(uint32(r.peek()))
	i := sort.Search(len(h.long), func(i int) bool { return h.long[i].bits > ahead }) - 1
	if i < 0 || (h.long[i].bits^ahead)>>(longestCode-h.long[i].length()) != 0 {
		r.abandon()
		return 0
	}
	return h.long[i].match
}
