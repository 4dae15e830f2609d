package kit

import (
	"slices"

	"fyne.io/fyne/v2"
)

// YieldingRow is a Row that does without some of its objects, the last of optional first,
// where stretch would otherwise have less than spare to grow by.
func YieldingRow(gap, spare float32, stretch fyne.CanvasObject, optional []fyne.CanvasObject, objects ...fyne.CanvasObject) *fyne.Container {
	row := Row(gap, stretch, objects...)
	row.Layout = &yielding{line{gap: gap, stretch: stretch}, spare, optional}
	return row
}

type yielding struct {
	line
	spare    float32
	optional []fyne.CanvasObject
}

func (y *yielding) MinSize(objects []fyne.CanvasObject) fyne.Size {
	return y.line.MinSize(slices.DeleteFunc(slices.Clone(objects), func(object fyne.CanvasObject) bool { return slices.Contains(y.optional, object) }))
}

func (y *yielding) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	room := size.Width - y.MinSize(objects).Width - y.spare
	for _, object := range y.optional {
		room -= object.MinSize().Width + y.gap
		SetVisible(object, room >= 0)
	}
	y.line.Layout(objects, size)
}
