package v2t

import (
	"bufio"
	"cmp"
	"encoding/xml"
	"fmt"
	"io"
	"strconv"
	"strings"

	"reprise/internal/clock"
	"reprise/internal/textfile"
	"reprise/internal/xmlfile"
	"reprise/timeline"
)

// Write writes a timeline in UTF-8, with all that Audio Timeliner requires. The
// warnings name what that program cannot open; [Read] gives it all back.
func Write(w io.Writer, t *timeline.Timeline) (warnings []string, err error) {
	if err := t.Validate(); err != nil {
		return nil, err
	}
	out := &writer{Writer: bufio.NewWriter(w), t: t}
	out.put(xml.Header)
	out.writeTimeline()
	return beyondAudioTimeliner(t), cmp.Or(out.err, out.Flush())
}

type writer struct {
	*bufio.Writer
	t     *timeline.Timeline
	depth int
	err   error
}

func (w *writer) put(parts ...string) {
	for _, part := range parts {
		_, _ = w.WriteString(part) // Flush reports a failure
	}
}

func (w *writer) line(parts ...string) {
	w.put(strings.Repeat("  ", w.depth))
	w.put(parts...)
	w.put("\n")
}

func (w *writer) unpack(packed timeline.Extra) extra {
	x, err := unpack(packed)
	w.err = cmp.Or(w.err, err)
	return x
}

// element writes an element on lines of its own. content is nil if it has none but its leftover.
func (w *writer) element(name, attrs string, rest leftover, content func()) {
	if rest.Leader != "" {
		w.line(rest.Leader)
	}
	if content == nil && rest.Body == "" {
		w.line("<", name, attrs, rest.Attrs, "/>")
		return
	}
	w.line("<", name, attrs, rest.Attrs, ">")
	// One level is kept for what this holds, and one for a V2X file around it all.
	if w.depth++; w.depth+2 > textfile.MaxDepth {
		w.err = fmt.Errorf("the bubbles are nested deeper than a file's limit of %d", textfile.MaxDepth)
	} else if content != nil {
		content()
	}
	if rest.Body != "" {
		w.line(rest.Body)
	}
	w.depth--
	w.line("</", name, ">")
}

// inline writes an element of text, to which no white space may be added.
func (w *writer) inline(name, attrs, text string, rest leftover) {
	w.line(rest.Leader, "<", name, attrs, rest.Attrs, ">", xmlfile.FormatText(text), rest.Body, "</", name, ">")
}

func hasNote(note timeline.Note, x extra) bool {
	return note != "" || x.Annotated || x.Annotation != leftover{}
}

func (w *writer) writeNote(note timeline.Note, x extra) {
	if hasNote(note, x) {
		w.inline("Annotation", exactAttr("text", string(note), xmlfile.Legal), string(note), x.Annotation)
	}
}

func (w *writer) writeTimeline() {
	t, x := w.t, w.unpack(w.t.Extra)
	attrs := textAttr("title", t.Title) + textAttr("description", t.Description) +
		attr("mediaContent", showMedia(t.Media.Content)) + exactAttr("mediaContent", t.Media.Content, showMedia) +
		numberAttr("mediaOffset", t.Media.Offset) + numberAttr("mediaLength", t.Length()) +
		attr("bgColor", formatColor(t.Background)) + numberAttr("bubbleHeight", t.BubbleHeight) + numberAttr("bubbleType", t.Shape)
	for _, flag := range flags(&t.Properties) {
		attrs += attr(flag.name, strconv.FormatBool(*flag.value))
	}
	w.element("Timeline", attrs, x.Self, func() {
		// Audio Timeliner needs the colours before the bubbles.
		w.element("LevelColors", "", x.LevelColors, func() {
			for i, color := range t.LevelColors {
				w.inline("LevelColor", "", formatColor(color), x.LevelColor[i])
			}
		})
		w.element("Bubble", numberAttr("level", t.Top()+1+x.RootRise), x.Root, func() { w.writeBubbles(0, t.Length()) })
		w.writePoints("Timepoint", t.Timepoints, x.Timepoints)
		w.writePoints("Marker", t.Markers, x.Markers)
		w.writeNote(t.Note, x)
	})
}

// writeBubbles writes from an index up to an offset, and gives the index that follows.
func (w *writer) writeBubbles(next int, end timeline.Offset) int {
	for w.err == nil && next < len(w.t.Bubbles) && w.t.Bubbles[next].Start < end {
		b, leaf := w.t.Bubbles[next], w.t.IsLeaf(next)
		x := w.unpack(b.Extra)
		next++
		var content func()
		if !leaf || hasNote(b.Note, x) {
			content = func() {
				w.writeNote(b.Note, x)
				next = w.writeBubbles(next, b.End)
			}
		}
		w.element("Bubble", w.bubbleAttrs(b), x.Self, content)
	}
	return next
}

func (w *writer) bubbleAttrs(b timeline.Bubble) string {
	attrs := attr("color", formatColor(w.t.Fill(b))) + labelAttr(b.Label) + numberAttr("level", b.Level)
	if b.Raised { // Audio Timeliner takes any value for true
		attrs += attr("levelSetByUser", "true")
	}
	if b.OwnColor && b.Color == w.t.LevelColor(b.Level) {
		attrs += attr(ownColorAttr, "true")
	}
	return attrs + attr("time", clock.Format(clock.Duration(b.Start)))
}

func (w *writer) writePoints(name string, points []timeline.Point, list leftover) {
	w.element(name+"s", "", list, func() {
		for _, p := range points {
			attrs, x := numberAttr("offset", p.Offset)+labelAttr(p.Label), w.unpack(p.Extra)
			if p.Overlap {
				attrs += attr("overlap", "1")
			}
			var content func()
			if hasNote(p.Note, x) {
				content = func() { w.writeNote(p.Note, x) }
			}
			w.element(name, attrs, x.Self, content)
		}
	})
}
