package playlistui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/bookmarks"
	"reprise/internal/bookmarkoutline"
	"reprise/internal/words"
	"reprise/v2x"
)

// chooseFolder offers the folders of the user's bookmarks that have any sound in them.
func (w *Window) chooseFolder() {
	tree, loaded := w.frame.Shell.Bookmarks().Tree()
	if !loaded {
		w.frame.Remark("Your bookmarks have not loaded yet.")
		return
	}
	var folders []*bookmarks.Node
	var choices []kit.Choice
	for _, folder := range bookmarkoutline.Folders(tree) {
		if n := len(passagesIn(folder.Node)); n > 0 {
			folders = append(folders, folder.Node)
			choices = append(choices, kit.Choice{Icon: theme.FolderIcon(), Label: folder.Title(), Detail: words.Count(n, "passage"), Depth: folder.Depth})
		}
	}
	if len(folders) == 0 {
		w.frame.Remark("You have no bookmarks in recordings yet. " + kit.Ctrl(fyne.KeyD).String() + " in the Player makes one.")
		return
	}
	choices[0].Label = "All bookmarks"
	list := kit.NewChoices()
	list.Set(choices, 0)
	closeDialog := w.frame.ShowDialog(frame.Dialog{
		Title: "Add a folder of bookmarks", Content: list.Framed(), Size: fyne.NewSize(520, 400),
		Actions: []*kit.Action{{Label: "Add", Do: func() { list.OnChoose(list.Selected()) }}},
	})
	list.OnChoose = func(index int) {
		closeDialog()
		w.Add(passagesIn(folders[index]))
	}
	w.frame.Window.Canvas().Focus(list.List)
}

// passagesIn gives the bookmarks with sound in a folder and those below it.
func passagesIn(folder *bookmarks.Node) (passages []v2x.Passage) {
	for _, node := range bookmarkoutline.Within(folder) {
		switch command := node.Bookmark.Command.(type) {
		case v2x.Player, v2x.Opus:
			passages = append(passages, v2x.Passage{Label: node.Name, Command: command})
		}
	}
	return passages
}
