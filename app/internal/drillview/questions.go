package drillview

import (
	"fmt"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/kit"
	"reprise/app/internal/rights"
	"reprise/internal/catalog"
	"reprise/internal/drill"
	"reprise/internal/words"
)

var prompts = map[drill.Field]string{drill.Work: "Which work is this?", drill.Composer: "Who composed this?", drill.Date: "When was this composed?"}

// questions is the screen on which the drill runs.
type questions struct {
	*View
	drill    *drill.Drill
	question drill.Question
	// answered means that the answer is in view. picked is the option that was chosen, or -1.
	answered bool
	picked   int

	onward, knew, missed *kit.Action
	play                 *kit.Button
	progress             *meter
	score                *kit.Text
	notice               *rights.Notice
	answers              *fyne.Container
}

func (v *View) showQuestions(d *drill.Drill) {
	key := kit.Plain
	q := &questions{
		View: v, drill: d, progress: newMeter(), answers: kit.Column(8, nil),
		score: kit.NewText("", kit.Quiet), notice: rights.NewNotice(v.frame),
	}
	toggle := &kit.Action{Label: "Play or Pause", Icon: theme.MediaPlayIcon(), Key: key(fyne.KeySpace), Do: v.speaker.toggle}
	again := &kit.Action{Label: "Hear It Again", Icon: theme.MediaReplayIcon(), Key: key(fyne.KeyR), Do: v.speaker.again}
	end := &kit.Action{Label: "End the Drill", Key: key(fyne.KeyEscape), Do: func() { v.showSummary(d) }}
	v.setMenus(
		kit.Menu{Title: "Drill", Actions: append(q.answerActions(), nil, end)},
		kit.Menu{Title: "Play", Actions: append([]*kit.Action{toggle, again, nil}, v.volume...)})

	q.play = kit.NewIconButton(toggle)
	q.play.Importance = widget.MediumImportance
	leave := keyed(end)
	leave.Importance = widget.LowImportance
	prompt := kit.NewText(prompts[v.settings.Ask], kit.Heading)
	listening := kit.Row(8, prompt, prompt, kit.Wide(q.play, 52), keyed(again))
	// The answers have a fixed room, so that nothing moves when one is given.
	room := container.NewStack(container.NewGridWrap(fyne.NewSize(width, 256), layout.NewSpacer()), q.answers)
	body := centred(kit.Column(12, nil, listening, room))
	foot := container.NewStack(container.NewGridWrap(fyne.NewSize(1, q.notice.Height()), layout.NewSpacer()), q.notice)
	v.frame.SetContent(kit.Column(0, body, kit.Toolbar(q.score, kit.Gap(2), q.score, leave), q.progress, body, foot))
	v.speaker.onChange = q.showPlaying
	q.ask()
}

func (q *questions) answerActions() (actions []*kit.Action) {
	if !q.settings.MultipleChoice {
		q.onward = &kit.Action{Label: "Show the Answer", Key: kit.Plain(fyne.KeyReturn), Do: q.reveal}
		q.knew = &kit.Action{Label: "I Knew It", Icon: theme.ConfirmIcon(), Key: kit.Plain(fyne.KeyY), Do: func() { q.judge(true) }}
		q.missed = &kit.Action{Label: "I Missed It", Icon: theme.CancelIcon(), Key: kit.Plain(fyne.KeyN), Do: func() { q.judge(false) }}
		return []*kit.Action{q.onward, q.knew, q.missed}
	}
	for i := range drill.MostOptions {
		number := strconv.Itoa(i + 1)
		actions = append(actions, &kit.Action{Label: "Answer " + number, Key: kit.Plain(fyne.KeyName(number)), Do: func() { q.pick(i) }})
	}
	q.onward = &kit.Action{Label: "Next", Key: kit.Plain(fyne.KeyReturn), Do: func() {
		if q.answered {
			q.ask()
		}
	}}
	return append(actions, q.onward)
}

func (q *questions) showPlaying(playing bool) {
	if icon := map[bool]fyne.Resource{true: theme.MediaPauseIcon(), false: theme.MediaPlayIcon()}[playing]; icon != q.play.Icon {
		q.play.SetIcon(icon)
	}
}

func (q *questions) ask() {
	if q.drill.Done() {
		q.showSummary(q.drill)
		return
	}
	q.question, q.answered, q.picked = q.drill.Question(), false, -1
	q.speaker.play(q.shelf.Intervals(q.question.Excerpt))
	q.update()
}

func (q *questions) pick(option int) {
	if !q.answered && option < len(q.question.Options) {
		q.picked = option
		q.drill.Mark(q.question.Options[option] == q.question.Answer)
		q.reveal()
	}
}

func (q *questions) reveal() {
	q.answered = true
	q.update()
}

// judge takes the student's own word, once they have seen the answer.
func (q *questions) judge(right bool) {
	if q.answered {
		q.drill.Mark(right)
		q.ask()
	}
}

// update does not say whether a question has come before, which would narrow the answer.
func (q *questions) update() {
	score := q.drill.Score()
	q.score.SetText(words.Line(fmt.Sprint(score.Right, " right"), fmt.Sprint(score.Missed, " missed"), fmt.Sprint(score.Total-score.Learnt, " to go")))
	q.progress.set(float32(score.Learnt) / float32(score.Total))
	var holder *catalog.Container
	if q.answered { // a notice may name the composer or the year
		holder = q.shelf.Holder(q.question.Excerpt.Media)
	}
	q.notice.Set(holder)
	q.frame.Window.Canvas().Unfocus()
	if q.answers.Objects = nil; q.settings.MultipleChoice {
		q.showOptions()
	} else {
		q.showCard()
	}
	for range 2 { // wrapped text knows its height only once it has its width
		q.answers.Refresh()
	}
}
