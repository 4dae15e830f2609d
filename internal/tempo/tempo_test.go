package tempo

import (
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/catalog"
	"reprise/internal/fixture"
	"reprise/internal/follow"
	"reprise/v2x"
)

// score has bars by their labels.
type score map[string]follow.Bar

func newScore(labels string) score {
	s := score{}
	for i, label := range strings.Fields(labels) {
		s[label] = follow.Bar{Section: &catalog.Section{ID: catalog.NodeID(i + 1), Label: label}, Order: i}
	}
	return s
}

// play takes labels, each with its milliseconds after a colon unless those are 2000.
func (s score) play(labels string) (bars []follow.Bar) {
	var at follow.Offset
	for field := range strings.FieldsSeq(labels) {
		label, length, given := strings.Cut(field, ":")
		bar, milliseconds := s[label], 2000
		if given {
			milliseconds, _ = strconv.Atoi(length)
		}
		bar.Begin, bar.End = at, at+follow.Offset(milliseconds)
		bars, at = append(bars, bar), bar.End
	}
	return bars
}

// row writes a curve's bars on the axis, with a dash for each that it skips.
func row(c *Chart, curve int) string {
	var cells []string
	for i, p := range c.Curves[curve].Points {
		cells = append(cells, map[bool]string{true: "-", false: c.Columns[i].Bar.Label}[p.Kind == Skipped])
	}
	return strings.Join(cells, " ")
}

func tempos(c *Chart) (values []float64) {
	for _, p := range c.Curves[0].Points {
		values = append(values, p.Tempo)
	}
	return values
}

func TestARepeatThatOnlyOneTakesLeavesAGap(t *testing.T) {
	s := newScore("1 2 3a 3b 4 5 6")
	for name, c := range map[string]struct{ played, want []string }{
		"plain":           {[]string{"1 2 4", "1 2 1 2 4"}, []string{"1 2 - - 4", "1 2 1 2 4"}},
		"endings":         {[]string{"1 2 3a 1 2 3b 4", "1 2 3b 4"}, []string{"1 2 3a 1 2 3b 4", "1 2 - - - 3b 4"}},
		"one each":        {[]string{"1 2 1 2 4 5 6", "1 2 4 5 4 5 6"}, []string{"1 2 1 2 4 5 - - 6", "1 2 - - 4 5 4 5 6"}},
		"not the da capo": {[]string{"1 2 1 2 4 5 1 2", "1 2 4 5 1 2"}, []string{"1 2 1 2 4 5 1 2", "1 2 - - 4 5 1 2"}},
		"apart":           {[]string{"4 5 6", "1 2", ""}, []string{"- - 4 5 6", "1 2 - - -", ""}},
	} {
		var performances [][]follow.Bar
		for _, labels := range c.played {
			performances = append(performances, s.play(labels))
		}
		chart := New(performances...)
		for i, want := range c.want {
			assert.Equal(t, want, row(chart, i), name)
		}
	}
}

func TestEveryPerformanceKeepsItsOrderOnTheAxis(t *testing.T) {
	s, random := newScore("1 2 3 4 5 6"), rand.New(rand.NewPCG(1, 2))
	for range 300 {
		var played []string
		var performances [][]follow.Bar
		for range 1 + random.IntN(4) {
			var labels []string
			for range random.IntN(15) {
				labels = append(labels, strconv.Itoa(1+random.IntN(6)))
			}
			played, performances = append(played, strings.Join(labels, " ")), append(performances, s.play(strings.Join(labels, " ")))
		}
		chart := New(performances...)
		for i, want := range played {
			require.Equal(t, want, strings.Join(strings.Fields(strings.ReplaceAll(row(chart, i), "-", "")), " "))
		}
	}
}

func TestIncompleteBarsMakeNoSpike(t *testing.T) {
	s := newScore("0 1 2 3 4 5 5a 6 7 8 9 10")
	assert.Equal(t, []float64{0, 30, 30, 30, 30, 0}, tempos(New(s.play("0:500 1 2 3 4 5:9000"))), "a pickup, and the last bar")
	assert.Equal(t, []float64{0, 30, 30, 30, 0}, tempos(New(s.play("1:500 2 3 4 5"))), "a pickup that is numbered 1")
	assert.Equal(t, []float64{30, 30, 30, 30, 30, 30, 30, 30, 30, 0}, tempos(New(s.play("1 2 3 4 5:1500 5a:500 6 7 8 9"))), "a split bar")
	assert.Equal(t, []float64{0, 30, 30, 30, 30, 30, 30, 30, 30, 0}, tempos(New(s.play("0:500 1 2 3 4:1500 0:500 1 2 3 4:1500"))), "a repeat with its pickup")
	assert.Equal(t, []float64{0, 30, 30, 30, 25, 25, 30, 30, 30, 0}, tempos(New(s.play("0:600 1 2 3 4:1800 0:600 1 2 3 4"))), "and a slowing before it")
	assert.Equal(t, []float64{30, 30, 30, 30, 60, 60, 60, 0}, tempos(New(s.play("1 2 3 4 6:1000 7:1000 8:1000 9"))), "a new tempo is no incomplete bar")
}

func TestALoneBarDoesNotSetTheScale(t *testing.T) {
	s := newScore("1 2 3 4 5 6 7 8 9")
	low, high := New(s.play("1 2 3:20000 4 5 6:200 7 8 9")).Range(Span{0, 9})
	assert.InDelta(t, 30, low, 10)
	assert.InDelta(t, 30, high, 11)
	low, high = New(s.play("1 2 3 4 5:6000 6:6000 7:6000 8:6000 9")).Range(Span{0, 9})
	assert.Equal(t, [2]float64{10, 30}, [2]float64{low, high}, "but a slow passage does")
}

func TestPlacesAndStarts(t *testing.T) {
	s := newScore("1 2 3")
	chart := New(s.play("1 2 1 2 3"), s.play("1 2 3"))
	place, _ := chart.Curves[1].Place(5000)
	assert.InDelta(t, 4.5, place, 1e-9)
	start, _ := chart.Start(0, 3)
	assert.EqualValues(t, 6000, start)
	start, _ = chart.Start(1, 3)
	assert.EqualValues(t, 2000, start, "the pass that it does take")
}

func TestWriteCSV(t *testing.T) {
	s := newScore("1 2 3")
	var file strings.Builder
	require.NoError(t, New(s.play("1 1:2400 2 3"), nil, s.play("1:1000 2:1000 3")).WriteCSV(&file, []string{"=A", "outline", "B, live"}, 3))
	assert.Equal(t, "\uFEFF"+`bar,pass,section,'=A: start (s),'=A: beats a minute,"B, live: start (s)","B, live: beats a minute"
1,1,,0.000,90.00,0.000,180.00
1,2,,2.000,75.00,,
2,1,,4.400,90.00,1.000,180.00
3,1,,6.400,,2.000,
`, file.String())
}

func TestTheSamplesSteadyPerformanceIsSteady(t *testing.T) {
	records := fixture.Sample(t)
	records.Works = []*catalog.Work{catalog.Find(records.Works, catalog.Find(records.Instantiations, "Sample/Instantiation/7").Work)}
	opus, err := follow.NewOpus(v2x.Opus{Instantiations: []v2x.InstantiationRef{{ID: "Sample/Instantiation/7"}}}, records)
	require.NoError(t, err)
	chart := New(opus.Recordings[opus.Recording].Bars())
	for i, p := range chart.Curves[0].Points[1 : len(chart.Columns)-1] {
		assert.InDelta(t, 48, p.Tempo, 5, chart.Columns[i+1].Bar.Label)
	}
	assert.Len(t, chart.Parts(0), 5)
}
