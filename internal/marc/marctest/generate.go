package marctest

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// Generator makes up a catalogue in which a few composers, works and performers are in very many records.
type Generator struct {
	random                              *rand.Rand
	composers, works, performers, words *rand.Zipf
	count                               int
}

// NewGenerator gives one that always makes the same records.
func NewGenerator() *Generator {
	random := rand.New(rand.NewPCG(1, 2))
	return &Generator{
		random: random, composers: rand.NewZipf(random, 1.3, 4, 20000), works: rand.NewZipf(random, 1.3, 4, 1000),
		performers: rand.NewZipf(random, 1.2, 30, 150000), words: rand.NewZipf(random, 1.1, 2, 100000),
	}
}

var (
	syllables = strings.Fields("an ber chi dvo el fau gé hin is ja kö li mo nu or pa qui řá sen to ul vi wa xe yo za")
	forms     = strings.Fields("Sonatas Symphonies Concertos Quartets Suites Preludes Variations Nocturnes")
	media     = []string{"piano", "violin, piano", "strings", "orchestra", "cello", "flute, continuo"}
	keys      = []string{"C major", "D minor", "E♭ major", "F♯ minor", "G major", "A minor", "B♭ major"}
)

func word(n uint64) (text string) {
	for n += uint64(len(syllables)); n > 0; n /= uint64(len(syllables)) {
		text += syllables[n%uint64(len(syllables))]
	}
	return text
}

func proper(n uint64) string { return "BDFGHKLMNPRST"[n%13:][:1] + word(n) }

func (g *Generator) prose(words int) string {
	text := proper(g.words.Uint64())
	for range words - 1 {
		text += " " + word(g.words.Uint64())
	}
	return text
}

func composer(n uint64) string {
	return fmt.Sprintf("$a%s, %s,$d%d-%d.", proper(n), proper(n%300), 1600+n*37%330, 1660+n*37%330)
}

// work gives the subfields of a uniform title, after the first code. Half are generic.
func (g *Generator) work(composer uint64) (subfields, plain string) {
	n := g.works.Uint64()
	mix := composer*7919 + n
	if n%2 == 1 {
		plain = proper(mix%50000) + " " + word(mix%997)
		return plain, plain
	}
	form, key := forms[mix%8], keys[mix%7]
	return fmt.Sprintf("%s,$m%s,$nop. %d,$r%s", form, media[mix%6], n+1, key), fmt.Sprintf("%s in %s, op. %d", form, key, n+1)
}

// Next gives a record as .mrk text. A third are scores. A record has one to eight works, and a recording one to six performers.
func (g *Generator) Next() string {
	g.count++
	sound, main, year := g.count%3 > 0, g.composers.Uint64(), 1950+g.random.IntN(70)
	uniform, plain := g.work(main)
	leader, physical := Score, "300 \\\\$a1 score (48 p.) ;$c31 cm."
	if sound {
		leader, physical = Recording, "300 \\\\$a1 sound disc :$bdigital ;$c4 3/4 in."
	}
	fields := []string{
		fmt.Sprintf("001 %d", g.count), "003 Example", fmt.Sprintf("008 950101s%d    gw snn              ger d", year),
		fmt.Sprintf("028 02$a%s %d$b%s", word(uint64(g.count%90)), g.count, proper(uint64(g.count%90))), fmt.Sprintf("035 \\\\$a(OCoLC)%d", g.random.Int64N(1e12)),
		"041 0\\$gengger", "048 \\\\$aka01", fmt.Sprintf("050 \\4$aM%d$b.B%d", 20+main%900, g.count%999), "100 1\\" + composer(main), "240 10$a" + uniform,
		"245 10$a" + plain + " :$b" + g.prose(3) + " /$c" + proper(main) + ".", fmt.Sprintf("260 \\\\$aHamburg :$b%s,$cp%d.", proper(uint64(g.count%90)), year),
		physical, "500 \\\\$a" + g.prose(12) + ".", "650 \\0$a" + forms[main%8] + " (Piano)",
	}
	contents := []string{plain}
	for range []int{0, 0, 0, 0, 1, 1, 1, 2, 3, 7}[g.random.IntN(10)] {
		who := main
		if g.random.IntN(2) == 0 {
			who = g.composers.Uint64()
		}
		uniform, plain := g.work(who)
		fields, contents = append(fields, "700 12"+composer(who)+"$t"+uniform+"."), append(contents, plain+" (12:30) / "+proper(who), g.prose(3))
	}
	if len(contents) > 1 {
		fields = append(fields, "505 0\\$a"+strings.Join(contents, " -- ")+".")
	}
	if sound {
		var credits []string
		for range 1 + g.random.IntN(6) {
			n := 20000 + g.performers.Uint64()
			fields, credits = append(fields, "700 1\\$a"+proper(n)+", "+proper(n%300)+".$4prf"), append(credits, proper(n%300)+" "+proper(n)+", piano")
		}
		fields = append(fields, "007 sd fsngnnmmned", "511 0\\$a"+strings.Join(credits, " ; ")+".", fmt.Sprintf("518 \\\\$aRecorded in %s, May 4, %d.", g.prose(1), year))
	}
	return MRK(leader, fields...)
}
