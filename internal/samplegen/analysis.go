package main

import "reprise/timeline"

// moment is a place in the score: a bar, and the sixteenths gone by in it.
type moment struct {
	bar        string
	sixteenths int
}

// unit is a bubble of the sample timeline. A phrase has a start, and runs up to
// the next. A part or a section has units inside it instead.
type unit struct {
	label  string
	note   timeline.Note
	inside []unit

	start moment
	// overlap means that the phrase begins on the last chord of the one before.
	overlap bool
	markers []marker
}

// marker stands on the downbeat of a bar.
type marker struct {
	bar, label string
	note       timeline.Note
}

func over(label string, note timeline.Note, inside ...unit) unit {
	return unit{label: label, note: note, inside: inside}
}

func phrase(label string, start moment, note timeline.Note, markers ...marker) unit {
	return unit{label: label, note: note, start: start, markers: markers}
}

func overlapping(u unit) unit {
	u.overlap = true
	return u
}

// theme is the refrain's eight bars, wherever they come. It takes the bars of the two cadences.
func theme(label string, start moment, fourth, eighth string, note timeline.Note) unit {
	return over(label, note,
		phrase("ant.", start,
			"The <b>antecedent</b>. E and its neighbour D♯ rock with no bass, and then broken chords pass from hand to hand: i, V, i.",
			marker{fourth, "IAC", "An <b>imperfect authentic cadence</b>: V to i, but the melody rests on C, the third, so it sounds like a comma."}),
		phrase("cons.", moment{fourth, 4},
			"The <b>consequent</b> starts the same way, but turns <i>down</i> through C and B to A. Opening and answer make a <b>parallel period</b>.",
			marker{eighth, "PAC", "A <b>perfect authentic cadence</b>: V to i with the tonic in both melody and bass, like a full stop."}))
}

// middle is the refrain's contrast. It takes the bar of its upbeat, and that of its cadence.
func middle(upbeat, cadence string, note timeline.Note) unit {
	return over("b", note,
		phrase("seq.", moment{upbeat, 3},
			"A <b>sequence</b>: one figure, a step lower each time, so the long notes spell E, D, C, B. The chords are C major, G major, A minor and E major.",
			marker{cadence, "HC", "A <b>half cadence</b>: the phrase stops on V of A minor, and waits."}),
		phrase("on V", moment{cadence, 3},
			"Bare E’s climb through the octaves, and the hands trade D♯ and E. Try to say <i>exactly</i> where the theme begins."))
}

const eliseDescription = "A model-labelled analysis in three levels: sections, parts and phrases. " +
	"A language model made it from the score, and other readings are possible. Bar numbers are those of the sample score."

const eliseNote timeline.Note = "A <b>five-part rondo</b>, A B A′ C A″: a refrain in A minor comes back after each of two episodes. " +
	"Most phrases begin on an <i>upbeat</i>, just before the barline. The markers are cadences: " +
	"<b>PAC</b> is perfect authentic, <b>IAC</b> imperfect authentic, and <b>HC</b> half."

// eliseAnalysis is in the order played, with the repeats written out.
var eliseAnalysis = []unit{
	over("A", "The <b>refrain</b>, bars 1–22, in A minor. It is a small form of its own, a <b>rounded binary</b>: a, repeated, and then b and a′, repeated together.",
		theme("a", moment{"0", 0}, "4", "8a", "The <b>theme</b>, bars 1–8, <i>pianissimo</i>. It needs only two chords, i and V."),
		theme("a", moment{"0", 0}, "4", "8b", "The theme is <b>repeated</b>. Its second ending leads on with three rising notes."),
		middle("8b", "12", "The <b>contrasting middle</b>, bars 9–14. It opens in C major, the <i>relative major</i>, but does not stay for a cadence."),
		theme("a′", moment{"14", 4}, "18", "22a", "The theme <b>returns</b>, bars 15–22. This is what makes the binary form <i>rounded</i>."),
		middle("22a", "12", "The second half is <b>repeated</b>, from bar 9."),
		theme("a′", moment{"14", 4}, "18", "22b", "The theme once more. This time its last bar opens the door to F major.")),

	over("B", "The <b>first episode</b>, bars 23–37. It brings a major key, a singing melody, and an accompaniment that does not stop for breath.",
		over("c", "A new melody in <b>F major</b>, the submediant (VI), which moves on to C major.",
			phrase("link", moment{"22b", 3}, "Three chords change the key. <b>B♭</b> in the bass makes the first a V⁴₂ of F; I⁶ and V⁴₃ follow."),
			phrase("in F", moment{"23", 0}, "Marked <i>dolce</i>. The bass holds F while the chords move above it: I, IV⁶₄, dominant harmony, I."),
			phrase("to C", moment{"27", 0}, "A <b>modulation</b>. F major is now heard as IV of C, and the bass steps down through E and D before it takes G.",
				marker{"29", "I⁶₄", "The <b>cadential six-four</b> in C major. The bass is already on G, and the chord resolves to V⁷ at the end of the bar."},
				marker{"30", "C: PAC", "A <b>perfect authentic cadence</b> in C major. Its last note is also the first of the run: a <i>phrase overlap</i>."})),
		over("d", "A <b>codetta</b> in thirty-second notes confirms C major, bars 30–33.",
			overlapping(phrase("run", moment{"30", 0}, "A scale rises between repeated G’s. The left hand closes with <b>IV, V, I</b>.")),
			phrase("run′", moment{"32", 0}, "The same two bars, but this time V does <i>not</i> reach I.")),
		over("retr.", "The <b>retransition</b>, bars 34–37, leads back to the refrain on the dominant of A minor.",
			phrase("V⁶", moment{"34", 0}, "The bass slips from G to <b>G♯</b>, the leading note, and C major is gone."),
			phrase("on E", moment{"35", 0}, "The right hand, <i>alone</i>, circles E until it has become the theme."))),

	over("A′", "The <b>refrain</b> returns in A minor, bars 38–58, <i>without its repeats</i>.",
		theme("a", moment{"37", 4}, "41", "45", "The <b>theme</b>, bars 38–45, as at the opening."),
		middle("45", "49", "The <b>contrasting middle</b>, bars 46–51."),
		theme("a′", moment{"51", 4}, "55", "59", "The theme from bar 52. Its last note falls in bar 59, where the next episode has <i>already begun</i>.")),

	over("C", "The <b>second episode</b>, bars 59–81. It stays in A minor, so the contrast is one of <i>texture</i>: full chords over a throbbing bass.",
		over("e", "Bars 59–67 build to a cadence in A minor.",
			overlapping(phrase("pedal", moment{"59", 0}, "A <b>tonic pedal</b>: the bass repeats A under vii°⁷ of iv, then iv, vii°⁷ and i.")),
			phrase("cad.", moment{"64", 0}, "The bass moves at last, through <b>D, D♯ and E</b>: iv, vii°⁷ of V, i⁶₄, V⁷, i.",
				marker{"66", "i⁶₄", "The <b>cadential six-four</b>. Over E in the bass, C and A fall to B and G♯."},
				marker{"67", "PAC", "A <b>perfect authentic cadence</b> in A minor. The bass goes on pulsing."})),
		over("e′", "Bars 68–76 begin like e, but stray to <b>B♭ major</b> and end open.",
			phrase("pedal", moment{"68", 0}, "The pedal again, but the harmony <i>lingers</i> on iv, D minor."),
			phrase("♭II", moment{"71", 0}, "The bass rises a semitone to B♭. This is the <b>Neapolitan</b>, ♭II, treated for a moment as a key."),
			phrase("to V", moment{"74", 0}, "The bass climbs on through <b>B♮</b> and C, and A minor is back: vii°⁶₅, i⁶, V.",
				marker{"76", "HC", "A <b>half cadence</b>, and then the episode’s longest silence."})),
		over("retr.", "The <b>retransition</b>, bars 77–81, in triplets like a small <i>cadenza</i>.",
			phrase("arp.", moment{"77", 0}, "<b>Arpeggios</b> of A minor rise an octave with each bar, to the highest note of the piece."),
			phrase("chrom.", moment{"80", 0}, "A <b>chromatic scale</b> falls all the way to the theme’s first E, and takes the place of its upbeat."))),

	over("A″", "The <b>last refrain</b>, bars 82–103. There is <i>no coda</i>: the piece ends when the theme does.",
		theme("a", moment{"82", 0}, "85", "89", "The <b>theme</b>, bars 82–89, entered straight from the scale."),
		middle("89", "93", "The <b>contrasting middle</b>, bars 90–95."),
		theme("a′", moment{"95", 4}, "99", "103", "The theme for the last time, bars 96–103. It closes on <b>bare A’s</b>, with no third or fifth.")),
}
