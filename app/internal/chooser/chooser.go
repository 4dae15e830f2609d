// Package chooser is the dialog for files and folders. Fyne's own cannot be used
// from the keyboard, and empties a file as soon as it is chosen for saving.
package chooser

import (
	"cmp"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"github.com/adrg/xdg"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/words"
)

const folderKey = "folder"

// Mode is what is chosen.
type Mode int

// The modes.
const (
	File Mode = iota
	Folder
	Save
)

// Request describes the dialog.
type Request struct {
	Mode        Mode
	Title, Verb string
	// Start is the folder to begin in. If empty, it is where the last choice was made.
	Start string
	// Name is the name to offer for saving. Complete gives a typed name its extension.
	Name     string
	Complete func(name string) string
	// Options, if not nil, stand below the name.
	Options fyne.CanvasObject
	Chosen  func(path string)
}

// Chooser is an open dialog.
type Chooser struct {
	Request
	frame   *frame.Frame
	close   func()
	name    *kit.Entry
	choices *kit.Choices
	where   *kit.Text
	problem *kit.Text
	// vacancy says why the list is empty.
	vacancy *kit.Text

	folder     string
	all, shown []entry
	listed     bool
}

// Show opens the dialog.
func Show(f *frame.Frame, request Request) *Chooser {
	c := &Chooser{
		Request: request, frame: f, name: kit.NewEntry(), choices: kit.NewChoices(),
		where: kit.NewText("", kit.Quiet), problem: kit.NewText("", kit.Style{Color: theme.ColorNameError}),
		vacancy: kit.NewText("", kit.Quiet.Aligned(fyne.TextAlignCenter)),
	}
	c.name.Text, c.name.PlaceHolder = request.Name, "Type a name or a path"
	c.name.OnKey, c.name.OnChanged = c.choices.Key, func(string) { c.filter() }
	c.choices.OnChoose = func(index int) { c.take(filepath.Join(c.folder, c.shown[index].name)) }
	c.choices.OnSelect = func(index int) {
		if c.Mode == Save && !c.shown[index].folder {
			c.name.Display(c.shown[index].name)
		}
	}
	up := kit.NewIconButton(&kit.Action{Label: "Enclosing Folder", Icon: theme.MoveUpIcon(), Do: func() { c.enter(filepath.Dir(c.folder)) }})
	top := kit.Row(4, c.where, up, c.where)
	for i, place := range places() {
		button := kit.NewButton(&kit.Action{Label: filepath.Base(place), Do: func() { c.enter(place) }})
		if button.SetActive(false); i == 0 {
			button.Text = "Home"
		}
		top.Add(button)
	}
	listing := container.NewStack(c.choices.Framed(), c.vacancy)
	content := kit.Column(6, listing, top, listing, c.name)
	if c.Options != nil {
		content.Add(c.Options)
	}
	c.close = f.ShowDialog(frame.Dialog{
		Title: c.Title, Content: content, Size: fyne.NewSize(700, 520), Aside: c.problem, Actions: []*kit.Action{{Label: c.Verb, Do: c.confirm}},
	})
	c.enter(cmp.Or(c.Start, fyne.CurrentApp().Preferences().String(folderKey), xdg.Home))
	return c
}

// Rename changes the name that has been typed.
func (c *Chooser) Rename(change func(string) string) { c.name.Display(change(c.name.Text)) }

func (c *Chooser) enter(folder string) {
	c.folder, c.all, c.listed = folder, nil, false
	c.where.SetText(folder)
	if c.Mode != Save {
		c.name.Display("")
	}
	c.filter()
	c.name.Take(c.frame.Window.Canvas())
	go func() {
		entries, err := list(folder, c.Mode != Folder)
		c.frame.Do(func() {
			if c.folder == folder {
				c.all, c.listed = entries, err == nil
				if c.filter(); err != nil {
					c.problem.SetText(kit.Sentence(err))
				}
			}
		})
	}()
}

// filter narrows the list to what has been typed, unless that is a path or a name to save under.
func (c *Chooser) filter() {
	typed, selected := words.Fold(c.name.Text), 0
	if c.Mode == Save || typed == "" || strings.ContainsAny(c.name.Text, `/\`) {
		typed, selected = "", -1
	}
	c.shown = nil
	var choices []kit.Choice
	for _, e := range c.all {
		if typed == "" || strings.Contains(words.Fold(e.name), typed) {
			if e.name == c.name.Text && selected == 0 {
				selected = len(choices)
			}
			icon := map[bool]fyne.Resource{true: theme.FolderIcon(), false: theme.FileIcon()}[e.folder]
			c.shown, choices = append(c.shown, e), append(choices, kit.Choice{Icon: icon, Label: e.name})
		}
	}
	c.choices.Set(choices, selected)
	c.problem.SetText("")
	c.vacancy.SetText(c.whyVacant())
}

func (c *Chooser) whyVacant() string {
	switch {
	case !c.listed || len(c.shown) > 0 || c.Mode != Save && strings.ContainsAny(c.name.Text, `/\`):
		return ""
	case len(c.all) > 0:
		return "Nothing here has that in its name."
	case c.Mode == Folder:
		return "No other folders are in this one. Press " + c.Verb + " to take it."
	}
	return "This folder is empty."
}

// confirm is the dialog's main button.
func (c *Chooser) confirm() {
	path, selected := resolve(c.folder, c.name.Text), c.choices.Selected()
	if selected >= 0 && c.Mode != Save {
		path = filepath.Join(c.folder, c.shown[selected].name)
	}
	if c.Mode == Folder && kindOf(path) == aFolder {
		c.finish(path)
	} else {
		c.take(path)
	}
}

// take goes into a folder, or chooses a file.
func (c *Chooser) take(path string) {
	switch found := kindOf(path); {
	case found == aFolder:
		if c.Mode == Save && path == resolve(c.folder, c.name.Text) {
			c.name.Display(c.Complete(strings.TrimSuffix(c.Name, filepath.Ext(c.Name)))) // the format may have changed
		}
		c.enter(path)
	case c.Mode == Save:
		c.save(filepath.Join(filepath.Dir(path), c.Complete(filepath.Base(path))))
	case found == aFile && c.Mode == File:
		c.finish(path)
	default:
		c.problem.SetText("There is no " + map[Mode]string{File: "file", Folder: "folder"}[c.Mode] + " “" + filepath.Base(path) + "”.")
	}
}

func (c *Chooser) save(path string) {
	switch {
	case kindOf(filepath.Dir(path)) != aFolder:
		c.problem.SetText("There is no folder “" + filepath.Dir(path) + "”.")
	case kindOf(path) == absent:
		c.finish(path)
	default:
		c.frame.Ask("Replace “"+filepath.Base(path)+"”?", "There is already a file of that name in "+filepath.Dir(path)+".",
			&kit.Action{Label: "Replace", Do: func() { c.finish(path) }})
	}
}

func (c *Chooser) finish(path string) {
	fyne.CurrentApp().Preferences().SetString(folderKey, filepath.Dir(path))
	c.close()
	c.Chosen(path)
}
