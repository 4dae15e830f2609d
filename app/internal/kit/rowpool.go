package kit

import (
	"slices"

	"fyne.io/fyne/v2"
)

// rowPool lends rows to the holders that a List gives Fyne in their place. At every
// refresh Fyne makes an item to measure and drops its spare ones, yet keeps each
// widget, with its pictures, for a minute. An empty holder costs nothing.
type rowPool[Row fyne.CanvasObject] struct {
	list   *List
	create func() Row
	sample fyne.CanvasObject // measured for the empty holders
	loans  []*rowLoan[Row]
}

type rowLoan[Row fyne.CanvasObject] struct {
	row    Row
	holder *fyne.Container
	index  int
}

func (p *rowPool[Row]) newHolder() fyne.CanvasObject { return &fyne.Container{Layout: p} }

// fill gives a holder's row. An empty holder gets one that has left the view, or else a new one.
func (p *rowPool[Row]) fill(holder *fyne.Container, index int) Row {
	i := slices.IndexFunc(p.loans, func(loan *rowLoan[Row]) bool { return loan.holder == holder })
	if i < 0 {
		i = p.spare(index)
		p.loans[i].holder, holder.Objects = holder, []fyne.CanvasObject{p.loans[i].row}
		p.Layout(holder.Objects, holder.Size())
	}
	p.loans[i].index = index
	return p.loans[i].row
}

// spare finds a row that cannot be in view together with the one at index.
func (p *rowPool[Row]) spare(index int) int {
	const partlyShown = 2
	reach := int(p.list.Size().Height/max(p.MinSize(nil).Height, 1)) + partlyShown
	for i, loan := range p.loans {
		if apart := max(loan.index-index, index-loan.index); apart == 0 || apart > reach {
			loan.holder.Objects = nil
			return i
		}
	}
	p.loans = append(p.loans, &rowLoan[Row]{row: p.create()})
	return len(p.loans) - 1
}

// MinSize implements fyne.Layout.
func (p *rowPool[Row]) MinSize(held []fyne.CanvasObject) fyne.Size {
	if len(held) > 0 {
		return held[0].MinSize()
	}
	if p.sample == nil {
		p.sample = p.create()
	}
	return p.sample.MinSize()
}

// Layout implements fyne.Layout.
func (*rowPool[Row]) Layout(held []fyne.CanvasObject, size fyne.Size) {
	for _, row := range held {
		row.Resize(size)
	}
}
