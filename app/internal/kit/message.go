package kit

import (
	"strings"

	"reprise/internal/words"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Message stands in for content that is loading, empty or has failed.
type Message struct {
	Icon    fyne.Resource
	Title   string
	Detail  string
	Actions []*Action
}

// Object draws the message in the middle of its space.
func (m Message) Object() fyne.CanvasObject {
	column := Column(4, nil)
	if m.Icon != nil {
		icon := canvas.NewImageFromResource(theme.NewDisabledResource(m.Icon))
		icon.FillMode = canvas.ImageFillContain
		icon.SetMinSize(fyne.NewSquareSize(48))
		column.Add(icon)
	}
	column.Add(NewText(m.Title, Style{Size: theme.SizeNameSubHeadingText, Bold: true, Align: fyne.TextAlignCenter}))
	if m.Detail != "" {
		column.Add(NewParagraph(m.Detail, Quiet.Aligned(fyne.TextAlignCenter)))
	}
	buttons := Row(8, nil)
	for i, action := range m.Actions {
		button := NewButton(action)
		if i == 0 {
			button.Importance = widget.HighImportance
		}
		buttons.Add(button)
	}
	column.Add(container.NewCenter(buttons))
	return container.NewCenter(Wide(column, 420))
}

// Sentence makes an error fit to show. One that begins with a file's name keeps its case.
func Sentence(err error) string {
	text := err.Error()
	if word, _, _ := strings.Cut(text, " "); !strings.ContainsAny(word, `./\:`) {
		text = words.Capitalised(text)
	}
	return strings.TrimSuffix(text, ".") + "."
}
