package main

import "reprise/internal/catalog"

type composer struct {
	name, uniformName string
	variants          []string
	born, died        catalog.Date
}

// piece is all that is known of a work beyond its notes, which are in scores/NAME.ly.
type piece struct {
	name                   string
	composer               composer
	title, uniformTitle    string
	otherTitles            []string
	date                   catalog.Date
	key, instrument, genre string
	// about is a note on the work, and editorial one on the score.
	about, editorial string

	scale    pitchClasses
	sections []section
	// order writes out the repeats.
	order    []span
	readings [2]reading
}

func (p piece) recordingTitle(r reading) string { return p.title + " (" + r.name + ", synthesized)" }

// part keeps the tables of form short enough to read.
func part(label, first, last string, parts ...section) section {
	return section{label: label, span: span{first, last}, parts: parts}
}

// pieces is in the order of IDs. Bookmarks hold those IDs, so add only at the end.
var pieces = []piece{minuet, prelude, elise}

var naturals = pitchClasses{0, 2, 4, 5, 7, 9, 11}

var minuet = piece{
	name:         "minuet",
	composer:     composer{"Christian Petzold", "Petzold, Christian", []string{"Pezold, Christian"}, "1677", "1733"},
	title:        "Minuet in G major",
	uniformTitle: "Minuet, harpsichord, BWV Anh. 114, G major",
	otherTitles:  []string{"Menuet in G", "Notebook for Anna Magdalena Bach. Minuet, BWV Anh. 114"},
	date:         "ca. 1725",
	key:          "G major", instrument: "Harpsichord", genre: "Minuets",
	about: "In binary form, with both parts repeated. It was copied into the 1725 Notebook for Anna Magdalena Bach, " +
		"and was long thought to be by Johann Sebastian Bach.",
	editorial: "The tempo mark, dynamics and slurs are editorial.",

	scale: pitchClasses{0, 2, 4, 6, 7, 9, 11},
	sections: []section{
		part("A: first part", "1", "16",
			part("Antecedent, to a half cadence", "1", "8"),
			part("Consequent, to a full cadence", "9", "16")),
		part("B: second part", "17", "32",
			part("Modulation to D major", "17", "24"),
			part("Return to G major", "25", "32")),
	},
	order: []span{{"1", "16"}, {"1", "16"}, {"17", "32"}, {"17", "32"}},
	readings: [2]reading{
		{
			name: "brisk", manner: "a steady dance tempo, a detached touch, both repeats", font: fluidR3,
			tempo: 144, rubato: 0.03, breath: 0.08, ritardando: 0.3,
			swell: 4, echo: 6, leftHand: 10, touch: 0.72,
		},
		{
			name: "gentle", manner: "a slow tempo that yields at each cadence, legato, both repeats", font: museScoreGeneral,
			tempo: 108, rubato: 0.22, breath: 0.45, ritardando: 0.45,
			changes: []tempoChange{{span{"17", "22"}, 1.03, 1.09}, {span{"25", "28"}, 0.94, 0.97}},
			swell:   8, echo: 8, leftHand: 13, touch: 0.96,
		},
	},
}

var prelude = piece{
	name:         "prelude",
	composer:     composer{"Johann Sebastian Bach", "Bach, Johann Sebastian", []string{"Bach, J. S."}, "1685", "1750"},
	title:        "Prelude in C major",
	uniformTitle: "Wohltemperierte Klavier, 1. T. Nr. 1. Präludium",
	otherTitles:  []string{"Prelude no. 1, BWV 846", "Well-Tempered Clavier, Book I. Prelude in C major"},
	date:         "1722",
	key:          "C major", instrument: "Keyboard", genre: "Preludes",
	about:     "The first piece of The Well-Tempered Clavier: one broken-chord figure, with a new harmony in each bar.",
	editorial: "The tempo marks, dynamics and slurs are editorial.",

	scale: naturals,
	sections: []section{
		part("Opening: C major established", "1", "4"),
		part("The bass descends an octave", "5", "19",
			part("Sequence and cadence in G major", "5", "11"),
			part("Sequence and cadence in C major", "12", "19")),
		part("The dominant", "20", "31",
			part("Chromatic approach", "20", "23"),
			part("Dominant pedal", "24", "31")),
		part("Coda: tonic pedal", "32", "35"),
	},
	order: []span{{"1", "35"}},
	readings: [2]reading{
		{
			name: "flowing", manner: "an even, moving tempo without pedal", font: fluidR3,
			tempo: 84, rubato: 0.03, breath: 0.04, ritardando: 0.45,
			swell: 4, leftHand: 3, touch: 0.98,
		},
		{
			name: "reflective", manner: "a slow, free tempo that presses on over the dominant pedal, with pedal", font: museScoreGeneral,
			tempo: 62, rubato: 0.24, breath: 0.3, ritardando: 0.4,
			changes: []tempoChange{{span{"20", "23"}, 1, 0.92}, {span{"24", "29"}, 0.98, 1.16}, {span{"30", "31"}, 1.16, 1}},
			swell:   7, leftHand: 4, touch: 1, pedalling: pedalEachBar,
		},
	},
}

var elise = piece{
	name:         "elise",
	composer:     composer{"Ludwig van Beethoven", "Beethoven, Ludwig van", nil, "1770", "1827"},
	title:        "Für Elise",
	uniformTitle: "Bagatelles, piano, WoO 59, A minor",
	otherTitles:  []string{"Bagatelle in A minor", "For Elise"},
	date:         "1810",
	key:          "A minor", instrument: "Piano", genre: "Bagatelles",
	about: "A rondo in five parts, A B A C A, first published in 1867.",
	editorial: "Most dynamics, slurs and pedal marks are editorial. In bar 7 and its returns the right hand " +
		"has the familiar E, where some editions print D. First and second endings share a bar number.",

	scale: naturals,
	sections: []section{
		part("A: refrain", "0", "22b",
			part("a: theme in A minor", "0", "8b"),
			part("b: contrast in C major", "9", "14"),
			part("a: theme returns", "15", "22b")),
		part("B: first episode", "23", "37",
			part("Melody in F major", "23", "29"),
			part("Passagework in C major", "30", "33"),
			part("Retransition on the dominant", "34", "37")),
		part("A: second refrain", "38", "58",
			part("a: theme in A minor", "38", "45"),
			part("b: contrast in C major", "46", "51"),
			part("a: theme returns", "52", "58")),
		part("C: second episode", "59", "81",
			part("Chords over a tonic pedal", "59", "67"),
			part("Turn to B-flat major", "68", "76"),
			part("Arpeggios and chromatic descent", "77", "81")),
		part("A: last refrain", "82", "103",
			part("a: theme in A minor", "82", "89"),
			part("b: contrast in C major", "90", "95"),
			part("a: theme and close", "96", "103")),
	},
	order: []span{{"0", "8a"}, {"0", "7"}, {"8b", "22a"}, {"9", "21"}, {"22b", "103"}},
	readings: [2]reading{
		{
			name: "steady", manner: "one moving tempo throughout, both repeats", font: fluidR3,
			tempo: 76, rubato: 0.04, breath: 0.04, ritardando: 0.5,
			swell: 4, echo: 3, leftHand: 10, touch: 0.88, pedalling: pedalAsMarked,
		},
		{
			name: "lyrical", manner: "a lingering refrain and more urgent episodes, both repeats", font: museScoreGeneral,
			tempo: 58, rubato: 0.26, breath: 0.15, ritardando: 0.6,
			changes: []tempoChange{
				{span{"23", "29"}, 1.02, 1.08}, {span{"30", "34"}, 1.14, 1.14}, {span{"35", "37"}, 1.08, 0.9},
				{span{"59", "73"}, 1.1, 1.2}, {span{"74", "76"}, 1.1, 0.98}, {span{"77", "81"}, 1.04, 1.1},
			},
			swell: 8, echo: 5, leftHand: 12, touch: 0.95, pedalling: pedalAsMarked,
		},
	},
}
