package app

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/manifest"
	"reprise/v2x"
)

func (s *shell) Server() string { return s.server }

func (s *shell) CopyLinkAction(f *frame.Frame) *kit.Action {
	return &kit.Action{Label: "Copy Link", Key: kit.Ctrl(fyne.KeyC).Shift(), Do: func() {
		link, linkable := v2x.Link(s.server, f.Link())
		if !linkable {
			f.Remark("Select a bookmark first.")
			return
		}
		s.toolkit.Clipboard().SetContent(link)
		f.Remark("The link has been copied.")
	}}
}

// askForLink offers what the clipboard holds, if that is a link.
func (s *shell) askForLink(f *frame.Frame) {
	field, problem := kit.NewEntry(), kit.NewText("", kit.Style{Color: theme.ColorNameError})
	field.PlaceHolder = "Paste a link from a course page or a handout, or the address of a IIIF manifest"
	if copied := s.toolkit.Clipboard().Content(); v2x.IsLink(copied) {
		field.Text = strings.Join(strings.Fields(copied), "")
	}
	var closeDialog func()
	closeDialog = f.ShowDialog(frame.Dialog{
		Title: "Open a link", Content: kit.Column(6, nil, field, problem), Size: fyne.NewSize(680, 0),
		Actions: []*kit.Action{{Label: "Open", Do: func() {
			if address := strings.TrimSpace(field.Text); manifest.OnWeb(address) && !v2x.IsLink(address) {
				closeDialog()
				f.Remark("Fetching the manifest…")
				s.openFiles(f, []string{address}, false)
				return
			}
			command, err := v2x.ParseLink(field.Text)
			if err != nil {
				problem.SetText(kit.Sentence(err))
				return
			}
			closeDialog()
			s.open(command)
		}}},
	})
	field.Take(f.Window.Canvas())
}
