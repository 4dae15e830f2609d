package main

import (
	"encoding/json"
	"fmt"
	"io"
)

// tick is musical time. The resolution is shared with scores/facts.ily.
type tick int

const (
	quarter   tick = 96
	eighth         = quarter / 2
	sixteenth      = quarter / 4
)

// hand is the name of a staff in the LilyPond sources.
type hand string

const (
	rightHand hand = "right"
	leftHand  hand = "left"
)

// sign is LilyPond's name for an articulation or ornament.
type sign string

const (
	staccato sign = "staccato"
	mordent  sign = "mordent"
	prall    sign = "prall"
	turn     sign = "turn"
)

// note is a written note. Key is its MIDI number. Tied and Slurred both look
// forward, to the next note of the voice.
type note struct {
	At, Length           tick
	Key                  int
	Hand                 hand
	Grace, Tied, Slurred bool
	Sign                 sign
}

// mark is a bar number, dynamic or pedal sign.
type mark struct {
	At   tick
	Text string
}

// system is a line of music. Its edges are those of the staff lines, and like
// StaffSpace are fractions of the page.
type system struct {
	Page                                 int
	Start, End                           tick
	Left, Right, Top, Bottom, StaffSpace float64
}

// barline is one that stands inside a system rather than at either end.
type barline struct {
	At tick
	X  float64
}

// facts is what scores/facts.ily reports, with repeats not written out.
type facts struct {
	notes                 []note
	bars, dynamics, pedal []mark
	systems               []system
	barlines              []barline
}

func readFacts(r io.Reader) (*facts, error) {
	var f facts
	decoder := json.NewDecoder(r)
	decoder.DisallowUnknownFields()
	for decoder.More() {
		var line struct {
			Note                *note
			Bar, Dynamic, Pedal *mark
			System              *system
			Barline             *barline
		}
		if err := decoder.Decode(&line); err != nil {
			return nil, fmt.Errorf("reading LilyPond's report: %w", err)
		}
		switch {
		case line.Note != nil:
			f.notes = append(f.notes, *line.Note)
		case line.Bar != nil:
			f.bars = append(f.bars, *line.Bar)
		case line.Dynamic != nil:
			f.dynamics = append(f.dynamics, *line.Dynamic)
		case line.Pedal != nil:
			f.pedal = append(f.pedal, *line.Pedal)
		case line.System != nil:
			f.systems = append(f.systems, *line.System)
		case line.Barline != nil:
			f.barlines = append(f.barlines, *line.Barline)
		}
	}
	return &f, nil
}
