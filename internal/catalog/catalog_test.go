package catalog

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestParseID(t *testing.T) {
	id, err := ParseID("\n  IU/Container/6\t")
	require.NoError(t, err)
	assert.Equal(t, ID("IU/Container/6"), id)
	assert.Equal(t, TypeContainer, id.Type())
	for _, bad := range []string{"", "6", "IU/Box/6", "IU/Work/-1", "IU/Work/+1", "IU/Work/", "/Work/1", "../Work/1", "a?b/Work/1", "IU/Work/1/2"} {
		_, err := ParseID(bad)
		assert.Error(t, err, bad)
	}
}

func TestFilingSkipsCharactersNotBytes(t *testing.T) {
	assert.Equal(t, "μουσική", Title{Text: "Η μουσική", NonFiling: 2}.Filing())
	assert.Equal(t, "Die", Title{Text: "Die", NonFiling: 4}.Filing())
}

func media(id ID, format MediaType, extents ...MediaOffset) *MediaObject {
	object := &MediaObject{Header: Header{ID: id}, Label: "media"}
	for _, extent := range extents {
		object.Files = append(object.Files, FileInfo{Name: "file", Format: format, Extent: extent, SHA256: Digest(strings.Repeat("ab", 32))})
	}
	return object
}

const first, second, booklet ID = "T/MediaObject/1", "T/MediaObject/2", "T/MediaObject/3"

func TestContainerOffsetsRunOnThroughMediaOfOneKind(t *testing.T) {
	objects := []*MediaObject{media(first, "audio/flac", 1000), media(second, "audio/flac", 500), media(booklet, PDF, 4)}
	container := &Container{MediaObjects: []ID{first, booklet, second}}
	run := container.Run(Sound, objects)
	assert.EqualValues(t, 1500, run.Len())
	assert.EqualValues(t, 4, container.Run(Score, objects).Len())

	offset, ok := run.Offset(second, 20)
	assert.True(t, ok)
	assert.EqualValues(t, 1020, offset)
	_, ok = run.Offset(first, 1000)
	assert.False(t, ok, "intervals are half-open")
}

func TestInstantiationCountsFromItsOwnStart(t *testing.T) {
	in := &Instantiation{Bindings: []Binding{
		{Interval: Interval{second, 0, 300}}, {Interval: Interval{first, 800, 1000}}, {Interval: Interval{first, 600, 800}},
	}}
	run := in.Run(&Container{MediaObjects: []ID{first, second}})
	assert.Equal(t, Run[InstantiationOffset]{{first, 600, 1000}, {second, 0, 300}}, run)
}

func TestSpansCrossFiles(t *testing.T) {
	spans := media(first, PNG, 2, 3, 4).Spans(1, 6)
	require.Len(t, spans, 3)
	assert.Equal(t, [][2]MediaOffset{{1, 2}, {0, 3}, {0, 1}},
		[][2]MediaOffset{{spans[0].Begin, spans[0].End}, {spans[1].Begin, spans[1].End}, {spans[2].Begin, spans[2].End}})
}

func TestValidateNamesTheFault(t *testing.T) {
	work := &Work{Header: Header{ID: "T/Work/1"}, Kind: Single, UniformTitle: Title{Text: "Minuet"},
		Structure: &WorkStructure{ID: 1, Sections: []Section{{ID: 2, Type: Measure, Label: "1"}}}}
	linked := &Records{Works: []*Work{work}, MediaObjects: []*MediaObject{media(first, PNG, 2)}}
	for want, spoil := range map[string]func(*Instantiation){
		"":                                func(*Instantiation) {},
		"Title: is required":              func(in *Instantiation) { in.Title.Text = " " },
		"T/Work/9 does not exist":         func(in *Instantiation) { in.Work = "T/Work/9" },
		"has no section 7":                func(in *Instantiation) { in.Bindings[0].Node = 7 },
		"ends at 3, but":                  func(in *Instantiation) { in.Bindings[0].Interval.End = 3 },
		"from 0 to 0 is empty":            func(in *Instantiation) { in.Bindings[0].Interval.End = 0 },
		"is not on the page":              func(in *Instantiation) { in.Bindings[0].Region = &Region{0.9, 0, 0.2, 0.1} },
		"Prefix/Instantiation/Number":     func(in *Instantiation) { in.ID = "T/Work/2" },
		"is not one of: Outline, Measure": func(in *Instantiation) { in.BindingLevel = "Bar" },
	} {
		in := &Instantiation{Header: Header{ID: "T/Instantiation/1"}, Title: Title{Text: "Minuet"}, Document: DocumentInfo{Type: Score},
			Work: work.ID, BindingLevel: MeasureLevel, Bindings: []Binding{{Node: 2, Interval: Interval{first, 0, 1}}}}
		spoil(in)
		if err := Validate(in, linked); want == "" {
			assert.NoError(t, err)
		} else {
			assert.ErrorContains(t, err, want)
		}
	}
	work.Structure.Sections[0].ID = 1
	assert.ErrorContains(t, Validate(work, linked), "two nodes have the number 1")
}
