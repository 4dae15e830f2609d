package drillview

import (
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/words"
	"reprise/player/playlist"
)

func (q *questions) showOptions() {
	for i, text := range q.question.Options {
		state := open
		switch {
		case !q.answered:
		case text == q.question.Answer:
			state = right
		case i == q.picked:
			state = wrong
		default:
			state = passedOver
		}
		q.answers.Add(newOption(strconv.Itoa(i+1), text, state, func() { q.pick(i) }))
	}
	if !q.answered {
		return
	}
	verdict := "Right."
	if q.question.Options[q.picked] != q.question.Answer {
		verdict = "Not this time. It will come back."
	}
	said := kit.Column(2, nil, kit.NewText(verdict, kit.Strong), kit.NewText(about(q.question.Excerpt, ""), kit.Quiet))
	q.answers.Add(kit.Inset(kit.Row(12, said, kit.Gap(0), said, buttons(q.onward)), 4, 0))
}

func (q *questions) showCard() {
	face, next := fyne.CanvasObject(middle("Say it to yourself, then turn the card.", kit.Quiet)), buttons(q.onward)
	if q.answered {
		face = kit.Column(0, nil,
			kit.NewParagraph(q.question.Answer, kit.Heading.Aligned(fyne.TextAlignCenter)),
			kit.NewParagraph(about(q.question.Excerpt, q.question.Answer), kit.Quiet.Aligned(fyne.TextAlignCenter)))
		next = buttons(q.knew, q.missed)
	}
	size := container.NewGridWrap(fyne.NewSize(width, 200), layout.NewSpacer())
	q.answers.Add(container.NewStack(size, kit.NewFill(theme.ColorNameInputBorder, 12), kit.Inset(kit.NewFill(look.Panel, 11), 1, 1), kit.Inset(kit.Middle(face), 12, 20)))
	q.answers.Add(kit.Inset(next, 8, 0))
}

// about describes an item, but for what has been said already.
func about(item playlist.Item, said string) string {
	if item.Work == "" {
		item.Work = item.Label
	}
	return words.Line(slices.DeleteFunc([]string{item.Work, item.Composer, item.Date}, func(text string) bool { return text == said })...)
}
