package binder

import (
	"errors"
	"slices"

	"reprise/internal/catalog"
)

// tapping is the user's place in a take.
type tapping struct {
	// cursor is the step that the next tap places. After End it is the take's length.
	cursor int
	// held keeps the cursor from following the music, because the user is tapping or has chosen a step.
	held bool
	// tapped is the step that was tapped last, or -1 if the cursor has been moved since.
	tapped int
	// chosen is the step that was last moved or listened to, or -1. It does not change what is tapped next.
	chosen int
	// stride is the bars from one tap to the next, less one.
	stride int
}

func (t *tapping) aim(step int) { t.cursor, t.held, t.tapped, t.chosen = step, true, -1, -1 }

// runUp is how much is heard before a downbeat that is to be tapped or checked.
const runUp Offset = 3000

// Cursor gives the step that the next tap places. It is the take's length once End has been tapped.
func (e *Editor) Cursor() int { return e.tapping.cursor }

// SetStride has only every so many bars tapped.
func (e *Editor) SetStride(bars int) { e.tapping.stride = bars - 1 }

// Choose changes the recording.
func (e *Editor) Choose(recording int) {
	e.Recording = recording
	e.Moved(0)
}

// Moved tells the editor that the playhead has jumped, which ends a run of taps.
func (e *Editor) Moved(at Offset) {
	e.tapping.held, e.tapping.tapped, e.tapping.chosen = false, -1, -1
	e.Heard(at)
}

// Heard tells the editor where the music is, and gives the step to tint, or -1. Until the
// user taps, the cursor keeps to the nearest downbeat, as far as any has been placed.
func (e *Editor) Heard(at Offset) (sounding int) {
	take, t := e.Take(), &e.tapping
	known := take.lastKnown()
	sounding = take.Sounding(at)
	// Someone who clicked a placed bar and has listened well past it is no longer about to tap it.
	const wellPast = 3
	if t.held && t.tapped < 0 && sounding >= t.cursor+wellPast && t.cursor+wellPast <= known && take[t.cursor].Timing == catalog.Placed {
		t.held, t.chosen = false, e.Current()
	}
	switch {
	case !t.held:
		t.cursor, sounding = min(take.nearest(at), known+1), min(sounding, known)
	case t.tapped >= 0:
		sounding = min(max(sounding, t.tapped), t.cursor-1)
	case t.cursor > known:
		sounding = min(sounding, t.cursor-1)
	}
	if sounding >= len(take)-1 {
		return -1
	}
	return sounding
}

// Tap places the next downbeat.
func (e *Editor) Tap(at Offset) error {
	take, t := e.Take(), &e.tapping
	switch {
	case len(take) < 2:
		return errors.New("there are no bars to tap yet")
	case t.cursor >= len(take):
		return errors.New("that was the end; click a bar to tap it again")
	case t.tapped >= 0 && at >= take[t.tapped].At && at < take[t.tapped].At+shortest:
		return nil
	case take[t.cursor].Bar != End && at > e.length()-shortest:
		return errors.New("the recording has ended")
	}
	step := t.cursor
	e.commit(e.withTake(take.placed(step, at)))
	next := min(step+1+t.stride, max(len(take)-1, step+1))
	if e.IsPickup(take[step].Bar) {
		next = step + 1
	}
	t.cursor, t.held, t.tapped, t.chosen = next, true, step, -1
	return nil
}

// BackUp forgets the last tap before the cursor, to have it tapped again, and gives the place to play from.
func (e *Editor) BackUp() (Offset, error) {
	take := slices.Clone(e.Take())
	step := take[:e.tapping.cursor].lastKnown()
	if step < 0 {
		return 0, errors.New("there is no tap to take back")
	}
	at := take[step].At
	take[step].Timing = catalog.Filled
	e.commit(e.withTake(take))
	e.tapping.aim(step)
	if before := take[:step].lastKnown(); before >= 0 && before == step-1 {
		at = min(at, take[before].At+runUp/2)
	}
	return max(at-runUp, 0), nil
}

// Aim makes a step the next to be tapped. It gives the place to play from, if it has an idea of that.
func (e *Editor) Aim(step int) (from Offset, known bool) {
	take := e.Take()
	step = min(max(step, 0), len(take)-1)
	e.tapping.aim(step)
	return max(take[step].At-runUp, 0), take.Begun()
}

// Pass gives the pass through a bar that is nearest to the cursor, or the one after it if the cursor is there.
func (e *Editor) Pass(bar Node) (step int, played bool) {
	take, cursor := e.Take(), e.tapping.cursor
	distance := func(i int) int { return max(i-cursor, cursor-i) }
	if cursor < len(take) && take[cursor].Bar == bar && e.tapping.held {
		distance = func(i int) int { return (i - cursor - 1 + len(take)) % len(take) }
	}
	for i := range take {
		if take[i].Bar == bar && (!played || distance(i) < distance(step)) {
			step, played = i, true
		}
	}
	return step, played
}

// Limits gives how early and how late a step can be without passing a known one.
func (e *Editor) Limits(step int) (earliest, latest Offset) {
	take := e.Take()
	if latest = e.length(); take[step].Bar != End {
		latest -= shortest
	}
	if before := take[:step].lastKnown(); before >= 0 {
		earliest = take[before].At + shortest
	}
	if after := slices.IndexFunc(take[step+1:], Step.Known); after >= 0 {
		latest = take[step+1+after].At - shortest
	}
	return earliest, latest
}

// Move sets the time of a step, within its Limits. That also says that it is right.
func (e *Editor) Move(step int, to Offset) error {
	take := e.Take()
	if !take.Begun() {
		return errors.New("tap a bar first")
	}
	step = min(step, len(take)-1)
	earliest, latest := e.Limits(step)
	before := e.tapping
	e.commit(e.withTake(take.placed(step, max(min(to, latest), earliest))))
	e.tapping = before
	e.tapping.chosen = step
	return nil
}

// Audition gives the time of the Current step, to play from. A run of taps goes on only if it is the last of them.
func (e *Editor) Audition() Offset {
	step := e.Current()
	at := e.Take()[step].At
	if step != e.tapping.tapped {
		e.Moved(at)
	}
	e.tapping.chosen = step
	return at
}

// Current gives the step that nudging and forgetting are about: the one just moved or tapped, or else the cursor.
func (e *Editor) Current() int {
	if e.tapping.chosen >= 0 {
		return e.tapping.chosen
	}
	if e.tapping.tapped >= 0 {
		return e.tapping.tapped
	}
	return min(e.tapping.cursor, len(e.Take())-1)
}

// Nudge moves the Current step.
func (e *Editor) Nudge(by Offset) error { return e.Move(e.Current(), e.Take()[e.Current()].At+by) }

// Forget has the Current step filled in.
func (e *Editor) Forget() {
	take, step := slices.Clone(e.Take()), e.Current()
	take[step].Timing = catalog.Filled
	e.commit(e.withTake(take))
	e.tapping.aim(step)
}

// ForgetAll starts the recording afresh.
func (e *Editor) ForgetAll() {
	route, _ := e.Chart.unfold(nil)
	e.commit(e.withTake(newTake(route)))
	e.Moved(0)
}

// NextUnsure gives the first step after the Current one that is unsure, going round if it must.
func (e *Editor) NextUnsure() (step int, found bool) {
	take, from := e.Take(), 0
	if e.tapping.held || e.tapping.chosen >= 0 {
		from = e.Current() + 1
	}
	for i := range take {
		if step = (from + i) % len(take); take[step].Timing == catalog.Unsure {
			return step, true
		}
	}
	return 0, false
}
