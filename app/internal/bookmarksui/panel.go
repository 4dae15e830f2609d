package bookmarksui

import (
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/bookmarks"
	"reprise/internal/bookmarkoutline"
	"reprise/internal/words"
	"reprise/v2x"
)

const (
	panelWidth = 310
	// pause is how long typing must rest before the note is saved.
	pause = 1500 * time.Millisecond
)

// panel describes the current bookmark or folder, and edits its note.
type panel struct {
	window *Window
	object fyne.CanvasObject

	form, about, buttons *fyne.Container
	open, link, playlist *kit.Button
	note                 *kit.Entry
	// shown is the node whose note is in the field, and typed whether that has changed since.
	shown  subject
	remark string
	typed  bool
	timer  *time.Timer
}

func newPanel(w *Window) *panel {
	p := &panel{window: w, about: container.NewStack(), buttons: kit.Row(6, nil), note: kit.NewTextArea()}
	p.timer = time.AfterFunc(time.Hour, func() { w.frame.Do(p.commit) })
	p.timer.Stop()
	p.note.PlaceHolder, p.note.Musical, p.note.OnBlur = "Note", true, p.leave
	p.note.OnChanged = func(string) {
		p.typed = p.shown.Node != nil
		p.timer.Reset(pause)
	}
	p.form = kit.Column(10, p.note, p.about, p.buttons, p.note)
	p.object = kit.Row(0, nil, kit.NewRule(), kit.Wide(kit.OnPanel(kit.Inset(p.form, 12, 12)), panelWidth))
	return p
}

func (p *panel) setButtons(open, link, playlist *kit.Action) {
	p.open, p.link, p.playlist = kit.NewButton(open), kit.NewButton(link), kit.NewButton(playlist)
	p.open.Importance = widget.HighImportance
	p.buttons.Objects = []fyne.CanvasObject{p.open, p.link, p.playlist}
}

func (p *panel) commit() {
	if !p.typed {
		return
	}
	p.typed = false
	shown, text := p.shown, p.note.Text
	p.window.keepTyped("Note", shown, func(t *bookmarks.Tree) (*bookmarks.Tree, error) { return t.Annotate(shown.ID, text) })
}

func (p *panel) leave() {
	p.commit()
	p.update()
}

// orphaned reports whether the note has the keys while its node has been deleted. They must not go to another's note.
func (p *panel) orphaned() bool {
	return p.shown.Node != nil && p.window.outline.Tree().Node(p.shown.ID) == nil && p.window.frame.Window.Canvas().Focused() == p.note
}

func (p *panel) typeNote() {
	if _, some := p.window.selection(); some {
		p.note.Resume(p.window.frame.Window.Canvas())
	}
}

func (p *panel) update() {
	w := p.window
	if p.orphaned() && !p.typed {
		p.show(p.shown, "Another program has deleted this. Changing its note brings it back.")
		kit.SetVisible(p.buttons, false)
		return
	}
	if current := w.outline.Current(); p.shown.Node != nil && (current == nil || current.ID != p.shown.ID) {
		p.commit()
	}
	current := w.outline.Current()
	if kit.SetVisible(p.form, current != nil); current == nil {
		p.shown = subject{}
		return
	}
	remark := w.unavailable(current)
	if remark != "" && current != p.shown.Node {
		w.ask(current.Bookmark.Records(), func() {})
	}
	kit.SetVisible(p.buttons, true)
	p.show(w.subjectOf(current), remark)
}

func (p *panel) show(s subject, remark string) {
	if s == p.shown && remark == p.remark {
		return
	}
	current := s.Node
	if p.shown, p.remark = s, remark; !p.typed {
		p.note.Display(current.Annotation)
	}
	spans := []kit.Span{{Text: current.Title() + "\n", Bold: true, Color: theme.ColorNameForeground}, {Text: describe(current), Color: look.Muted}}
	if remark != "" {
		spans = append(spans, kit.Span{Text: "\n" + remark, Color: theme.ColorNameError})
	}
	p.about.Objects = []fyne.CanvasObject{kit.NewFlow(theme.TextSize(), spans...)}
	p.about.Objects[0].Resize(fyne.NewSize(panelWidth-24, 1))
	kit.SetVisible(p.open, current.Bookmark != nil)
	kit.SetVisible(p.link, current.Bookmark != nil && current.Bookmark.Command != nil)
	kit.SetVisible(p.playlist, current.Bookmark == nil)
	p.open.SetEnabled(remark == "")
	p.form.Refresh()
}

func describe(node *bookmarks.Node) string {
	if node.Bookmark == nil {
		return words.Count(len(bookmarkoutline.Within(node)), "bookmark")
	}
	const longest = 300
	name := []rune(strings.Join(strings.Fields(node.Bookmark.FullName), " "))
	text := string(name[:min(len(name), longest)])
	if node.Bookmark.Command != nil {
		kind := map[v2x.Window]string{v2x.PlayerWindow: "Recording", v2x.ViewerWindow: "Score", v2x.OpusWindow: "Recording with score"}
		return words.Line(kind[node.Bookmark.Command.Window()], text)
	}
	return text
}
