package cataloguerui

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/catalog"
	"reprise/internal/words"
)

// control gives the widget that edits a value that does not repeat.
func (w *Window) control(field catalog.Field, path catalog.Path) fyne.CanvasObject {
	switch v := field.Value.(type) {
	case catalog.GroupValue:
		cell := func(f catalog.Field) fyne.CanvasObject { return w.control(f, path.Child(f.Name)) }
		if needsGrid(v) {
			return grid(v, cell)
		}
		return columns(v, cell)
	case catalog.TextValue:
		return w.textControl(v, path)
	case catalog.DateValue:
		return w.dateControl(v, path)
	case catalog.NumberValue:
		return w.numberControl(v, path)
	case catalog.TermValue:
		return w.termControl(v, field.Need, path)
	case catalog.LinkValue:
		return w.linkControl(v, path)
	}
	flag := field.Value.(catalog.FlagValue).Flag
	check := kit.NewCheck("", *flag, func(set bool) {
		*flag = set
		w.edited("")
	})
	w.controls[path] = check
	return check
}

// edited follows a change that the user made in a control.
func (w *Window) edited(typing catalog.Path) {
	if w.outline != nil {
		w.outline.Commit()
	}
	w.changed(typing)
}

// bind makes an entry edit a value. When it is left, settled gives the text to show in place of what was typed.
func (w *Window) bind(entry *kit.Entry, path catalog.Path, text string, set func(string), settled func(string) string) *kit.Entry {
	entry.Text, entry.SharesUndo, w.controls[path] = text, true, entry
	entry.OnChanged = func(text string) {
		set(text)
		w.edited(path)
	}
	entry.OnFocus = func() { w.reveal(entry) }
	entry.OnBlur = func() {
		if w.draft == nil || w.controls[path] != fyne.Focusable(entry) { // the page has been made again
			return
		}
		if settled != nil && settled(entry.Text) != entry.Text {
			entry.SetText(settled(entry.Text))
		}
		w.recheck("")
	}
	return entry
}

func (w *Window) textControl(v catalog.TextValue, path catalog.Path) fyne.CanvasObject {
	entry := kit.NewEntry()
	if v.Form == catalog.Paragraphs {
		const lettersInARow, mostRows = 48, 10
		entry = kit.NewTextArea()
		entry.Text = *v.Text // before the next call draws it
		entry.SetMinRowsVisible(min(max(1+len(*v.Text)/lettersInARow+strings.Count(*v.Text, "\n"), 2), mostRows))
	}
	entry.Musical = v.Form == catalog.OneLine || v.Form == catalog.Paragraphs
	entry.PlaceHolder = map[catalog.Form]string{catalog.OneDay: "yyyy-mm-dd", catalog.Jurisdiction: "US, GB, US-IN…", catalog.Degrees: "39.17, -86.52"}[v.Form]
	return w.bind(entry, path, *v.Text, func(text string) { *v.Text = text }, nil)
}

func (w *Window) dateControl(v catalog.DateValue, path catalog.Path) fyne.CanvasObject {
	return w.bind(kit.NewEntry(), path, string(*v.Date), func(text string) { *v.Date = catalog.Date(text) }, func(text string) string {
		if normal, err := catalog.ParseDate(text); err == nil {
			return string(normal)
		}
		return text
	})
}

func (w *Window) numberControl(v catalog.NumberValue, path catalog.Path) fyne.CanvasObject {
	text := ""
	if *v.Number != 0 {
		text = strconv.Itoa(*v.Number)
	}
	entry := w.bind(kit.NewEntry(), path, text, func(text string) {
		number, err := strconv.Atoi(cmp.Or(strings.TrimSpace(text), "0"))
		if *v.Number = number; err != nil {
			*v.Number = -1 // which the check refuses, in words that fit both cases
		}
	}, nil)
	if v.Within != nil {
		entry.PlaceHolder = "0"
	}
	return entry
}

func (w *Window) termControl(v catalog.TermValue, need catalog.Need, path catalog.Path) fyne.CanvasObject {
	const mostInAMenu = 18
	set := func(term string) {
		*v.Term = term
		w.edited("")
		w.rebuild()
		w.focus(path)
	}
	terms := w.terms.In(v.Vocabulary)
	if len(terms) > mostInAMenu {
		entry := kit.NewEntry()
		browse := func() { w.chooseTerm(v.Vocabulary, entry.Text, set) }
		entry.ActionItem = newCorner(theme.MenuDropDownIcon(), browse)
		entry.OnKey = func(event *fyne.KeyEvent) bool {
			if event.Name == fyne.KeyDown {
				browse()
			}
			return event.Name == fyne.KeyDown
		}
		return w.bind(entry, path, *v.Term, func(text string) { *v.Term = text }, func(text string) string { return w.completeTerm(v.Vocabulary, text) })
	}
	if need != catalog.Required || *v.Term == "" {
		terms = slices.Insert(terms, 0, "")
	}
	if !slices.Contains(terms, *v.Term) {
		terms = append(terms, *v.Term)
	}
	options := slices.Clone(terms)
	if options[0] == "" {
		options[0] = "—"
	}
	if !v.Vocabulary.Fixed() {
		options = append(options, "Another…")
	}
	var picker *kit.Picker
	picker = kit.NewPicker(options, slices.Index(terms, *v.Term), func(i int) {
		if i < len(terms) {
			*v.Term = terms[i]
			w.edited("")
			return
		}
		picker.Choose(slices.Index(terms, *v.Term))
		w.chooseTerm(v.Vocabulary, "", set)
	})
	picker.OnFocus, w.controls[path] = func() { w.reveal(picker) }, picker
	return picker
}

// corner is the icon at the end of an entry. It takes a click, but not the keyboard.
type corner struct {
	widget.Icon
	tapped func()
}

func newCorner(icon fyne.Resource, tapped func()) *corner {
	c := &corner{tapped: tapped}
	c.Resource = icon
	c.ExtendBaseWidget(c)
	return c
}

// Tapped implements fyne.Tappable.
func (c *corner) Tapped(*fyne.PointEvent) { c.tapped() }

func (w *Window) linkControl(v catalog.LinkValue, path catalog.Path) fyne.CanvasObject {
	open := &kit.Action{Label: "Open This " + words.Capitalised(v.To.Noun()), Icon: theme.NavigateNextIcon(), Do: func() { w.GoTo(*v.ID) }}
	choose := open.Do
	if v.To == catalog.TypeWork || v.To == catalog.TypeContributor {
		choose = func() {
			w.lookUp(lookUp{of: v.To, title: "Choose a " + v.To.Noun(), makes: true, chosen: func(record catalog.Record) {
				*v.ID = w.draft.Link(record)
				w.reshaped()
				w.focus(path)
			}})
		}
	}
	name := kit.NewText(w.draft.Name(*v.ID), kit.Body)
	if *v.ID == "" {
		name = kit.NewText("Choose a "+v.To.Noun()+"…", kit.Style{Color: look.Muted})
	} else if v.ID.Draft() {
		name.SetText(name.Text() + " (new)")
	}
	// A button's own text would widen the form.
	button := newFormButton(w, &kit.Action{Do: choose})
	w.controls[path] = button
	follow, face := kit.NewIconButton(open), container.NewStack(button, kit.Inset(name, theme.InnerPadding(), theme.InnerPadding()+2))
	follow.SetEnabled(!v.ID.Draft())
	return kit.Row(2, face, face, follow)
}
