package carry

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"reprise/internal/align"
	"reprise/timeline"
)

// slack is how much the edge of a cut may be misjudged, or a silence at either end may last, without its counting as music.
const slack timeline.Offset = 3000

// mover holds a timeline on its way. Until finish, new offsets count from the start of the target's stretch.
type mover struct {
	*route
	from, to *timeline.Timeline
	findings []Finding
	// places has the new offset of each old timepoint.
	places map[timeline.Offset]timeline.Offset
}

func move(t *timeline.Timeline, r *route, media timeline.Media) (Result, error) {
	m := mover{route: r, from: t, to: t.Clone(), places: map[timeline.Offset]timeline.Offset{}}
	m.to.Media, m.to.Timepoints, m.to.Markers, m.to.Bubbles = media, nil, nil, nil
	kept := m.keptLeaves()
	if len(kept) == 0 {
		return Result{}, fmt.Errorf("%w: the timeline’s passage was not found", align.ErrDifferentMusic)
	}
	m.moveTimepoints(kept)
	m.moveBubbles()
	m.moveMarkers()
	m.finish()
	return Result{m.to, m.findings}, m.to.Validate()
}

// keptLeaves gives the timepoints at which a leaf starts that the other performance plays.
func (m *mover) keptLeaves() (kept []int) {
	points := m.from.Timepoints
	for i := range len(points) - 1 {
		length := points[i+1].Offset - points[i].Offset
		if m.played(points[i].Offset, points[i+1].Offset) >= min(slack, (length+1)/2) {
			kept = append(kept, i)
		}
	}
	return kept
}

// moveTimepoints keeps the one that starts each kept leaf, and the one that ends the last. The others join the next of those.
func (m *mover) moveTimepoints(kept []int) {
	points, next := m.from.Timepoints, 0
	for n, i := range append(kept, kept[len(kept)-1]+1) {
		p, first, last := points[i], n == 0, n == len(kept)
		at, kind, fine := m.place(p.Offset, points[next].Offset, first, last)
		if !first && at <= m.to.Length() {
			at, kind, fine = m.to.Length()+1, Unsure, false
		}
		if !fine {
			m.findings = append(m.findings, Finding{kind, Timepoint, m.nameOf(i), p.Offset, at})
		}
		m.places[p.Offset], p.Offset, p.Overlap = at, at, p.Overlap && !first && !last
		m.to.Timepoints = append(m.to.Timepoints, p)
		m.omit(points[next:i], at)
		next = i + 1
	}
	m.omit(points[next:], m.to.Length())
}

// place finds a timepoint. If leaves before it are left out, those began at since.
func (m *mover) place(at, since timeline.Offset, first, last bool) (to timeline.Offset, kind Kind, fine bool) {
	if match, ok := m.match(at); ok {
		return offset(match), Unsure, match.Sure
	}
	switch match, ok := m.match(since); {
	case first:
		to, gone, _ := m.nearest(at, 1)
		return max(to-min(gone, slack), 0), Displaced, gone <= slack
	case last:
		to, gone, _ := m.nearest(at, -1)
		return min(to+min(gone, slack), m.room), Displaced, gone <= slack
	case ok: // the two are one moment of the other performance
		return offset(match), Unsure, match.Sure
	}
	return m.seam(at), Displaced, false
}

// nameOf gives a timepoint's label, or else that of the leaf that it starts.
func (m *mover) nameOf(timepoint int) string {
	p := m.from.Timepoints[timepoint]
	if p.Label != "" || p.Offset == m.from.Length() {
		return p.Label
	}
	over := m.from.At(p.Offset)
	return m.from.Bubbles[over[len(over)-1]].Label
}

func (m *mover) omit(points []timeline.Point, at timeline.Offset) {
	for _, p := range points {
		if m.places[p.Offset] = at; m.keepText(p.Label, p.Note, at) {
			m.findings = append(m.findings, Finding{Omitted, Timepoint, p.Label, p.Offset, at})
		}
	}
}

// LeftOut gives the label of the marker that stands for something omitted. It still says so once the findings are gone.
func LeftOut(label string) string { return strings.TrimSpace(label + " (left out)") }

// keepText makes a marker of a label and note, if there are any.
func (m *mover) keepText(label string, note timeline.Note, at timeline.Offset) bool {
	if label == "" && note == "" {
		return false
	}
	m.to.Markers = append(m.to.Markers, timeline.Point{Offset: at, Label: LeftOut(label), Note: note})
	return true
}

func (m *mover) moveBubbles() {
	for i, b := range m.from.Bubbles {
		start, end := m.places[b.Start], m.places[b.End]
		if start == end {
			m.keepText(b.Label, b.Note, start)
			m.findings = append(m.findings, Finding{Omitted, Bubble, b.Label, b.Start, start})
			continue
		}
		if cut, ok := m.cutWithin(b); ok && m.from.IsLeaf(i) {
			m.findings = append(m.findings, Finding{Shortened, Bubble, b.Label, cut, m.seam(cut)})
		}
		b.Start, b.End = start, end
		m.to.Bubbles = append(m.to.Bubbles, b)
	}
}

// cutWithin finds a cut that lies wholly inside a bubble, and so is not told of by its timepoints.
func (m *mover) cutWithin(b timeline.Bubble) (timeline.Offset, bool) {
	lastPlayed := timeline.Offset(-1)
	for at := b.Start; at < b.End; at += step {
		if _, ok := m.match(at); ok {
			if lastPlayed >= 0 && at-lastPlayed > slack {
				return lastPlayed + step, true
			}
			lastPlayed = at
		}
	}
	return 0, false
}

func (m *mover) moveMarkers() {
	for _, p := range m.from.Markers {
		was, label := p.Offset, p.Label
		match, played := m.match(was)
		place, onTimepoint := m.places[was]
		over := m.from.At(was)
		switch leaf := m.from.Bubbles[over[len(over)-1]]; {
		case !played && m.places[leaf.Start] == m.places[leaf.End]:
			p.Offset, p.Label = m.places[leaf.Start], LeftOut(p.Label)
			m.to.Markers = append(m.to.Markers, p)
			m.findings = append(m.findings, Finding{Omitted, Marker, label, was, p.Offset})
			continue
		case onTimepoint:
			p.Offset = place
		case played:
			p.Offset = offset(match)
		default:
			p.Offset = m.seam(was)
		}
		if m.to.Markers = append(m.to.Markers, p); !played {
			m.findings = append(m.findings, Finding{Displaced, Marker, p.Label, was, p.Offset})
		} else if !match.Sure {
			m.findings = append(m.findings, Finding{Unsure, Marker, p.Label, was, p.Offset})
		}
	}
}

// finish makes the offsets count from the first timepoint, and puts all in order.
func (m *mover) finish() {
	t := m.to
	start, end := t.Timepoints[0].Offset, t.Length()
	for _, repeat := range m.repeats() {
		if start-slack <= repeat.At && repeat.At <= end+slack {
			m.findings = append(m.findings, repeat)
		}
	}
	shift := func(at *timeline.Offset) { *at = min(max(*at, start), end) - start }
	t.Media.Offset += timeline.MediaOffset(start)
	for _, points := range [][]timeline.Point{t.Timepoints, t.Markers} {
		for i := range points {
			shift(&points[i].Offset)
		}
	}
	for i := range t.Bubbles {
		shift(&t.Bubbles[i].Start)
		shift(&t.Bubbles[i].End)
	}
	for i := range m.findings {
		shift(&m.findings[i].At)
	}
	slices.SortStableFunc(t.Markers, func(a, b timeline.Point) int { return cmp.Compare(a.Offset, b.Offset) })
	slices.SortStableFunc(m.findings, func(a, b Finding) int { return cmp.Or(cmp.Compare(a.At, b.At), cmp.Compare(a.Was, b.Was)) })
}
