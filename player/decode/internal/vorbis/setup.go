package vorbis

import (
	"errors"
	"math/bits"
	"slices"
)

var (
	// ErrCorrupt refuses a setup header that breaks the format's rules.
	ErrCorrupt = errors.New("the setup header is corrupt")
	// ErrFloor0 refuses the kind of floor that only beta encoders wrote.
	ErrFloor0 = errors.New("floor 0 is not decoded")
)

// mode is a kind of packet.
type mode struct {
	transform *transform
	long      bool
	*mapping
}

// mapping says how each channel is coded.
type mapping struct {
	couplings []coupling
	submaps   []submap
}

// coupling is two channels that are coded as a magnitude and an angle.
type coupling struct{ magnitude, angle *channel }

// submap is the channels that share a floor and a residue.
type submap struct {
	channels []*channel
	floor    *floor
	residue  *residue
}

// setupReader follows section 4.2.4 of the specification. After a fault it
// goes on with harmless values, so that only the end need check.
type setupReader struct {
	bitReader
	err      error
	values   int // asked for by the codebooks so far
	channels []channel
	books    []codebook
	floors   []floor
	residues []residue
}

// require notes a broken rule, and reports whether all is still well.
func (s *setupReader) require(rule bool) bool {
	if s.err == nil && (!rule || s.ended()) {
		s.err = ErrCorrupt
	}
	return s.err == nil
}

// below reads a number of n bits that must be less than limit.
func (s *setupReader) below(n, limit int) int {
	if value := s.read(n); s.require(value < limit) {
		return value
	}
	return 0
}

func (s *setupReader) book() *codebook { return &s.books[s.below(8, len(s.books))] }

// list reads a count of n bits, and then that many things and one more.
func list[T any](s *setupReader, n int, read func(*T)) []T {
	things := make([]T, s.read(n)+1)
	for i := 0; i < len(things) && s.err == nil; i++ {
		read(&things[i])
	}
	return things
}

func (s *setupReader) modes(transforms [2]*transform) []mode {
	s.books = list(s, 8, s.codebook)
	list(s, 6, func(*struct{}) { s.read(16) }) // placeholders for time transforms
	s.floors = list(s, 6, s.floor)
	s.residues = list(s, 6, s.residue)
	mappings := list(s, 6, s.mapping)
	modes := list(s, 6, func(m *mode) {
		size := s.read(1)
		s.below(16, 1) // the one kind of window
		s.below(16, 1) // and of transform
		*m = mode{transforms[size], size == 1, &mappings[s.below(8, len(mappings))]}
	})
	s.require(s.flag())
	return modes
}

func (s *setupReader) mapping(m *mapping) {
	s.below(16, 1) // the one kind of mapping
	count := 1
	if s.flag() {
		count += s.read(4)
	}
	if s.flag() {
		width := bits.Len(uint(len(s.channels) - 1))
		m.couplings = list(s, 8, func(c *coupling) {
			*c = coupling{&s.channels[s.read(width)], &s.channels[s.read(width)]}
			s.require(c.magnitude != c.angle)
		})
	}
	s.below(2, 1) // reserved
	m.submaps = make([]submap, count)
	for i := range s.channels {
		sub := &m.submaps[0]
		if count > 1 {
			sub = &m.submaps[s.below(4, count)]
		}
		sub.channels = append(sub.channels, &s.channels[i])
	}
	for i := range m.submaps {
		s.read(8) // a placeholder
		m.submaps[i].floor, m.submaps[i].residue = &s.floors[s.below(8, len(s.floors))], &s.residues[s.below(8, len(s.residues))]
	}
}

// floorOf gives the floor of one of the mapping's channels.
func (m *mapping) floorOf(c *channel) *floor {
	for _, sub := range m.submaps {
		if slices.Contains(sub.channels, c) {
			return sub.floor
		}
	}
	return nil
}
