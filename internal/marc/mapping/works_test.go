package mapping_test

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/catalog"
	"reprise/internal/fixture"
	"reprise/internal/marc"
	"reprise/internal/marc/mapping"
	"reprise/internal/marc/marctest"
	"reprise/internal/words"
)

func workNames(d *mapping.Draft) (all []string) {
	for _, work := range d.Works {
		composer := ""
		if len(work.Contributions) > 0 {
			composer = catalog.Find(d.Contributors, work.Contributions[0].Contributor).Heading()
		}
		all = append(all, composer+": "+work.Heading())
	}
	return all
}

func TestFindingWorks(t *testing.T) {
	const liszt, album = `100 1\$aLiszt.`, `245 10$aA recital`
	for name, c := range map[string]struct{ fields, want []string }{
		"240 and added entries": {
			[]string{liszt, `240 10$aEtudes,$nS. 141.$pCampanella`, album, `700 12$aRavel.$tBoléro;$oarr.`, `700 1\$aRavel.$tSonatina,$mpiano.`},
			[]string{"Liszt: Etudes, S. 141. Campanella", "Ravel: Boléro", "Ravel: Sonatina, piano"},
		},
		"collective titles": {[]string{liszt, `240 10$aPiano music.$kSelections`, album, `700 12$aRavel.$tSonatas,$mviolin.`, `700 12$aRavel.$tWorks.`}, nil},
		"a work once":       {[]string{liszt, `240 10$aTotentanz`, album, `700 12$aLiszt.$tTotentanz.$kSelections.`, `730 0\$aTotentanz (Ballet)`}, []string{"Liszt: Totentanz"}},
		"related works": {
			[]string{`100 1\$aVerdi.`, `240 10$aOtello`, album, `650 \0$aOperas.`, `700 1\$aShakespeare.$tOthello.`, `700 1\$iParody of:$aRossini.$tSonata.`, `730 0\$aOtello (Motion picture)`},
			[]string{"Verdi: Otello"},
		},
		"an anonymous 730": {[]string{liszt, album, `730 02$aGreensleeves.`}, []string{": Greensleeves"}},
		"a composer's 730": {[]string{liszt, album, `730 \\$aConcertos, piano, no. 1. 1985.`}, []string{"Liszt: Concertos, piano, no. 1"}},
		"730s of two composers": {
			[]string{liszt, album, `505 0\$aWaltz, op. 42 / Chopin -- Elegy / Unknown`, `700 1\$aChopin.`, `730 0\$aWaltzes, op. 42`, `730 0\$aElegy`},
			[]string{"Chopin: Waltzes, op. 42", ": Elegy"},
		},
		"the title":            {[]string{liszt, `245 14$aDie Ideale :$bsymphonic poem`}, []string{"Liszt: Die Ideale"}},
		"a title and subtitle": {[]string{liszt, `245 10$aSonata :$bfor piano, in B minor`}, []string{"Liszt: Sonata: for piano, in B minor"}},
		"its movements":        {[]string{liszt, `245 10$aConcerto no. 1`, `505 0\$aAllegro -- Adagio`}, []string{"Liszt: Concerto no. 1"}},
		"two titles":           {[]string{liszt, `245 10$aMazeppa ;$bOrpheus`}, nil},
		"an album's title":     {[]string{liszt, `245 10$aDreams of love`, `505 0\$aMazeppa -- Orpheus`}, nil},
		"several of a form":    {[]string{liszt, `245 14$aThe two concertos`}, nil},
		"a performer's album":  {[]string{`100 1\$aDavis, Miles.`, `245 10$aKind of blue`, `650 \0$aJazz.`}, nil},
	} {
		assert.Equal(t, c.want, workNames(draft(t, marctest.Recording, c.fields...)), name)
	}
}

func TestContentsBecomeCandidatesUnlessTheyAreWorks(t *testing.T) {
	d := draft(t, marctest.Recording, `245 00$aEncores`,
		`505 0\$aCD 1. Die Forelle (2:10) -- Symphony no. 5 in B-flat / Schubert -- 3. Humoresque ; Largo / Dvořák (4:00).--Air = Aria, by Bach.`,
		`505 00$g4.$tThe swan /$rSaint-Saëns$g(3:01) --$tAve Maria.`, `740 02$aHumoresque.`, `740 42$aThe bee.`,
		`700 12$aSchubert.$tForelle (Song)`, `700 12$aSchubert.$tSymphonies,$nD. 485,$rB♭ major.`)
	assert.Equal(t, []catalog.Candidate{
		{Title: "Humoresque", Responsibility: "Dvořák", Source: "MARC 505"}, {Title: "Largo", Responsibility: "Dvořák", Source: "MARC 505"},
		{Title: "Air", Responsibility: "Bach", Source: "MARC 505"}, {Title: "The swan", Responsibility: "Saint-Saëns", Source: "MARC 505"},
		{Title: "Ave Maria", Source: "MARC 505"}, {Title: "The bee", Source: "MARC 740"},
	}, d.Containers[0].Candidates)
}

func TestPerformersStayWithTheContainerIfTheNoteDividesThem(t *testing.T) {
	for note, want := range map[string]int{"Soloist, piano.": 1, "Soloist, piano (2nd work).": 0} {
		d := draft(t, marctest.Recording, `245 00$aTwo`, `511 0\$a`+note, `700 1\$aSoloist.`, `700 12$aLiszt.$tMazeppa.`, `700 12$aLiszt.$tOrpheus.`)
		assert.Len(t, d.Instantiations[0].Contributions, want, note)
		assert.Equal(t, []string{"Soloist: performer"}, credits(d, d.Containers[0].Contributions))
	}
}

// takeLabelled removes the first of found that a label fits, and reports whether there was one.
func takeLabelled(found *[]string, label string) bool {
	i := slices.IndexFunc(*found, func(text string) bool {
		return slices.ContainsFunc(strings.Split(label, "|"), func(alternative string) bool {
			return !slices.ContainsFunc(strings.Fields(alternative), func(start string) bool { return !strings.Contains(" "+words.Fold(text), " "+start) })
		})
	})
	if i >= 0 {
		*found = slices.Delete(*found, i, i+1)
	}
	return i >= 0
}

// The figures are those in docs/reference/marc.md. Run with -v to see them, and each miss.
func TestPrecisionAndRecallOnLabelledRecords(t *testing.T) {
	reader, err := marc.NewReader(bytes.NewReader(fixture.Read(t, fixture.Shared(t, "corpus/catalog/marc/lc-oclc.xml"))))
	require.NoError(t, err)
	found, offered := map[string][]string{}, map[string][]string{}
	var works, candidates int
	for record, err := reader.Read(); !errors.Is(err, io.EOF); record, err = reader.Read() {
		require.NoError(t, err)
		if d, err := mapping.Map(record); err == nil {
			number := record.First("001").Value
			found[number] = workNames(d)
			for _, c := range d.Containers[0].Candidates {
				offered[number] = append(offered[number], c.Responsibility+" "+c.Title)
			}
			works, candidates = works+len(d.Works), candidates+len(offered[number])
		}
	}
	labelled, right, asCandidates, records := map[string]int{}, map[string]int{}, 0, map[string]bool{}
	for line := range strings.Lines(string(fixture.Read(t, "testdata/lc-oclc-works.txt"))) {
		if line[0] == '#' {
			continue
		}
		columns := append(strings.SplitN(strings.TrimSpace(line), " ", 3), "")
		number, kind := columns[0], columns[1]
		left, unreviewed := found[number], offered[number]
		for label := range strings.FieldsFuncSeq(columns[2], func(c rune) bool { return c == ';' }) {
			switch labelled[kind]++; {
			case takeLabelled(&left, label):
				right[kind]++
			case takeLabelled(&unreviewed, label):
				asCandidates++
			default:
				t.Log("missed:", number, label)
			}
		}
		found[number], offered[number], records[number] = left, unreviewed, true
	}
	require.Len(t, records, len(found))
	for number, left := range found {
		if len(left) > 0 {
			t.Log("wrong:", number, left)
		}
	}
	share := func(name string, part, whole int) float64 {
		t.Logf("%s: %d of %d, %.1f%%", name, part, whole, 100*float64(part)/float64(whole))
		return float64(part) / float64(whole)
	}
	hits, all := right["entry"]+right["note"], labelled["entry"]+labelled["note"]
	assert.Greater(t, share("precision", hits, works), 0.95)
	assert.Greater(t, share("recall of works in titles and added entries", right["entry"], labelled["entry"]), 0.9)
	share("recall of all works", hits, all)
	assert.Greater(t, share("recall of all works, with candidates", hits+asCandidates, all), 0.9)
	share("precision of candidates", asCandidates, candidates)
}
