package main

import (
	"fmt"
	"math"
	"os"
	"strings"

	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"reprise/internal/atomicfile"
)

// part is some benchmarks, and the figures that come of them.
type part struct {
	name    string
	runs    []run
	figures []figure
}

// figure is a row of a table.
type figure struct {
	what string
	ours metric
	unit unit
	goal goal
	peer peer
}

// peer is what a figure is compared with, in the same unit and the same run.
type peer struct {
	name string
	metric
}

// unit is how a metric is shown: multiplied by scale, and followed by suffix.
type unit struct {
	suffix string
	scale  float64
}

func (u unit) show(value float64) string {
	places := 0
	if math.Abs(value) < 10 && value != math.Trunc(value) || u.suffix == "%" && value != math.Trunc(value) {
		places = 1
	}
	if value != 0 && math.Abs(value) < 1 {
		places = 2
	}
	return message.NewPrinter(language.English).Sprintf(fmt.Sprintf("%%.%df", places), value) + u.suffix
}

// goal bounds a figure, or its ratio to its peer. The zero goal is none.
type goal struct {
	bound             float64
	set, least, ratio bool
}

func atMost(bound float64) goal  { return goal{bound: bound, set: true} }
func atLeast(bound float64) goal { return goal{bound: bound, set: true, least: true} }

func (g goal) ofPeer() goal {
	g.ratio = true
	return g
}

func (g goal) show(u unit) string {
	sign := map[bool]string{false: "≤ ", true: "≥ "}[g.least]
	switch {
	case !g.set:
		return ""
	case g.ratio:
		return fmt.Sprintf("%s%g ×", sign, g.bound)
	case g.bound == 0:
		return "0"
	}
	return sign + u.show(g.bound)
}

func (g goal) metBy(ours, theirs float64) bool {
	if g.ratio {
		ours /= theirs
	}
	return !g.set || g.least && ours >= g.bound || !g.least && ours <= g.bound
}

// cells gives the measured value, in bold if it misses, and the peer's.
func (f figure) cells(r results) (measured, beside string, missed bool) {
	ours, found := r[f.ours]
	theirs, peerFound := r[f.peer.metric]
	if !found || f.peer.name != "" && !peerFound {
		return "not measured", "", false
	}
	ours, theirs = ours*f.unit.scale, theirs*f.unit.scale
	measured = f.unit.show(ours)
	if f.goal.ratio {
		measured += fmt.Sprintf(", %.2f ×", ours/theirs)
	}
	if f.peer.name != "" {
		beside = f.peer.name + ": " + f.unit.show(theirs)
	}
	if missed = !f.goal.metBy(ours, theirs); missed {
		measured = "**" + measured + "**"
	}
	return measured, beside, missed
}

func (p part) table(r results) (table string, missed int) {
	table = "| What | Target | Reprise | Beside |\n|---|---|---|---|\n"
	for _, f := range p.figures {
		measured, beside, misses := f.cells(r)
		if table += fmt.Sprintf("| %s | %s | %s | %s |\n", f.what, f.goal.show(f.unit), measured, beside); misses {
			missed++
		}
	}
	return table, missed
}

// record puts a part's table between its marks in a page.
func record(page, name, table string) error {
	text, err := os.ReadFile(page)
	if err != nil {
		return err
	}
	begin, end := "<!-- figures: "+name+" -->\n", "<!-- end -->"
	before, rest, _ := strings.Cut(string(text), begin)
	_, after, found := strings.Cut(rest, end)
	if !found {
		return fmt.Errorf("%s has no %q followed by %q", page, begin, end)
	}
	return atomicfile.WriteBytes(page, []byte(before+begin+table+"\n"+end+after))
}
