package app

import (
	"slices"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"github.com/stretchr/testify/assert"

	"reprise/app/internal/seekbar"
	"reprise/v2x"
)

func (w window) seekBar() *seekbar.Bar { return drawn[*seekbar.Bar](w)[0] }

// dragSeekBar drags from one moment to another.
func (w window) dragSeekBar(from, to time.Duration) {
	const inset = 7
	bar := w.seekBar()
	first, last := bar.View()
	x := func(at time.Duration) float32 {
		return inset + (bar.Size().Width-2*inset)*float32(at-first)/float32(last-first)
	}
	bar.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: fyne.NewPos(x(to), 10)}, Dragged: fyne.NewDelta(x(to)-x(from), 0)})
	bar.DragEnd()
}

func (w window) selection() [2]v2x.ContainerOffset {
	ref := w.frame().Place().Command.(v2x.Player).Container
	return [2]v2x.ContainerOffset{ref.Offset, ref.EndOffset}
}

func TestADraggedRangeLoopsAndItsEndCanBeMoved(t *testing.T) {
	player := openRip(t)
	player.dragSeekBar(7*time.Second, 5*time.Second)
	player.dragSeekBar(7*time.Second, 6500*time.Millisecond)
	assert.Equal(t, [2]v2x.ContainerOffset{5000, 6500}, player.selection())

	player.press(fyne.KeyR, fyne.KeySpace)
	for _, second := range []string{"0:06", "0:05", "0:06"} {
		player.playUntil(second, func() bool { return slices.Contains(player.texts(), second) })
	}
	assert.True(t, player.playing())
}

func TestLoopingWithNoRangeTakesTheTrackAndThePlayheadCanBeDragged(t *testing.T) {
	player := openRip(t)
	player.dragSeekBar(0, 9*time.Second)
	assert.Equal(t, [2]v2x.ContainerOffset{9000, 0}, player.selection())
	player.press(fyne.KeyR)
	assert.Equal(t, [2]v2x.ContainerOffset{8000, 12_000}, player.selection())

	player.press(fyne.KeyZ)
	from, to := player.seekBar().View()
	assert.InDelta(t, 8, from.Seconds(), 0.3)
	assert.InDelta(t, 12, to.Seconds(), 0.3)
	player.press(fyne.KeyZ)
	_, to = player.seekBar().View()
	assert.Equal(t, 16*time.Second, to)
}

func TestAtHalfSpeedThePositionMovesHalfAsFast(t *testing.T) {
	player := openRip(t)
	for range 10 {
		player.shift(fyne.KeyLeftBracket)
	}
	player.choose("Speed and Pitch…")
	player.click("A 440 → 415")
	player.press(fyne.KeyEscape, fyne.KeySpace)
	assert.Contains(t, player.texts(), "0.5× −1.01")

	player.playUntil("a second", func() bool { return slices.Contains(player.texts(), "0:01") })
	began := player.card.Heard()
	player.playUntil("three seconds", func() bool { return slices.Contains(player.texts(), "0:03") })
	assert.GreaterOrEqual(t, player.card.SampleRate().D(int(player.card.Heard()-began)), 3800*time.Millisecond)

	player.press(fyne.KeyBackslash)
	assert.Contains(t, player.texts(), "1×")
}
