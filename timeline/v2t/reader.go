package v2t

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"reprise/internal/textfile"
	"reprise/internal/xmlfile"
	"reprise/timeline"
)

// Read reads a timeline in any common encoding. What it gives is valid: faults
// that can be mended without loss are, with a warning for each kind.
func Read(r io.Reader) (t *timeline.Timeline, warnings []string, err error) {
	root, err := xmlfile.Read(r)
	switch {
	case errors.Is(err, xmlfile.ErrNotXML):
		return nil, nil, fmt.Errorf("%w (%w)", ErrNotTimeline, err)
	case err != nil:
		return nil, nil, err
	case !root.Is("Timeline"):
		return nil, nil, fmt.Errorf("%w: its root element is <%s>", ErrNotTimeline, root.Name)
	}
	reader := &reader{t: timeline.New("", timeline.Media{}, 1), prefix: root.Prefix}
	if reader.read(node{root, reader}); reader.err != nil {
		return nil, nil, reader.err
	}
	return reader.t, reader.warnings, nil
}

type reader struct {
	t *timeline.Timeline
	// prefix is that of the root element's namespace.
	prefix string
	// leaves has, for each bubble, the first leaf in it and the one after its last.
	leaves    [][2]int
	leafCount int
	// relevelled counts the bubbles whose level was mended.
	relevelled int
	// copied bounds the work of handing groups' namespaces down to their bubbles.
	copied int

	warnings []string
	err      error
}

func (r *reader) fail(err error) {
	if r.err == nil {
		r.err = err
	}
}

func (r *reader) warn(format string, args ...any) {
	r.warnings = append(r.warnings, fmt.Sprintf(format, args...))
}

func (r *reader) read(n node) {
	length, _ := n.number("mediaLength")
	r.readProperties(n)
	colors, timepoints, markers, roots := n.only("LevelColors"), n.only("Timepoints"), n.only("Markers"), n.children("Bubble")
	var x extra
	r.t.Note, x = n.annotated()
	x.LevelColor = r.readLevelColors(colors)
	r.t.Timepoints, r.t.Markers = readPoints(timepoints, "Timepoint"), readPoints(markers, "Marker")
	x.LevelColors, x.Timepoints, x.Markers = colors.leftover(), timepoints.leftover(), markers.leftover()

	r.t.Bubbles = nil
	if len(roots) == 1 {
		level, _ := roots[0].number("level")
		top := r.readBubbles(roots[0].children("Bubble"), nil)
		x.Root, x.RootRise = roots[0].leftover(), max(timeline.Level(min(level, maxLevel))-max(top, 1)-1, 0)
	} else if r.readBubbles(roots, nil) > 0 {
		r.warn("the bubbles had no root bubble around them, and were given one")
	}
	r.t.Extra = x.pack()
	if length <= 0 && !slices.ContainsFunc(r.t.Timepoints, func(p timeline.Point) bool { return p.Offset > 0 }) {
		r.fail(n.Errorf("the timeline has no length: it needs a mediaLength or a timepoint after 0"))
	}
	if r.err == nil {
		r.mend(timeline.Offset(length))
	}
}

// showMedia gives a recording's name as it is read, since white space may stand around an ID.
func showMedia(content string) string { return strings.TrimSpace(xmlfile.Legal(content)) }

func (r *reader) readProperties(n node) {
	p := &r.t.Properties
	p.Title, p.Description = n.text("title"), n.text("description")
	content, _ := n.take("mediaContent")
	p.Media.Content = n.exact("mediaContent", showMedia(content), showMedia)
	for _, flag := range flags(p) {
		*flag.value = n.flag(flag.name)
	}
	if color, found := n.color("bgColor"); found {
		p.Background = color
	}
	inRange := func(name string, lowest, highest, otherwise int64) int64 {
		number, found := n.number(name)
		if found && number >= lowest && number <= highest {
			return number
		}
		if found {
			r.warn("%s was %d, which is not possible, and is now %d", name, number, otherwise)
		}
		return otherwise
	}
	p.Media.Offset = timeline.MediaOffset(inRange("mediaOffset", 0, 1<<53, 0))
	p.BubbleHeight = int(inRange("bubbleHeight", 1, 10000, int64(p.BubbleHeight)))
	p.Shape = timeline.Shape(inRange("bubbleType", int64(timeline.Round), int64(timeline.Square), int64(timeline.Round)))
}

type flag struct {
	name  string
	value *bool
}

func flags(p *timeline.Properties) []flag {
	return []flag{
		{"BWBubbles", &p.BlackAndWhite}, {"autoscale", &p.AutoScale}, {"clickPlay", &p.PlayOnClick}, {"editable", &p.Editable},
		{"resizable", &p.Resizable}, {"stopPlay", &p.StopAtSelectionEnd}, {"visibleMarkerTimes", &p.ShowMarkerTimes}, {"visibleTimes", &p.ShowTimes},
	}
}

func (r *reader) readLevelColors(list node) (leftovers map[int]leftover) {
	var colors []timeline.Color
	for i, n := range list.children("LevelColor") {
		colors, n.Text = append(colors, n.parseColor(n.Text)), ""
		if rest := n.leftover(); rest != (leftover{}) {
			if leftovers == nil {
				leftovers = map[int]leftover{}
			}
			leftovers[i] = rest
		}
	}
	if len(colors) < timeline.Levels {
		colors = append(colors, timeline.ClassicScheme().Colors[len(colors):]...)
	}
	r.t.LevelColors = colors
	return leftovers
}

func readPoints(list node, name string) []timeline.Point {
	var points []timeline.Point
	for _, n := range list.children(name) {
		offset, found := n.number("offset")
		if !found {
			n.reader.fail(n.Errorf("<%s> has no offset", n.Name))
		}
		point := timeline.Point{Offset: timeline.Offset(offset), Label: n.text("label"), Overlap: n.flag("overlap")}
		note, x := n.annotated()
		point.Note, point.Extra = note, x.pack()
		points = append(points, point)
	}
	return points
}

// maxLevel keeps a stray number from making a diagram miles high.
const maxLevel = 1000

// readBubbles gives the highest level among some siblings, or 0 if there are none.
func (r *reader) readBubbles(siblings []node, namespaces []xml.Attr) (top timeline.Level) {
	for _, n := range siblings {
		i, first := len(r.t.Bubbles), r.leafCount
		r.t.Bubbles, r.leaves = append(r.t.Bubbles, timeline.Bubble{}), append(r.leaves, [2]int{})
		lowest := r.readBubbles(n.children("Bubble"), append(slices.Clip(namespaces), n.Namespaces()...)) + 1
		if lowest == 1 {
			r.leafCount++
		}
		r.t.Bubbles[i], r.leaves[i] = r.readBubble(n, lowest, namespaces), [2]int{first, r.leafCount}
		top = max(top, r.t.Bubbles[i].Level)
	}
	return top
}

func (r *reader) readBubble(n node, lowest timeline.Level, namespaces []xml.Attr) timeline.Bubble {
	b := timeline.Bubble{Level: lowest, Label: n.text("label"), Raised: n.flag("levelSetByUser")}
	level, _ := n.number("level")
	if level >= int64(lowest) && level <= max(maxLevel, int64(lowest)) {
		b.Level = timeline.Level(level)
	} else {
		r.relevelled++
	}
	color, colored := n.color("color")
	follows := color == r.t.LevelColor(b.Level) || level > 0 && level <= maxLevel && color == r.t.LevelColor(timeline.Level(level))
	if own := n.flag(ownColorAttr); colored && (own || !follows) {
		b.Color, b.OwnColor = color, true
	}
	n.take("time") // display text, which is written afresh
	note, x := n.annotated()
	// The group that declared a prefix may be deleted, and the bubble stay.
	if markup := x.Self.Attrs + x.Self.Body + x.Annotation.Attrs + x.Annotation.Body; markup != "" && r.err == nil {
		x.Self.Attrs += n.Borrowed(namespaces, markup)
		if r.copied += len(xmlfile.FormatAttrs(namespaces...)); r.copied > textfile.MaxBytes {
			r.fail(n.Errorf("the bubbles' namespaces come to more than the limit of %d MB", textfile.MaxBytes>>20))
		}
	}
	b.Note, b.Extra = note, x.pack()
	return b
}
