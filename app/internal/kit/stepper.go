package kit

import (
	"math"

	"fyne.io/fyne/v2"
)

// Stepper is a Slider of whole numbers that takes the focus and the side arrows.
type Stepper struct {
	Slider
	least, most, by, number int
	change                  func(int)
}

// NewStepper makes a Stepper that calls change when the user moves it.
func NewStepper(least, most, by int, change func(int)) *Stepper {
	s := &Stepper{least: least, most: most, by: by, number: least, change: change}
	s.OnDrag = func(fraction float64) { s.set(least + by*int(math.Round(fraction*float64(most-least)/float64(by)))) }
	s.OnSet = s.OnDrag
	s.ExtendBaseWidget(s)
	return s
}

// Display shows a number without reporting a change.
func (s *Stepper) Display(number int) {
	s.number = min(max(number, s.least), s.most)
	s.SetValue(float64(s.number-s.least) / float64(s.most-s.least))
}

func (s *Stepper) set(number int) {
	before := s.number
	if s.Display(number); s.number != before {
		s.change(s.number)
	}
}

// TypedKey implements fyne.Focusable.
func (s *Stepper) TypedKey(event *fyne.KeyEvent) {
	if step, moves := map[fyne.KeyName]int{fyne.KeyLeft: -s.by, fyne.KeyRight: s.by}[event.Name]; moves {
		s.set(s.number + step)
	} else {
		PassKey(s, event)
	}
}

// TypedRune implements fyne.Focusable.
func (*Stepper) TypedRune(rune) {}

// FocusGained implements fyne.Focusable.
func (s *Stepper) FocusGained() { s.setFocused(true) }

// FocusLost implements fyne.Focusable.
func (s *Stepper) FocusLost() { s.setFocused(false) }

func (s *Stepper) setFocused(focused bool) {
	s.focused = focused
	s.Refresh()
}
