package edit

import (
	"strings"

	"reprise/internal/annotation"
)

// typing is a text being typed. Each letter is saved, and all of them are one step to undo.
type typing struct {
	mark annotation.Mark
	// before is nil for a new text.
	before *annotation.Mark
	begun  bool
}

// Typing gives the text mark that is being typed, if one is.
func (e *Editor) Typing() (annotation.Mark, bool) {
	if e.typing == nil {
		return annotation.Mark{}, false
	}
	return e.typing.mark, true
}

// Retype begins to edit the selected text, and reports whether one text is selected.
func (e *Editor) Retype() bool {
	marks := e.Selected()
	if len(marks) != 1 || marks[0].Kind != annotation.Text {
		return false
	}
	e.retype(marks[0])
	return true
}

func (e *Editor) retype(mark annotation.Mark) {
	e.Rest()
	e.typing = &typing{mark: mark, before: &mark}
}

// beginText centres the first line on the pointer, as a text cursor is.
func (e *Editor) beginText(leaf annotation.Leaf, at annotation.Vec) {
	mark := e.newMark(leaf, at)
	mark.Turn = leaf.Rotation & 3
	bounds := mark.On(leaf).Bounds
	mark.Points[0] = leaf.Point(at.Minus(bounds.Max.Minus(bounds.Min).Times(0.5))).OnPage()
	e.typing = &typing{mark: mark}
}

// Type sets the text being typed. A blank one is no mark.
func (e *Editor) Type(text string) {
	t := e.typing
	if t == nil {
		return
	}
	letters := []rune(text)
	t.mark.Text = string(letters[:min(len(letters), annotation.MaxLetters)])
	blank, change := strings.TrimSpace(text) == "", annotation.Change{Put: []annotation.Mark{t.mark}}
	if blank {
		change = annotation.Change{Remove: []annotation.Key{t.mark.Key}}
	}
	asBefore := t.before == nil && blank || t.before != nil && t.before.Equal(t.mark)
	switch {
	case t.begun:
		if e.store.Apply(change); asBefore {
			e.undo = e.undo[:len(e.undo)-1]
		}
	case !asBefore:
		e.do(change)
	}
	t.begun = !asBefore
}
