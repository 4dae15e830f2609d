package cataloguerui

import (
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/kit"
	"reprise/internal/catalog"
	"reprise/internal/words"
)

const (
	labelWidth = 196
	// itemTools is the width of an item's buttons, which other lines leave free so that the columns agree.
	itemTools = 72
)

// form gives the fields that belong on the open page.
func (w *Window) form() fyne.CanvasObject {
	rows := kit.Column(10, nil)
	if holder := w.draft.Known.Holder(w.draft.Record.Head().ID); holder != nil && w.page == descriptionPage {
		link := w.linkControl(catalog.LinkValue{ID: &holder.ID, To: catalog.TypeContainer}, "container")
		rows.Add(beside(kit.FieldLabel("In the container"), kit.Row(4, link, link, kit.Gap(itemTools))))
	}
	for _, field := range w.draft.Record.Fields() {
		if path := catalog.Path(field.Name); w.pageOf(path) == w.page {
			rows.Add(w.labelled(field, path))
		}
	}
	if container, is := w.draft.Record.(*catalog.Container); is && w.page == administrationPage && container.Cover != nil {
		cover := container.Cover
		rows.Add(fact("Cover", words.Line(string(cover.Use()), kilobytes(cover.Size))))
		rows.Add(fact("Its SHA-256", string(cover.SHA256)))
		rows.Add(fact("Its MD5", cover.MD5))
	}
	if head := w.draft.Record.Head(); w.page == administrationPage && !w.draft.IsNew() {
		rows.Add(fact("Created", stampText(head.Created)))
		rows.Add(fact("Last updated", stampText(head.Updated)))
		for _, id := range head.FormerIDs {
			rows.Add(fact("Former ID", string(id)))
		}
	}
	return rows
}

func labelText(field catalog.Field) string {
	if field.Need == catalog.Required {
		return field.Label + " *"
	}
	return field.Label
}

func beside(label fyne.CanvasObject, content fyne.CanvasObject) fyne.CanvasObject {
	return kit.Row(8, content, kit.Wide(label, labelWidth), content)
}

// fact is a line that cannot be edited.
func fact(label, value string) fyne.CanvasObject {
	return beside(kit.Inset(kit.NewLabel(label, kit.Quiet.Aligned(fyne.TextAlignTrailing)), 0, 4), kit.Inset(kit.NewText(value, kit.Body), 0, theme.InnerPadding()))
}

func (w *Window) labelled(field catalog.Field, path catalog.Path) fyne.CanvasObject {
	label, content := kit.Column(0, nil, kit.FieldLabel(labelText(field))), kit.Column(3, nil)
	first := field.Value
	items, repeats := field.Value.(catalog.ListValue)
	if repeats && items.Len() > 0 {
		first = items.At(0)
	}
	if group, is := first.(catalog.GroupValue); is {
		if label = captioned("", label); !needsGrid(group) {
			captions := columns(group, func(f catalog.Field) fyne.CanvasObject { return caption(f.Label) })
			content.Add(kit.Row(4, captions, captions, kit.Gap(itemTools)))
		}
	}
	if repeats {
		w.addItems(content, items, path)
	} else {
		control := w.control(field, path)
		content.Add(kit.Row(4, control, control, kit.Gap(itemTools)))
		content.Add(w.newNote(path, true, hint(field.Value)).object)
	}
	return beside(label, content)
}

// hint says a date back in words, where those differ from how it is written.
func hint(value catalog.Value) func() string {
	return func() (said string) {
		catalog.Walk(value, func(v catalog.Value) {
			if d, is := v.(catalog.DateValue); is && len(d.Date.Spans()) > 0 && d.Date.Words() != strings.TrimSpace(string(*d.Date)) {
				said = words.Capitalised(d.Date.Words())
			}
		})
		return said
	}
}

func (w *Window) addItems(content *fyne.Container, items catalog.ListValue, path catalog.Path) {
	noun, adders := strings.ReplaceAll(items.Item(), "_", " "), w.ownAdders(path)
	for i := range items.Len() {
		control := w.control(catalog.Field{Label: noun, Need: catalog.Required, Value: items.At(i)}, path.Item(i))
		up := kit.NewIconButton(&kit.Action{Label: "Move Up", Icon: theme.MoveUpIcon(), Do: func() {
			items.Swap(i-1, i)
			w.reshaped()
		}})
		remove := kit.NewIconButton(&kit.Action{Label: "Remove", Icon: theme.CancelIcon(), Do: func() {
			items.Remove(i)
			w.reshaped()
		}})
		up.SetEnabled(i > 0)
		// A saved instantiation would be left in no container. It is deleted from its own form.
		if link, is := items.At(i).(catalog.LinkValue); is && link.To == catalog.TypeInstantiation && !link.ID.Draft() {
			remove.Hide()
		}
		tools := kit.Column(0, nil, kit.Row(0, nil, up, remove))
		if needsGrid(items.At(i)) {
			if tools = captioned("", tools); i > 0 {
				content.Add(kit.Inset(kit.NewRule(), 4, 0))
			}
		}
		content.Add(kit.Row(4, control, control, kit.Wide(tools, itemTools)))
		content.Add(w.newNote(path.Item(i), true, hint(items.At(i))).object)
	}
	if adders == nil {
		adders = []*kit.Action{{Label: "Add", Do: func() {
			items.Append()
			w.reshaped()
			w.focus(path.Item(items.Len() - 1))
			if link, is := w.frame.Window.Canvas().Focused().(*formButton); is {
				link.OnTapped()
			}
		}}}
	}
	gap := w.newNote(path, false, nil)
	beside := kit.Middle(gap.object)
	buttons := kit.Row(6, beside)
	for i, action := range adders {
		button := newFormButton(w, &kit.Action{Label: action.Label, Icon: theme.ContentAddIcon(), Do: action.Do})
		button.Importance, w.controls[path.Child(fmt.Sprint("add", i))] = widget.LowImportance, button
		buttons.Add(button)
	}
	buttons.Add(beside)
	content.Add(buttons)
}

// ownAdders gives the ways to add to a list whose items are not made blank.
func (w *Window) ownAdders(path catalog.Path) []*kit.Action {
	switch path {
	case "instantiations":
		return []*kit.Action{{Label: "Add a Work…", Do: w.addWork}, {Label: "Say Which Tracks or Pages…", Do: w.identify}}
	case "media_objects":
		return []*kit.Action{{Label: "Attach Media…", Do: w.attach}}
	}
	return nil
}

// formButton scrolls into view when Tab reaches it.
type formButton struct {
	kit.Button
	window *Window
}

func newFormButton(w *Window, action *kit.Action) *formButton {
	b := &formButton{window: w}
	b.Text, b.Icon, b.OnTapped = action.Label, action.Icon, action.Do
	b.ExtendBaseWidget(b)
	return b
}

// FocusGained implements fyne.Focusable.
func (b *formButton) FocusGained() {
	b.Button.FocusGained()
	b.window.reveal(b)
}
