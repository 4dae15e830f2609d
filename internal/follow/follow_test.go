package follow

import (
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/catalog"
	"reprise/internal/fixture"
	"reprise/v2x"
)

// The test piece is a minuet of bars 1 and 2, on the first page, and a trio of bars 3 and 4 on the second.
const (
	root, minuet, trio catalog.NodeID = 100, 101, 102
	disc, pages        catalog.ID     = "T/MediaObject/1", "T/MediaObject/2"
)

func outline() *Outline {
	bar := func(n int) catalog.Section {
		return catalog.Section{ID: catalog.NodeID(n), Type: catalog.Measure, Label: strconv.Itoa(n)}
	}
	return NewOutline(&catalog.WorkStructure{ID: root, Sections: []catalog.Section{
		{ID: minuet, Type: catalog.Movement, Label: "Minuet", Sections: []catalog.Section{bar(1), bar(2)}},
		{ID: trio, Type: catalog.Movement, Label: "Trio", Sections: []catalog.Section{bar(3), bar(4)}},
	}})
}

func bind(node catalog.NodeID, media catalog.ID, begin, end catalog.MediaOffset) catalog.Binding {
	return catalog.Binding{Node: node, Interval: catalog.Interval{Media: media, Begin: begin, End: end}}
}

func bound(bindings ...catalog.Binding) *Recording {
	return NewRecording(outline(), &catalog.Instantiation{Bindings: bindings}, nil)
}

// played gives a recording, a minute into its disc, of nodes that each last the same time.
func played(each catalog.MediaOffset, nodes ...catalog.NodeID) *Recording {
	var bindings []catalog.Binding
	for i, node := range nodes {
		begin := 60_000 + catalog.MediaOffset(i)*each
		bindings = append(bindings, bind(node, disc, begin, begin+each))
	}
	return bound(bindings...)
}

// printed gives a score that begins on the third page of its volume.
func printed(byBar bool) *Score {
	bindings := []catalog.Binding{bind(minuet, pages, 2, 3), bind(trio, pages, 3, 4)}
	if byBar {
		bindings = nil
		for i := range catalog.MediaOffset(4) {
			bar := bind(catalog.NodeID(i+1), pages, 2+i/2, 3+i/2)
			bar.Region = &catalog.Region{X: float64(i%2) / 2, Width: 0.5, Height: 0.2}
			bindings = append(bindings, bar)
		}
	}
	return newScore(outline(), &catalog.Instantiation{Bindings: bindings}, catalog.Run[catalog.ContainerOffset]{{Media: pages, End: 9}})
}

func TestPlace(t *testing.T) {
	r := played(1000, 1, 2, 1, 2, 3, 4)
	for at, want := range map[Offset][2]string{0: {"1", "Minuet"}, 999: {"1", "Minuet"}, 1000: {"2", "Minuet"}, 2000: {"1", "Minuet"}, 6000: {"4", "Trio"}} {
		place := r.Place(at)
		assert.Equal(t, want, [2]string{place.Bar.Label, place.Section.Label}, at)
	}
	assert.Equal(t, []Offset{0, 4000}, r.SectionStarts())
}

func TestASectionWithoutBarsIsStillNamed(t *testing.T) {
	beside := NewOutline(&catalog.WorkStructure{ID: root, Sections: []catalog.Section{{ID: trio, Label: "Trio"}, {ID: 1, Type: catalog.Measure, Label: "1"}}})
	place := NewRecording(beside, &catalog.Instantiation{Bindings: []catalog.Binding{bind(trio, disc, 0, 9000), bind(1, disc, 500, 900)}}, nil).Place(600)
	assert.Equal(t, [2]string{"1", "Trio"}, [2]string{place.Bar.Label, place.Section.Label})
}

func TestThePageTurnsALittleAhead(t *testing.T) {
	slow, fast, score := played(4000, 1, 2, 3, 4), played(600, 1, 2, 3, 4), printed(true)
	for _, test := range []struct {
		recording       *Recording
		at              Offset
		sounding, ahead catalog.ContainerOffset
	}{{slow, 6999, 2, 2}, {slow, 7000, 2, 3}, {slow, 8000, 3, 3}, {fast, 899, 2, 2}, {fast, 900, 2, 3}, {played(4000, 3, 4, 1), 7500, 3, 2}} {
		sounding, ahead, ok := score.Follow(test.recording, test.at)
		require.True(t, ok)
		assert.Equal(t, [2]catalog.ContainerOffset{test.sounding, test.ahead}, [2]catalog.ContainerOffset{sounding.Page, ahead.Page}, test.at)
		assert.NotNil(t, sounding.Region)
	}
}

func TestOutlineBindingsFollowBySection(t *testing.T) {
	for name, test := range map[string]struct {
		recording *Recording
		score     *Score
	}{
		"both":          {played(8000, minuet, trio), printed(false)},
		"the recording": {played(8000, minuet, trio), printed(true)},
		"the score":     {played(4000, 1, 2, 3, 4), printed(false)},
	} {
		for at, page := range map[Offset]catalog.ContainerOffset{5000: 2, 13_000: 3} {
			sounding, _, ok := test.score.Follow(test.recording, at)
			assert.True(t, ok, name)
			assert.Equal(t, Spot{Page: page}, sounding, name)
		}
	}
}

func TestAMovementWithNoPageDoesNotTurnBack(t *testing.T) {
	const finale catalog.NodeID = 103
	three := NewOutline(&catalog.WorkStructure{ID: root, Sections: []catalog.Section{{ID: minuet}, {ID: trio}, {ID: finale}}})
	score := newScore(three, &catalog.Instantiation{Bindings: []catalog.Binding{bind(root, pages, 1, 9), bind(trio, pages, 4, 9)}},
		catalog.Run[catalog.ContainerOffset]{{Media: pages, End: 9}})
	for node, page := range map[catalog.NodeID]catalog.ContainerOffset{minuet: 1, trio: 4, finale: 4} {
		spot, _ := score.Spot(node)
		assert.Equal(t, page, spot.Page, node)
	}
}

func TestAPauseBetweenMovementsKeepsThePage(t *testing.T) {
	r := bound(bind(root, disc, 0, 30_000), bind(trio, disc, 0, 10_000), bind(minuet, disc, 15_000, 30_000))
	_, ahead, _ := printed(false).Follow(r, 9900)
	assert.EqualValues(t, 3, ahead.Page)
	_, _, ok := printed(false).Follow(r, 12_000)
	assert.False(t, ok)
	assert.EqualValues(t, 500, r.Translate(12_000, played(500, trio, minuet)), "it goes on with the next movement")
}

func TestTranslateKeepsBarFractionAndPass(t *testing.T) {
	repeats := played(1000, 1, 2, 1, 2, 3, 4, 1, 2)
	slower, noRepeat := played(2000, 1, 2, 1, 2, 3, 4, 1, 2), played(2000, 1, 2, 3, 4, 1, 2)
	assert.EqualValues(t, 6500, repeats.Translate(3250, slower), "the second pass")
	assert.EqualValues(t, 2500, repeats.Translate(3250, noRepeat), "a repeat is not the other's da capo")
	assert.EqualValues(t, 10_500, repeats.Translate(7250, noRepeat), "the da capo")
	assert.EqualValues(t, 7250, noRepeat.Translate(10_500, repeats), "a da capo is not the other's repeat")
	assert.EqualValues(t, 16_000, repeats.Translate(8000, slower), "the end")
	assert.EqualValues(t, 17_500, played(1000, 1, 2, 3, 4).Translate(3500, played(10_000, minuet, trio)), "by section")
	assert.EqualValues(t, 3500, played(10_000, minuet, trio).Translate(17_500, played(1000, 1, 2, 3, 4)), "from a section")
}

func TestABarAcrossTwoFilesIsOnePass(t *testing.T) {
	split := bound(bind(1, disc, 0, 1000), bind(2, disc, 1000, 1500), bind(2, "T/MediaObject/3", 0, 500))
	assert.EqualValues(t, 3500, split.Translate(1750, played(2000, 1, 2)))
}

func TestAClickStaysInTheSamePass(t *testing.T) {
	r := played(1000, 1, 2, 1, 2, 3, 4)
	for from, want := range map[Offset]Offset{1900: 0, 2100: 2000, 5000: 2000} {
		start, ok := r.Start(1, from)
		assert.True(t, ok)
		assert.Equal(t, want, start, from)
	}
	start, _ := played(8000, minuet, trio).Start(4, 0)
	assert.EqualValues(t, 8000, start, "an unbound bar plays its section")
	_, ok := played(1000, 1, 2, 3).Start(4, 0)
	assert.False(t, ok, "a bar that this performance cuts")

	node, _, _ := printed(true).NodeAt(3, 0.7, 0.1)
	assert.EqualValues(t, 4, node)
	_, _, ok = printed(true).NodeAt(3, 0.7, 0.5)
	assert.False(t, ok)
}

func TestNewOpus(t *testing.T) {
	related := fixture.Sample(t)
	related.Works, related.Instantiations = related.Works[:1], related.Instantiations[:3]
	second := related.Works[0].Structure.Sections[1].ID
	command := v2x.Opus{Instantiations: []v2x.InstantiationRef{{ID: "Sample/Instantiation/2", Offset: 183}, {ID: "Sample/Instantiation/3", Offset: 7}}}

	opus, err := NewOpus(command, related)
	require.NoError(t, err)
	assert.Equal(t, [3]int{1, 0, 183}, [3]int{opus.Recording, opus.Score, int(opus.Start)}, "the score's offset is ignored")

	command.Work = v2x.WorkRef{ID: "Sample/Work/1", StartNode: v2x.NodeID(second), EndNode: v2x.NodeID(second)}
	opus, err = NewOpus(command, related)
	require.NoError(t, err)
	assert.EqualValues(t, fixture.Bars(related, "Sample/Instantiation/2", "17")[0].Interval.Begin, opus.Start)

	command.Instantiations[0].ID = "Sample/Instantiation/4"
	_, err = NewOpus(command, related)
	assert.ErrorContains(t, err, "Sample/Instantiation/4 is not a recording or score of “Minuet in G major”")
}
