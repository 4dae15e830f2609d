package kit

import (
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// DoubleClick is the longest pause within one. Fyne's own double tap would delay every single one.
const DoubleClick = 400 * time.Millisecond

// Choice is a line of Choices.
type Choice struct {
	Icon          fyne.Resource
	Label, Detail string
	// Depth indents the line.
	Depth int
}

// Choices is a list to pick one line from, usually steered by the keys of a field beside it.
type Choices struct {
	*List
	// OnSelect is called when the user moves to a line, and OnChoose when they take it.
	OnSelect, OnChoose func(index int)
	// TwoLines puts each detail under its label.
	TwoLines bool

	choices  []Choice
	selected int
	tapped   time.Time
}

// NewChoices makes an empty list.
func NewChoices() *Choices {
	c := &Choices{selected: -1, OnSelect: func(int) {}}
	c.List = NewList(func() int { return len(c.choices) }, func() *choiceRow {
		r := &choiceRow{list: c, index: -1}
		r.ExtendBaseWidget(r)
		return r
	}, func(index int, r *choiceRow) {
		r.index = index
		r.Refresh()
	})
	c.OnKey = c.Key
	return c
}

// Framed gives the list in a box like a field's.
func (c *Choices) Framed() fyne.CanvasObject {
	return container.NewStack(NewFill(theme.ColorNameInputBorder, 6), Inset(NewFill(theme.ColorNameBackground, 5), 1, 1), Inset(c.List, 4, 4))
}

// Set replaces the lines, and selects one, or none for -1.
func (c *Choices) Set(choices []Choice, selected int) {
	c.choices, c.selected = choices, min(selected, len(choices)-1)
	if c.Refresh(); c.Size().Height > 0 {
		c.ScrollToTop()
	}
}

// Update replaces the lines, and keeps the selection and the scroll.
func (c *Choices) Update(choices []Choice) {
	if !slices.Equal(choices, c.choices) {
		c.choices, c.selected = choices, min(c.selected, len(choices)-1)
		c.Refresh()
	}
}

// Select selects a line without reporting it.
func (c *Choices) Select(index int) {
	c.selected = index
	if c.Refresh(); c.Size().Height > 0 {
		c.ScrollTo(index)
	}
}

// Selected gives the index of the selected line, or -1.
func (c *Choices) Selected() int { return c.selected }

func (c *Choices) move(to int) {
	if len(c.choices) > 0 {
		c.selected = min(max(to, 0), len(c.choices)-1)
		c.Refresh()
		c.ScrollTo(c.selected)
		c.OnSelect(c.selected)
	}
}

// Key moves or takes the selection, and reports whether it used the key.
func (c *Choices) Key(event *fyne.KeyEvent) bool {
	step, moves := ListStep(event)
	switch {
	case moves:
		c.move(c.selected + step)
	case IsEnter(event) && c.selected >= 0:
		c.OnChoose(c.selected)
	default:
		return false
	}
	return true
}

// ListStep gives how many lines a key moves a list's selection, if it is such a key.
func ListStep(event *fyne.KeyEvent) (step int, moves bool) {
	const screenful = 8
	step, moves = map[fyne.KeyName]int{fyne.KeyUp: -1, fyne.KeyDown: 1, fyne.KeyPageUp: -screenful, fyne.KeyPageDown: screenful}[event.Name]
	return step, moves
}

type choiceRow struct {
	widget.BaseWidget
	list  *Choices
	index int
}

// Tapped implements fyne.Tappable.
func (r *choiceRow) Tapped(*fyne.PointEvent) {
	c := r.list
	again := c.selected == r.index && time.Since(c.tapped) < DoubleClick
	c.tapped = time.Now()
	if c.move(r.index); again {
		c.tapped = time.Time{}
		c.OnChoose(r.index)
	}
}

// CreateRenderer implements fyne.Widget.
func (r *choiceRow) CreateRenderer() fyne.WidgetRenderer {
	const height, iconSize, gap = 26, 18, 8
	back, icon := NewFill(theme.ColorNameSelection, 6), widget.NewIcon(nil)
	label, detail, below := NewText("", Body), NewText("", Caption.Aligned(fyne.TextAlignTrailing)), float32(0)
	if r.list.TwoLines {
		detail, below = NewText("", Caption), 17
	}
	var left float32
	return (&Renderer{
		Children: []fyne.CanvasObject{back, icon, label, detail},
		Min:      func() fyne.Size { return fyne.NewSize(120, height+below) },
		Paint: func() {
			if SetVisible(back, r.index == r.list.selected); r.index >= 0 && r.index < len(r.list.choices) {
				choice := r.list.choices[r.index]
				if icon.Resource != choice.Icon {
					icon.SetResource(choice.Icon)
				}
				left = float32(min(choice.Depth, 10)) * iconSize
				label.SetText(choice.Label)
				detail.Reserve(choice.Detail).SetText(choice.Detail)
			}
		},
		Arrange: func(size fyne.Size) {
			back.Resize(size)
			Place(icon, left+gap, (size.Height-iconSize)/2, iconSize, iconSize)
			if x := left + iconSize + 2*gap; below > 0 {
				Place(label, x, 0, size.Width-x-gap, height)
				Place(detail, x, height-3, size.Width-x-gap, below)
				return
			}
			width := min(detail.MinSize().Width, size.Width/2)
			Place(label, left+iconSize+2*gap, 0, size.Width-left-iconSize-4*gap-width, size.Height)
			Place(detail, size.Width-gap-width, 0, width, size.Height)
		},
	}).Ready()
}
