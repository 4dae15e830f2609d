package collectionview

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/access"
	"reprise/internal/client"
	"reprise/internal/collection"
)

func blank(kind collection.Kind) collection.Collection {
	if kind == collection.Course {
		return collection.Collection{Kind: kind, Course: &access.Course{}}
	}
	return collection.Collection{Kind: kind}
}

// description is the form of a collection. It writes only what the user changed, so that what others changed meanwhile stays.
type description struct {
	was  collection.Collection
	list collection.List
	form *fyne.Container
	// readers each give a control's change, or nil for none.
	readers []func() func(*collection.Collection)
	// kind is what a new one will be.
	kind   collection.Kind
	scroll *container.Scroll
}

// describe edits a collection, or makes one if it has no ID.
func describe(f *frame.Frame, c collection.Collection, list collection.List, done func(collection.View)) {
	d := &description{was: c, list: list, form: newForm(), kind: c.Kind}
	title, verb := "Describe the "+strings.ToLower(shortNoun(c.Kind)), "Save"
	if c.ID == 0 {
		title, verb = "New "+strings.ToLower(shortNoun(c.Kind)), "Create"
	}
	d.scroll = container.NewVScroll(kit.Inset(d.form, 0, 10))
	var first, firstOptional *kit.Entry
	essential, elaborate := 0, len(c.Holds)+len(c.Related) > 0
	for i, field := range collection.Fields(c.Kind) {
		if field.ForStaff && !list.MayManage {
			continue
		}
		entry := d.addText(field)
		if i == 0 {
			first = entry
		} else if i == 1 && list.MayManage {
			d.addStanding()
		}
		if isEssential(field) {
			essential = len(d.form.Objects)
		} else {
			firstOptional, elaborate = cmp.Or(firstOptional, entry), elaborate || entry.Text != ""
		}
	}
	if list.MayManage && c.Kind != collection.Course {
		if c.ID == 0 || c.Kind == collection.Assembled {
			d.addChecks("Holds", func(c *collection.Collection) *[]collection.ID { return &c.Holds })
		}
		d.addChecks("Related to", func(c *collection.Collection) *[]collection.ID { return &c.Related })
	}
	if !elaborate {
		d.fold(essential, func() { f.Window.Canvas().Focus(firstOptional) })
	}
	const titleAndButtons, tallest = 130, 560
	size := fyne.NewSize(660, min(d.form.MinSize().Height+titleAndButtons, tallest))
	submit(f, frame.Dialog{Title: title, Content: kit.WholeWheel(d.scroll), Size: size}, verb, d.request, done)
	first.Propose(f.Window.Canvas())
}

// isEssential tells the few fields that make a course or collection from those that only describe it further.
func isEssential(field collection.Field) bool {
	return slices.Contains([]string{"title", "description", "group", "instructor", "expires"}, field.Flag)
}

// fold puts a button in place of the form's objects from an index on.
func (d *description) fold(from int, unfolded func()) {
	all := d.form.Objects
	d.form.Objects = slices.Clone(all[:from])
	addField(d.form, "", kit.Row(0, nil, kit.NewButton(&kit.Action{Label: "More Fields", Icon: theme.MenuDropDownIcon(), Do: func() {
		d.form.Objects = all
		d.scroll.Refresh()
		d.scroll.ScrollToOffset(fyne.NewPos(0, all[from].Position().Y/2))
		unfolded()
	}})))
}

// reveal scrolls to a field that the Tab key has reached.
func (d *description) reveal(field fyne.CanvasObject) {
	if top, room := field.Position().Y, d.scroll.Size().Height-field.Size().Height; room > 0 {
		d.scroll.ScrollToOffset(fyne.NewPos(0, min(max(d.scroll.Offset.Y, top-room), top)))
	}
}

func (d *description) request() request[collection.View] {
	var changes []func(*collection.Collection)
	for _, read := range d.readers {
		if change := read(); change != nil {
			changes = append(changes, change)
		}
	}
	fresh := blank(d.kind)
	apply := func(c *collection.Collection) {
		for _, change := range changes {
			change(c)
		}
	}
	return func(ctx context.Context, library *client.Client) (collection.View, error) {
		if d.was.ID == 0 {
			apply(&fresh)
			return library.CreateCollection(ctx, fresh)
		}
		return library.ChangeCollection(ctx, d.was.ID, func(latest *collection.View) error {
			apply(&latest.Collection)
			return nil
		})
	}
}

func (d *description) addText(field collection.Field) *kit.Entry {
	entry, was := kit.NewEntry(), strings.Join(field.Get(&d.was), ", ")
	if !field.Single && !field.Short {
		entry, was = kit.NewTextArea(), strings.Join(field.Get(&d.was), "\n")
		entry.SetMinRowsVisible(min(max(strings.Count(was, "\n")+1, 2), 4))
	}
	if was == collection.Undetermined {
		was = ""
	}
	entry.Text, entry.PlaceHolder, entry.OnFocus = was, field.Hint, func() { d.reveal(entry) }
	addField(d.form, field.Label, entry)
	d.readers = append(d.readers, func() func(*collection.Collection) {
		if text := entry.Text; text != was {
			return func(c *collection.Collection) { field.Set(c, text) }
		}
		return nil
	})
	return entry
}

// addStanding adds what kind a new collection is, whose part it is, and whether it is published.
func (d *description) addStanding() {
	type choice struct {
		kind  collection.Kind
		whole collection.ID
	}
	var choices []choice
	var labels []string
	if d.was.ID == 0 && d.kind != collection.Course {
		choices, labels = []choice{{kind: collection.Assembled}, {kind: collection.Provenance}}, []string{"Assembled around a topic", "From one source, such as a gift"}
	}
	for _, whole := range d.list.Collections {
		if whole.Kind == collection.Provenance && (len(choices) > 0 || d.kind == collection.Part) {
			choices, labels = append(choices, choice{collection.Part, whole.ID}), append(labels, "Part of "+kit.Body.Shorten(whole.Title, 360))
		}
	}
	whole := d.was.PartOf
	if len(choices) > 0 {
		addField(d.form, "Kind", kit.NewPicker(labels, max(slices.Index(choices, choice{d.kind, whole}), 0), func(i int) { d.kind, whole = choices[i].kind, choices[i].whole }))
	}
	published := kit.NewCheck("Published (otherwise only staff see it)", d.was.Published(), func(bool) {})
	addField(d.form, "", published)
	d.readers = append(d.readers, func() func(*collection.Collection) {
		whole, is := whole, published.Checked
		return func(c *collection.Collection) {
			if whole != d.was.PartOf {
				c.PartOf = whole
			}
			if is != d.was.Published() {
				c.Status = collection.StatusOf(is)
			}
		}
	})
}

func (d *description) addChecks(label string, of func(*collection.Collection) *[]collection.ID) {
	column, ticked := kit.Column(0, nil), slices.Clone(*of(&d.was))
	for _, other := range d.list.Collections {
		if other.Kind != collection.Course && other.ID != d.was.ID {
			column.Add(kit.NewCheck(kit.Body.Shorten(other.Title, 420), slices.Contains(ticked, other.ID), func(on bool) {
				if ticked = slices.DeleteFunc(ticked, func(id collection.ID) bool { return id == other.ID }); on {
					ticked = append(ticked, other.ID)
				}
			}))
		}
	}
	if len(column.Objects) > 0 {
		addField(d.form, label, column)
	}
	d.readers = append(d.readers, func() func(*collection.Collection) {
		if ids := slices.Clone(ticked); !slices.Equal(ids, *of(&d.was)) {
			return func(c *collection.Collection) { *of(c) = ids }
		}
		return nil
	})
}
