package cataloguerui

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/catalog"
	"reprise/internal/words"
)

// problems is what is amiss in the open record, and where the form says so.
type problems struct {
	found catalog.Problems
	// refused are those that only the library could find, at the last save.
	refused catalog.Problems
	// tried means that a save has failed. Until then an empty field of a new record is no fault.
	tried bool
	notes []*note
}

// note is the line under a control.
type note struct {
	path catalog.Path
	// whole means that it also tells of the values within its path.
	whole bool
	// hint, if not nil, gives what to say when nothing is amiss.
	hint   func() string
	text   *widget.RichText
	object fyne.CanvasObject
	faulty bool
}

func (w *Window) newNote(path catalog.Path, whole bool, hint func() string) *note {
	n := &note{path: path, whole: whole, hint: hint, text: kit.NewParagraph("", kit.Caption)}
	n.object = kit.Inset(frame.Flush(n.text), 0, theme.InnerPadding())
	n.object.Hide()
	w.notes = append(w.notes, n)
	return n
}

func within(path, outer catalog.Path) bool {
	return path == outer || strings.HasPrefix(string(path), string(outer)+"/")
}

func (n *note) covers(path catalog.Path) bool {
	return path == n.path || n.whole && within(path, n.path)
}

// recheck shows the record's problems. In the field being typed in, no new one appears until it is left.
func (w *Window) recheck(typing catalog.Path) {
	if typing != "" {
		w.refused = slices.DeleteFunc(w.refused, func(p catalog.Problem) bool { return p.Field.Top() == typing.Top() })
	}
	w.found = slices.DeleteFunc(catalog.Check(w.draft.Record, w.terms), func(p catalog.Problem) bool {
		early := typing != "" && slices.ContainsFunc(w.notes, func(n *note) bool { return !n.faulty && n.covers(typing) && n.covers(p.Field) })
		return early && p.Severity != catalog.Gap || !w.tried && w.draft.IsNew() && p.Message == "is required"
	})
	for _, p := range w.refused {
		if !slices.ContainsFunc(w.found, func(own catalog.Problem) bool { return own.Field == p.Field && own.Message == p.Message }) {
			w.found = append(w.found, p)
		}
	}
	moved := false
	for _, n := range w.notes {
		moved = n.show(w.found) || moved
	}
	if moved {
		w.relayout()
	}
	if w.showRows != nil {
		w.showRows()
	}
	w.showHeading()
	w.showTabs()
	w.showSummary()
}

// show reports whether the note has changed.
func (n *note) show(problems catalog.Problems) bool {
	var lines []string
	colour := look.Muted
	for _, p := range problems {
		if !n.covers(p.Field) {
			continue
		}
		if lines = append(lines, sentence(p)); p.Severity == catalog.Fault {
			colour = theme.ColorNameError
		} else if p.Severity == catalog.Warning && colour == look.Muted {
			colour = theme.ColorNameWarning
		}
	}
	if n.faulty = colour != look.Muted; len(lines) == 0 && n.hint != nil {
		lines = []string{n.hint()}
	}
	segment, text := n.text.Segments[0].(*widget.TextSegment), strings.Join(lines, "\n")
	if segment.Text == text && segment.Style.ColorName == colour {
		return false
	}
	segment.Text, segment.Style.ColorName = text, colour
	n.text.Refresh()
	kit.SetVisible(n.object, text != "")
	return true
}

// sentence words a problem for the place beside its field.
func sentence(p catalog.Problem) string {
	if p.Severity == catalog.Gap {
		return "Required if available."
	}
	if verb, _, _ := strings.Cut(p.Message, " "); slices.Contains([]string{"is", "has", "must", "lies"}, verb) {
		parts := strings.Split(p.Label, ", ")
		return words.Capitalised(parts[len(parts)-1]) + " " + p.Message + "."
	}
	return words.Capitalised(p.Message) + "."
}

func (w *Window) showSummary() {
	faults, warnings := w.found.Of(catalog.Fault), len(w.found.Of(catalog.Warning))
	switch {
	case len(faults) == 1:
		w.summary.Set(faults[0].String(), kit.Style{Color: theme.ColorNameError})
	case len(faults) > 1:
		w.summary.Set(words.Count(len(faults), "fault")+" to mend before saving. "+faults[0].String(), kit.Style{Color: theme.ColorNameError})
	default:
		parts := []string{"Saved"}
		if w.draft.Dirty() || w.draft.IsNew() {
			parts[0] = "Not saved"
		}
		if warnings > 0 {
			parts = append(parts, words.Count(warnings, "warning"))
		}
		if gaps := len(w.found.Of(catalog.Gap)); gaps > 0 {
			parts = append(parts, words.Count(gaps, "field")+" to fill if available")
		}
		w.summary.Set(words.Line(parts...), kit.Quiet)
	}
}
