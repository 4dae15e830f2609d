package binder

import (
	"maps"
	"slices"
	"strconv"
	"strings"
)

// Jump is one chance to go back, which a performance may take or pass over.
type Jump struct {
	// From has the sign.
	From Node
	// After is the bar of the da capo that is under way, or 0.
	After Node
	// Nth counts from 0 at a repeat that is played several times.
	Nth int
	// Capo tells a da capo or dal segno from a repeat.
	Capo bool
}

// departures are the jumps at which a performance does the unusual thing. It is
// usual to take every one but the repeats within a da capo.
type departures map[Jump]bool

func (d departures) takes(j Jump) bool { return (j.After == 0) != d[j] }

func (d departures) toggled(j Jump) departures {
	other := departures{}
	maps.Copy(other, d)
	other[j] = !d[j]
	return other
}

// unfold gives the bars as they are played, and the jumps that were met.
func (c *Chart) unfold(d departures) (route []Node, met []Jump) {
	bars := c.Bars
	repeated, jumped, returnedFrom := map[int]int{}, map[int]bool{}, -1
	takes := func(j Jump) bool {
		if !slices.Contains(met, j) {
			met = append(met, j)
		}
		return d.takes(j)
	}
	repeats := func(i int) bool {
		j := Jump{From: bars[i].Node, Nth: repeated[i]}
		if returnedFrom >= 0 {
			j.After = bars[returnedFrom].Node
		}
		return repeated[i] < bars[i].Signs.Repeats && takes(j)
	}
	for i := 0; i < len(bars); {
		if last := c.endingThrough(i); last >= 0 && bars[last].Signs.Repeats > 0 && !repeats(last) && c.endingThrough(last+1) >= 0 {
			i = last + 1
			continue
		}
		route = append(route, bars[i].Node)
		switch signs, returned := bars[i].Signs, returnedFrom >= 0; {
		case repeats(i):
			repeated[i]++
			i = c.repeatStart(i)
		case returned && signs.ToCoda:
			i, returnedFrom = c.coda(returnedFrom), -1
		case returned && (signs.Fine || i == returnedFrom):
			i, returnedFrom = returnedFrom+1, -1
		case !returned && (signs.DaCapo || signs.DalSegno) && !jumped[i] && takes(Jump{From: bars[i].Node, Capo: true}):
			jumped[i], repeated = true, map[int]int{}
			i, returnedFrom = c.capo(i), i
		default:
			i++
		}
	}
	return route, met
}

// endingThrough gives the last bar of the ending that begins at a bar, or -1 if none does.
func (c *Chart) endingThrough(i int) int {
	goesOn := func(i int) bool {
		return i > 0 && i < len(c.Bars) && c.Bars[i].Signs.Ending == c.Bars[i-1].Signs.Ending && c.Bars[i-1].Signs.Repeats == 0
	}
	if i >= len(c.Bars) || c.Bars[i].Signs.Ending == 0 || goesOn(i) {
		return -1
	}
	for goesOn(i + 1) {
		i++
	}
	return i
}

// repeatStart gives the bar that a repeat goes back to. Without a sign that is the one after the repeat before.
func (c *Chart) repeatStart(i int) int {
	for i > 0 && c.Bars[i].Signs.Ending > 0 && !c.Bars[i].Signs.RepeatStart {
		i--
	}
	for i > 0 && !c.Bars[i].Signs.RepeatStart && c.Bars[i-1].Signs.Repeats == 0 && c.Bars[i-1].Signs.Ending == 0 {
		i--
	}
	return i
}

func (c *Chart) capo(from int) int {
	if c.Bars[from].Signs.DalSegno {
		for i, bar := range slices.Backward(c.Bars[:from+1]) {
			if bar.Signs.Segno {
				return i
			}
		}
	}
	return 0
}

func (c *Chart) coda(after int) int {
	return after + 1 + max(slices.IndexFunc(c.Bars[after+1:], func(b Bar) bool { return b.Signs.Coda }), 0)
}

// cheapest tries the jumps one by one for the route that costs least.
func (c *Chart) cheapest(cost func([]Node) float64) (departures, []Node) {
	var best departures
	route, met := c.unfold(best)
	least := cost(route)
	for improved := true; improved && least > 0; {
		improved = false
		for i := 0; i < len(met); i++ {
			tried := best.toggled(met[i])
			if other, otherMet := c.unfold(tried); cost(other) < least {
				best, route, met, least, improved = tried, other, otherMet, cost(other), true
			}
		}
	}
	return best, route
}

// explain finds the jumps that a route takes, and reports whether the signs allow it.
func (c *Chart) explain(route []Node) (departures, bool) {
	d, found := c.cheapest(func(other []Node) float64 {
		if slices.Equal(route, other) {
			return 0
		}
		return float64(1 + len(route) - commonStart(route, other))
	})
	return d, slices.Equal(route, found)
}

// Choice is a Jump as the user is offered it.
type Choice struct {
	Jump
	Name  string
	Taken bool
}

// Choices lists the jumps of a take. It fails if the take goes some way that the signs do not show.
func (c *Chart) Choices(take Take) (choices []Choice, ok bool) {
	d, ok := c.explain(take.route())
	_, met := c.unfold(d)
	for _, j := range met {
		choices = append(choices, Choice{j, c.jumpName(j), d.takes(j)})
	}
	return choices, ok
}

func (c *Chart) jumpName(j Jump) string {
	i := c.Index(j.From)
	switch bar := c.Bars[i]; {
	case j.Capo && bar.Signs.DalSegno:
		return "Dal segno after " + bar.Label
	case j.Capo:
		return "Da capo after " + bar.Label
	}
	name := "Repeat of " + c.span(c.repeatStart(i), i)
	if j.Nth > 0 {
		name += ", time " + strconv.Itoa(j.Nth+2)
	}
	if j.After != 0 {
		name += ", on the return"
	}
	return name
}

func (c *Chart) span(first, last int) string {
	if first == last {
		return c.Bars[first].Label
	}
	return c.Bars[first].Label + "–" + c.Bars[last].Label
}

// Order words the way through the bars when every usual jump is taken, as in "1–8a, 1–7, 8b–16".
func (c *Chart) Order() string {
	route, _ := c.unfold(nil)
	indexes := c.indexes()
	var spans []string
	for len(route) > 0 {
		n := 1
		for n < len(route) && indexes[route[n]] == indexes[route[n-1]]+1 {
			n++
		}
		spans, route = append(spans, c.span(indexes[route[0]], indexes[route[n-1]])), route[n:]
	}
	return strings.Join(spans, ", ")
}
