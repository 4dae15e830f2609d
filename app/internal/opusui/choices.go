package opusui

import (
	"strconv"
	"time"

	"fyne.io/fyne/v2"

	"reprise/app/internal/details"
	"reprise/app/internal/kit"
	"reprise/internal/clock"
	"reprise/internal/follow"
	"reprise/internal/words"
	"reprise/v2x"
)

// recordingKey gives 1 to 9, then 0, then the same with Shift. Further recordings have none.
func recordingKey(index int) kit.Key {
	const digits = 10
	key := kit.Plain(fyne.KeyName(strconv.Itoa((index + 1) % digits)))
	switch index / digits {
	case 0:
		return key
	case 1:
		return key.Shift()
	}
	return kit.Key{}
}

// recordingNames gives each one's whole name, and a short one after its key.
func (w *window) recordingNames() (names, labels []string) {
	titled := map[string]int{}
	for _, recording := range w.opus.Recordings {
		titled[recording.Holder.DisplayTitle.Text]++
	}
	for _, recording := range w.opus.Recordings {
		name := recording.Holder.DisplayTitle.Text
		if players := details.Byline(details.Instantiation("", recording.Record, w.opus.Related)); titled[name] > 1 {
			name = words.Line(players, name)
		}
		names = append(names, name)
	}
	labels = kit.Shorten(names, w.opus.Work.FamiliarTitle().Text)
	for i := range labels {
		if len(labels) > 1 {
			labels[i] = words.Line(recordingKey(i).String(), labels[i])
		}
	}
	return names, labels
}

// offerChoices fills the pickers and the menus with the work's recordings and scores.
func (w *window) offerChoices() {
	names, labels := w.recordingNames()
	recordings, recordingActions := w.picker("Recording", names, labels, &w.opus.Recording, w.switchRecording)
	for i, action := range recordingActions {
		action.Key = recordingKey(i)
	}
	w.chooseRecording = func(index int) { recordingActions[index].Do() }
	step := func(by int) func() {
		return func() { w.chooseRecording((w.opus.Recording + by + len(names)) % len(names)) }
	}
	var titles []string
	for _, score := range w.opus.Scores {
		titles = append(titles, score.Holder.DisplayTitle.Text)
	}
	scores, scoreActions := w.picker("Score", titles, kit.Shorten(titles, w.opus.Work.FamiliarTitle().Text), &w.opus.Score, func(index int) {
		w.opus.Score = index
		w.loadScore()
		w.resumeFollowing()
	})
	w.pickers.Objects = []fyne.CanvasObject{recordings, scores}
	w.pickers.Refresh()
	w.showNotice()
	// The commands come first, where a long list cannot push them off the screen.
	w.setMenus(append([]*kit.Action{
		w.bind, nil,
		{Label: "Next Recording", Key: kit.Plain(fyne.KeyJ), Do: step(1)},
		{Label: "Previous Recording", Key: kit.Plain(fyne.KeyJ).Shift(), Do: step(-1)}, nil,
	}, append(recordingActions, w.withheldActions("recording")...)...), append(scoreActions, w.withheldActions("score")...))
	w.plotRecordings(names, labels)
}

func (w *window) switchRecording(index int) {
	from, to := w.recording().Recording, w.opus.Recordings[index].Recording
	w.opus.Recording = index
	w.loadRecording(func(at follow.Offset) follow.Offset { return from.Translate(at, to) })
}

// loadRecording goes on from the moment, and with the range, to which move takes the present ones.
func (w *window) loadRecording(move func(follow.Offset) follow.Offset) {
	there := func(at time.Duration) time.Duration { return clock.Duration(move(clock.Offset[follow.Offset](at))) }
	at := there(w.bar.Position())
	begin, end := w.bar.Selection()
	w.listSections()
	w.bar.Load(w.intervals(), w.marks(), at)
	if w.showWaveform(); end > 0 {
		w.bar.Select(there(begin), there(end))
	}
	tree, _ := w.frame.Shell.Bookmarks().Tree()
	w.tick(tree)
}

func (w *window) openBinder() {
	w.frame.Shell.Open(v2x.Binder{Recording: v2x.ID(w.recording().Record.ID), Score: v2x.ID(w.score().Record.ID)})
}

// picker offers a choice both as a drop-down of labels and as menu items of names. choose must set *chosen.
func (w *window) picker(noun string, names, labels []string, chosen *int, choose func(int)) (fyne.CanvasObject, []*kit.Action) {
	picker := kit.NewPicker(labels, *chosen, func(index int) {
		choose(index)
		w.showNotice()
		w.frame.RefreshMenus()
	})
	actions := make([]*kit.Action, len(names))
	for i, name := range names {
		actions[i] = &kit.Action{Label: name, Do: func() { picker.SetSelectedIndex(i) }, Checked: func() bool { return *chosen == i }}
	}
	label := kit.NewLabel(noun, kit.Quiet)
	return kit.YieldingRow(6, pickerRoom, picker, []fyne.CanvasObject{label}, kit.Gap(0), label, picker), actions
}
