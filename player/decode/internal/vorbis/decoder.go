// Package vorbis decodes the packets of mono and stereo sound in Vorbis I.
package vorbis

import (
	"math"
	"math/bits"
)

const maxChannels = 2

// channel is one channel's part of the packet being decoded.
type channel struct {
	heights []height // none if it is silent
	// coded means that the packet has a residue for it, if only for the channel that it is coupled to.
	coded    bool
	spectrum []float32
	// The folded blocks of this packet and the one before.
	block, earlier []float64
}

// Decoder decodes the packets of one stream, in order.
type Decoder struct {
	modes    []mode
	channels []channel
	packet   bitReader
	previous *transform // nil before the first packet
	out      [][2]float64
}

// NewDecoder takes a setup header without its signature. There must be 1 or 2
// channels, and the short and long block sizes must be powers of two from 64.
func NewDecoder(setup []byte, channels int, blockSizes [2]int) (*Decoder, error) {
	s := setupReader{channels: make([]channel, channels)}
	s.load(setup)
	modes := s.modes([2]*transform{newTransform(blockSizes[0]), newTransform(blockSizes[1])})
	if s.err != nil {
		return nil, s.err
	}
	lines := blockSizes[1] / 2
	for i := range s.channels {
		s.channels[i] = channel{spectrum: make([]float32, lines), block: make([]float64, lines), earlier: make([]float64, lines)}
	}
	return &Decoder{modes: modes, channels: s.channels, out: make([][2]float64, lines)}, nil
}

func (d *Decoder) modeBits() int { return bits.Len(uint(len(d.modes) - 1)) }

// modeOf gives nil for a packet that holds no sound.
func (d *Decoder) modeOf(packet []byte) *mode {
	if len(packet) == 0 || packet[0]&1 == 1 {
		return nil
	}
	if number := int(packet[0]>>1) & (1<<d.modeBits() - 1); number < len(d.modes) {
		return &d.modes[number]
	}
	return nil
}

// BlockSize tells a packet's size without decoding it, or gives 0 if it holds no sound.
func (d *Decoder) BlockSize(packet []byte) int {
	if m := d.modeOf(packet); m != nil {
		return 2 * m.transform.lines()
	}
	return 0
}

// Reset forgets the packet before.
func (d *Decoder) Reset() { d.previous = nil }

// Decode gives the samples from the middle of the block before to the middle of
// this one, so none for the first. They last until the next call. A packet that
// is cut short gives what it has, as the format allows.
func (d *Decoder) Decode(packet []byte) [][2]float64 {
	m := d.modeOf(packet)
	if m == nil {
		return nil
	}
	d.packet.load(packet)
	if d.packet.read(1 + d.modeBits()); m.long {
		d.packet.read(2) // the sizes of its neighbours, which tell that themselves
	}
	d.readSpectra(m)
	for i := range d.channels {
		c := &d.channels[i]
		if c.block, c.earlier = c.earlier[:len(c.spectrum)], c.block; len(c.heights) == 0 {
			clear(c.block)
			continue
		}
		m.floorOf(c).shape(c.spectrum, c.heights)
		m.transform.fold(c.block, c.spectrum)
	}
	previous := d.previous
	if d.previous = m.transform; previous == nil {
		return nil
	}
	return d.join(previous, m.transform)
}

func (d *Decoder) readSpectra(m *mode) {
	for i := range d.channels {
		c := &d.channels[i]
		c.heights = m.floorOf(c).decode(c.heights[:0], &d.packet)
		c.coded, c.spectrum = len(c.heights) > 0, c.spectrum[:m.transform.lines()]
		clear(c.spectrum)
	}
	for _, pair := range m.couplings {
		either := pair.magnitude.coded || pair.angle.coded
		pair.magnitude.coded, pair.angle.coded = either, either
	}
	for _, sub := range m.submaps {
		sub.residue.decode(sub.channels, &d.packet)
	}
	for i := len(m.couplings) - 1; i >= 0; i-- {
		uncouple(m.couplings[i].magnitude.spectrum, m.couplings[i].angle.spectrum)
	}
}

// uncouple leaves the magnitude in the first channel for a positive angle, and else in
// the second. The other channel lies the angle's size from it, towards and beyond zero.
// Signs are as good as random, so masks choose, and not branches.
func uncouple(magnitudes, angles []float32) {
	const sign = 1 << 31
	positive := func(value float32) uint32 { return uint32(-int64(int32(math.Float32bits(value))) >> 63) }
	for i, magnitude := range magnitudes {
		step, first := math.Float32bits(angles[i])^(sign&^positive(magnitude)), positive(angles[i])
		magnitudes[i], angles[i] = magnitude+math.Float32frombits(step&^first), magnitude-math.Float32frombits(step&first)
	}
}

func (d *Decoder) join(previous, current *transform) [][2]float64 {
	out, slope := d.out[:(previous.lines()+current.lines())/2], current.slope
	if previous.lines() < current.lines() {
		slope = previous.slope
	}
	for side := range d.channels {
		overlap(out, side, d.channels[side].earlier, d.channels[side].block, slope)
	}
	if len(d.channels) == 1 {
		for i := range out {
			out[i][1] = out[i][0]
		}
	}
	return out
}
