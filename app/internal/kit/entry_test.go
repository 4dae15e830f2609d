package kit

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"github.com/stretchr/testify/require"
)

func TestTypingIsInOrderWhereverALineWraps(t *testing.T) {
	test.NewTempApp(t)
	const typed = "the theme is stated by horns and then by all of the strings"
	for _, after := range []string{"", "\nA second paragraph"} {
		for width := float32(120); width < 200; width += 4 {
			area := NewTextArea()
			area.SetText(after)
			window := test.NewTempWindow(t, area)
			window.Resize(fyne.NewSize(width, 200))
			for _, letter := range typed {
				if letter == ' ' { // with a slip that is taken back
					area.TypedRune(letter)
					area.TypedKey(&fyne.KeyEvent{Name: fyne.KeyBackspace})
				}
				area.TypedKey(&fyne.KeyEvent{Name: fyne.KeyName(strings.ToUpper(string(letter)))})
				area.TypedRune(letter)
			}
			require.Equal(t, typed+after, area.Text, "at width %v", width)
		}
	}
}
