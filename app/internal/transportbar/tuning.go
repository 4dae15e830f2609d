package transportbar

import (
	"fmt"
	"math"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/player"
)

const (
	slowest, fastest, speedStep = 25, 200, 5 // per cent
	widestShift                 = 12         // semitones
)

// tuning is the controls of speed and pitch.
type tuning struct {
	frame     *frame.Frame
	transport *player.Transport
	button    *kit.Button
	menu      *kit.Action

	percent, semitones, cents int
	// redraw keeps the dialog true while it is open.
	redraw func()
}

func newTuning(f *frame.Frame, transport *player.Transport) *tuning {
	t := &tuning{frame: f, transport: transport, percent: 100, redraw: func() {}}
	step := func(label string, key kit.Key, percent, semitones int) *kit.Action {
		return &kit.Action{Label: label, Key: key, Do: func() { t.set(t.percent+percent, t.semitones+semitones, t.cents) }}
	}
	open := &kit.Action{Label: "Speed and Pitch…", Key: kit.Ctrl(fyne.KeyT), Do: t.showDialog}
	t.menu = &kit.Action{Label: "Speed and Pitch", Children: []*kit.Action{
		step("Slower", kit.Plain(fyne.KeyLeftBracket).Shift(), -speedStep, 0), step("Faster", kit.Plain(fyne.KeyRightBracket).Shift(), speedStep, 0),
		step("A Semitone Lower", kit.Ctrl(fyne.KeyDown).Shift(), 0, -1), step("A Semitone Higher", kit.Ctrl(fyne.KeyUp).Shift(), 0, 1),
		{Label: "As Recorded", Key: kit.Plain(fyne.KeyBackslash), Do: func() { t.set(100, 0, 0) }},
		nil, open,
	}}
	t.button = kit.NewIconButton(open)
	t.button.Text = t.String()
	return t
}

// String is as in "0.75× −1.01".
func (t *tuning) String() string {
	text := speed(t.percent)
	if shift := 100*t.semitones + t.cents; shift != 0 {
		text += " " + signed(float64(shift)/100)
	}
	return text
}

func speed(percent int) string { return fmt.Sprintf("%g×", float64(percent)/100) }

// counting words a signed number of a unit.
func counting(unit string) func(int) string {
	return func(n int) string {
		if n == 1 || n == -1 {
			return signed(float64(n)) + " " + unit
		}
		return signed(float64(n)) + " " + unit + "s"
	}
}

func signed(value float64) string {
	if value == 0 {
		return "0"
	}
	return strings.Replace(fmt.Sprintf("%+g", value), "-", "−", 1)
}

func (t *tuning) set(percent, semitones, cents int) {
	t.percent, t.semitones, t.cents = min(max(percent, slowest), fastest), min(max(semitones, -widestShift), widestShift), cents
	if t.semitones*t.cents > 0 && max(t.semitones, -t.semitones) == widestShift {
		t.cents = 0
	}
	t.transport.SetTuning(player.Tuning{Speed: float64(t.percent) / 100, Semitones: float64(t.semitones) + float64(t.cents)/100})
	t.button.SetText(t.String())
	t.button.SetActive(t.percent != 100 || t.semitones != 0 || t.cents != 0)
	t.redraw()
}

// showDialog applies each change at once, so that it can be judged by ear.
func (t *tuning) showDialog() {
	form := container.New(layout.NewFormLayout())
	var first fyne.Focusable
	var redraws []func()
	for _, control := range []struct {
		label           string
		words           func(int) string
		least, most, by int
		value           *int
	}{
		{"Speed", speed, slowest, fastest, speedStep, &t.percent},
		{"Pitch", counting("semitone"), -widestShift, widestShift, 1, &t.semitones},
		{"Fine pitch", counting("cent"), -50, 50, 1, &t.cents},
	} {
		reading, slider := kit.NewText("", kit.Body).Reserve("−12 semitones"), kit.NewStepper(control.least, control.most, control.by, func(value int) {
			*control.value = value
			t.set(t.percent, t.semitones, t.cents)
		})
		redraws = append(redraws, func() {
			slider.Display(*control.value)
			reading.SetText(control.words(*control.value))
		})
		if form.Objects = append(form.Objects, kit.FieldLabel(control.label), kit.Row(8, slider, slider, reading)); first == nil {
			first = slider
		}
	}
	t.redraw = func() {
		for _, redraw := range redraws {
			redraw()
		}
	}
	t.redraw()
	// From one concert pitch to the other is a semitone and a cent.
	between := func(label string, from, to float64) fyne.CanvasObject {
		cents := int(math.Round(1200 * math.Log2(to/from)))
		return kit.NewButton(&kit.Action{Label: label, Do: func() { t.set(t.percent, cents/100, cents%100) }})
	}
	t.frame.ShowDialog(frame.Dialog{
		Title: "Speed and pitch", Content: form, Size: fyne.NewSize(560, 0), Dismiss: "Close", OnClose: func() { t.redraw = func() {} },
		Aside: kit.Row(6, nil, kit.NewButton(&kit.Action{Label: "As Recorded", Do: func() { t.set(100, 0, 0) }}), between("A 440 → 415", 440, 415), between("A 415 → 440", 415, 440)),
	})
	t.frame.Window.Canvas().Focus(first)
}
