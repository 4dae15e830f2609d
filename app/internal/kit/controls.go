package kit

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Button is a button with a tooltip, pressed from the keyboard with Enter.
type Button struct {
	widget.Button
	Tip string

	offered         func() bool
	active, focused bool
}

// NewButton makes a button that shows an action's label and icon.
func NewButton(action *Action) *Button {
	b := &Button{offered: action.Offered}
	b.Hidden = !action.OnOffer()
	b.Text, b.Icon, b.OnTapped = action.Label, action.Icon, action.Do
	if action.Key.Name != "" {
		b.Tip = action.Tip()
	}
	b.ExtendBaseWidget(b)
	return b
}

// NewIconButton makes a flat button that shows an action's icon alone.
func NewIconButton(action *Action) *Button {
	b := NewButton(action)
	b.Text, b.Tip, b.Importance = "", action.Tip(), widget.LowImportance
	return b
}

// SetEnabled enables or disables the button.
func (b *Button) SetEnabled(enabled bool) { setEnabled(b, enabled) }

func setEnabled(control fyne.Disableable, enabled bool) {
	if enabled && control.Disabled() {
		control.Enable()
	} else if !enabled && !control.Disabled() {
		control.Disable()
	}
}

// MouseIn implements desktop.Hoverable.
func (b *Button) MouseIn(event *desktop.MouseEvent) {
	b.Button.MouseIn(event)
	ShowTip(b, b.Tip)
}

// MouseOut implements desktop.Hoverable.
func (b *Button) MouseOut() {
	b.Button.MouseOut()
	HideTip(b)
}

// Tapped implements fyne.Tappable.
func (b *Button) Tapped(event *fyne.PointEvent) {
	HideTip(b)
	b.Button.Tapped(event)
}

// TypedKey implements fyne.Focusable.
func (b *Button) TypedKey(event *fyne.KeyEvent) {
	if IsEnter(event) {
		b.Tapped(&fyne.PointEvent{})
	} else {
		PassKey(b, event)
	}
}

// Picker is a drop-down choice among options that need not differ.
type Picker struct {
	widget.Select
	OnFocus func()
	chosen  int
}

// NewPicker makes a picker that calls pick when the user chooses another option.
func NewPicker(options []string, chosen int, pick func(int)) *Picker {
	p := &Picker{chosen: chosen}
	p.Options = distinct(options)
	p.Selected = p.Options[chosen]
	p.OnChanged = func(string) {
		if index := p.SelectedIndex(); index != p.chosen {
			p.chosen = index
			pick(index)
		}
	}
	p.ExtendBaseWidget(p)
	return p
}

// CreateRenderer implements fyne.Widget. The outline is that of a text field.
func (p *Picker) CreateRenderer() fyne.WidgetRenderer {
	inner, outline := p.Select.CreateRenderer(), &canvas.Rectangle{CornerRadius: theme.InputRadiusSize(), StrokeWidth: 1}
	return (&Renderer{
		Children: append(slices.Clone(inner.Objects()), outline), Min: inner.MinSize,
		Paint: func() {
			outline.StrokeColor = theme.Color(theme.ColorNameInputBorder)
			outline.Refresh()
			inner.Refresh()
		},
		Arrange: func(size fyne.Size) {
			inner.Layout(size)
			outline.Resize(size)
		},
	}).Ready()
}

// distinct numbers the repeats, since a Select knows its options by their text.
func distinct(options []string) []string {
	seen, result := map[string]int{}, make([]string, len(options))
	for i, option := range options {
		result[i] = option
		if seen[option]++; seen[option] > 1 {
			result[i] = fmt.Sprintf("%s (%d)", option, seen[option])
		}
	}
	return result
}

// Tapped implements fyne.Tappable. A click leaves the arrow keys with the window.
func (p *Picker) Tapped(event *fyne.PointEvent) {
	p.Select.FocusGained() // or it would take the focus for itself
	p.Select.Tapped(event)
	p.FocusLost()
}

// TypedKey implements fyne.Focusable.
func (p *Picker) TypedKey(event *fyne.KeyEvent) {
	if IsEnter(event) || event.Name == fyne.KeyUp || event.Name == fyne.KeyDown {
		p.Select.TypedKey(&fyne.KeyEvent{Name: fyne.KeyDown})
	} else {
		PassKey(p, event)
	}
}

// FocusGained implements fyne.Focusable.
func (p *Picker) FocusGained() {
	p.Select.FocusGained()
	if p.OnFocus != nil {
		p.OnFocus()
	}
}

// Choose changes the choice without reporting it.
func (p *Picker) Choose(index int) {
	p.chosen = index
	p.SetSelectedIndex(index)
}

// Check is a tick box.
type Check struct{ widget.Check }

// NewCheck makes a Check that calls change when it is ticked or cleared.
func NewCheck(label string, checked bool, change func(bool)) *Check {
	c := &Check{}
	c.Text, c.Checked, c.OnChanged = label, checked, change
	c.ExtendBaseWidget(c)
	return c
}

// TypedKey implements fyne.Focusable. Space is the box's own.
func (c *Check) TypedKey(event *fyne.KeyEvent) {
	if event.Name != fyne.KeySpace {
		PassKey(c, event)
	}
}
