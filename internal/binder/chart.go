// Package binder is the Binder without its window: the bars of one movement, where
// they stand in a score, and when they begin in each recording.
package binder

import (
	"math"
	"slices"

	"reprise/internal/catalog"
)

type (
	// Page counts from 0 through the score's container.
	Page = catalog.ContainerOffset
	// Offset is milliseconds from the start of a recording of the movement.
	Offset = catalog.InstantiationOffset
	// Node numbers a bar or section. One that has never been saved is negative.
	Node = catalog.NodeID
)

// End stands in a Take for the moment at which the last bar ends.
const End Node = math.MinInt32

// Chart is all that the user has said about a movement. An edit replaces its
// slices and never writes into them, so a copy is a snapshot.
type Chart struct {
	// Boxes are in reading order.
	Boxes []Box
	Bars  []Bar
	Parts []Part
	Takes map[catalog.ID]Take
	// Fixed means that the bars are settled, as by another edition, and the boxes
	// take them in order. Otherwise each box makes a bar.
	Fixed bool
	// LastNew is the last number given to a node.
	LastNew Node
}

// Box is the space between two barlines.
type Box struct {
	Page   Page
	Region catalog.Region
	// Bar is 0 if the box is Out, or is one more than a Fixed chart has bars for.
	Bar Node
	// Out leaves the box out of the movement, and Joined makes it the rest of the bar before.
	Out, Joined bool
	// Absent counts the bars just before it that this edition lacks.
	Absent int
}

// Bar is a bar of the work.
type Bar struct {
	Node  Node
	Label string
	// Number is the label that the user gave, from which counting goes on.
	Number string
	Signs  catalog.Signs
	Title  string
	Note   catalog.SourcedText
}

// Index gives the place of a bar among the Bars, or -1.
func (c *Chart) Index(bar Node) int {
	return slices.IndexFunc(c.Bars, func(b Bar) bool { return b.Node == bar })
}

func (c *Chart) indexes() map[Node]int {
	indexes := make(map[Node]int, len(c.Bars))
	for i, bar := range c.Bars {
		indexes[bar.Node] = i
	}
	return indexes
}

// Label gives a bar's, and a word for End.
func (c *Chart) Label(bar Node) string {
	if i := c.Index(bar); i >= 0 {
		return c.Bars[i].Label
	}
	return "end"
}

// BoxOf gives the index of a bar's first box, or -1.
func (c *Chart) BoxOf(bar Node) int {
	return slices.IndexFunc(c.Boxes, func(b Box) bool { return b.Bar == bar && bar != 0 })
}

// Printed counts the bars that the boxes make. In a Fixed chart that should be as many as there are.
func (c *Chart) Printed() (count int) {
	for _, box := range c.Boxes {
		if !box.Out && (!box.Joined || count == 0) {
			count += 1 + box.Absent
		}
	}
	return count
}

func (c *Chart) newNode() Node {
	c.LastNew--
	return c.LastNew
}

// settle gives each box its bar. The Boxes must be the chart's own copy.
func (c *Chart) settle() {
	known, used := c.indexes(), map[Node]bool{}
	var bars []Bar
	next, previous := 0, -1
	for i := range c.Boxes {
		box := &c.Boxes[i]
		switch at, is := known[box.Bar]; {
		case box.Out:
			box.Bar = 0
			continue
		case box.Joined && previous >= 0:
			box.Bar = c.Boxes[previous].Bar
		case c.Fixed:
			if next += box.Absent; next < len(c.Bars) {
				box.Bar = c.Bars[next].Node
			} else {
				box.Bar = 0
			}
			next++
		case is && !used[box.Bar]:
			bars = append(bars, c.Bars[at])
		default:
			box.Bar = c.newNode()
			bars = append(bars, Bar{Node: box.Bar})
		}
		used[box.Bar], previous = true, i
	}
	if !c.Fixed {
		c.Bars = bars
		number(c.Bars)
	}
}
