package main

import (
	"slices"
	"time"
)

// ornamentNote is the length of the quick notes of an ornament, whatever the tempo.
const ornamentNote = 65 * time.Millisecond

// pitchClasses is a scale, in semitones above C.
type pitchClasses []int

// neighbour gives the next key of the scale above (step 1) or below (step -1).
func (s pitchClasses) neighbour(key, step int) int {
	for key += step; !slices.Contains(s, key%12); {
		key += step
	}
	return key
}

// ornament writes out a sign, keeping the stroke's start and end.
func ornament(main stroke, s sign, scale pitchClasses) []stroke {
	above, below := scale.neighbour(main.key, 1), scale.neighbour(main.key, -1)
	switch s {
	case mordent:
		return divide(main, ornamentNote, ornamentNote, main.key, below, main.key)
	case prall:
		return divide(main, ornamentNote, ornamentNote, above, main.key, above, main.key)
	case turn:
		// The only turn in these pieces stands after its note.
		half := (main.off - main.on) / 2
		return divide(main, half, half/4, main.key, above, main.key, below, main.key)
	default:
		return []stroke{main}
	}
}

// divide plays keys in the time of one stroke. The last takes the time that remains.
func divide(main stroke, first, others time.Duration, keys ...int) []stroke {
	const lighter = 7
	strokes := []stroke{{key: keys[0], velocity: main.velocity, on: main.on, off: main.on + first}}
	for i, key := range keys[1:] {
		on := strokes[i].off
		strokes = append(strokes, stroke{key: key, velocity: main.velocity - lighter, on: on, off: on + others})
	}
	last := &strokes[len(strokes)-1]
	last.off = max(last.off, main.off)
	return strokes
}
