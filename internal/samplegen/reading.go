package main

// soundFont is a sampled instrument and the credit that it is owed.
type soundFont struct {
	path, debianPackage, credit string
}

var (
	fluidR3 = soundFont{
		path:          "/usr/share/sounds/sf2/FluidR3_GM.sf2",
		debianPackage: "fluid-soundfont-gm",
		credit:        "Fluid (R3) GM sound font (© 2000–2002, 2008 Frank Wen, © 2008 Toby Smithe; MIT licence)",
	}
	museScoreGeneral = soundFont{
		path:          "/usr/share/sounds/sf3/MuseScore_General_Lite.sf3",
		debianPackage: "musescore-general-soundfont-small",
		credit: "MuseScore General Lite sound font (© 2018–2021 S. Christian Collins, after work by Frank Wen " +
			"and Michael Cowgill; MIT licence, parts public domain or CC0)",
	}
)

// pedalling is a way of using the sustaining pedal.
type pedalling int

const (
	noPedal pedalling = iota
	pedalAsMarked
	pedalEachBar
)

// tempoChange takes the tempo from one multiple of the reading's to another
// in the course of some bars.
type tempoChange struct {
	span
	from, to float64
}

// reading is the set of choices that makes one performance of a piece.
type reading struct {
	// name tells the performance from the other, in titles and file names.
	name string
	// manner describes it in the records.
	manner string
	font   soundFont

	// tempo is in quarter notes a minute.
	tempo float64
	// rubato is how much slower the ends of a phrase are than its middle, as a fraction.
	rubato float64
	// breath is how much the last eighth note of a phrase is lengthened, as a fraction.
	breath float64
	// ritardando is how much longer the beats have become by the end, as a fraction.
	ritardando float64
	changes    []tempoChange

	// swell is the rise in MIDI velocity towards the middle of a phrase.
	swell float64
	// echo is the fall in MIDI velocity when a bar is repeated.
	echo float64
	// leftHand is how far in MIDI velocity the accompaniment stays below the tune.
	leftHand float64
	// touch is the part of its length for which an unslurred note is held.
	touch     float64
	pedalling pedalling
}
