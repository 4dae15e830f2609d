package catalog

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestEveryMemberIsAFieldOrAStructure(t *testing.T) {
	for _, kind := range Types {
		record := New(kind)
		var stored, described []string
		for _, m := range members(record) {
			if !slices.Contains([]string{"structure", "bindings", "files", "cover", "candidates"}, m.name) {
				stored = append(stored, m.name)
			}
		}
		for _, field := range record.Fields() {
			described = append(described, field.Name)
		}
		assert.ElementsMatch(t, stored, described, kind)
	}
}

func paths(problems Problems) (paths []Path) {
	for _, problem := range problems {
		paths = append(paths, problem.Field)
	}
	return paths
}

func TestRequiredFieldsAreFaultsAndWantedOnesGaps(t *testing.T) {
	container := &Container{Documents: []DocumentInfo{{Type: Sound}}, Languages: []LanguageUse{{Context: "Notes"}}}
	problems := Check(container, nil)
	assert.Equal(t, []Path{"display_title", "documents/0/format", "documents/0/physical_description", "languages/0/language",
		"physical_identification", "public_domain", "status"}, paths(problems.Of(Fault)))
	assert.Equal(t, []Path{"publisher", "date_of_publication", "edition", "uniform_series_titles", "copyright_declarations"}, paths(problems.Of(Gap)))
	assert.ErrorContains(t, problems.Err(), "Documents 1, format: is required")

	container.DisplayTitle.Text, container.Languages = "Songs", nil
	Complete(container)
	require.NoError(t, Check(container, nil).Err())
	ForReaders(container)
	assert.Equal(t, []DocumentInfo{{Type: Sound}}, container.Documents)
	assert.Zero(t, container.PhysicalID)
}

func TestIdentifiersOnlyWarn(t *testing.T) {
	for _, test := range []struct {
		form       Form
		text, want string
	}{
		{ISBN, "0-306-40615-2", ""}, {ISBN, "080442957x", ""}, {ISBN, "978-0-306-40615-7", ""}, {ISBN, "0-306-40615-3", "should be 2"},
		{ISBN, "9780306406158", "should be 7"}, {ISBN, "4006381333931", "begin with 978"},
		{ISMN, "M-2306-7118-7", ""}, {ISMN, "979-0-2600-0043-8", ""}, {ISMN, "M230671180", "should be 7"}, {ISMN, "123", "M or 979-0"},
		{EAN, "4006381333931", ""}, {EAN, "036000291452", ""}, {EAN, "036000291453", "should be 2"},
		{ISRC, "us-rc1-76-07839", ""}, {ISRC, "USRC176078", "looks like"},
	} {
		if doubt := test.form.doubt(test.text); test.want == "" {
			assert.Empty(t, doubt, test.text)
		} else {
			assert.Contains(t, doubt, test.want, test.text)
		}
	}
	container := &Container{DisplayTitle: Title{Text: "x"}, Documents: []DocumentInfo{{Type: Score}}, ISMN: "M230671180"}
	Complete(container)
	assert.NoError(t, Check(container, nil).Err())
	assert.Equal(t, []Path{"ismn"}, paths(Check(container, nil).Of(Warning)))
}

func TestTidyGivesEachValueOneSpelling(t *testing.T) {
	work := &Work{
		UniformTitle: Title{Text: " Fu\u0308r\x00\tElise "}, VariantTitles: []Title{{Text: " "}}, Key: "bb MAJOR", DateOfComposition: "c. 1810",
		Classification: Classification{Instrumentation: []Instrument{{1, "violoncello"}, {1, ""}, {2, "oud"}, {1, "Kazoo"}}},
	}
	unknown := Tidy(work, Terms{Instruments: {"Oud"}})
	assert.Equal(t, &Work{
		UniformTitle: Title{Text: "Für Elise"}, Key: "B♭ major", DateOfComposition: "ca. 1810",
		Classification: Classification{Instrumentation: []Instrument{{1, "Cello"}, {2, "Oud"}, {1, "Kazoo"}}},
	}, work)
	require.Len(t, unknown, 1)
	assert.ErrorContains(t, Check(work, Terms{Instruments: {"Oud"}}).Err(), "Instrumentation 3: “Kazoo” is not among the instruments")
}

func TestVocabularies(t *testing.T) {
	for _, v := range Extensible {
		assert.NotEmpty(t, v.Standard(), v)
		for _, term := range v.Standard() {
			found, _ := Terms{}.Find(v, term)
			assert.Equal(t, term, found)
		}
	}
	for v, codes := range map[Vocabulary][2]string{Roles: {"cnd", "conductor"}, Languages: {"ger", "German"}, Instruments: {"ka", "Piano"}, Genres: {"sy", "Symphonies"}} {
		term, _ := v.ByCode(codes[0])
		assert.Equal(t, codes[1], term)
	}
	for _, role := range performingRoles {
		assert.Contains(t, Roles.Standard(), string(role))
	}
	for _, relation := range Relations.Standard() {
		assert.EqualValues(t, relation, Relation(relation).Inverse().Inverse())
	}
}

func TestCyclesAreRefusedWhicheverWorkStatesEachStep(t *testing.T) {
	for _, test := range []struct {
		ab, bc, ac Relation
		cycle      bool
	}{
		{PartOf, PartOf, PartOf, false}, {PartOf, PartOf, HasPart, true}, {HasPart, HasPart, PartOf, true},
		{"arrangement of", "based on", "revised as", true}, {"arrangement of", "based on", HasPart, false}, {RelatedTo, RelatedTo, RelatedTo, false},
	} {
		work := func(id ID, relations ...WorkRelation) *Work {
			return &Work{Header: Header{ID: id}, UniformTitle: Title{Text: string(id)}, RelatedWorks: relations}
		}
		a := work("T/Work/1", WorkRelation{"T/Work/2", test.ab}, WorkRelation{"T/Work/3", test.ac})
		// The second work also states the first step, from its own side.
		b := work("T/Work/2", WorkRelation{"T/Work/3", test.bc}, WorkRelation{"T/Work/1", test.ab.Inverse()})
		err := Validate(a, &Records{Works: []*Work{a, b, work("T/Work/3")}})
		if test.cycle {
			assert.ErrorContains(t, err, "makes a cycle", test)
		} else {
			assert.NoError(t, err, test)
		}
	}
}
