package timelinesound

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"reprise/internal/bargrid"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/timeline"
	"reprise/v2x"
)

// The performance begins 50 seconds into a side of 60, and its second bar runs on after a second's lead-in on the next.
func onTwoSides() *Sound {
	const one, two catalog.ID = "T/MediaObject/1", "T/MediaObject/2"
	work := &catalog.Work{Header: catalog.Header{ID: "T/Work/1"}, Structure: &catalog.WorkStructure{ID: 9, Sections: []catalog.Section{
		{ID: 1, Type: catalog.Measure, Label: "1"}, {ID: 2, Type: catalog.Measure, Label: "2"}, {ID: 3, Type: catalog.Measure, Label: "3"},
	}}}
	in := &catalog.Instantiation{Header: catalog.Header{ID: "T/Instantiation/1"}, Work: work.ID, Bindings: []catalog.Binding{
		{Node: 1, Interval: catalog.Interval{Media: one, Begin: 50_000, End: 56_000}}, {Node: 2, Interval: catalog.Interval{Media: one, Begin: 56_000, End: 60_000}},
		{Node: 2, Interval: catalog.Interval{Media: two, Begin: 1000, End: 3000}}, {Node: 3, Interval: catalog.Interval{Media: two, Begin: 3000, End: 9000}},
	}}
	return &Sound{performances: containerPerformances(client.Opened{
		Container: &catalog.Container{MediaObjects: []catalog.ID{one, two}, Instantiations: []catalog.ID{in.ID}},
		Related:   &catalog.Records{Works: []*catalog.Work{work}, Instantiations: []*catalog.Instantiation{in}},
		Run:       catalog.Run[catalog.ContainerOffset]{{Media: one, End: 60_000}, {Media: two, End: 60_000}},
	})}
}

func TestBarsCountFromTheTimelinesStart(t *testing.T) {
	line := timeline.New("", timeline.Media{Offset: 57_000}, 30_000)
	assert.Equal(t, bargrid.Grid{{Label: "2", Start: -1000, End: 6000}, {Label: "3", Start: 6000, End: 12_000}}, onTwoSides().Bars(line))
	assert.Empty(t, (*Sound)(nil).Bars(line))
}

func TestTheScoreIsOpenedByThePerformancesOwnOffsets(t *testing.T) {
	line := timeline.New("", timeline.Media{Offset: 57_000}, 30_000)
	command, _ := onTwoSides().Opus(line, 6000, 20_000)
	assert.Equal(t, []v2x.InstantiationRef{{ID: "T/Instantiation/1", Offset: 12_000, EndOffset: 18_000}}, command.Instantiations)
	_, ok := onTwoSides().Opus(line, 20_000, 25_000)
	assert.False(t, ok)
}
