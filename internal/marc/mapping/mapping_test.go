package mapping_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/catalog"
	"reprise/internal/marc"
	"reprise/internal/marc/mapping"
	"reprise/internal/marc/marctest"
)

func parse(t testing.TB, leader string, fields ...string) *marc.Record {
	record, err := marc.ParseMRK(marctest.MRK(leader, fields...))
	require.NoError(t, err)
	return record
}

func draft(t testing.TB, leader string, fields ...string) *mapping.Draft {
	d, err := mapping.Map(parse(t, leader, fields...))
	require.NoError(t, err)
	return d
}

func credits(d *mapping.Draft, contributions []catalog.Contribution) (all []string) {
	for _, c := range contributions {
		all = append(all, catalog.Find(d.Contributors, c.Contributor).Heading()+": "+string(c.Role))
	}
	return all
}

func texts(titles []catalog.Title) (all []string) {
	for _, title := range titles {
		all = append(all, title.Text)
	}
	return all
}

func notes(record catalog.Record, kind catalog.NoteType) (all []string) {
	for _, note := range record.Head().Notes {
		if note.Type == kind {
			all = append(all, note.Text)
		}
	}
	return all
}

var concerto = []string{
	"001 ocm00012345", "007 sd fsngnnmmned", `008 950101s1995    gw con              zxx d`, `010 \\$a   95-1234 `,
	`024 1\$a028944753828`, `028 02$a447 538-2$bExample`, `033 00$a19940312`, `035 \\$a(XX)77`, `041 0\$gengger`, `045 2\$bd1894$bd1895`,
	`048 \\$bsc01$aoa`, `050 \4$aM1016$b.D9`, `100 1\$6880-01$aDvořák, Antonín,$d1841-1904.`, `240 10$aConcertos,$mcello, orchestra,$nop. 104,$rB minor`,
	`245 14$6880-02$aThe cello concerto$h[sound recording] :$blive in Prague = Živě z Prahy /$cDvořák.`, `246 30$aCello concerto`, `250 \\$a2nd ed.`,
	`264 \2$aLondon :$bCarrier,$c1996.`, `264 \1$a[Hamburg] :$bExample Records, Inc.,$c[1995?]`, `264 \4$c℗1994`,
	`300 \\$a1 audio disc :$bdigital ;$c4 3/4 in.`, `306 \\$a004012`, `490 1\$aMasters`, `500 \\$aCompact disc.`,
	`511 0\$aSoloist, cello ; Radio Orchestra ; Chief, conductor.`, `518 \\$aRecorded live at the Rudolfinum, Prague, Mar. 12, 1994.`,
	`541 \\$aA donor`, `542 1\$dExample$g1994`, `561 1\$aFrom the radio.`, `561 0\$aBought cheaply.`, `590 \\$aScratched.`,
	`650 \0$aConcertos (Cello)`, `700 1\$aSoloist.`, `700 1\$aChief,$db. 1930.`, `710 2\$aRadio Orchestra.$4http://id.loc.gov/vocabulary/relators/prf`,
	`830 \4$aThe masters ;$v12.`, `852 \\$aXX$bAnnex$hCD$i104$t2`,
	`880 1\$6100-01/(N$aДворжак, Антонин,$d1841-1904.`, `880 10$6245-02/(N$aКонцерт для виолончели`,
}

func TestARecordingFillsItsContainer(t *testing.T) {
	d := draft(t, marctest.Recording, concerto...)
	c := d.Containers[0]
	assert.Equal(t, catalog.Title{Text: "The cello concerto: live in Prague", NonFiling: 4, Source: "MARC 245"}, c.DisplayTitle)
	assert.Equal(t, []string{"Živě z Prahy", "Cello concerto", "Концерт для виолончели"}, texts(c.AdditionalTitles))
	assert.Equal(t, []catalog.Title{{Text: "The masters; 12", NonFiling: 4, Source: "MARC 830"}}, c.SeriesTitles)
	assert.Equal(t, []catalog.DocumentInfo{{Type: catalog.Sound, Format: "CD", PhysicalDescription: "1 audio disc: digital; 4 3/4 in."}}, c.Documents)
	assert.Equal(t, []string{"Example Records, Inc.", "Hamburg", "1995?", "1994", "2nd ed.", "028944753828", "From the radio."},
		[]string{c.Publisher, c.PlaceOfPublication, string(c.DateOfPublication), string(c.DateOfCopyright), c.Edition, c.EAN, c.Provenance})
	assert.Equal(t, []string{"447 538-2"}, c.PublisherNumbers)
	assert.Equal(t, []string{"(OCoLC)12345", "(DLC)95001234", "(XX)77"}, c.OtherSystemIDs)
	assert.Equal(t, []catalog.LanguageUse{{Language: "English", Context: "Program notes"}, {Language: "German", Context: "Program notes"}}, c.Languages)
	assert.Equal(t, catalog.PhysicalID{Location: "Annex", CallNumber: "CD 104", CopyNumber: 2}, c.PhysicalID)
	assert.Equal(t, []catalog.Copyright{{Owner: "Example", Date: "1994"}}, c.Copyrights)
	assert.Equal(t, []string{"Dvořák, Antonín: composer", "Soloist: performer", "Chief: conductor", "Radio Orchestra: performer"}, credits(d, c.Contributions))
	assert.Equal(t, []string{"A donor", "Example 1994", "Bought cheaply.", "Scratched."}, notes(c, catalog.AdministrativeNote))
	assert.Equal(t, []string{"Compact disc."}, notes(c, catalog.GeneralNote))
	assert.Equal(t, []string{"Дворжак, Антонин"}, d.Contributors[0].VariantNames)
}

func TestARecordingOfOneWorkDescribesIt(t *testing.T) {
	d := draft(t, marctest.Recording, concerto...)
	work, in := d.Works[0], d.Instantiations[0]
	assert.Equal(t, catalog.Title{Text: "Concertos, cello, orchestra, op. 104, B minor", Source: "MARC 240"}, work.UniformTitle)
	assert.Equal(t, []string{"Found in MARC 240 of record (OCoLC)12345: “Concertos, cello, orchestra, op. 104, B minor”"}, notes(work, catalog.SourceNote))
	assert.Equal(t, []string{"B minor", "1894 to 1895"}, []string{work.Key, string(work.DateOfComposition)})
	assert.Equal(t, catalog.Classification{
		Instrumentation: []catalog.Instrument{{Quantity: 1, Name: "Cello"}, {Quantity: 1, Name: "Orchestra"}}, Genres: []string{"Concertos"},
		SubjectHeadings: []catalog.SourcedText{{Text: "Concertos (Cello)", Source: "LCSH"}}, ClassNumber: catalog.SourcedText{Text: "M1016", Source: "LCC"},
	}, work.Classification)
	assert.Equal(t, []catalog.Date{"1994-03-12"}, in.DatesOfPerformance)
	assert.Equal(t, "Rudolfinum, Prague", in.PlaceOfPerformance)
	assert.Equal(t, 40*60+12, in.Extent)
	assert.Equal(t, []string{"Soloist: performer", "Chief: conductor", "Radio Orchestra: performer"}, credits(d, in.Contributions))
}

func TestAnArrangementDoesNotDescribeItsWork(t *testing.T) {
	d := draft(t, marctest.Score, `020 \\$a0-19-311320-1 (pbk.)`, `024 2\$aM230671187`, `100 1\$aBizet, Georges.`, `240 10$aCarmen.$kSelections;$oarr.`,
		`245 10$aCarmen suite /$carranged by Doe.`, `300 \\$a4 parts (32 p.)`, `382 01$aflutes$n3$ashakuhachi$s4`, `546 \\$bStaff notation.`, `700 1\$aDoe.`)
	work, in, c := d.Works[0], d.Instantiations[0], d.Containers[0]
	assert.Equal(t, "Carmen", work.Heading())
	assert.Empty(t, work.Instrumentation)
	assert.True(t, in.Incomplete)
	assert.Equal(t, []catalog.Instrument{{Quantity: 3, Name: "Flute"}, {Quantity: 1, Name: "Shakuhachi"}}, in.Instrumentation)
	assert.Equal(t, []string{"Doe: arranger"}, credits(d, in.Contributions))
	assert.Equal(t, []string{"Parts", "Modern Staff", "0-19-311320-1", "M230671187"}, []string{in.Document.Format, in.Notation, c.ISBN, c.ISMN})
}

func TestDates(t *testing.T) {
	for text, want := range map[string]string{
		"1770-1827.": "1770 1827", "1930-": "1930", "1611 or 12-1675": "1611/1612 1675", "approximately 1450-1521": "ca. 1450 1521", "d. 1474": "1474",
		"1525?-1594": "1525? 1594", "active 17th century": "16uu", "fl. 1600-1620": "1600 to 1620", "70-19 B.C.": "",
	} {
		var got []string
		for _, d := range draft(t, marctest.Authority, `100 1\$aA$d`+text).Contributors[0].Dates {
			got = append(got, string(d.Date))
		}
		assert.Equal(t, want, strings.Join(got, " "), text)
	}
	for text, want := range map[string][2]catalog.Date{
		"[197-?]": {"197u?"}, "[19--]": {"19uu"}, "1970, c1968.": {"1970", "1968"}, "p1971": {"1971", "1971"}, "[ca.1965]": {"ca. 1965"}, "[n.d.]": {},
		"[between 1970 and 1975]": {"1970 to 1975"}, "1971 [i.e. 1972]": {"1972"}, "[1971 or 1972]": {"1971/1972"}, "1969-1973.": {"1969 to 1973"},
	} {
		c := draft(t, marctest.Score, `245 00$aA`, `260 \\$c`+text).Containers[0]
		assert.Equal(t, want, [2]catalog.Date{c.DateOfPublication, c.DateOfCopyright}, text)
	}
	for field, want := range map[string]catalog.Date{
		`033 20$a197609--$a197612--`: "1976-09 to 1976-12", `518 \\$aRecorded Feb. 4-6, 1972.`: "1972-02-04 to 1972-02-06",
		`518 \\$oRecorded$d2001 May 3`: "2001-05-03", `518 \\$aRecorded 3 June 1999.`: "1999-06-03", `033 00$a19990231`: "1999-02",
	} {
		assert.Equal(t, []catalog.Date{want}, draft(t, marctest.Recording, `130 0\$aGreensleeves`, `245 00$aA`, field).Instantiations[0].DatesOfPerformance, field)
	}
}

func TestNonFilingCharactersAreCountedAsLetters(t *testing.T) {
	for field, want := range map[string]string{
		"245 02$aL'été": "été", "245 03$aL'été": "été", "245 04$aHē mousikē": "mousikē", `245 05$a"The Trout"`: `Trout"`,
		"245 04$aTheme": "Theme", "245 09$aAir": "Air", `245 \\$aThe planets`: "planets", "245 00$aDie young": "Die young",
	} {
		assert.Equal(t, want, draft(t, marctest.Score, field).Containers[0].DisplayTitle.Filing(), field)
	}
}

func TestAuthorities(t *testing.T) {
	name := draft(t, marctest.Authority, "001 n1", "003 DLC", `046 \\$f1840-05-07$g18931106`, `100 1\$aTchaikovsky, Peter Ilich,$d1840-1893`, `370 \\$aVotkinsk`,
		`400 1\$aČajkovskij, Pëtr,$d1841-1893`, `667 \\$aNot to be confused.`, `670 \\$aA dictionary$uhttps://example.org/t`, `678 0\$aA Russian composer.`).Contributors[0]
	assert.Equal(t, []string{"Čajkovskij, Pëtr"}, name.VariantNames)
	assert.Equal(t, []catalog.TypedDate{{Date: "1840-05-07", Type: catalog.Birth}, {Date: "1893-11-06", Type: catalog.Death}}, name.Dates)
	assert.Equal(t, []catalog.TypedDate{{Date: "1841", Type: catalog.Birth}}, name.VariantDates)
	assert.Equal(t, "Votkinsk", name.PlaceOfOrigin)
	assert.Equal(t, []catalog.Note{{Text: "A Russian composer.", Type: catalog.HistoryNote}}, name.PublicNotes())
	assert.Equal(t, []catalog.Resource{{Title: "A dictionary", Location: "https://example.org/t"}}, name.Resources)

	work := draft(t, marctest.Authority, `046 \\$k1801`, `100 1\$aBeethoven, Ludwig van.$tSonatas,$mpiano,$nno. 14`, `383 \\$bop. 27, no. 2`, `384 0\$aC# minor`,
		`400 1\$aBeethoven, Ludwig van.$tMondscheinsonate`).Works[0]
	assert.Equal(t, []string{"Mondscheinsonate", "Sonatas, piano, no. 14, op. 27, no. 2"}, texts(work.VariantTitles))
	assert.Equal(t, []string{"Sonatas, piano, no. 14", "C♯ minor", "1801"}, []string{work.FamiliarTitle().Text, work.Key, string(work.DateOfComposition)})
	assert.Equal(t, "Greensleeves", draft(t, marctest.Authority, `130 \0$aGreensleeves`).Works[0].Heading())
}

func TestRecordsThatMakeNothing(t *testing.T) {
	for _, record := range []*marc.Record{
		parse(t, "=LDR  00000nam\n", `245 00$aA book`), parse(t, "=LDR  00000nim\n", `245 00$aA speech`), parse(t, marctest.Authority, `150 \\$aSonatas`),
		parse(t, marctest.Authority, `100 1\$aLiszt, Franz.$tPiano music`), parse(t, marctest.Authority, `100 1\$aLiszt, Franz$xTravel`),
		parse(t, marctest.Authority, `008 950101n| azaa`, `130 \0$aA series`),
	} {
		_, err := mapping.Map(record)
		assert.ErrorIs(t, err, mapping.ErrNotMusic, record.MRK())
	}
	_, err := mapping.Map(parse(t, "=LDR  00000djm\n", `245 00$aGone`))
	assert.ErrorIs(t, err, mapping.ErrDeleted)
	_, err = mapping.Map(parse(t, marctest.Score, `245 00$a /$cNobody.`))
	assert.ErrorContains(t, err, "it has no title")
}

// FuzzMap checks that no record makes a draft that the library would refuse.
func FuzzMap(f *testing.F) {
	f.Add(marctest.MRK(marctest.Recording, concerto...))
	f.Add(marctest.NewGenerator().Next())
	f.Add(marctest.MRK(marctest.Score, `045 \\$ax1x3`, `100 1\$aA, B.`, `245 14$aThe sonata ;$bAir`, `505 00$tAir /$rA --$tB / C. D / E`, `730 0\$aAir (1901-02).$pB,$rC major`))
	f.Add(marctest.MRK(marctest.Authority, `046 \\$f[1611,1612]$k17uu`, `100 1\$aA,$d1611 or 12-$tAir`, `400 1\$aA$tSong`, `500 1\$iBased on:$aB$tPlay`))
	f.Fuzz(func(t *testing.T, text string) {
		record, err := marc.ParseMRK(text)
		if err != nil {
			return
		}
		if d, err := mapping.Map(record); err == nil {
			for _, one := range d.All() {
				_, err := catalog.Prepare(one)
				require.NoError(t, err)
			}
		}
	})
}
