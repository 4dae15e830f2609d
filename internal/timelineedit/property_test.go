package timelineedit

import (
	"bytes"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"reprise/internal/diagram"
	"reprise/timeline"
	"reprise/timeline/v2t"
)

// anything does one thing that a user could, at random. Many are refused.
func anything(e *Editor, r *rand.Rand) error {
	t := e.Timeline()
	at, bubble := timeline.Offset(r.Int64N(int64(t.Length()+20))-10), diagram.Item{Kind: diagram.Bubble, Index: r.IntN(len(t.Bubbles))}
	text := []string{"", "a′", " B♭ \"x\" <y> & z ", "two\nlines\t", "日本"}[r.IntN(5)]
	colour := timeline.Schemes()[r.IntN(2)].Colors[r.IntN(3)]
	quietly := func(do func()) func() error { return func() error { do(); return nil } }
	beside := func(choose func(diagram.Item)) func() error {
		return quietly(func() {
			if next, found := e.Beside(Direction(2*r.IntN(2) - 1)); found {
				choose(next)
			}
		})
	}
	addTimepoint := func() error { return e.AddTimepoint(at) }
	commands := []func() error{
		addTimepoint, addTimepoint, addTimepoint, e.Group, e.Group, e.Group, e.Ungroup, e.Delete, e.Raise, e.Lower, e.ToggleOverlap, e.ResetColor,
		quietly(func() { e.Select(bubble) }), quietly(func() { e.SelectThrough(bubble) }), quietly(func() { e.Toggle(bubble) }),
		quietly(func() { e.Up(at) }), quietly(func() { e.Down(at) }), quietly(func() { e.Down(at) }), beside(e.Step), beside(e.SelectThrough),
		func() error { return e.AddMarker(at) },
		func() error { return e.Nudge(timeline.Offset(r.IntN(41) - 20)) },
		func() error { return e.Drag(at, 3) },
		func() error { return e.Move(Edge(r.IntN(2)), at) },
		func() error { return e.SetLabel(text) },
		func() error { return e.SetNote(timeline.PlainNote(text)) },
		func() error { return e.SetColor(colour) },
		func() error { return e.SetLevelColor(colour) },
		func() error {
			return e.Set("Scheme", func(t *timeline.Timeline) { t.SetScheme(timeline.Schemes()[r.IntN(2)]) })
		},
		func() error { _, err := e.Undo(); return err },
		func() error { _, err := e.Redo(); return err },
	}
	switch r.IntN(300) {
	case 0:
		return e.Clear()
	case 1:
		e.SelectAll()
	}
	return commands[r.IntN(len(commands))]()
}

func TestAnyRunOfEditsStaysValidSavesWholeAndCanBeUndone(t *testing.T) {
	tallest := timeline.Level(0)
	for seed := range uint64(120) {
		random, start := rand.New(rand.NewPCG(seed, 0)), timeline.New("Study", timeline.Media{Content: "study.mp3"}, 1000)
		e := New(start.Clone())
		for step := range 400 {
			before := e.Timeline().Clone()
			if err := anything(e, random); err != nil {
				require.True(t, before.Equal(e.Timeline()), "seed %d, step %d: %v changed something", seed, step, err)
			}
			require.NoError(t, e.Timeline().Validate(), "seed %d, step %d", seed, step)
			Text(e.Timeline(), e.Current()) // which panics if the selection has gone astray
			if excerpt, err := e.Excerpt(); err == nil {
				require.NoError(t, excerpt.Validate(), "seed %d, step %d", seed, step)
			}
		}
		end := e.Timeline()
		tallest = max(tallest, end.Top())

		var file bytes.Buffer
		_, err := v2t.Write(&file, end)
		require.NoError(t, err)
		opened, warnings, err := v2t.Read(&file)
		require.NoError(t, err)
		require.Empty(t, warnings, "seed %d", seed)
		require.True(t, opened.Equal(end), "seed %d:\n%+v\n%+v", seed, end, opened)

		steps, _ := e.Steps()
		for _, way := range []struct {
			travel func() (string, error)
			to     *timeline.Timeline
		}{{e.Undo, start}, {e.Redo, end}} {
			for range steps {
				_, err := way.travel()
				require.NoError(t, err)
			}
			require.True(t, e.Timeline().Equal(way.to), "seed %d", seed)
		}
	}
	require.Greater(t, tallest, timeline.Level(4), "the runs must build real trees")
}
