package library

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/assets"
	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/fixture"
	"reprise/internal/localuser"
)

// exchanging is a library that takes and gives XML.
type exchanging struct {
	*Library
	t testing.TB
}

func newExchanging(t testing.TB) exchanging {
	lib, err := Open(t.Context(), t.TempDir())
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, lib.Close()) })
	return exchanging{lib, t}
}

func (x exchanging) try(file string) (tally api.Tally, problems []string, err error) {
	err = x.ImportCatalogue(x.t.Context(), strings.NewReader(file), func(report api.CatalogueReport) {
		tally = report.Tally
		for _, problem := range report.Problems {
			problems = append(problems, problem.String())
		}
	})
	return tally, problems, err
}

func (x exchanging) take(file string) api.Tally {
	x.t.Helper()
	tally, problems, err := x.try(file)
	require.NoError(x.t, err, problems)
	return tally
}

func (x exchanging) export(ids ...catalog.ID) string {
	var out bytes.Buffer
	require.NoError(x.t, x.ExportXML(x.t.Context(), ids, &out, func(int) {}))
	return out.String()
}

func (x exchanging) found(keyword string) api.Results {
	results, err := x.Search(x.t.Context(), api.Query{Keyword: keyword, Limit: 50})
	require.NoError(x.t, err)
	return results
}

func everyFieldXML(t testing.TB) string {
	return string(fixture.Read(t, "../recordxml/testdata/every-field.xml"))
}

func inCatalogue(records ...string) string {
	return "<CatalogueRecords>\n" + strings.Join(records, "\n") + "\n</CatalogueRecords>"
}

func personXML(number int, name, more string) string {
	return fmt.Sprintf(`<Contributor id="T/Contributor/%d"><UniformName>%s</UniformName>%s</Contributor>`, number, name, more)
}

func workXML(number, composer int) string {
	return fmt.Sprintf(`<Work id="T/Work/%d"><UniformTitle>Air %[1]d</UniformTitle><Contributions><Contribution role="composer">
		<ContributorRef>T/Contributor/%d</ContributorRef></Contribution></Contributions></Work>`, number, composer)
}

func TestALibraryMovesWholeThroughXML(t *testing.T) {
	from, to := newExchanging(t), newExchanging(t)
	require.NoError(t, from.Seed(t.Context(), assets.Sample()))
	from.take(strings.Replace(everyFieldXML(t), "<CatalogueRecords>", `<CatalogueRecords origin="attic"><Shelf>3</Shelf>`, 1))
	sample := fixture.Sample(t)
	require.NoError(t, from.Merge(t.Context(), api.MergeRequest{Keep: "Test/Contributor/1", Duplicate: sample.Contributors[0].ID}))
	from.NoteRead(t.Context(), sample.MediaObjects[0].Files[0].SHA256)

	exported := from.export()
	for _, want := range []string{"<NumberOfAccesses>1<", "<FormerId>" + string(sample.Contributors[0].ID), "unused role", `origin="attic"`, "<Shelf>3</Shelf>"} {
		assert.Contains(t, exported, want)
	}
	count := to.take(exported).Added
	assert.Equal(t, exported, to.export())
	for _, keyword := range []string{"", "minuet", "dvorak", "serenade"} {
		assert.Equal(t, from.found(keyword), to.found(keyword), keyword)
	}
	for _, record := range sample.All() {
		want, _ := from.Master(t.Context(), record.Head().ID)
		got, err := to.Master(t.Context(), record.Head().ID)
		require.NoError(t, err)
		assert.Equal(t, want, got)
	}
	for _, library := range []exchanging{from, to} {
		assert.Equal(t, api.Tally{Unchanged: count}, library.take(exported))
		assert.Equal(t, exported, library.export())
	}
}

func TestRecordsComeInAnyOrder(t *testing.T) {
	whole := everyFieldXML(t)
	records := regexp.MustCompile(`(?s)\n  <\w.*?\n  </\w+>`).FindAllString(whole, -1)
	require.Len(t, records, 7)
	slices.Reverse(records)
	for i := range records {
		x := newExchanging(t)
		assert.Equal(t, api.Tally{Added: 6}, x.take(inCatalogue(slices.Concat(records[i:], records[:i])...)))
		assert.Equal(t, 2, x.found("dvorschak morning").Total, "the work and its recording")
	}
}

func TestAnEditedExportUpdates(t *testing.T) {
	x := newExchanging(t)
	x.take(everyFieldXML(t))
	edited := strings.NewReplacer("Dvorschak", "Tworzak", "<NumberOfAccesses>12", "<NumberOfAccesses>3").Replace(x.export())
	assert.Equal(t, api.Tally{Updated: 1, Unchanged: 5}, x.take(edited))
	assert.Equal(t, []int{0, 2}, []int{x.found("dvorschak").Total, x.found("tworzak").Total})
	record, err := x.Record(t.Context(), "Test/Contributor/1")
	require.NoError(t, err)
	assert.Equal(t, []any{2, "first", localuser.Login()}, []any{record.Head().Revision, record.Head().Created.User, record.Head().Updated.User})
	assert.Contains(t, x.export(), "<NumberOfAccesses>12")
	assert.Equal(t, api.Tally{Unchanged: 6}, x.take(edited))

	assert.Equal(t, api.Tally{Updated: 1, Unchanged: 5}, x.take(strings.Replace(edited, "Tworzak", "Dworzak", 1)), "the same export, edited again")
}

func TestAnOldExportUndoesNoLaterWork(t *testing.T) {
	x := newExchanging(t)
	x.take(inCatalogue(personXML(1, "Ann", "")))
	old := x.export()
	record, err := x.Record(t.Context(), "T/Contributor/1")
	require.NoError(t, err)
	person := record.(*catalog.Contributor)
	person.PlaceOfOrigin = "Leeds"
	_, err = x.Edit(t.Context(), &catalog.Records{Contributors: []*catalog.Contributor{person}})
	require.NoError(t, err)
	later := x.export()

	for _, stale := range []string{old, strings.NewReplacer(`revision="1"`, `revision="2"`, `time="2`, `time="1`).Replace(old)} {
		_, problems, err := x.try(stale)
		require.NoError(t, err)
		require.Len(t, problems, 1)
		assert.Contains(t, problems[0], "changed in this library since it was exported")
		assert.Equal(t, later, x.export())
	}
	assert.Equal(t, api.Tally{Updated: 1}, x.take(strings.Replace(old, ` revision="1"`, "", 1)))
	assert.NotContains(t, x.export(), "Leeds")
}

func TestAFileWrittenByHandIsCompletedAndImportsOnce(t *testing.T) {
	x := newExchanging(t)
	file := inCatalogue(workXML(1, 9), personXML(1, "Ann", `<FormerIds><FormerId> T/Contributor/9 </FormerId></FormerIds><Mood>calm</Mood>`))
	assert.Equal(t, api.Tally{Added: 2}, x.take(file))
	exported := x.export()
	assert.Contains(t, exported, `<Work id="T/Work/1" revision="1" type="Single" status="Available for public access">`)
	assert.Contains(t, exported, "<ContributorRef>T/Contributor/1<")
	assert.Equal(t, api.Tally{Unchanged: 2}, x.take(file))
	assert.Equal(t, exported, x.export())

	person, err := x.Record(t.Context(), "T/Contributor/1")
	require.NoError(t, err)
	_, err = x.Edit(t.Context(), &catalog.Records{Contributors: []*catalog.Contributor{person.(*catalog.Contributor)}})
	require.NoError(t, err)
	assert.Contains(t, x.export(), "<Mood>calm</Mood>")
	catalog.ForReaders(person)
	assert.Empty(t, person.Head().Foreign)
}

func TestFaultsAreRefusedWithRecordLineAndFieldAndChangeNothing(t *testing.T) {
	whole, x := everyFieldXML(t), newExchanging(t)
	empty := x.export()
	for _, test := range []struct{ old, new, record, message string }{
		{"<WorkRef>Test/Work/1<", "<WorkRef>Test/Work/8<", "2 (Test/Instantiation/1)", "Work: Test/Work/8 does not exist"},
		{`<Binding nodeRef="3" timing="Unsure">`, `<Binding nodeRef="33">`, "2 (Test/Instantiation/1)", "Bindings 2: Test/Work/1 has no section 33"},
		{"<Chunk label=\"Applause\">\n          <ContentInterval end=\"90000\"", `<Chunk label="Applause"><ContentInterval end="90001"`,
			"1 (Test/Container/1)", "“Applause”: the interval ends at 90001, but Test/MediaObject/1 ends at 90000"},
		{"<UniformTitle>Serenades<", "<UniformTitle><", "5 (Test/Work/2)", "Uniform title: is required"},
		{"<DateOfComposition>1875", "<DateOfComposition>spring", "3 (Test/Work/1)", "Date of composition: "},
		{`label="1" id="3"`, `id="3"`, "3 (Test/Work/1)", "Section 3: is required"},
		{`type="Person"`, `type="Robot"`, "6 (Test/Contributor/1)", "Type: “Robot” is not one of"},
		{"<Vocabularies>", `<Work id="Test/Work/2"/><Vocabularies>`, "7 (Test/Work/2)", "has this ID already"},
		{"<UniformTitle>Serenades<", `<RelatedWorks><RelatedWork type="part of"><WorkRef>Test/Work/1</WorkRef></RelatedWork></RelatedWorks><UniformTitle>S<`,
			"5 (Test/Work/2)", "Related works 1: this makes a cycle"},
	} {
		before, _, found := strings.Cut(whole, test.old)
		require.True(t, found, test.old)
		tally, problems, err := x.try(strings.Replace(whole, test.old, test.new, 1))
		require.ErrorAs(t, err, new(*RefusedError), test.new)
		require.Len(t, problems, tally.Failed)
		assert.Zero(t, tally.Imported())
		assert.Contains(t, problems[len(problems)-1], fmt.Sprintf("record %s, line %d: ", test.record, strings.Count(before, "\n")+1))
		assert.Contains(t, problems[len(problems)-1], test.message)
		assert.Equal(t, empty, x.export())
	}
}

func TestAnUpdateCannotBreakRecordsOutsideTheFile(t *testing.T) {
	x := newExchanging(t)
	x.take(everyFieldXML(t))
	_, problems, err := x.try(strings.Replace(x.export("Test/Work/9"), `label="1" id="3"`, `label="1" id="4"`, 1))
	require.Error(t, err)
	assert.Contains(t, problems[0], "section “1” cannot go")
	assert.Equal(t, everyFieldXML(t), x.export())
}

func TestAWrongCheckDigitOnlyWarns(t *testing.T) {
	tally, problems, err := newExchanging(t).try(strings.Replace(everyFieldXML(t), "40615-2", "40615-3", 1))
	require.NoError(t, err)
	assert.Equal(t, api.Tally{Added: 6}, tally)
	require.Len(t, problems, 1)
	assert.Contains(t, problems[0], "ISBN: the check digit should be 2")
}

func TestChosenRecordsBringWhatTheyNeed(t *testing.T) {
	from := newExchanging(t)
	require.NoError(t, from.Seed(t.Context(), assets.Sample()))
	from.take(everyFieldXML(t))
	for id, count := range map[catalog.ID]int{"Test/Container/1": 6, "Test/Work/9": 3, "Test/Contributor/1": 1} {
		exported, to := from.export(id, id), newExchanging(t)
		assert.Equal(t, api.Tally{Added: count}, to.take(exported), id)
		assert.NotContains(t, exported, "unused role")
		assert.Equal(t, exported, to.export())
	}
}

func TestAMergeTravelsAndIsNotUndone(t *testing.T) {
	from, to := newExchanging(t), newExchanging(t)
	from.take(inCatalogue(personXML(1, "Ann", ""), personXML(2, "Anne", ""), workXML(1, 2)))
	old := from.export()
	to.take(old)
	to.take(inCatalogue(workXML(2, 2)))
	require.NoError(t, from.Merge(t.Context(), api.MergeRequest{Keep: "T/Contributor/1", Duplicate: "T/Contributor/2"}))

	assert.Equal(t, api.Tally{Updated: 2}, to.take(from.export()))
	assert.Equal(t, api.Tally{Unchanged: 2}, to.take(from.export()))
	assert.Equal(t, from.export("T/Work/1"), to.export("T/Work/1"))
	assert.Equal(t, 2, strings.Count(to.export(), "<ContributorRef>T/Contributor/1<"))

	_, problems, err := to.try(old)
	require.NoError(t, err)
	assert.Contains(t, strings.Join(problems, "\n"), "it has been merged into T/Contributor/1, and is left out")
	assert.NotContains(t, to.export(), `id="T/Contributor/2"`)

	both := []string{personXML(1, "Ann", `<FormerIds><FormerId>T/Contributor/2</FormerId></FormerIds>`), personXML(2, "Anne", "")}
	for range 2 {
		_, problems, err = newExchanging(t).try(inCatalogue(both...))
		require.Error(t, err)
		assert.Contains(t, problems[0], "former ID")
		slices.Reverse(both)
	}
}
