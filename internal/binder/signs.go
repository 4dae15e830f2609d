package binder

import (
	"fmt"
	"strings"

	"reprise/internal/catalog"
)

// Sign is one that a bar either has or has not.
type Sign int

// The signs. Those up to Coda go on the first selected bar, and the others on the last.
const (
	Pickup Sign = iota
	Segno
	Coda
	ToCoda
	Fine
	DaCapo
	DalSegno
)

func (sign Sign) in(s *catalog.Signs) *bool {
	return [...]*bool{&s.Pickup, &s.Segno, &s.Coda, &s.ToCoda, &s.Fine, &s.DaCapo, &s.DalSegno}[sign]
}

func (sign Sign) at(first, last int) int {
	if sign <= Coda {
		return first
	}
	return last
}

func (e *Editor) editSelectedBars(change func(bars []Bar, first, last int)) error {
	first, last, err := e.SelectedBars()
	if err == nil {
		e.editBars(func(bars []Bar) { change(bars, first, last) })
	}
	return err
}

// Has reports whether the selection has a sign.
func (e *Editor) Has(sign Sign) bool {
	first, last, err := e.SelectedBars()
	return err == nil && *sign.in(&e.Chart.Bars[sign.at(first, last)].Signs)
}

// IsPickup reports whether a bar is one.
func (e *Editor) IsPickup(bar Node) bool {
	i := e.Chart.Index(bar)
	return i >= 0 && e.Chart.Bars[i].Signs.Pickup
}

// Toggle gives the selection a sign, or takes it away.
func (e *Editor) Toggle(sign Sign) error {
	had := e.Has(sign)
	return e.editSelectedBars(func(bars []Bar, first, last int) {
		signs := &bars[sign.at(first, last)].Signs
		if sign >= DaCapo {
			signs.DaCapo, signs.DalSegno = false, false
		}
		*sign.in(signs) = !had
	})
}

// Repeat has the selection played once more than it is now.
func (e *Editor) Repeat() error {
	return e.editSelectedBars(func(bars []Bar, first, last int) {
		signs := &bars[last].Signs
		if first == e.Chart.repeatStart(last) || signs.Repeats == 0 {
			signs.Repeats = min(signs.Repeats+1, catalog.MostRepeats)
		}
		for i := first; i <= last; i++ {
			bars[i].Signs.RepeatStart = i == first
		}
	})
}

// SetEnding makes the selection an ending. A first one goes back, and is followed by a
// second; a later one has the one before it go back.
func (e *Editor) SetEnding(ending int) error {
	return e.editSelectedBars(func(bars []Bar, first, last int) {
		repeats := 0
		for i := first; i <= last; i++ {
			repeats = max(repeats, bars[i].Signs.Repeats)
			bars[i].Signs.Ending, bars[i].Signs.Repeats = ending, 0
		}
		if bars[last].Signs.Repeats = repeats; ending == 1 {
			bars[last].Signs.Repeats = max(repeats, 1)
			if last+1 < len(bars) && bars[last+1].Signs.Ending <= 1 {
				bars[last+1].Signs.Ending = 2
			}
		} else if first > 0 && bars[first-1].Signs.Ending == ending-1 {
			bars[first-1].Signs.Repeats = max(bars[first-1].Signs.Repeats, 1)
		}
	})
}

// ClearSigns takes from the selection every sign that says where to go.
func (e *Editor) ClearSigns() error {
	return e.editSelectedBars(func(bars []Bar, first, last int) {
		for i := first; i <= last; i++ {
			bars[i].Signs = catalog.Signs{Pickup: bars[i].Signs.Pickup}
		}
	})
}

// Renumber labels the first selected bar, and counts on from it. With no label it is counted like the others.
func (e *Editor) Renumber(label string) error {
	const longest = 12
	if label = catalog.CleanLine(label); len([]rune(label)) > longest {
		return fmt.Errorf("a bar's number may have at most %d characters", longest)
	}
	return e.editSelectedBars(func(bars []Bar, first, _ int) { bars[first].Number = label })
}

// Captions words the signs at the start and at the end of a bar.
func (c *Chart) Captions(i int) (start, end string) {
	s := c.Bars[i].Signs
	join := func(signs ...caption) string {
		var shown []string
		for _, sign := range signs {
			if sign.present {
				shown = append(shown, sign.text)
			}
		}
		return strings.Join(shown, " ")
	}
	times := ""
	if s.Repeats > 1 {
		times = fmt.Sprint(" ×", s.Repeats+1)
	}
	return join(caption{s.RepeatStart, "||:"}, caption{c.endingThrough(i) >= 0, fmt.Sprint(s.Ending, ".")}, caption{s.Segno, "Segno"}, caption{s.Coda, "Coda"}),
		join(caption{s.ToCoda, "To Coda"}, caption{s.Fine, "Fine"}, caption{s.DaCapo, "D.C."}, caption{s.DalSegno, "D.S."}, caption{s.Repeats > 0, ":||" + times})
}

type caption struct {
	present bool
	text    string
}
