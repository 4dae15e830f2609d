package carry

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/align"
	"reprise/timeline"
)

// leg plays the seconds from begin to end at half the speed, starting at to.
type leg struct {
	begin, end, to float64
	unsure, extra  bool
}

// legs is an alignment that is known exactly.
type legs []leg

func (ls legs) find(t time.Duration, extras bool) (found []align.Match) {
	for _, l := range ls {
		if s := t.Seconds(); l.begin <= s && s < l.end && (extras || !l.extra) {
			found = append(found, align.Match{At: time.Duration((l.to + 2*(s-l.begin)) * float64(time.Second)), Sure: !l.unsure})
		}
	}
	return found
}

func (ls legs) Passes(t time.Duration) []align.Match { return ls.find(t, true) }

func (ls legs) InB(t time.Duration) (align.Match, bool) {
	found := ls.find(t, false)
	return append(found, align.Match{})[0], len(found) > 0
}

// analysis is A(a b) B(c d), ten seconds to a leaf.
func analysis() *timeline.Timeline {
	t, _ := timeline.FromSpans("Study", timeline.Media{Content: "old.wav", Offset: 7000}, 0, []timeline.Bubble{
		{End: 20000, Label: "A"}, {End: 10000, Label: "a"}, {Start: 10000, End: 20000, Label: "b", Note: "<b>dominant</b>"},
		{Start: 20000, End: 40000, Label: "B"}, {Start: 20000, End: 30000, Label: "c", Color: timeline.Color{R: 9}, OwnColor: true}, {Start: 30000, End: 40000, Label: "d"},
	}, []timeline.Point{{Offset: 15000, Label: "HC", Note: "half close"}})
	t.Timepoints[1].Label = "elision"
	return t
}

func carried(t *testing.T, by ...leg) Result {
	result, err := move(analysis(), &route{legs(by), 0, 40000, 200000}, timeline.Media{Content: "new.wav", Offset: 60000})
	require.NoError(t, err)
	return result
}

func sketch(t *timeline.Timeline) string {
	var parts []string
	for _, b := range t.Bubbles {
		parts = append(parts, fmt.Sprintf("%s:%.0f-%.0f", b.Label, float64(b.Start)/1000, float64(b.End)/1000))
	}
	for _, p := range t.Markers {
		parts = append(parts, fmt.Sprintf("%s@%.0f", p.Label, float64(p.Offset)/1000))
	}
	return strings.Join(parts, " ")
}

func TestAllIsCarried(t *testing.T) {
	result := carried(t, leg{end: 41, to: 5})
	want := analysis()
	want.Media = timeline.Media{Content: "new.wav", Offset: 65000}
	for i := range want.Timepoints {
		want.Timepoints[i].Offset *= 2
	}
	for i := range want.Bubbles {
		want.Bubbles[i].Start *= 2
		want.Bubbles[i].End *= 2
	}
	want.Markers[0].Offset *= 2
	assert.Equal(t, Result{Timeline: want}, result)
}

func TestWhatIsLeftOutStaysAsMarkers(t *testing.T) {
	result := carried(t, leg{end: 10.2}, leg{begin: 20.2, end: 41, to: 20.4})
	assert.Equal(t, "A:0-20 a:0-20 B:20-60 c:20-40 d:40-60 elision (left out)@20 b (left out)@20 HC (left out)@20", sketch(result.Timeline))
	assert.Equal(t, timeline.Note("<b>dominant</b>"), result.Timeline.Markers[1].Note)
	assert.Equal(t, []Finding{
		{Omitted, Timepoint, "elision", 10000, 20000}, {Omitted, Bubble, "b", 10000, 20000}, {Omitted, Marker, "HC", 15000, 20000},
	}, result.Findings)
}

func TestFindings(t *testing.T) {
	for name, c := range map[string]struct {
		by   legs
		want []Finding
	}{
		"doubt":             {legs{{end: 28}, {begin: 28, end: 32, to: 56, unsure: true}, {begin: 32, end: 41, to: 64}}, []Finding{{Unsure, Timepoint, "d", 30000, 60000}}},
		"a cut across":      {legs{{end: 26}, {begin: 34, end: 41, to: 52}}, []Finding{{Displaced, Timepoint, "d", 30000, 52000}}},
		"a cut within":      {legs{{end: 22}, {begin: 27, end: 41, to: 44}}, []Finding{{Shortened, Bubble, "c", 22000, 44000}}},
		"a repeat":          {legs{{end: 20}, {begin: 10, end: 20, to: 40, extra: true}, {begin: 20, end: 41, to: 60}}, []Finding{{Repeated, Passage, "", 10000, 40000}}},
		"silence at an end": {legs{{begin: 1, end: 38, to: 10}}, nil},
		"it stops early":    {legs{{end: 30}}, []Finding{{Omitted, Bubble, "d", 30000, 59980}}},
	} {
		assert.Equal(t, c.want, carried(t, c.by...).Findings, name)
	}
}

func TestATimelineThatIsNotFoundIsRefused(t *testing.T) {
	_, err := move(analysis(), &route{legs{{begin: 50, end: 90}}, 0, 40000, 80000}, timeline.Media{})
	require.ErrorIs(t, err, align.ErrDifferentMusic)
}

func TestNoTextIsLostWhateverIsCut(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 300 {
		by, to := legs{{end: 4}}, 8.0
		for at := 4.0; at < 41; {
			length := 0.01 + 12*random.Float64()
			if random.IntN(2) == 0 {
				by, to = append(by, leg{begin: at, end: at + length, to: to}), to+2*length
			}
			at += length
		}
		result := carried(t, by...)
		kept := sketch(result.Timeline) + fmt.Sprint(result.Timeline.Timepoints, result.Timeline.Bubbles, result.Timeline.Markers)
		for _, text := range []string{`\bA\b`, `\ba\b`, `\bb[: ]`, `\bB\b`, `\bc\b`, `\bd\b`, "HC", "elision", "dominant", "half close"} {
			require.Regexp(t, text, kept, by)
		}
	}
}
