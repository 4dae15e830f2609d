package binder

import (
	"strconv"
	"strings"
)

// counter labels bars as editions do: a first pickup is 0, a later one is the bar
// before it with a plus, and endings share numbers, as 16a and 16b.
type counter struct {
	count int
	// beforeEndings is the count from which each ending of a group goes on.
	beforeEndings int
	previous      *Bar
}

func (n *counter) next(bar *Bar) string {
	signs, before := bar.Signs, n.previous
	n.previous = bar
	if signs.Ending > 0 && (before == nil || before.Signs.Ending != signs.Ending) {
		if before != nil && before.Signs.Ending > 0 && before.Signs.Ending < signs.Ending {
			n.count = n.beforeEndings
		} else {
			n.beforeEndings = n.count
		}
	}
	switch {
	case signs.Pickup && before == nil:
		return "0"
	case signs.Pickup:
		return strconv.Itoa(n.count) + "+"
	}
	if n.count++; signs.Ending > 0 {
		return strconv.Itoa(n.count) + string(rune('a'+signs.Ending-1))
	}
	return strconv.Itoa(n.count)
}

// resume goes on from the number with which a label begins, if it begins with one.
func (n *counter) resume(label string) {
	digits := strings.TrimSuffix(label, strings.TrimLeft(label, "0123456789"))
	if count, err := strconv.Atoi(digits); err == nil {
		n.count = count
	}
}

func number(bars []Bar) {
	var n counter
	for i := range bars {
		if bars[i].Label = n.next(&bars[i]); bars[i].Number != "" {
			bars[i].Label = bars[i].Number
			n.resume(bars[i].Number)
		}
	}
}

// explainLabels gives a Number to each bar whose label counting would not give it.
func explainLabels(bars []Bar) {
	var n counter
	for i := range bars {
		if n.next(&bars[i]) != bars[i].Label {
			bars[i].Number = bars[i].Label
			n.resume(bars[i].Label)
		}
	}
}
