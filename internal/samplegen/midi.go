package main

import (
	"cmp"
	"encoding/binary"
	"slices"
	"time"
)

const (
	// decay is the time left after the last release for the room to fall silent.
	decay = 1500 * time.Millisecond
	// latency is how long FluidSynth takes to sound a note. Notes are sent that much early.
	latency = 4 * time.Millisecond
)

// encodeMIDI writes a format 0 file for General MIDI's first instrument, the piano.
func encodeMIDI(p *performance) []byte {
	const (
		noteOff, noteOn, control = 0x80, 0x90, 0xB0
		sustain, reverbSend      = 64, 91
		// At MIDI's default tempo this makes a tick one millisecond.
		ticksPerQuarter = 500
	)
	type event struct {
		at   time.Duration
		data [3]byte
	}
	events := []event{{0, [3]byte{control, reverbSend, 70}}}
	for _, s := range p.strokes {
		events = append(events,
			event{s.on - latency, [3]byte{noteOn, byte(s.key), byte(s.velocity)}},
			event{s.off - latency, [3]byte{noteOff, byte(s.key), 0}})
	}
	for _, pedal := range p.pedal {
		events = append(events,
			event{pedal.down, [3]byte{control, sustain, 127}},
			event{pedal.up, [3]byte{control, sustain, 0}})
	}
	slices.SortStableFunc(events, func(a, b event) int { return cmp.Compare(a.at, b.at) })
	endOfTrack := event{p.end + decay, [3]byte{0xFF, 0x2F, 0}}

	var track []byte
	var now int64
	for _, e := range append(events, endOfTrack) {
		track = appendVariableLength(track, uint32(e.at.Milliseconds()-now))
		track = append(track, e.data[:]...)
		now = e.at.Milliseconds()
	}
	file := binary.BigEndian.AppendUint16([]byte("MThd\x00\x00\x00\x06\x00\x00\x00\x01"), ticksPerQuarter)
	file = binary.BigEndian.AppendUint32(append(file, "MTrk"...), uint32(len(track)))
	return append(file, track...)
}

func appendVariableLength(data []byte, value uint32) []byte {
	for shift := 28; shift > 0; shift -= 7 {
		if value>>shift > 0 {
			data = append(data, byte(value>>shift)|0x80)
		}
	}
	return append(data, byte(value)&0x7F)
}
