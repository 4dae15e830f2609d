package search_test

import (
	"fmt"
	"math/rand/v2"
	"strings"

	"reprise/internal/catalog"
)

var (
	famous = []string{
		"Bach, Johann Sebastian", "Mozart, Wolfgang Amadeus", "Beethoven, Ludwig van", "Schubert, Franz", "Brahms, Johannes",
		"Haydn, Joseph", "Tchaikovsky, Peter Ilich", "Schumann, Robert", "Chopin, Frédéric", "Dvořák, Antonín", "Debussy, Claude",
		"Shostakovich, Dmitriĭ", "Bartók, Béla", "Lutosławski, Witold",
	}
	genres = strings.Fields("Sonatas Symphonies Concertos Quartets Songs Suites Preludes Trios Variations Cantatas Masses Etudes Overtures Waltzes Quintets")
	// common heads the vocabulary, as these words do a catalogue's notes.
	common = strings.Fields(`the and of in for by with piano music notes recorded orchestra violin program from songs la de a to
		symphony compact disc container english german works conductor major minor love live studio hall selections soprano
		string chamber choir opera previously released on at du der und le night dance blues song time suite concerto sonata`)
	tempi       = strings.Split("Allegro,Andante con moto,Adagio,Scherzo: Presto,Menuetto,Largo,Finale: Allegro molto,Rondo", ",")
	instruments = strings.Fields("Piano Orchestra Violin Cello Viola Flute Organ Soprano Clarinet Guitar")
	ensembles   = []string{"Symphony Orchestra", "Quartet", "Philharmonic", "Chamber Choir", "Ensemble"}
	onsets      = strings.Fields("s m b c p l t d r h f g k v w n st ch br sch tr gr j z sp pr cl fr a e o i")
	rimes       = strings.Fields("a e i o an er in on el ar or en al is u ou ie et am ol ur ic and ell")
)

// inventor makes a catalogue in which a few composers, works, performers and words account for much of it.
type inventor struct {
	*rand.Rand
	composers, performers, opus, vocabulary *rand.Zipf
	counts                                  map[catalog.Type]int64
	people                                  map[uint64]*catalog.Contributor
	works                                   map[[2]uint64]*catalog.Work
	made                                    []catalog.Record
	// withdrawOneIn leaves some records of each type unpublished, unless it is 0.
	withdrawOneIn int64
}

func newInventor(seed uint64) *inventor {
	r := rand.New(rand.NewPCG(seed, 1))
	return &inventor{
		Rand: r, composers: rand.NewZipf(r, 1.1, 3, 30_000), performers: rand.NewZipf(r, 1.05, 20, 150_000),
		opus: rand.NewZipf(r, 1.3, 4, 900), vocabulary: rand.NewZipf(r, 1.1, 2, 300_000),
		counts: map[catalog.Type]int64{}, people: map[uint64]*catalog.Contributor{}, works: map[[2]uint64]*catalog.Work{},
	}
}

func pick[T any](v *inventor, from []T) T { return from[v.IntN(len(from))] }

// coined gives the same made-up word for the same number.
func coined(number uint64) (word string) {
	r := rand.New(rand.NewPCG(number, 2))
	for range 2 + r.IntN(2) {
		word += onsets[min(r.IntN(len(onsets)), r.IntN(len(onsets)))] + rimes[r.IntN(len(rimes))]
	}
	return word
}

func capital(text string) string { return strings.ToUpper(text[:1]) + text[1:] }

func (v *inventor) phrase(least, most int) string {
	parts := make([]string, least+v.IntN(most-least+1))
	for i := range parts {
		if rank := v.vocabulary.Uint64(); rank < uint64(len(common)) {
			parts[i] = common[rank]
		} else {
			parts[i] = coined(rank)
		}
	}
	return capital(strings.Join(parts, " "))
}

func (v *inventor) add(record catalog.Record) catalog.ID {
	v.counts[record.Type()]++
	record.Head().ID = catalog.NewID("Made", record.Type(), v.counts[record.Type()])
	if v.withdrawOneIn > 0 && v.counts[record.Type()]%v.withdrawOneIn == 0 {
		record.Head().Status = catalog.NotAvailable
	}
	v.made = append(v.made, record)
	return record.Head().ID
}

func (v *inventor) year(from, years int) catalog.Date {
	return catalog.Date(fmt.Sprint(from + v.IntN(years)))
}

const firstPerformer = 1 << 20

func nameOf(number uint64) string {
	if number < uint64(len(famous)) {
		return famous[number]
	}
	return capital(coined(number+1<<30)) + ", " + capital(coined(number%900+1<<31))
}

func (v *inventor) person(number uint64) *catalog.Contributor {
	if v.people[number] != nil {
		return v.people[number]
	}
	c := &catalog.Contributor{UniformName: catalog.SourcedText{Text: nameOf(number)}}
	surname, given, _ := strings.Cut(c.UniformName.Text, ", ")
	if number >= firstPerformer && number%5 == 0 {
		c.Kind, c.UniformName.Text = catalog.Group, surname+" "+pick(v, ensembles)
	} else {
		c.Dates = []catalog.TypedDate{{Date: v.year(1650, 330), Type: catalog.Birth}}
	}
	for i := range 400 / (number + 10) { // the best known have dozens of variants
		c.VariantNames = append(c.VariantNames, surname[:1]+coined(number*64+i)+", "+given)
	}
	v.add(c)
	v.people[number] = c
	return c
}

func (v *inventor) work(composer uint64) *catalog.Work {
	opus := v.opus.Uint64() % (4 + 20_000/(composer+20))
	if known := v.works[[2]uint64{composer, opus}]; known != nil {
		return known
	}
	w := &catalog.Work{
		UniformTitle: catalog.Title{Text: v.phrase(1, 4)}, DateOfComposition: v.year(1680, 330), Structure: &catalog.WorkStructure{ID: 1, Label: "Work"},
		Contributions: []catalog.Contribution{{Contributor: v.person(composer).ID, Role: catalog.Composer}},
	}
	if instrument := pick(v, instruments); v.IntN(3) > 0 {
		genre := genres[min(v.IntN(len(genres)), v.IntN(len(genres)))]
		w.Key, w.Instrumentation = pick(v, catalog.Keys.Standard()[:30]), []catalog.Instrument{{Name: instrument, Quantity: 1}}
		w.UniformTitle.Text = fmt.Sprintf("%s, %s, no. %d, op. %d, %s", genre, strings.ToLower(instrument), 1+v.IntN(12), opus+1, w.Key)
		for i := range v.IntN(5) {
			w.Structure.Sections = append(w.Structure.Sections, catalog.Section{ID: catalog.NodeID(i + 2), Label: fmt.Sprint(i + 1), Title: pick(v, tempi)})
		}
	}
	for range v.IntN(3) {
		w.VariantTitles = append(w.VariantTitles, catalog.Title{Text: v.phrase(2, 4)})
	}
	v.add(w)
	v.works[[2]uint64{composer, opus}] = w
	return w
}

func (v *inventor) container() {
	document := catalog.DocumentInfo{Type: catalog.Sound, Format: "CD", PhysicalDescription: "1 audio disc : digital, stereo ; 4 3/4 in."}
	var players []catalog.Contribution
	if v.IntN(10) < 3 {
		document = catalog.DocumentInfo{Type: catalog.Score, Format: "Full Score", PhysicalDescription: fmt.Sprintf("1 score (%d p.) ; 31 cm", 8+v.IntN(300))}
	} else {
		for range 1 + v.IntN(4) {
			players = append(players, catalog.Contribution{Contributor: v.person(firstPerformer + v.performers.Uint64()).ID, Role: catalog.Performer})
		}
	}
	c := &catalog.Container{
		DisplayTitle: catalog.Title{Text: v.phrase(1, 6)}, Documents: []catalog.DocumentInfo{document}, Contributions: players,
		Publisher: capital(coined(v.composers.Uint64()%2000+1<<32)) + " Records", DateOfPublication: v.year(1950, 75),
		PublisherNumbers: []string{fmt.Sprint("CD ", v.IntN(900_000))}, OtherSystemIDs: []string{fmt.Sprint("(OCoLC)", v.IntN(90_000_000))},
	}
	c.Notes = []catalog.Note{{Text: v.phrase(4, 20), Type: catalog.GeneralNote}, {Text: v.phrase(4, 60), Type: catalog.ContentsNote}}
	if document.Type == catalog.Sound && v.IntN(20) == 0 {
		file := catalog.FileInfo{Name: "a.flac", Format: "audio/flac", Size: 1, Extent: 3_600_000, SHA256: catalog.Digest(fmt.Sprintf("%064x", v.Uint64())), MD5: fmt.Sprintf("%032x", v.Uint64())}
		c.MediaObjects = []catalog.ID{v.add(&catalog.MediaObject{Label: "Disc", Files: []catalog.FileInfo{file}})}
	}
	composer := v.composers.Uint64()
	for i := range pick(v, []int{0, 1, 1, 1, 2, 2, 3, 3, 4, 5, 11}) {
		if v.IntN(3) == 0 {
			composer = v.composers.Uint64()
		}
		w := v.work(composer)
		in := &catalog.Instantiation{Title: w.UniformTitle, Document: document, Work: w.ID, Contributions: players[:min(len(players), 2)]}
		for _, media := range c.MediaObjects {
			begin := catalog.MediaOffset(i) * 300_000
			in.Bindings = []catalog.Binding{{Node: 1, Interval: catalog.Interval{Media: media, Begin: begin, End: begin + 300_000}}}
		}
		if c.Instantiations = append(c.Instantiations, v.add(in)); i == 0 && v.IntN(2) == 0 {
			c.DisplayTitle.Text = strings.Replace(w.UniformTitle.Text, "ies,", "y", 1)
		}
	}
	v.add(c)
}

// batch gives some more containers, and the new records that they need.
func (v *inventor) batch(containers int) []catalog.Record {
	v.made = nil
	for range containers {
		v.container()
	}
	return v.made
}
