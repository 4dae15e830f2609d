package identify

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"reprise/app/internal/kit"
	"reprise/internal/identify"
)

// The widths of the table's columns, beside the one that takes the rest.
const sectionWidth, pageWidth = 210, 84

// movementTable has a row for each movement: which of the work's it is, and its first page.
type movementTable struct {
	dialog *dialog
	object *fyne.Container
	pages  []*pageField
	// typed keeps the pages that the user gave, while the rows are made anew.
	typed map[typedKey]string
}

type typedKey struct {
	recording, score *identify.Source
	track            identify.Index
	label            string
}

func newMovementTable(d *dialog) *movementTable {
	return &movementTable{dialog: d, object: container.NewStack(), typed: map[typedKey]string{}}
}

func (t *movementTable) show() {
	d := t.dialog
	t.pages = nil
	sections := identify.Sections(d.Work)
	mapped := d.Recording != nil && len(sections) > 0
	rows, names := kit.Column(4, nil), []string(nil)
	if d.Recording != nil {
		names = trackNames(d.Recording)
	}
	for i, m := range d.Movements {
		name := kit.NewText(m.Label, kit.Body)
		if m.Track != identify.None {
			name.SetText(names[m.Track])
		}
		row := kit.Row(8, name, name)
		if mapped {
			row.Add(kit.Wide(t.sectionPicker(sections, i), sectionWidth))
		}
		if d.Score != nil {
			field, key := newPageField(d.Score, m.Page), typedKey{d.Recording, d.Score, m.Track, m.Label}
			if text, typed := t.typed[key]; typed {
				field.Text = text
			}
			field.PlaceHolder = "Optional"
			d.watch(field, func() identify.Index { return t.pageBefore(i) }, func() { t.typed[key] = field.Text })
			t.pages = append(t.pages, field)
			row.Add(kit.Wide(field.Entry, pageWidth))
		}
		rows.Add(row)
	}
	t.object.Objects = []fyne.CanvasObject{table(t.heading(mapped), rows)}
	if len(d.Movements) == 0 {
		hint := map[bool]string{true: "Choose a recording, a score or both.", false: "The pages are saved as the work, with no movements."}[d.Score == nil]
		t.object.Objects = []fyne.CanvasObject{kit.Column(8, nil, kit.NewRule(), kit.NewText(hint, kit.Quiet))}
	}
	t.object.Refresh()
}

// table sets rows that scroll under a heading, and clear of the scroll bar.
func table(heading, rows fyne.CanvasObject) fyne.CanvasObject {
	const bar = 8
	scroll := container.NewVScroll(kit.Row(0, rows, rows, kit.Gap(bar)))
	return kit.Column(6, scroll, kit.NewRule(), kit.Row(0, heading, heading, kit.Gap(bar)), scroll)
}

func (t *movementTable) heading(mapped bool) fyne.CanvasObject {
	first := kit.NewText(map[bool]string{true: "Movement", false: "Track"}[t.dialog.Recording == nil], kit.Quiet)
	heading := kit.Row(8, first, first)
	if mapped {
		heading.Add(kit.Wide(kit.NewText("Part of the work", kit.Quiet), sectionWidth))
	}
	if t.dialog.Score != nil {
		heading.Add(kit.Wide(kit.NewText("First page", kit.Quiet), pageWidth))
	}
	return heading
}

func (t *movementTable) sectionPicker(sections []identify.Section, row int) *kit.Picker {
	sections = slices.Concat([]identify.Section{{Node: identify.WholeWork, Name: "The whole work"}}, sections,
		[]identify.Section{{Node: identify.NewSection, Name: "A new movement"}})
	names := make([]string, len(sections))
	for i, section := range sections {
		names[i] = option(strings.Repeat("    ", min(section.Depth, 4)) + section.Name)
	}
	movement := &t.dialog.Movements[row]
	chosen := slices.IndexFunc(sections, func(s identify.Section) bool { return s.Node == movement.Section })
	return kit.NewPicker(names, max(chosen, 0), func(index int) { movement.Section = sections[index].Node })
}

// pageBefore gives the last page that is given above a row.
func (t *movementTable) pageBefore(row int) identify.Index {
	last := t.dialog.Pages.Begin
	for _, field := range t.pages[:min(row, len(t.pages))] {
		if page, err := field.page(last); err == nil {
			last = page
		}
	}
	return last
}

// read puts the pages in the statement.
func (t *movementTable) read() (err error) {
	d := t.dialog
	for i, field := range t.pages {
		if d.Movements[i].Page = identify.None; strings.TrimSpace(field.Text) == "" {
			continue
		}
		if d.Movements[i].Page, err = field.page(t.pageBefore(i)); err != nil {
			d.frame.Window.Canvas().Focus(field.Entry)
			return err
		}
	}
	return nil
}
