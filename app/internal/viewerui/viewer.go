// Package viewerui is the Viewer: a score's contents, and its pages.
package viewerui

import (
	"slices"

	"fyne.io/fyne/v2"

	"reprise/app/internal/contents"
	"reprise/app/internal/details"
	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/app/internal/pageview"
	"reprise/app/internal/pencil"
	"reprise/app/internal/rights"
	"reprise/viewer"
)

// Size is the window's size when it opens.
var Size = fyne.NewSize(900, 670)

func show(f *frame.Frame, from source, at pageview.Page) *pencil.Pencil {
	opened := from.Opened
	view := pageview.New(f, viewer.FitPage)
	controls, labels := pageview.NewControls(view), contents.PageLabels(opened.Container, opened.Run)
	nodes, pages := contents.FromContainer(opened.Container, opened.Run, view.TurnTo)
	for _, page := range pages {
		if page.End == page.Begin+1 {
			page.Node.Label = pageName(labels[page.Begin])
		}
	}
	tree := contents.New(nodes)
	view.OnChange = func() {
		controls.Update()
		page, _ := contents.At(pages, view.Page())
		tree.Mark(page.Node)
	}

	title := opened.Container.DisplayTitle.Text
	here := &places{frame: f, container: opened.Container, view: view, labels: labels, caption: kit.NewText(title, kit.Strong)}
	marks := pencil.New(f, view)
	keeping := kit.Row(4, nil, marks.Toggle)
	if opened.Container.ID != "" { // only what is in the library has bookmarks and links
		f.Showing = frame.At(here.here, here.goTo)
		keeping.Add(kit.NewIconButton(f.Shell.BookmarkAction(f)))
	}
	marks.Range = func() (begin, end pageview.Page) { return here.begin, here.end }
	sidebar := contents.NewSidebar(tree, "Contents", view.Thumbnails, 220, marks.Object, f.Window.Canvas())
	about := details.Action(f, opened.Container.ID, func() []details.Field { return from.fields })
	toolbar := kit.Toolbar(here.caption, kit.NewIconButton(sidebar.Toggle), here.caption, controls.Turning, kit.Gap(4), controls.Sizing, keeping, kit.NewIconButton(about))

	// With no transport here, the side arrows are free to turn pages.
	controls.Previous.Also, controls.Next.Also = []kit.Key{kit.Plain(fyne.KeyLeft)}, []kit.Key{kit.Plain(fyne.KeyRight)}
	ends := []*kit.Action{
		{Label: "First Page", Key: kit.Plain(fyne.KeyHome), Do: func() { view.TurnTo(0) }},
		{Label: "Last Page", Key: kit.Plain(fyne.KeyEnd), Do: func() { view.TurnTo(opened.Run.Len()) }},
	}
	f.SetSubject(title)
	f.SetMenus(
		kit.Menu{Title: "File", Actions: append(from.offers, marks.Export)},
		kit.Menu{Title: "Page", Actions: slices.Concat(ends, controls.PageActions, []*kit.Action{nil}, here.rangeActions(), []*kit.Action{nil, sidebar.Focus})},
		kit.Menu{Title: "View", Actions: slices.Concat(controls.ViewActions, []*kit.Action{nil, sidebar.Toggle, sidebar.Thumbnails, about})},
		marks.Menu,
		kit.Menu{Title: "Play", Actions: []*kit.Action{f.PlayPauseAction()}},
	)
	f.SetContent(controls.Content(sidebar.PutAway, toolbar, sidebar.Object, rights.NewNotice(f, opened.Container)))
	marks.Show(pencil.Score{Title: title, Container: opened.Container.ID, Sheets: from.sheets, Labels: labels, Book: from.book}, at)
	return marks
}
