package passage_test

import (
	"context"
	"errors"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/catalog"
	"reprise/internal/passage"
	"reprise/player/playlist"
	"reprise/v2x"
)

const (
	discs      = "T/Container/1"
	discOne    = "T/MediaObject/1"
	discTwo    = "T/MediaObject/2"
	minuetWork = "T/Work/1"
	played     = "T/Instantiation/1"
)

type library struct {
	*catalog.Records
	asked int
}

func (l *library) Related(_ context.Context, id catalog.ID) (*catalog.Records, error) {
	if l.asked++; id == "T/Container/404" {
		return nil, errors.New("no such record")
	}
	return l.Records, nil
}

// twoDiscs has an overture, and then a minuet with its repeat, trio and da capo. The trio runs on to the second disc.
func twoDiscs() *library {
	head := func(id catalog.ID) catalog.Header { return catalog.Header{ID: id} }
	media := func(id catalog.ID, format catalog.MediaType, extent catalog.MediaOffset) *catalog.MediaObject {
		return &catalog.MediaObject{Header: head(id), Files: []catalog.FileInfo{{Format: format, Extent: extent}}}
	}
	span := func(id catalog.ID, begin, end catalog.MediaOffset) catalog.Interval {
		return catalog.Interval{Media: id, Begin: begin, End: end}
	}
	track := func(label string, interval catalog.Interval) catalog.Part {
		return catalog.Part{Label: label, Interval: &interval}
	}
	return &library{Records: &catalog.Records{
		Contributors: []*catalog.Contributor{{Header: head("T/Contributor/1"), UniformName: catalog.SourcedText{Text: "Haydn, Joseph"}}},
		MediaObjects: []*catalog.MediaObject{media(discOne, "audio/flac", 60000), media(discTwo, "audio/flac", 30000), media("T/MediaObject/3", catalog.PDF, 2)},
		Works: []*catalog.Work{{
			Header: head(minuetWork), UniformTitle: catalog.Title{Text: "Minuet"}, DateOfComposition: "1784",
			Contributions: []catalog.Contribution{{Contributor: "T/Contributor/1", Role: catalog.Composer}},
			Structure:     &catalog.WorkStructure{ID: 1, Sections: []catalog.Section{{ID: 2, Label: "Dance"}, {ID: 3, Label: "Trio"}}},
		}},
		Instantiations: []*catalog.Instantiation{
			{Header: head(played), Work: minuetWork, Document: catalog.DocumentInfo{Type: catalog.Sound}, Bindings: []catalog.Binding{
				{Node: 2, Interval: span(discOne, 22000, 35000)}, {Node: 2, Interval: span(discOne, 35000, 50000)},
				{Node: 3, Interval: span(discOne, 50000, 60000)}, {Node: 3, Interval: span(discTwo, 0, 10000)},
				{Node: 2, Interval: span(discTwo, 10000, 28000)},
			}},
			{
				Header: head("T/Instantiation/2"), Work: minuetWork, Document: catalog.DocumentInfo{Type: catalog.Score},
				Bindings: []catalog.Binding{{Node: 1, Interval: span("T/MediaObject/3", 0, 2)}},
			},
		},
		Containers: []*catalog.Container{
			{
				Header: head(discs), MediaObjects: []catalog.ID{discOne, discTwo}, Instantiations: []catalog.ID{played},
				Structure: &catalog.ContainerStructure{Items: []catalog.Item{{Parts: []catalog.Part{
					track("Overture", span(discOne, 0, 20000)), track("Menuetto", span(discOne, 22000, 60000)), track("Da capo", span(discTwo, 0, 30000)),
				}}}},
			},
			{Header: head("T/Container/2"), MediaObjects: []catalog.ID{"T/MediaObject/3"}, Instantiations: []catalog.ID{"T/Instantiation/2"}},
		},
	}}
}

func inPlayer(id v2x.ID, offset, end v2x.ContainerOffset) v2x.Command {
	return v2x.Player{Container: v2x.ContainerRef{ID: id, Offset: offset, EndOffset: end}}
}

func inOpus(offset, end v2x.InstantiationOffset, node v2x.NodeID) v2x.Command {
	return v2x.Opus{
		Instantiations: []v2x.InstantiationRef{{ID: played, Offset: offset, EndOffset: end}},
		Work:           v2x.WorkRef{ID: minuetWork, StartNode: node, EndNode: node},
	}
}

func minuet(label string, media playlist.MediaID, begin, end playlist.MediaOffset) playlist.Item {
	return playlist.Item{Label: label, Media: media, Begin: begin, End: end, Work: "Minuet", Composer: "Haydn, Joseph", Date: "1784"}
}

func TestAPassageBecomesItemsWithTheirWork(t *testing.T) {
	for name, c := range map[string]struct {
		command v2x.Command
		want    []playlist.Item
	}{
		"a track with no work":      {inPlayer(discs, 0, 0), []playlist.Item{{Label: "Overture", Media: discOne, End: 20000, Work: "Overture"}}},
		"to the end of its track":   {inPlayer(discs, 30000, 0), []playlist.Item{minuet("Menuetto [0:08–0:38]", discOne, 30000, 60000)}},
		"from the pause before one": {inPlayer(discs, 21000, 0), []playlist.Item{minuet("Menuetto [0:00–0:38]", discOne, 21000, 60000)}},
		"a range past the end":      {inPlayer(discs, 60000, 99000), []playlist.Item{minuet("Da capo", discTwo, 0, 30000)}},
		"a range across the discs": {inPlayer(discs, 59000, 61500), []playlist.Item{
			minuet("Menuetto [0:37–0:39] (1 of 2)", discOne, 59000, 60000), minuet("Menuetto [0:37–0:39] (2 of 2)", discTwo, 0, 1500),
		}},
		"an opus range":                     {inOpus(1000, 2500, 1), []playlist.Item{minuet("Minuet, Dance", discOne, 23000, 24500)}},
		"through a repeat, not the da capo": {inOpus(1000, 0, 1), []playlist.Item{minuet("Minuet, Dance", discOne, 23000, 50000)}},
		"a section across the discs": {inOpus(0, 0, 3), []playlist.Item{
			minuet("Minuet, Trio (1 of 2)", discOne, 50000, 60000), minuet("Minuet, Trio (2 of 2)", discTwo, 0, 10000),
		}},
		"a whole work": {v2x.Opus{Work: v2x.WorkRef{ID: minuetWork}}, []playlist.Item{
			minuet("Minuet (1 of 2)", discOne, 22000, 60000), minuet("Minuet (2 of 2)", discTwo, 0, 28000),
		}},
	} {
		items, err := passage.Items(t.Context(), twoDiscs(), v2x.Passage{Command: c.command})
		require.NoError(t, err, name)
		assert.Equal(t, c.want, items, name)
	}
}

func TestCollectKeepsWhatItCanAndNamesTheRest(t *testing.T) {
	l := twoDiscs()
	passages := []v2x.Passage{
		{Label: "Gone", Command: inPlayer("T/Container/404", 0, 0)}, {Label: "Page", Command: v2x.Viewer{}}, {Label: "Late", Command: inPlayer(discs, 90000, 0)},
	}
	for _, track := range passage.Tracks(l.Containers[0], l.Records) {
		passages = append(passages, track.Passage(discs))
	}
	items, problems, err := passage.Collect(t.Context(), l, passages)
	require.NoError(t, err)
	require.Len(t, items, 3)
	assert.Equal(t, minuet("Da capo", discTwo, 0, 30000), items[2])
	assert.EqualError(t, errors.Join(problems...), "“Gone” was left out: no such record\n“Page” was left out: it is not a place in a recording\n"+
		"“Late” was left out: it begins at 1:30, but the recording ends at 1:30")
	assert.Equal(t, 2, l.asked)
}
