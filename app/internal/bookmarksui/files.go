package bookmarksui

import (
	"cmp"
	"context"
	"fmt"
	"path/filepath"
	"time"

	"fyne.io/fyne/v2"

	"reprise/app/internal/chooser"
	"reprise/app/internal/folderpicker"
	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/bookmarks"
	"reprise/internal/bookmarkfile"
	"reprise/internal/bookmarkoutline"
	"reprise/internal/localuser"
	"reprise/internal/words"
)

func (w *Window) chooseFolder() {
	if _, some := w.selection(); !some {
		return
	}
	folders := folderpicker.New(w.outline.Tree(), "", "Top level")
	var closeDialog func()
	closeDialog = w.frame.ShowDialog(frame.Dialog{Title: "Move to a folder", Content: folders.Picker, Size: fyne.NewSize(420, 0), Actions: []*kit.Action{{Label: "Move", Do: func() {
		closeDialog()
		w.moveTo(bookmarkoutline.Spot{Parent: folders.Folder().ID})
	}}}})
	w.frame.Window.Canvas().Focus(folders.Picker)
}

func (w *Window) chooseExport(extension string) {
	w.settle()
	tree := w.outline.Tree()
	if len(tree.Root().Children) == 0 {
		w.frame.Remark("There are no bookmarks to export.")
		return
	}
	folders := folderpicker.New(tree, w.outline.Folder().ID, "All bookmarks")
	name := func() string { return chooser.FileName(cmp.Or(folders.Folder().Name, "Bookmarks")) + extension }
	dialog := chooser.Show(w.frame, chooser.Request{
		Mode: chooser.Save, Title: "Export bookmarks", Verb: "Export", Name: name(), Options: kit.Row(8, folders.Picker, kit.FieldLabel("Export"), folders.Picker),
		Complete: chooser.Ending(extension, ".v2b", ".xml", ".html"),
		Chosen:   func(path string) { w.export(path, tree, folders.Folder().ID) },
	})
	folders.OnPick = func() { dialog.Rename(func(string) string { return name() }) }
}

func (w *Window) export(path string, tree *bookmarks.Tree, folder bookmarks.ID) {
	stamp := bookmarkfile.Stamp{Time: time.Now(), Server: w.frame.Shell.Server()}
	w.frame.Export(path, func(context.Context, func(float64)) error {
		stamp.User = localuser.Name()
		return bookmarkfile.Save(path, tree, folder, stamp)
	})
}

func (w *Window) chooseImport() {
	chooser.Show(w.frame, chooser.Request{Title: "Import bookmarks", Verb: "Open", Chosen: w.Import})
}

// Import previews a file of bookmarks, and adds them to a folder if the user agrees.
func (w *Window) Import(path string) {
	var warnings []string
	frame.Work(w.frame, "Reading "+filepath.Base(path)+"…", func(context.Context, func(float64)) (from *bookmarks.Tree, err error) {
		from, warnings, err = bookmarkfile.Open(path)
		return from, err
	}, func(from *bookmarks.Tree, err error) {
		if err != nil {
			w.frame.Notify(frame.Notice{Text: frame.Explain(err), Failure: true})
			return
		}
		w.frame.Warn(warnings)
		w.Preview(filepath.Base(path), from)
	})
}

func (w *Window) preview(name string, from *bookmarks.Tree) {
	list, summary, folders := kit.NewChoices(), kit.NewText("", kit.Quiet), folderpicker.New(w.outline.Tree(), "", "Top level")
	rows := bookmarkoutline.New(from).Rows()
	folders.OnPick = func() {
		_, added, _ := w.outline.Tree().Import(folders.Folder().ID, from) // importing reports a failure
		choices, count := make([]kit.Choice, len(rows)), map[bool]int{}
		for i, row := range rows {
			choices[i] = kit.Choice{Icon: look.OfBookmark(row.Node), Label: row.Title(), Depth: row.Depth, Detail: map[bool]string{true: "New", false: "Already there"}[added[row.ID]]}
			if row.Bookmark != nil {
				count[added[row.ID]]++
			}
		}
		list.Set(choices, -1)
		if summary.SetText(words.Count(count[true], "new bookmark")); count[false] > 0 {
			summary.SetText(fmt.Sprintf("%s, and %d already there", summary.Text(), count[false]))
		}
	}
	folders.OnPick()
	var closeDialog func()
	confirm := func() {
		closeDialog()
		into := folders.Folder().ID
		if w.edit("Import", func(t *bookmarks.Tree) (*bookmarks.Tree, error) {
			merged, _, err := t.Import(into, from)
			return merged, err
		}) {
			w.showImported(into, from)
			w.frame.Remark("Imported " + summary.Text() + ".")
		}
	}
	list.OnChoose = func(i int) {
		if mark := rows[i].Bookmark; mark != nil && mark.Command != nil {
			w.frame.Shell.Open(mark.Command)
		}
	}
	box, origin := list.Framed(), kit.NewText(from.Root().Annotation, kit.Quiet)
	origin.Hidden = origin.Text() == ""
	hint := kit.NewText("Double-click a bookmark to open it without importing.", kit.Caption)
	closeDialog = w.frame.ShowDialog(frame.Dialog{
		Title: "Import " + name, Size: fyne.NewSize(640, 480), Aside: summary, Actions: []*kit.Action{{Label: "Import", Do: confirm}},
		Content: kit.Column(8, box, origin, box, hint, kit.Row(8, folders.Picker, kit.FieldLabel("Into"), folders.Picker)),
	})
}

// showImported selects the first of what a file brought.
func (w *Window) showImported(into bookmarks.ID, from *bookmarks.Tree) {
	for _, node := range w.outline.Tree().Node(into).Children {
		if brought := from.Root().Children; len(brought) > 0 && node.Name == brought[0].Name {
			w.GoTo(node.ID)
			return
		}
	}
}
