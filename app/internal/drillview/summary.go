package drillview

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/drill"
	"reprise/internal/words"
	"reprise/player/playlist"
)

// showSummary ends a drill, whether or not it is done.
func (v *View) showSummary(d *drill.Drill) {
	score := d.Score()
	asked := score.Right + score.Missed
	if asked == 0 {
		v.showSetup()
		return
	}
	v.speaker.stop()
	actions := []*kit.Action{{Label: "New Drill", Key: kit.Plain(fyne.KeyN), Do: v.showSetup}, v.leaveAction()}
	remark := "Every one at the first try."
	if !d.Done() {
		remark = "At the first try, with " + words.Count(score.Total-score.Learnt, "item") + " still to go."
	} else if score.Missed > 0 {
		remark = "At the first try. You had the rest by the end."
	}
	column := kit.Column(6, nil, middle(fmt.Sprintf("%d of %d right", score.Right, asked), kit.Heading), middle(remark, kit.Quiet))
	if score.Missed > 0 {
		column.Add(kit.Inset(missedList(d.Missed()), 12, 0))
		actions = append([]*kit.Action{{Label: "Drill the Missed", Icon: theme.MediaReplayIcon(), Key: kit.Plain(fyne.KeyM), Do: func() {
			d.RepeatMissed()
			v.showQuestions(d)
		}}}, actions...)
	}
	column.Add(kit.Inset(buttons(actions...), 10, 0))
	v.setMenus(kit.Menu{Title: "Drill", Actions: actions})
	v.frame.SetContent(centred(column))
}

func missedList(items []playlist.Item) fyne.CanvasObject {
	const tallest = 220
	lines := kit.Column(10, nil)
	for _, item := range items {
		lines.Add(kit.Column(0, nil, kit.NewText(item.Label, kit.Body), kit.NewText(about(item, item.Label), kit.Caption)))
	}
	scroll := container.NewVScroll(lines)
	scroll.SetMinSize(fyne.NewSize(0, min(lines.MinSize().Height, tallest)))
	return container.NewStack(kit.NewFill(look.Panel, 10), kit.Inset(kit.Column(8, nil, kit.NewText("To listen to again", kit.Strong), scroll), 14, 18))
}
