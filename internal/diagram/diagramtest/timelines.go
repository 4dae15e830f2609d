// Package diagramtest makes timelines for the tests of pictures.
package diagramtest

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"

	"reprise/timeline"
)

// Rondo gives three levels on three minutes, with one of everything that is drawn.
func Rondo() *timeline.Timeline {
	t := timeline.New("Rondo in E♭ major", timeline.Media{}, 180_000)
	t.Description, t.ShowTimes = "A five-part rondo, for the second week", true
	t.Note = "Listen for what changes at <b>each return</b> of the refrain."
	t.Timepoints, t.Bubbles = nil, nil
	ends := []timeline.Offset{0, 9, 18, 27, 38, 52, 64, 71, 80, 90, 104, 121, 133, 142, 151, 170, 180}
	for i, label := range []string{"a", "a′", "b", "a″", "new theme in B♭", "V⁶₄ → I", "link", "a", "a′", "c minor", "sequence ♯4̂–5̂", "retransition", "a", "a‴", "cadenza 𝄐", "tag"} {
		t.Bubbles = append(t.Bubbles, timeline.Bubble{Start: ends[i] * 1000, End: ends[i+1] * 1000, Level: 1, Label: label})
	}
	group := func(start, end timeline.Offset, level timeline.Level, label string, note timeline.Note) {
		t.Bubbles = append(t.Bubbles, timeline.Bubble{Start: start * 1000, End: end * 1000, Level: level, Label: label, Note: note})
	}
	group(0, 38, 2, "A: refrain", "A <i>rounded binary</i>, closed in E♭.<br>The cadence is V⁶⁻⁵₄₋₃ – I.")
	group(38, 71, 2, "B: first episode", "In the dominant. Hear A♮ replace A♭, and the F𝄪 in the bass 𝄢.")
	group(71, 90, 2, "A′", "Only the <u>first period</u> returns.")
	group(90, 133, 2, "C: second episode", "")
	group(133, 151, 2, "A″", "")
	group(151, 180, 2, "Coda", "")
	group(0, 90, 3, "Exposition", "Tonic, dominant, tonic.")
	group(133, 180, 3, "Return", "")
	sortBubbles(t)
	for _, end := range ends {
		t.Timepoints = append(t.Timepoints, timeline.Point{Offset: end * 1000})
	}
	t.Timepoints[2].Label, t.Timepoints[4].Label, t.Timepoints[12].Label = "HC", "PAC in E♭", "m. 97"
	t.Timepoints[7].Overlap = true
	t.Markers = []timeline.Point{{Offset: 58_000, Label: "horn call", Note: "Echoed by the piano."}, {Offset: 113_000, Label: "Ger⁺⁶"}, {Offset: 165_000, Label: "trill"}}
	return t
}

// Random gives a valid timeline of about so many bubbles, uneven in length, labels and levels.
func Random(random *rand.Rand, bubbles int, length timeline.Offset) *timeline.Timeline {
	t := timeline.New("Random", timeline.Media{}, length)
	label := func() string {
		words := []string{"", "a", "b′", "V⁶₄", "Theme", "second subject in B♭ major", "Durchführungsabschnitt", "𝄞 → ♯"}
		if random.IntN(3) == 0 {
			return fmt.Sprint("m. ", random.IntN(900))
		}
		return words[random.IntN(len(words))]
	}
	offsets := []timeline.Offset{0, length}
	for range bubbles * 7 / 10 {
		offsets = append(offsets, timeline.Offset(random.Int64N(int64(length))))
	}
	slices.Sort(offsets)
	t.Timepoints, t.Bubbles = nil, nil
	for i, at := range slices.Compact(offsets) {
		t.Timepoints = append(t.Timepoints, timeline.Point{Offset: at, Label: label(), Overlap: random.IntN(20) == 0})
		if i > 0 {
			t.Bubbles = append(t.Bubbles, timeline.Bubble{Start: t.Timepoints[i-1].Offset, End: at, Level: 1, Label: label()})
		}
	}
	for level, row := timeline.Level(2), slices.Clone(t.Bubbles); len(row) > 1 && level <= 5; level++ {
		var groups []timeline.Bubble
		for len(row) > 0 {
			n := min(1+random.IntN(6), len(row))
			groups, row = append(groups, timeline.Bubble{Start: row[0].Start, End: row[n-1].End, Level: level, Label: label()}), row[n:]
			if n > 1 { // a lone member waits for a higher group, which then skips a level
				t.Bubbles = append(t.Bubbles, groups[len(groups)-1])
			}
		}
		row = groups
	}
	sortBubbles(t)
	for range bubbles/10 + 1 {
		t.Markers = append(t.Markers, timeline.Point{Offset: timeline.Offset(random.Int64N(int64(length))), Label: label()})
	}
	slices.SortFunc(t.Markers, func(a, b timeline.Point) int { return cmp.Compare(a.Offset, b.Offset) })
	return t
}

func sortBubbles(t *timeline.Timeline) {
	slices.SortFunc(t.Bubbles, func(a, b timeline.Bubble) int {
		return cmp.Or(cmp.Compare(a.Start, b.Start), cmp.Compare(b.Level, a.Level))
	})
}
