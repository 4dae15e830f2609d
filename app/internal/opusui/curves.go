package opusui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"reprise/app/internal/kit"
	"reprise/app/internal/tempoview"
	"reprise/internal/follow"
)

// curves is the panel of tempo curves, below the score.
type curves struct {
	tempo        *tempoview.Panel
	toggleCurves *kit.Action
	curvesButton *kit.Button
	split        *container.Split
	body         *fyne.Container
}

// addCurves gives the window's body, in which the panel can be shown below the score.
func (w *window) addCurves(score fyne.CanvasObject) fyne.CanvasObject {
	const scoreShare = 0.58
	w.toggleCurves = &kit.Action{
		Label: "Tempo Curves", Icon: tempoview.Icon, Key: kit.Plain(fyne.KeyC), Checked: w.showsCurves, Do: func() { w.showCurves(!w.showsCurves()) },
	}
	w.curvesButton = kit.NewIconButton(w.toggleCurves)
	w.tempo = tempoview.New(w.frame, func() { w.showCurves(false) }, w.bind)
	w.tempo.OnChoose = func(index int) { w.chooseRecording(index) }
	w.tempo.OnPlay = func(index int, from follow.Offset) {
		w.chooseRecording(index)
		w.playFrom(from)
	}
	w.split, w.body = container.NewVSplit(score, w.tempo.Object), container.NewStack(score)
	w.split.Offset = scoreShare
	return w.body
}

func (w *window) showsCurves() bool { return w.body.Objects[0] == w.split }

func (w *window) showCurves(shown bool) {
	w.frame.Window.Canvas().Unfocus()
	if w.body.Objects[0] = w.split.Leading; shown {
		w.body.Objects[0] = w.split
	}
	w.body.Refresh()
	w.curvesButton.SetActive(shown)
	w.frame.RefreshMenus()
	w.bar.Update()
}

func (w *window) plotRecordings(names, labels []string) {
	recordings := make([]tempoview.Recording, len(names))
	for i, recording := range w.opus.Recordings {
		recordings[i] = tempoview.Recording{Name: names[i], Label: labels[i], Bars: recording.Bars()}
	}
	w.tempo.SetRecordings(recordings, w.opus.Recording)
}
