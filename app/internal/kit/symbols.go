package kit

import (
	"fyne.io/fyne/v2"

	"reprise/internal/notation"
)

// NewFlatButton makes a flat button that shows text beside or in place of an icon.
func NewFlatButton(action *Action, text string) *Button {
	button := NewIconButton(action)
	button.Text = text
	return button
}

// SymbolButtons gives the buttons that type musical symbols. Each tooltip teaches the keys.
func SymbolButtons(insert func(sign string)) (buttons []fyne.CanvasObject) {
	above, below := notation.Figures()
	for i, symbol := range append(notation.Signs(), above[4], above[6], above[7], below[2], below[3], below[4], below[5]) {
		button := NewFlatButton(&Action{Do: func() { insert(symbol.Sign) }}, symbol.Sign)
		if i >= len(notation.Signs()) {
			button.Text = "x" + symbol.Sign
		}
		button.Tip = symbol.Name + " (type " + symbol.Keys + ")"
		buttons = append(buttons, Wide(button, 28))
	}
	return buttons
}
