package timeline

import (
	"fmt"
	"slices"
)

// Raise moves bubbles up a level. The groups above them rise as they must. No index changes.
func (t *Timeline) Raise(bubbles []int) error {
	return t.attempt(bubbles, func(t *Timeline, bubbles []int) error {
		for _, i := range bubbles {
			t.setLevel(i, t.Bubbles[i].Level+1)
			t.riseOver(i)
		}
		t.markRaised(bubbles)
		return nil
	})
}

// Lower moves bubbles down a level. No index changes.
func (t *Timeline) Lower(bubbles []int) error {
	return t.attempt(bubbles, func(t *Timeline, bubbles []int) error {
		for _, i := range slices.Backward(bubbles) {
			switch b := t.Bubbles[i]; {
			case b.Level == 1:
				return fmt.Errorf("%s is already on the lowest level", b.name())
			case b.Level == t.least(i):
				return fmt.Errorf("%s must stay above the bubbles inside it", b.name())
			}
			t.setLevel(i, t.Bubbles[i].Level-1)
		}
		t.markRaised(bubbles)
		for _, i := range bubbles {
			t.sinkOver(t.Bubbles[i].Start)
		}
		return nil
	})
}

func (t *Timeline) markRaised(bubbles []int) {
	for _, i := range bubbles {
		t.Bubbles[i].Raised = t.Bubbles[i].Level > t.least(i)
	}
}

// least gives the lowest level that is above all that a bubble holds.
func (t *Timeline) least(bubble int) Level {
	highest := Level(0)
	for i, end := bubble+1, t.after(bubble); i < end; i++ {
		highest = max(highest, t.Bubbles[i].Level)
	}
	return highest + 1
}

func (t *Timeline) setLevel(bubble int, level Level) {
	b := &t.Bubbles[bubble]
	if b.Level = level; b.OwnColor {
		t.SetColor(bubble, b.Color)
	}
}

// riseOver lifts the groups over a bubble until each is above the one inside it.
func (t *Timeline) riseOver(bubble int) {
	for parent, ok := t.Parent(bubble); ok && t.Bubbles[parent].Level <= t.Bubbles[bubble].Level; parent, ok = t.Parent(bubble) {
		t.setLevel(parent, t.Bubbles[bubble].Level+1)
		bubble = parent
	}
}

// sinkOver lets the groups over an offset rest on what they hold, unless the user has raised them.
func (t *Timeline) sinkOver(at Offset) {
	for _, i := range slices.Backward(t.At(at)) {
		if !t.IsLeaf(i) && !t.Bubbles[i].Raised {
			t.setLevel(i, t.least(i))
		}
	}
}
