package edit

import (
	"context"
	"errors"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"reprise/internal/annotation"
	"reprise/internal/annotation/store"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/library"
	"reprise/internal/server"
)

var (
	sheet  = annotation.Sheet{Scan: catalog.Digest(strings.Repeat("ab", 32)), Page: 3}
	leaves = []annotation.Leaf{{Sheet: sheet, Rect: annotation.Rect{Max: annotation.Vec{X: 1000, Y: 1000}}}}
)

type connection = func(context.Context) (*client.Client, error)

func newLibrary(t *testing.T) connection {
	lib, err := library.Open(t.Context(), t.TempDir())
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, lib.Close()) })
	return func(context.Context) (*client.Client, error) {
		return client.InProcess(server.Own(lib)), nil
	}
}

func open(t require.TestingT, lib connection, user string) *Editor {
	marks := store.Open(lib, user, func() {})
	require.NoError(t, marks.Load(context.Background(), []annotation.Sheet{sheet}))
	return New(marks)
}

func newEditor(t *testing.T) *Editor {
	e := open(t, newLibrary(t), "ana")
	t.Cleanup(func() { assert.NoError(t, e.store.Close()) })
	return e
}

func (e *Editor) stroke(tool annotation.Kind, xy ...float64) {
	if tool != e.tool {
		e.SetTool(tool)
	}
	e.Press(leaves, annotation.Vec{X: xy[0], Y: xy[1]}, false)
	for xy = xy[2:]; len(xy) > 0; xy = xy[2:] {
		e.Drag(leaves, annotation.Vec{X: xy[0], Y: xy[1]}, false)
	}
	e.Release(leaves)
}

func (e *Editor) marks() []annotation.Mark { return e.store.On(sheet) }

func TestAClickIsADotOfThePenAndNoShape(t *testing.T) {
	e := newEditor(t)
	e.stroke(annotation.Box, 100, 100, 101, 101)
	assert.Empty(t, e.marks())
	e.stroke(annotation.Pen, 100, 100)
	e.stroke(annotation.Arrow, 100, 100, 300, 300, 1500, 200)
	assert.Equal(t, []annotation.Point{{0.1, 0.1}}, e.marks()[0].Points)
	assert.Equal(t, []annotation.Point{{0.1, 0.1}, {1, 0.2}}, e.marks()[1].Points, "it stops at the edge")
}

func TestShiftStraightensAStroke(t *testing.T) {
	e := newEditor(t)
	e.SetTool(annotation.Highlighter)
	e.Press(leaves, annotation.Vec{X: 100, Y: 500}, false)
	e.Drag(leaves, annotation.Vec{X: 200, Y: 480}, false)
	e.Drag(leaves, annotation.Vec{X: 400, Y: 530}, true)
	e.Release(leaves)
	assert.Equal(t, []annotation.Point{{0.1, 0.5}, {0.4, 0.5}}, e.marks()[0].Points)
}

func TestABoxIsTakenByItsInkAndMovesWhole(t *testing.T) {
	e := newEditor(t)
	e.stroke(annotation.Box, 100, 100, 300, 200)
	e.stroke(Select, 200, 150)
	assert.Empty(t, e.Selected(), "the music inside it is not the box")
	e.stroke(Select, 200, 102, -400, 152)
	assert.Equal(t, []annotation.Point{{0, 0.15}, {0.2, 0.25}}, e.marks()[0].Points)

	e.stroke(annotation.Line, 500, 500, 600, 500)
	e.stroke(Select, 450, 450, 700, 550)
	require.True(t, e.Delete())
	require.Len(t, e.marks(), 1)
	assert.Equal(t, annotation.Box, e.marks()[0].Kind)
}

func TestATextIsSavedAtEachLetterAndUndoneAtOnce(t *testing.T) {
	e := newEditor(t)
	e.stroke(annotation.Text, 100, 100)
	e.Type("V")
	assert.Equal(t, "V", e.marks()[0].Text)
	e.Type("V⁷")
	e.stroke(annotation.Text, 105, 100)
	e.Type("")
	assert.Empty(t, e.marks())
	e.Undo()
	assert.Equal(t, "V⁷", e.marks()[0].Text)
	e.Undo()
	assert.Empty(t, e.marks())

	e.stroke(annotation.Text, 500, 500)
	e.Type("x")
	e.Type(" ")
	assert.False(t, e.CanUndo(), "nothing was left")
}

func TestWhatIsOutOfSightIsNotDeleted(t *testing.T) {
	e := newEditor(t)
	e.stroke(annotation.Pen, 100, 100)
	e.SelectNext(leaves)
	require.Len(t, e.Selected(), 1)
	e.KeepTo(nil)
	assert.False(t, e.Delete())
}

func TestTwoProgramsKeepBothTheirMarksAndUsersSeeOnlyTheirOwn(t *testing.T) {
	lib := newLibrary(t)
	one, two := open(t, lib, "ana"), open(t, lib, "ana")
	one.stroke(annotation.Pen, 100, 100)
	two.stroke(annotation.Line, 200, 200, 300, 300)
	require.NoError(t, errors.Join(one.store.Close(), two.store.Close()))
	ana, ben := open(t, lib, "ana"), open(t, lib, "ben")
	assert.Len(t, ana.marks(), 2)
	assert.Empty(t, ben.marks())
	require.NoError(t, errors.Join(ana.store.Close(), ben.store.Close()))
}

func TestMarksOutlastALibraryThatFailsForAWhile(t *testing.T) {
	lib := newLibrary(t)
	var away atomic.Bool
	e := open(t, func(ctx context.Context) (*client.Client, error) {
		if away.Load() {
			return nil, errors.New("the disk is full")
		}
		return lib(ctx)
	}, "ana")
	away.Store(true)
	e.stroke(annotation.Pen, 100, 100)
	require.Eventually(t, func() bool { return e.store.Err() != nil }, time.Minute, time.Millisecond)
	away.Store(false)
	e.stroke(annotation.Pen, 200, 200)
	require.NoError(t, e.store.Close())
	again := open(t, lib, "ana")
	assert.Equal(t, e.marks(), again.marks())
	assert.Len(t, again.marks(), 2)
	require.NoError(t, again.store.Close())
}

func TestAnyEditsAreSavedAsShownAndCanBeUndone(t *testing.T) {
	lib := newLibrary(t)
	tools := []annotation.Kind{Select, Select, annotation.Pen, annotation.Bracket, annotation.Ellipse, annotation.Text}
	edits := rapid.Custom(func(t *rapid.T) func(*Editor) {
		tool, xy := rapid.SampledFrom(tools).Draw(t, "tool"), rapid.SliceOfN(rapid.Float64Range(-20, 120), 6, 6).Draw(t, "path")
		text := rapid.SampledFrom([]string{"", "I", "ii⁶"}).Draw(t, "text")
		return rapid.SampledFrom([]func(*Editor){
			func(e *Editor) { e.stroke(tool, xy...) }, func(e *Editor) { e.stroke(tool, xy...); e.Type(text) }, func(e *Editor) { e.Type(text) },
			func(e *Editor) { e.SelectNext(leaves) }, func(e *Editor) { e.Delete() }, func(e *Editor) { e.SetWeight(Bold) },
			func(e *Editor) { e.Undo() }, func(e *Editor) { e.Redo() },
		}).Draw(t, "edit")
	})
	for seed := range 30 {
		user := string(annotation.NewID())
		e := open(t, lib, user)
		for _, edit := range rapid.SliceOfN(edits, 25, 25).Example(seed) {
			edit(e)
		}
		made, steps := slices.Clone(e.marks()), 0
		for ; e.CanUndo(); steps++ {
			e.Undo()
		}
		require.Empty(t, e.marks())
		for range steps {
			e.Redo()
		}
		require.ElementsMatch(t, made, e.marks())
		require.NoError(t, e.store.Close())
		again := open(t, lib, user)
		require.True(t, slices.EqualFunc(e.marks(), again.marks(), annotation.Mark.Equal))
		require.NoError(t, again.store.Close())
	}
}
