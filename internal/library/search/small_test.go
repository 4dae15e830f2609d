package search_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/library"
	"reprise/internal/pgtest"
)

// small is a library of a few records, which the tests know by their titles.
type small struct {
	*testing.T
	*library.Library
	folder  string
	records catalog.Records
}

func opened(t *testing.T, folder string) *small {
	lib, err := library.Open(t.Context(), pgtest.IfChosen(t, folder))
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, lib.Close()) })
	return &small{T: t, Library: lib, folder: folder}
}

func (s *small) add(record catalog.Record) catalog.ID {
	record.Head().ID = catalog.NewID("T", record.Type(), int64(len(s.records.All())+1))
	s.records.Add(record)
	return record.Head().ID
}

func (s *small) person(name string, variants ...string) catalog.ID {
	return s.add(&catalog.Contributor{UniformName: catalog.SourcedText{Text: name}, VariantNames: variants})
}

func (s *small) work(composer catalog.ID, title, key, instrument string, date catalog.Date) *catalog.Work {
	w := &catalog.Work{UniformTitle: catalog.Title{Text: title}, Key: key, DateOfComposition: date, Contributions: []catalog.Contribution{{Contributor: composer, Role: catalog.Composer}}}
	w.Instrumentation = []catalog.Instrument{{Name: instrument, Quantity: 1}}
	s.add(w)
	return w
}

// container holds each work, played by the performer with the same index, if there is one.
func (s *small) container(title string, kind catalog.DocumentType, date catalog.Date, works []*catalog.Work, performers ...catalog.ID) *catalog.Container {
	c := &catalog.Container{DisplayTitle: catalog.Title{Text: title}, Documents: []catalog.DocumentInfo{{Type: kind}}, DateOfPublication: date}
	for i, w := range works {
		in := &catalog.Instantiation{Title: w.UniformTitle, Work: w.ID, Document: c.Documents[0]}
		if i < len(performers) {
			in.Contributions = []catalog.Contribution{{Contributor: performers[i], Role: catalog.Performer}}
			c.Contributions = append(c.Contributions, in.Contributions...)
		}
		c.Instantiations = append(c.Instantiations, s.add(in))
	}
	s.add(c)
	return c
}

const (
	seventh    = "Symphonies, no. 7, op. 92, A major"
	earlyPiece = "Symphonies, no. 1, op. 7, B♭ major"
	concerto   = "Concertos, cello, op. 104"
)

func classics(t *testing.T) *small {
	s := opened(t, t.TempDir())
	beethoven, dvorak := s.person("Beethoven, Ludwig van", "Bethoven, L.", "Бетховен"), s.person("Dvořák, Antonín")
	s.records.Contributors[0].Dates = []catalog.TypedDate{{Date: "1770", Type: catalog.Birth}, {Date: "1827-03-26", Type: catalog.Death}}
	kleiber, dupre := s.person("Kleiber, Carlos"), s.person("Du Pré, Jacqueline")
	symphony, early := s.work(beethoven, seventh, "A major", "Orchestra", "1811 to 1812"), s.work(dvorak, earlyPiece, "", "Orchestra", "1865")
	cello := s.work(dvorak, concerto, "B minor", "Cello", "1894 to 1895")
	symphony.Structure = &catalog.WorkStructure{ID: 1, Label: "Rootlabel", Sections: []catalog.Section{{ID: 2, Label: "Secondlabel", Title: "Allegretto"}}}
	symphony.Notes = []catalog.Note{{Text: "Dedicated to Fries", Type: catalog.HistoryNote}, {Text: "embargoed", Type: catalog.AdministrativeNote}, {Text: "Grove", Type: catalog.SourceNote}}
	s.container("The apotheosis of the dance", catalog.Sound, "1976", []*catalog.Work{symphony}, kleiber).Publisher = "Deutsche Grammophon"
	s.records.Instantiations[0].Title.Text = "Siebente Sinfonie"
	s.container("Mixed programme", catalog.Sound, "1990", []*catalog.Work{symphony, cello}, kleiber, dupre)
	s.container("Bohemian scores", catalog.Score, "ca. 1955", []*catalog.Work{early, cello})
	talk := s.container("A zealous talk", catalog.Sound, "", nil)
	talk.Notes, talk.Candidates = []catalog.Note{{Text: "On Beethoven and his symphony 7", Type: catalog.SummaryNote}}, []catalog.Candidate{{Title: "Unreviewed"}}
	require.NoError(t, s.Save(t.Context(), &s.records))
	return s
}

func (s *small) search(query api.Query) api.Results {
	s.Helper()
	results, err := s.Search(s.Context(), query)
	require.NoError(s, err)
	return results
}

func (s *small) titles(query api.Query) (titles []string) {
	s.Helper()
	for _, listing := range s.search(query).Results {
		titles = append(titles, listing.Title)
	}
	return titles
}
