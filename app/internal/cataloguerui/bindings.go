package cataloguerui

import (
	"cmp"
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/catalog"
	"reprise/internal/words"
)

const bindingsPath catalog.Path = "bindings"

// sections lists the nodes of the instantiation's work.
func (w *Window) sections(in *catalog.Instantiation) (nodes []catalog.NodeID, choices []kit.Choice) {
	work := catalog.Find(w.draft.Known.Works, in.Work)
	if work == nil || work.Structure == nil {
		return nil, nil
	}
	var add func(sections []catalog.Section, depth int)
	add = func(sections []catalog.Section, depth int) {
		for _, s := range sections {
			label := words.Line(s.Label, s.Title)
			if s.Type == catalog.Measure {
				label = "Bar " + label
			}
			nodes, choices = append(nodes, s.ID), append(choices, kit.Choice{Label: label, Depth: depth})
			add(s.Sections, depth+1)
		}
	}
	nodes, choices = []catalog.NodeID{work.Structure.ID}, []kit.Choice{{Label: "The whole work"}}
	add(work.Structure.Sections, 1)
	return nodes, choices
}

func (w *Window) bindings() fyne.CanvasObject {
	in, list, panel := w.draft.Record.(*catalog.Instantiation), kit.NewChoices(), kit.Column(8, nil)
	nodes, sections := w.sections(in)
	name := func(node catalog.NodeID) string {
		if i := slices.Index(nodes, node); i >= 0 {
			return sections[i].Label
		}
		return fmt.Sprint("Missing section ", node)
	}
	w.scroll, w.row = nil, min(w.row, len(in.Bindings)-1)
	w.showRows = func() {
		choices := make([]kit.Choice, len(in.Bindings))
		for i, b := range in.Bindings {
			choices[i] = kit.Choice{Icon: w.marked(bindingsPath.Item(i), theme.ListIcon()), Label: words.Line(name(b.Node), b.Label), Detail: w.draft.Stretch(b.Interval)}
		}
		list.Update(choices)
	}
	list.OnChoose = func(int) {}
	list.OnSelect = func(row int) {
		binding, path := &in.Bindings[row], bindingsPath.Item(row)
		w.row, panel.Objects, w.notes = row, nil, nil
		panel.Add(captioned("Section", kit.NewButton(&kit.Action{Label: kit.Body.Shorten(name(binding.Node), 230), Do: func() {
			w.chooseSection(nodes, sections, func(node catalog.NodeID) { binding.Node = node })
		}})))
		w.stacked(panel, catalog.GroupValue{{Name: "label", Label: "Label on the container", Value: catalog.TextValue{Text: &binding.Label}}}, path)
		w.addInterval(panel, &binding.Interval, path)
		panel.Add(w.newNote(path, false, nil).object)
		w.recheck("")
		panel.Refresh()
	}
	add := &kit.Action{Label: "Bind a Section…", Icon: theme.ContentAddIcon(), Do: func() { w.addBinding(in, nodes, sections) }}
	if len(in.Bindings) == 0 {
		return kit.Message{
			Title: "No bindings", Actions: []*kit.Action{add},
			Detail: "A binding says where a section of the work lies in the container’s sound or pages.",
		}.Object()
	}
	w.showRows()
	list.Select(max(w.row, 0))
	list.OnSelect(list.Selected())
	button := kit.NewButton(add)
	button.Importance = widget.LowImportance
	return listAndPanel(kit.Row(2, nil, button, kit.NewIconButton(&kit.Action{Label: "Remove the Binding", Icon: theme.DeleteIcon(), Do: func() {
		in.Bindings = slices.Delete(in.Bindings, w.row, w.row+1)
		w.reshaped()
	}})), list, panel)
}

func (w *Window) addBinding(in *catalog.Instantiation, nodes []catalog.NodeID, sections []kit.Choice) {
	var previous *catalog.Interval
	if len(in.Bindings) > 0 {
		previous = &in.Bindings[w.row].Interval
	}
	interval, err := w.draft.NextInterval(previous)
	if len(nodes) == 0 {
		err = cmp.Or(err, fmt.Errorf("“%s” has no structure yet; give it one first", w.draft.Name(in.Work)))
	}
	if err != nil {
		w.frame.Remark(kit.Sentence(err))
		return
	}
	w.chooseSection(nodes, sections, func(node catalog.NodeID) {
		w.row = min(w.row+1, len(in.Bindings))
		in.Bindings = slices.Insert(in.Bindings, w.row, catalog.Binding{Node: node, Interval: interval})
	})
}

func (w *Window) chooseSection(nodes []catalog.NodeID, sections []kit.Choice, chosen func(catalog.NodeID)) {
	list := kit.NewChoices()
	var closeDialog func()
	list.OnChoose = func(i int) {
		closeDialog()
		chosen(nodes[i])
		w.reshaped()
	}
	closeDialog = w.frame.ShowDialog(frame.Dialog{
		Title: "Choose a section", Size: fyne.NewSize(460, 460), Content: list.Framed(),
		Actions: []*kit.Action{{Label: "Choose", Do: func() { list.Key(&fyne.KeyEvent{Name: fyne.KeyReturn}) }}},
	})
	list.Set(sections, 0)
	w.frame.Window.Canvas().Focus(list.List)
}

func (w *Window) selectBinding(path catalog.Path) {
	for i := range w.draft.Record.(*catalog.Instantiation).Bindings {
		if within(path, bindingsPath.Item(i)) {
			w.row = i
			w.rebuild()
		}
	}
}
