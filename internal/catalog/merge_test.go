package catalog

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestReconcileKeepsBothPeoplesInput(t *testing.T) {
	base := &Work{UniformTitle: Title{Text: "Sonata"}, Key: "C major", VariantTitles: []Title{{Text: "a"}, {Text: "b"}}}
	mine, theirs := Clone(base), Clone(base)
	mine.Key, mine.PlaceOfComposition, mine.VariantTitles = "D major", "Bonn", []Title{{Text: "b"}, {Text: "mine"}}
	theirs.Key, theirs.DateOfComposition, theirs.VariantTitles = "E major", "1790", append(theirs.VariantTitles, Title{Text: "theirs"})
	theirs.Revision = 5

	joined, conflicts := Reconcile(base, mine, theirs)
	assert.Equal(t, &Work{
		Header: Header{Revision: 5}, UniformTitle: base.UniformTitle, Key: "D major", PlaceOfComposition: "Bonn", DateOfComposition: "1790",
		VariantTitles: []Title{{Text: "b"}, {Text: "theirs"}, {Text: "mine"}},
	}, joined)
	assert.Equal(t, []Conflict{{"key", "Key", "D major", "E major"}}, conflicts)
	Take(joined, theirs, "key")
	assert.Equal(t, "E major", joined.(*Work).Key)
}

func TestMergingLosesNoValue(t *testing.T) {
	kept := &Contributor{Header: Header{ID: "T/Contributor/1"}, Kind: Person, UniformName: SourcedText{Text: "Handel, George Frideric"},
		PlaceOfOrigin: "Halle", Dates: []TypedDate{{"1685", Birth}}}
	duplicate := &Contributor{Header: Header{ID: "T/Contributor/2", FormerIDs: []ID{"T/Contributor/3"}}, Kind: Person, UniformName: SourcedText{Text: "Händel"},
		PlaceOfOrigin: "Saxony", Dates: []TypedDate{{"1684", Birth}, {"1759", Death}}}
	merged, err := Merge(kept, duplicate, nil)
	require.NoError(t, err)
	assert.Equal(t, &Contributor{
		Header: Header{ID: kept.ID, FormerIDs: []ID{"T/Contributor/2", "T/Contributor/3"},
			Notes: []Note{{"Place of origin, in the merged T/Contributor/2: Saxony", AdministrativeNote}}},
		Kind: Person, UniformName: kept.UniformName, VariantNames: []string{"Händel"}, PlaceOfOrigin: "Halle",
		Dates: []TypedDate{{"1685", Birth}, {"1759", Death}}, VariantDates: []TypedDate{{"1684", Birth}},
	}, merged)
}

func TestMergedWorksKeepTheMeaningOfOldSectionNumbers(t *testing.T) {
	work := func(id ID, labels ...string) *Work {
		w := &Work{Header: Header{ID: id}, UniformTitle: Title{Text: "Suite"}, Structure: &WorkStructure{ID: 1}}
		for i, label := range labels {
			w.Structure.Sections = append(w.Structure.Sections, Section{ID: NodeID(i + 2), Type: Movement, Label: label})
		}
		return w
	}
	merged, err := Merge(work("T/Work/2", "Gigue", "Air"), work("T/Work/3", "Air", "Bourrée"), nil)
	require.NoError(t, err)
	merged, err = Merge(work("T/Work/1", "Prelude", "Air"), merged, nil)
	require.NoError(t, err)
	labels, w := map[NodeID]string{}, merged.(*Work)
	for section := range w.Structure.All() {
		labels[section.ID] = section.Label
	}
	assert.Len(t, labels, 4)
	for id, want := range map[ID][]string{"T/Work/1": {"Prelude", "Air"}, "T/Work/2": {"Gigue", "Air"}, "T/Work/3": {"Air", "Bourrée"}} {
		assert.Equal(t, want, []string{labels[w.Node(id, 2)], labels[w.Node(id, 3)]}, id)
	}
}

func TestTwoContainersWithSoundAreNotMerged(t *testing.T) {
	objects := []*MediaObject{media(first, "audio/flac", 1000), media(second, "audio/flac", 500), media(booklet, PDF, 4)}
	holding := func(id, object ID) *Container { return &Container{Header: Header{ID: id}, MediaObjects: []ID{object}} }
	_, err := Merge(holding("T/Container/1", first), holding("T/Container/2", second), objects)
	assert.ErrorContains(t, err, "each has sound of its own")
	merged, err := Merge(holding("T/Container/1", first), holding("T/Container/2", booklet), objects)
	require.NoError(t, err)
	assert.Equal(t, []ID{first, booklet}, merged.(*Container).MediaObjects)
}
