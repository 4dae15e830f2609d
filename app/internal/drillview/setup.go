package drillview

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/drill"
	"reprise/internal/words"
)

// setup is the screen of settings.
type setup struct {
	*View
	// chosen has each button with whether its setting is the present one.
	chosen  map[*kit.Button]func() bool
	outlook *kit.Text
	begin   *kit.Button
}

func (v *View) showSetup() {
	v.speaker.stop()
	s := &setup{View: v, chosen: map[*kit.Button]func() bool{}, outlook: middle("", kit.Quiet)}
	set := &v.settings
	ask := []*kit.Action{
		choice(s, "Work", fyne.KeyW, &set.Ask, drill.Work), choice(s, "Composer", fyne.KeyC, &set.Ask, drill.Composer), choice(s, "Date", fyne.KeyD, &set.Ask, drill.Date),
	}
	manner := []*kit.Action{choice(s, "Multiple Choice", fyne.KeyM, &set.MultipleChoice, true), choice(s, "Flash Cards", fyne.KeyF, &set.MultipleChoice, false)}
	from := []*kit.Action{choice(s, "Anywhere", fyne.KeyA, &set.Anywhere, true), choice(s, "The Start", fyne.KeyS, &set.Anywhere, false)}
	var lengths []*kit.Action
	for _, length := range v.lengths {
		lengths = append(lengths, choice(s, fmt.Sprintf("%d s", length/time.Second), "", &set.Length, length))
	}
	form := container.New(layout.NewFormLayout(), slices.Concat(
		s.row("Ask for", ask), s.row("Answer by", manner), s.row("Play", lengths), s.row("From", from))...)
	start, leave := &kit.Action{Label: "Start", Icon: theme.MediaPlayIcon(), Key: kit.Plain(fyne.KeyReturn), Do: s.start}, v.leaveAction()
	v.setMenus(kit.Menu{Title: "Drill", Actions: slices.Concat(
		[]*kit.Action{start, nil}, ask, []*kit.Action{nil}, manner,
		[]*kit.Action{nil, s.step("Shorter Excerpts", fyne.KeyLeft, -1), s.step("Longer Excerpts", fyne.KeyRight, 1), nil}, from, []*kit.Action{nil, leave})})
	s.begin = keyed(start)
	s.begin.Importance = widget.HighImportance
	s.update()
	v.frame.SetContent(centred(kit.Column(4, nil,
		middle("Listening drill", kit.Heading), middle("Name what you hear. Whatever you miss comes back until you know it.", kit.Quiet),
		kit.Inset(form, 8, 36), s.outlook, kit.Inset(container.NewCenter(kit.Row(8, nil, s.begin, keyed(leave))), 2, 0))))
}

// choice is the action that gives a setting one of its values.
func choice[T comparable](s *setup, label string, key fyne.KeyName, setting *T, value T) *kit.Action {
	return &kit.Action{Label: label, Key: kit.Plain(key), Checked: func() bool { return *setting == value }, Do: func() {
		*setting = value
		s.update()
	}}
}

func (s *setup) step(label string, key fyne.KeyName, by int) *kit.Action {
	return &kit.Action{Label: label, Key: kit.Plain(key), Do: func() {
		s.settings.Length = s.lengths[min(max(slices.Index(s.lengths, s.settings.Length)+by, 0), len(s.lengths)-1)]
		s.update()
	}}
}

func (s *setup) row(label string, choices []*kit.Action) []fyne.CanvasObject {
	grid := container.NewGridWithColumns(len(choices))
	for _, action := range choices {
		button := kit.NewButton(action)
		s.chosen[button] = action.Checked
		grid.Add(button)
	}
	return []fyne.CanvasObject{kit.Inset(kit.FieldLabel(label), 2, 4), container.NewStack(kit.NewFill(look.Panel, 8), kit.Inset(grid, 2, 2))}
}

func (s *setup) update() {
	for button, chosen := range s.chosen {
		button.SetActive(chosen())
	}
	s.frame.RefreshMenus()
	problem := kit.Style{Color: theme.ColorNameError, Align: fyne.TextAlignCenter}
	d, err := drill.New(s.items, s.settings, 0)
	switch s.begin.SetEnabled(err == nil); {
	case errors.Is(err, drill.ErrOneAnswer):
		s.outlook.Set(fmt.Sprintf("Multiple choice needs two different %ss. Flash cards will work.", s.settings.Ask), problem)
	case err != nil:
		s.outlook.Set(fmt.Sprintf("No item has a %s. Type them in beside the playlist, or ask for something else.", s.settings.Ask), problem)
	default:
		s.outlook.Set(s.describe(d), kit.Quiet.Aligned(fyne.TextAlignCenter))
	}
}

func (s *setup) describe(d *drill.Drill) string {
	var out []string
	if d.LeftOut() > 0 {
		out = append(out, fmt.Sprintf("%s with no %s", words.Count(d.LeftOut(), "item"), s.settings.Ask))
	}
	if s.unavailable > 0 {
		out = append(out, words.Count(s.unavailable, "unavailable item"))
	}
	text := words.Count(d.Score().Total, "question") + "."
	if len(out) > 0 {
		text += " Left out: " + strings.Join(out, " and ") + "."
	}
	return text
}

func (s *setup) start() {
	if d, err := drill.New(s.items, s.settings, rand.Uint64()); err == nil { // or else the outlook says why not
		s.showQuestions(d)
	}
}
