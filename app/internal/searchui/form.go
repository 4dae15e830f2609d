package searchui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/kit"
	"reprise/internal/api"
	"reprise/internal/catalog"
)

// option is one choice of a filter.
type option struct {
	label string
	is    func(api.Query) bool
	set   func(*api.Query)
}

func showing(label string, of catalog.Type, kind catalog.DocumentType) option {
	return option{label, func(q api.Query) bool { return q.Type == of && q.Kind == kind }, func(q *api.Query) { q.Type, q.Kind = of, kind }}
}

func sorting(label string, by api.Sort) option {
	return option{label, func(q api.Query) bool { return q.Sort == by }, func(q *api.Query) { q.Sort = by }}
}

var (
	shows = []option{
		showing("Everything", "", ""), showing("People", catalog.TypeContributor, ""), showing("Works", catalog.TypeWork, ""),
		showing("Recordings", catalog.TypeContainer, catalog.Sound), showing("Scores", catalog.TypeContainer, catalog.Score),
	}
	sorts = []option{
		sorting("Best match", api.ByRelevance), sorting("Title", api.ByTitle), sorting("Oldest first", api.OldestFirst), sorting("Newest first", api.NewestFirst),
	}
	boxes = []struct {
		label, hint string
		text        func(*api.Query) *string
	}{
		{"Creator", "Composer, poet, arranger", func(q *api.Query) *string { return &q.Creator }},
		{"Performer", "Player, singer, conductor", func(q *api.Query) *string { return &q.Performer }},
		{"Work", "Its title, or a movement’s", func(q *api.Query) *string { return &q.Work }},
		{"Recording or score", "Its title", func(q *api.Query) *string { return &q.Title }},
		{"Key", "Such as Bb major", func(q *api.Query) *string { return &q.Key }},
		{"Instrumentation", "Such as cello piano", func(q *api.Query) *string { return &q.Instrumentation }},
		{"Date", "Such as 1800 to 1830", func(q *api.Query) *string { return (*string)(&q.Date) }},
	}
)

const onlineLabel = "Only what I can listen to or view"

// form is the fields and filters beside the keywords. It is made when it is first shown, so that the window opens sooner.
type form struct {
	object      fyne.CanvasObject
	entries     []*kit.Entry
	show, sort  *kit.Picker
	online      *kit.Check
	dateProblem *kit.Text
}

func (w *Window) newForm() *form {
	f := &form{dateProblem: kit.NewText("", kit.Style{Size: theme.SizeNameCaptionText, Color: theme.ColorNameError})}
	grid := container.New(layout.NewGridLayoutWithColumns(4))
	cell := func(label string, control fyne.CanvasObject) {
		grid.Add(kit.Inset(kit.Column(2, nil, kit.Inset(kit.NewText(label, kit.Caption), 0, 2), control), 0, 2))
	}
	for _, box := range boxes {
		entry := kit.NewEntry()
		entry.PlaceHolder, entry.OnKey = box.hint, w.key
		entry.OnChanged = func(text string) { w.change(func(q *api.Query) { *box.text(q) = text }) }
		f.entries = append(f.entries, entry)
		cell(box.label, entry)
	}
	picker := func(options []option) *kit.Picker {
		labels := make([]string, len(options))
		for i, o := range options {
			labels[i] = o.label
		}
		return kit.NewPicker(labels, 0, func(i int) { w.filter(options[i].set) })
	}
	f.show, f.sort = picker(shows), picker(sorts)
	f.online = kit.NewCheck(onlineLabel, false, func(on bool) {
		if on != w.history.current().query.Online {
			w.filter(func(q *api.Query) { q.Online = on })
		}
	})
	cell("Show", f.show)
	reset := kit.NewFlatButton(w.reset, w.reset.Label)
	filters := kit.Row(8, f.dateProblem, f.online, f.dateProblem, reset, kit.NewLabel("Sort by", kit.Quiet), kit.Wide(f.sort, 140), kit.Gap(0))
	f.object = kit.OnPanel(kit.Inset(kit.Column(6, nil, grid, filters), 6, 8))
	return f
}

func (f *form) display(q api.Query) {
	for i, box := range boxes {
		f.entries[i].Display(*box.text(&q))
	}
	chosen := func(options []option) int {
		return max(slices.IndexFunc(options, func(o option) bool { return o.is(q) }), 0)
	}
	f.show.Choose(chosen(shows))
	f.sort.Choose(chosen(sorts))
	f.online.SetChecked(q.Online)
	if f.dateProblem.SetText(""); q.Check() != nil {
		f.dateProblem.SetText("Not a date yet. Try 1811, 1970s or 1800 to 1830.")
	}
}

// narrowing gives the fields and filters that are in use, in words.
func narrowing(q api.Query) (parts []string) {
	for _, box := range boxes {
		if text := *box.text(&q); hasWords(text) {
			parts = append(parts, box.label+": "+text)
		}
	}
	for _, o := range shows[1:] {
		if o.is(q) {
			parts = append(parts, o.label+" only")
		}
	}
	if q.Online {
		parts = append(parts, onlineLabel)
	}
	return parts
}

func (w *Window) formShown() bool { return w.form != nil && w.form.object.Visible() }

func (w *Window) toggleForm() {
	if w.form == nil {
		w.form = w.newForm()
		w.top.Objects = slices.Insert(w.top.Objects, 1, w.form.object)
	} else {
		kit.SetVisible(w.form.object, !w.formShown())
	}
	w.showStep()
	w.frame.RefreshMenus()
	if canvas := w.frame.Window.Canvas(); w.formShown() {
		w.form.entries[0].Resume(canvas)
	} else {
		w.entry.Resume(canvas)
	}
}
