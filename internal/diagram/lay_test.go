package diagram

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/clock"
	"reprise/internal/diagram/diagramtest"
	"reprise/timeline"
)

func usual() View { return View{Width: 1120, Height: 330, Peaks: wave} }

func selecting(items ...Item) func(Item) State {
	return func(item Item) (state State) {
		for _, selected := range items {
			state.Selected = state.Selected || item == selected
		}
		return state
	}
}

func labelOf(s *Scene, item Item) string {
	var lines []string
	for _, label := range s.Labels {
		if label.Item == item && !label.Time {
			lines = append(lines, label.Text)
		}
	}
	return strings.Join(lines, "|")
}

// forRandomScenes checks a property of seeded timelines in seeded views.
func forRandomScenes(t *testing.T, check func(seed uint64, tl *timeline.Timeline, s *Scene)) {
	for seed := range uint64(300) {
		random := rand.New(rand.NewPCG(seed, 0))
		either := func() bool { return random.IntN(2) == 0 }
		tl := diagramtest.Random(random, 2+random.IntN(200), 600_000)
		require.NoError(t, tl.Validate())
		tl.Shape, tl.BubbleHeight = timeline.Shape(random.IntN(2)), 5+random.IntN(100)
		tl.AutoScale, tl.ShowTimes, tl.ShowMarkerTimes = either(), either(), either()
		span := clock.Duration(tl.Length()) >> random.IntN(8)
		from := time.Duration(random.Int64N(int64(clock.Duration(tl.Length())-span) + 1))
		check(seed, tl, Lay(tl, View{
			Width: 200 + 1800*random.Float64(), Height: 150 + 700*random.Float64(), From: from, To: from + span,
			Scroll: 100 * random.Float64(), TextScale: 0.8 + 1.2*random.Float64(), Still: seed%5 == 0, Peaks: wave,
			State: func(item Item) State {
				n := item.Index + int(seed)
				return State{Selected: n%7 == 0, Hovered: n%11 == 0, Concealed: n%13 == 0}
			},
		}))
	}
}

func TestLabelsAreLegibleAndNeverCollide(t *testing.T) {
	const rounding = 1e-6
	seen := 0
	forRandomScenes(t, func(seed uint64, _ *timeline.Timeline, s *Scene) {
		for i, label := range s.Labels {
			seen++
			a := label.Bounds()
			require.GreaterOrEqual(t, label.Size, 10.0, "seed %d", seed)
			require.True(t, a.X >= 0 && a.right() <= s.Width && a.Y >= 0, "seed %d: %q is cut by the edge", seed, label.Text)
			for _, other := range s.Labels[:i] {
				b := other.Bounds()
				if min(a.right(), b.right())-max(a.X, b.X) > rounding && min(a.bottom(), b.bottom())-max(a.Y, b.Y) > rounding {
					t.Fatalf("seed %d: %q at %v meets %q at %v", seed, label.Text, a, other.Text, b)
				}
			}
		}
	})
	assert.Greater(t, seen, 5000)
}

func TestBubblesStayInsideTheirGroups(t *testing.T) {
	forRandomScenes(t, func(seed uint64, tl *timeline.Timeline, s *Scene) {
		for i, inner := range s.bubbles {
			parent, found := tl.Parent(i)
			for y := inner.Top; found && y < inner.Bottom; y += 0.5 {
				outer := s.bubbles[parent]
				gap := min(inner.Left-outer.Left, outer.Right-inner.Right)
				if beyond := outer.inset(y) - inner.inset(y) - gap; beyond > 0.5 {
					t.Fatalf("seed %d: bubble %d is %.1f beyond its group", seed, i, beyond)
				}
			}
		}
	})
}

func TestAClickOnABubblesLabelTakesThatBubble(t *testing.T) {
	forRandomScenes(t, func(seed uint64, _ *timeline.Timeline, s *Scene) {
		for _, label := range s.Labels {
			if b := label.Bounds(); label.Item.Kind == Bubble && b.Y+b.Height/2 < s.LineY-reach*s.scale {
				require.Equal(t, label.Item, s.Hit(b.X+b.Width/2, b.Y+b.Height/2), "seed %d", seed)
			}
		}
	})
}

func TestHit(t *testing.T) {
	tl := diagramtest.Rondo()
	s := Lay(tl, usual())
	boundary := s.X(38 * time.Second)
	assert.Equal(t, Item{Timepoint, 4}, s.Hit(boundary+6, s.LineY-6))
	assert.Equal(t, Item{Bubble, 0}, s.Hit(boundary, s.bubbles[1].Top+5), "between two arches is their group")
	assert.Equal(t, Item{Marker, 0}, s.Hit(s.X(58*time.Second)-5, s.markers.handleY))
	assert.Equal(t, Item{}, s.Hit(s.X(0)+2, s.bubbles[0].Top+2), "outside a shoulder")
	assert.Equal(t, Item{}, s.Hit(boundary, 280), "on the waveform")

	tl.Markers[1].Offset = 59_000
	s = Lay(tl, usual())
	assert.Equal(t, Item{Marker, 1}, s.Hit(s.X(58600*time.Millisecond), s.markers.handleY))
}

func TestTimesAndPlacesAgree(t *testing.T) {
	view := usual()
	view.From, view.To = time.Minute, 2*time.Minute
	s := Lay(diagramtest.Rondo(), view)
	assert.InDelta(t, Margin, s.X(view.From), 1e-9)
	assert.InDelta(t, view.Width-Margin, s.X(view.To), 1e-9)
	assert.Equal(t, 61234*time.Millisecond, s.At(s.X(61234*time.Millisecond)))
}

func TestRowsStayPutThroughEditsAndZoom(t *testing.T) {
	rondo, empty := diagramtest.Rondo(), timeline.New("", timeline.Media{}, 180_000)
	empty.ShowTimes = true
	zoomed := usual()
	zoomed.To = time.Second
	a, b := Lay(empty, usual()), Lay(rondo, zoomed)
	assert.Equal(t, a.LineY, b.LineY)
	assert.Equal(t, a.bubbles[0].Top, b.bubbles[2].Top)
}

func TestHeights(t *testing.T) {
	tl := diagramtest.Rondo()
	leaf := func(view View) float64 {
		s := Lay(tl, view)
		return s.LineY - s.bubbles[2].Top
	}
	tall, scrolled := usual(), usual()
	tall.Height, scrolled.Scroll = 700, 1e6
	assert.Greater(t, leaf(tall), 2*leaf(usual()))
	before := leaf(usual())
	tl.BubbleHeight /= 2
	assert.InDelta(t, before/2, leaf(usual()), 1e-9)

	tl.BubbleHeight = 100
	fitted := Lay(tl, usual())
	assert.Zero(t, fitted.Overflow)
	assert.InDelta(t, headroom, fitted.bubbles[0].Top, 1e-9)

	tl.AutoScale = false
	assert.InDelta(t, 100, leaf(usual()), 1e-9)
	assert.InDelta(t, headroom-Lay(tl, usual()).bubbles[0].Top, Lay(tl, usual()).Overflow, 1e-9)
	assert.InDelta(t, headroom, Lay(tl, scrolled).bubbles[0].Top, 1e-9)
}

func TestALabelWrapsThenShortensThenGoes(t *testing.T) {
	tl := timeline.New("", timeline.Media{}, 1000)
	tl.Bubbles[0].Label = "closing theme"
	for width, want := range map[float64]string{200: "closing theme", 62: "closing|theme", 36: "closi…", 15: ""} {
		view := usual()
		view.Width = width + 2*Margin
		assert.Equal(t, want, labelOf(Lay(tl, view), Item{Bubble, 0}), "at %v", width)
	}
}

func TestALabelIsCentredInWhatIsInSight(t *testing.T) {
	view := usual()
	view.From, view.To = 10*time.Second, 11*time.Second
	s := Lay(diagramtest.Rondo(), view)
	box, inSight := s.LabelBox(Item{Bubble, 0})
	require.True(t, inSight)
	assert.Equal(t, "Exposition", labelOf(s, Item{Bubble, 0}))
	assert.InDelta(t, view.Width/2, box.X+box.Width/2, 0.01)
	for _, item := range []Item{{Bubble, 2}, {Timepoint, 0}, {Marker, 0}, {Marker, 99}, {}} {
		_, inSight = s.LabelBox(item)
		assert.False(t, inSight, item)
	}
}

func TestASelectedLabelWinsACollision(t *testing.T) {
	tl, view := diagramtest.Rondo(), usual()
	tl.Markers[1].Offset = tl.Markers[0].Offset + 100
	assert.Empty(t, labelOf(Lay(tl, view), Item{Marker, 1}))
	view.State = selecting(Item{Marker, 1})
	assert.Equal(t, "Ger⁺⁶", labelOf(Lay(tl, view), Item{Marker, 1}))
	assert.Empty(t, labelOf(Lay(tl, view), Item{Marker, 0}))
}

func TestNeighbouringLabelsSlideApart(t *testing.T) {
	tl := diagramtest.Rondo()
	tl.Markers[1].Offset = tl.Markers[0].Offset + 3000
	s := Lay(tl, usual())
	for i, marker := range tl.Markers {
		assert.Equal(t, marker.Label, labelOf(s, Item{Marker, i}))
		box, _ := s.LabelBox(Item{Marker, i})
		assert.True(t, box.holds(s.offsetX(marker.Offset), box.Y))
	}
}

func TestConcealingLeavesOnlyQuestionMarks(t *testing.T) {
	view := usual()
	view.State = func(Item) State { return State{Concealed: true} }
	s := Lay(diagramtest.Rondo(), view)
	for item, want := range map[Item]string{{Bubble, 0}: "?", {Timepoint, 2}: "?", {Marker, 0}: "?", {Timepoint, 1}: ""} {
		assert.Equal(t, want, labelOf(s, item))
	}
}

func TestInkIsLegibleOnEveryColour(t *testing.T) {
	tl := diagramtest.Rondo()
	for value := uint32(0); value < 1<<24; value += 4099 {
		c := rgb(value)
		tl.Background = timeline.Color{R: c.R, G: c.G, B: c.B}
		p := newPalette(tl, false)
		least := min(contrast(p.ink, c), contrast(p.muted, c), contrast(p.accent, c), contrast(p.marker, c), contrast(p.bubble(tl.Background).ink, c))
		require.GreaterOrEqual(t, least, legible, fmt.Sprint(tl.Background))
	}
}

func TestTheFiguresAreFewHoweverManyTheBubbles(t *testing.T) {
	view := usual()
	view.State = func(Item) State { return State{Selected: true} }
	s := Lay(diagramtest.Random(rand.New(rand.NewPCG(1, 1)), 20_000, 75*60_000), view)
	assert.Less(t, len(s.Arches), 2000)
	assert.Less(t, len(s.Boxes)+len(s.Handles), 4000)
}
