package collectionview

import (
	"cmp"
	"context"
	"net/http"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"reprise/app/internal/details"
	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/collection"
	"reprise/v2x"
)

// page shows one collection.
type page struct {
	browser *Browser
	frame   *frame.Frame
	id      collection.ID
	object  *fyne.Container
	loading frame.Errand
	// view is what the library last sent. Its Revision is 0 until it has.
	view collection.View
	editor
	commands

	table                 *table
	panel                 *panel
	content, header, body *fyne.Container
	// buttons are the header's.
	buttons map[*kit.Action]*kit.Button
}

func newPage(b *Browser, id collection.ID) *page {
	p := &page{browser: b, frame: b.frame, id: id, object: container.NewStack(), header: container.NewStack(), body: container.NewStack()}
	p.commands, p.table = newCommands(p), newTable(p)
	p.panel = newPanel(p)
	p.content = kit.Column(0, p.body, p.header, kit.NewRule(), p.body, p.panel.object)
	return p
}

func fill(holder *fyne.Container, content fyne.CanvasObject) {
	if len(holder.Objects) == 0 || holder.Objects[0] != content {
		holder.Objects = []fyne.CanvasObject{content}
		holder.Refresh()
	}
}

func (p *page) reload() {
	if p.view.Revision == 0 {
		fill(p.object, kit.Message{Title: "Opening “" + kit.Strong.Shorten(p.browser.Title(), 260) + "”…"}.Object())
	}
	frame.Run(&p.loading, p.frame, func(ctx context.Context, library *client.Client) (collection.View, error) {
		return library.Collection(ctx, p.id)
	}, func(view collection.View, err error) {
		switch {
		case err == nil:
			p.adopt(p.view.Items, view)
		case p.view.Revision > 0 && (!refused(err) || p.unsaved()):
			p.frame.Remark("This may be out of date. " + frame.Explain(err))
		default:
			failure := frame.Failure("This cannot be opened", err, p.browser.Reload)
			if client.HasStatus(err, http.StatusNotFound) {
				failure.Detail = "It has ended, or the library has withdrawn it."
			}
			p.view, p.editor = collection.View{}, editor{}
			fill(p.object, failure.Object())
			p.browser.OnMenus()
		}
	})
}

// adopt shows what the library has sent, with the edits that have been made here since base.
func (p *page) adopt(base []collection.Item, view collection.View) {
	if view.Revision < p.view.Revision {
		return
	}
	before := p.view
	p.items, p.view = collection.Carry(base, p.items, view.Items), view
	fill(p.header, p.newHeader())
	fill(p.object, p.content)
	if p.update(); p.browser.page == p && (before.Revision == 0 || before.MayFill != view.MayFill || before.MayManage != view.MayManage) {
		p.browser.OnMenus()
	}
}

func (p *page) newHeader() fyne.CanvasObject {
	const glance = 1100 // about two lines
	title := kit.NewText(p.view.Title(), kit.Heading)
	top := kit.Row(2, title, title)
	p.buttons = map[*kit.Action]*kit.Button{}
	for _, action := range p.tools() {
		p.buttons[action] = kit.NewIconButton(action)
		top.Add(kit.Middle(p.buttons[action]))
	}
	column := kit.Column(4, nil, top, kit.NewText(byline(p.view), kit.Quiet))
	if len(p.view.Scope) > 0 {
		column.Add(frame.Flush(kit.NewParagraph(kit.Body.Shorten(strings.Join(p.view.Scope, " "), glance), kit.Body)))
	}
	return kit.Inset(column, 12, 20)
}

// update brings the page up to its items.
func (p *page) update() {
	if p.table.set(p.items, p.view.Others); len(p.table.lines) > 0 {
		fill(p.body, p.table.object)
	} else {
		fill(p.body, p.empty().Object())
	}
	p.panel.update()
	p.showHistory()
}

func (p *page) showHistory() {
	if p.buttons[p.undo] != nil {
		p.buttons[p.undo].SetEnabled(len(p.past) > 0)
		p.buttons[p.redo].SetEnabled(len(p.future) > 0)
	}
}

// arrange lays out twice, because wrapped text knows its height only once it has its width.
func (p *page) arrange() {
	for range 2 {
		p.content.Layout.Layout(p.content.Objects, p.content.Size())
	}
}

func (p *page) empty() kit.Message {
	noun := shortNoun(p.view.Kind)
	message := kit.Message{Icon: iconOf(collection.Summary{Kind: p.view.Kind}), Title: "Nothing is in this " + strings.ToLower(noun) + " yet"}
	switch {
	case p.view.MayFill:
		where := "a search result, a recording or a score"
		if p.view.Kind.HoldsPassages() {
			where = "a search result, a recording, a score, a timeline, a playlist or your bookmarks"
		}
		message.Detail = "Press " + AddKey.String() + " in " + where + " to add it. Files can also be dropped here."
		message.Actions = []*kit.Action{{Label: "Search the Library", Do: p.browser.GoHome}, p.addFile}
	case p.view.Course != nil:
		message.Detail = "What your instructor puts on reserve will be listed here."
	}
	return message
}

func (p *page) openSelected() {
	line, chosen := p.table.selection()
	switch item := line.item; {
	case !chosen:
	case line.other.ID != 0:
		p.browser.show(line.other.ID)
	case item.Kind.HasFile():
		p.openFile(item)
	case item.Kind == collection.Record:
		details.Open(p.frame, item.Container, func(id catalog.ID, _ string) {
			p.frame.Shell.Open(v2x.Search{Items: []v2x.RelItem{{ID: v2x.ID(id)}}})
		})
	case item.Command() != nil:
		p.frame.Shell.Open(item.Command())
	}
}

func (p *page) openFile(item collection.Item) {
	frame.Work(p.frame, "Fetching “"+item.Label+"”…", func(ctx context.Context, _ func(float64)) (collection.Document, error) {
		file, err := frame.WithLibrary(ctx, p.frame, func(ctx context.Context, library *client.Client) (collection.File, error) {
			return library.CollectionFile(ctx, p.id, item.ID)
		})
		if err != nil {
			return collection.Document{}, err
		}
		return file.Read()
	}, func(document collection.Document, err error) {
		if err == nil {
			p.browser.open(item.Label, document)
		} else if p.fail("“"+item.Label+"” cannot be opened.", err); refused(err) {
			p.reload()
		}
	})
}

func (p *page) fail(what string, err error, actions ...*kit.Action) {
	if !cancelled(err) {
		p.frame.Notify(frame.Notice{Text: what + " " + frame.Explain(err), Failure: true, Actions: actions})
	}
}

func (p *page) showAbout() {
	column := kit.Column(10, nil)
	for _, field := range collection.Fields(p.view.Kind) {
		values := field.Get(&p.view.Collection)
		if len(values) == 0 || values[0] == collection.Undetermined || field.Flag == "link" || field.ForStaff && !p.view.MayFill || field.Single {
			continue
		}
		column.Add(kit.Column(2, nil, kit.NewText(field.Label, kit.Caption), frame.Flush(kit.NewParagraph(strings.Join(values, "\n"), kit.Body))))
	}
	for _, resource := range p.view.Resources {
		column.Add(kit.Row(0, nil, link(p.frame, resource, 440)))
	}
	column.Objects = append([]fyne.CanvasObject{kit.NewText(byline(p.view), kit.Quiet)}, column.Objects...)
	p.frame.ShowDialog(frame.Dialog{
		Title: cmp.Or(p.view.Title(), "About"), Content: container.NewVScroll(column), Size: fyne.NewSize(560, 420), Dismiss: "Close",
	})
}
