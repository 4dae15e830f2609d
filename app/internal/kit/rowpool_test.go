package kit

import (
	"math/rand/v2"
	"strconv"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestAListMakesFewRowsAndShowsTheRightOnes(t *testing.T) {
	test.NewTempApp(t)
	const length, height = 500, 300
	made := 0
	list := NewList(func() int { return length }, func() *widget.Label {
		made++
		return widget.NewLabel("")
	}, func(index int, row *widget.Label) { row.SetText(strconv.Itoa(index)) })
	window := test.NewTempWindow(t, list)
	window.SetPadded(false)
	window.Resize(fyne.NewSize(200, height))
	pitch := widget.NewLabel("").MinSize().Height + list.Theme().Size("padding")

	random := rand.New(rand.NewPCG(1, 2))
	for step := range length {
		switch random.IntN(8) {
		case 0:
			list.ScrollTo(random.IntN(length))
		case 1, 2, 3:
			test.Scroll(window.Canvas(), fyne.NewPos(50, 50), 0, float32(random.IntN(400)-200))
		default:
			list.ScrollTo(step)
		}
		var shown []string
		for _, object := range test.LaidOutObjects(list) {
			if row, ok := object.(*widget.Label); ok {
				shown = append(shown, row.Text)
			}
		}
		for y := float32(1); y < height; y += pitch {
			require.Contains(t, shown, strconv.Itoa(int((list.GetScrollOffset()+y)/pitch)), "at step %d", step)
		}
	}
	assert.Less(t, made, 4*int(height/pitch))
}
