package collectionview

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/chooser"
	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/client"
	"reprise/internal/collection"
)

// commands are a page's actions that also have buttons.
type commands struct{ addFile, undo, redo, about, describe, up, down, remove *kit.Action }

func newCommands(p *page) commands {
	step := func(label string, icon fyne.Resource, key fyne.KeyName, by int) *kit.Action {
		return &kit.Action{Label: label, Icon: icon, Key: kit.Ctrl(key), Do: p.withItem(func(at int) { p.edit(collection.Step(p.items, at, by)) })}
	}
	return commands{
		addFile: &kit.Action{Label: "Add a File…", Icon: theme.ContentAddIcon(), Key: AddKey, Do: func() {
			chooser.Show(p.frame, chooser.Request{Title: "Add a timeline, playlist, bookmarks or command file", Verb: "Add", Chosen: func(path string) { p.dropped([]string{path}) }})
		}},
		undo:  kit.Undo(func() { p.travel(&p.past, &p.future, "undo") }),
		redo:  kit.Redo(func() { p.travel(&p.future, &p.past, "redo") }),
		about: &kit.Action{Label: "Details", Icon: theme.InfoIcon(), Key: kit.Ctrl(fyne.Key5), Do: p.showAbout},
		describe: &kit.Action{Label: "Edit Description…", Icon: theme.DocumentCreateIcon(), Key: kit.Ctrl(fyne.KeyE), Do: func() {
			describe(p.frame, p.view.Collection, p.browser.list, func(collection.View) { p.browser.Reload() })
		}},
		up: step("Move Up", theme.MoveUpIcon(), fyne.KeyUp, -1), down: step("Move Down", theme.MoveDownIcon(), fyne.KeyDown, 1),
		remove: &kit.Action{Label: "Remove", Icon: theme.DeleteIcon(), Key: kit.Plain(fyne.KeyDelete), Also: []kit.Key{kit.Plain(fyne.KeyBackspace)}, Do: p.withItem(func(at int) {
			p.edit(slices.Delete(slices.Clone(p.items), at, at+1))
			p.frame.Remark("Removed. " + p.undo.Key.String() + " puts it back.")
		})},
	}
}

// withItem acts on the selected item, after keeping what is being typed.
func (p *page) withItem(act func(at int)) func() {
	return func() {
		p.frame.Window.Canvas().Unfocus()
		if line, _ := p.table.selection(); line.item.ID != 0 {
			act(collection.Index(p.items, line.item.ID))
		}
	}
}

// tools gives the actions beside the title.
func (p *page) tools() []*kit.Action {
	if p.view.MayFill {
		return []*kit.Action{p.addFile, p.undo, p.redo, p.describe, p.about}
	}
	return []*kit.Action{p.about}
}

func (p *page) menus() []kit.Menu {
	if p.view.Revision == 0 {
		return nil
	}
	move := func(label string, key fyne.KeyName, by int) *kit.Action {
		return &kit.Action{Label: label, Key: kit.Plain(key), Do: func() { p.table.choose(p.table.selected + by) }}
	}
	whole := kit.Menu{Title: shortNoun(p.view.Kind), Actions: []*kit.Action{p.about}}
	item := kit.Menu{Title: "Item", Actions: []*kit.Action{
		{Label: "Open", Key: kit.Plain(fyne.KeyReturn), Do: p.openSelected}, move("Previous", fyne.KeyUp, -1), move("Next", fyne.KeyDown, 1),
		{Label: "First", Key: kit.Plain(fyne.KeyHome), Do: func() { p.table.choose(0) }},
		{Label: "Last", Key: kit.Plain(fyne.KeyEnd), Do: func() { p.table.choose(len(p.table.lines)) }},
	}}
	if p.view.MayFill {
		whole.Actions = append(whole.Actions, p.describe, p.addFile, nil, p.undo, p.redo)
		take := func(label string, key kit.Key, entry *kit.Entry) *kit.Action {
			return &kit.Action{Label: label, Key: key, Do: p.withItem(func(int) { entry.Take(p.frame.Window.Canvas()) })}
		}
		item.Actions = append(item.Actions, nil, take("Rename", kit.Plain(fyne.KeyF2), p.panel.label), take("Edit Heading", kit.Plain(fyne.KeyF3), p.panel.heading),
			take("Edit Note", kit.Plain(fyne.KeyF4), p.panel.note), p.up, p.down, p.remove)
	}
	if p.view.MayManage {
		whole.Actions = append(whole.Actions, nil, &kit.Action{Label: "Delete " + whole.Title + "…", Do: p.confirmDelete})
	}
	return []kit.Menu{whole, item}
}

func (p *page) confirmDelete() {
	p.frame.Ask("Delete “"+p.view.Title()+"”?", "Its list, with any timelines, bookmarks and playlists in it, cannot be brought back. Its recordings and scores stay in the library.",
		&kit.Action{Label: "Delete", Do: func() {
			revision := p.view.Revision
			frame.Run(new(frame.Errand), p.frame, func(ctx context.Context, library *client.Client) (struct{}, error) {
				return struct{}{}, library.DeleteCollection(ctx, p.id, revision)
			}, func(_ struct{}, err error) {
				if err != nil {
					p.fail("Nothing was deleted.", err)
					p.reload()
				}
				p.browser.relist()
			})
		}})
}
