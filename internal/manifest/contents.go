package manifest

import (
	"cmp"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"reprise/internal/catalog"
	"reprise/internal/clock"
)

// maxDepth ends ranges that hold each other, and maxRanges those that name each other many times over.
const maxDepth, maxRanges = 30, 100_000

// pageWord matches "p. 12", "Seite iv" or "fol. 3r", of which only the number is printed on the page.
var pageWord = regexp.MustCompile(`(?i)^(?:(?:pp?|ff?|fol|s|pag|bl)\.\s*|(?:page|pagina|página|seite|folio|image)\s+)(\[?(?:\d+|[ivxlc]+)[rvab]?\]?)$`)

// times reads a fragment such as t=12.5,60. An end of 0 is none.
func times(fragment string) (begin, end time.Duration, found bool) {
	values, _ := url.ParseQuery(fragment) // what can be read is enough
	from, to, _ := strings.Cut(strings.TrimPrefix(values.Get("t"), "npt:"), ",")
	begin, _ = clock.Parse(from)
	end, _ = clock.Parse(to)
	return begin, end, values.Has("t")
}

// Recording gives the sound as a container, whose ranges are its divisions and tracks. lengths has one for each of
// Sounds, with any silence before it.
func (m *Manifest) Recording(lengths []time.Duration) (*catalog.Container, catalog.Run[catalog.ContainerOffset]) {
	extents := make([]catalog.MediaOffset, len(lengths))
	for i, length := range lengths {
		extents[i] = clock.Offset[catalog.MediaOffset](length)
	}
	return m.contents(m.Sounds, extents, false)
}

// Score is Recording for the pages.
func (m *Manifest) Score() (*catalog.Container, catalog.Run[catalog.ContainerOffset]) {
	return m.contents(m.Pages, slices.Repeat([]catalog.MediaOffset{1}, len(m.Pages)), true)
}

// outline lays canvases end to end as one media object, so that a range can run on from one into the next.
type outline struct {
	paged    bool
	canvases map[string]catalog.Part
	ranges   map[string]resource
	visited  int
}

func (m *Manifest) contents(canvases []Canvas, extents []catalog.MediaOffset, paged bool) (*catalog.Container, catalog.Run[catalog.ContainerOffset]) {
	o, whole := outline{paged: paged, canvases: map[string]catalog.Part{}, ranges: map[string]resource{}}, catalog.Interval{}
	var plain []catalog.Part
	for i, canvas := range canvases {
		if canvas.Continues {
			whole.End += extents[i]
			plain[len(plain)-1].Interval.End = whole.End
			continue
		}
		label := cmp.Or(canvas.Label, strconv.Itoa(len(plain)+1))
		if paged {
			label = pageWord.ReplaceAllString(label, "$1")
		} else if !slices.ContainsFunc(canvases[1:], func(c Canvas) bool { return !c.Continues }) {
			label = cmp.Or(canvas.Label, m.Title)
		}
		plain = append(plain, catalog.Part{Label: label, Interval: &catalog.Interval{Begin: whole.End, End: whole.End + extents[i]}})
		o.canvases[canvas.id], whole.End = plain[len(plain)-1], whole.End+extents[i]
	}
	var parts []catalog.Part
	for _, top := range o.tops(m.ranges) {
		parts = append(parts, o.parts(top, 0)...)
	}
	isDivision := func(p catalog.Part) bool { return p.Interval == nil }
	if len(parts) == 1 && isDivision(parts[0]) && (!paged || slices.ContainsFunc(parts[0].Parts, isDivision)) { // "Contents" says nothing
		parts = parts[0].Parts
	}
	if len(parts) == 0 || paged {
		parts = withMissing(parts, plain)
	}
	return &catalog.Container{
		DisplayTitle: catalog.Title{Text: m.Title}, Structure: &catalog.ContainerStructure{Items: []catalog.Item{{Parts: parts}}},
	}, catalog.Run[catalog.ContainerOffset]{whole}
}

// tops gives the ranges that no other holds. Version 2 lists all side by side, and nests them by ID.
func (o *outline) tops(listed []resource) []resource {
	held := map[string]bool{}
	for _, r := range listed {
		o.ranges[r.id()] = r
		for _, child := range r.all("ranges", "members", "items") {
			held[child.id()] = child.id() != ""
		}
	}
	return slices.DeleteFunc(slices.Clone(listed), func(r resource) bool { return held[r.id()] })
}

func (o *outline) parts(r resource, depth int) []catalog.Part {
	hidden := slices.ContainsFunc(r.all("behavior"), func(b resource) bool { return b.bare == "no-nav" || b.bare == "thumbnail-nav" })
	if o.visited++; hidden || depth > maxDepth || o.visited > maxRanges {
		return nil
	}
	label, nested := cmp.Or(r.text("label"), "Untitled"), false
	var parts []catalog.Part
	for _, child := range r.all("items", "members", "canvases", "ranges") {
		if listed, found := o.ranges[child.id()]; found && child.id() != "" && len(child.all("items")) == 0 {
			child = listed
		}
		if chunk, found := o.chunk(child); found {
			if last := len(parts) - 1; o.paged {
				parts = append(parts, chunk)
			} else if last >= 0 && !nested && parts[last].Interval.End == chunk.Interval.Begin {
				parts[last].Interval.End = chunk.Interval.End
			} else {
				parts = append(parts, catalog.Part{Label: label, Interval: chunk.Interval})
			}
		} else if inner := o.parts(child, depth+1); len(inner) > 0 {
			parts, nested = append(parts, inner...), true
		}
	}
	if len(parts) == 0 || !o.paged && !nested {
		return parts
	}
	return []catalog.Part{{Label: label, Parts: parts}}
}

// chunk gives the part of a canvas that a reference names, if it names one.
func (o *outline) chunk(reference resource) (catalog.Part, bool) {
	id, fragment := reference.place()
	canvas, found := o.canvases[id]
	if !found || reference.kind() == "range" {
		return canvas, false
	}
	interval := *canvas.Interval
	if begin, end, timed := times(fragment); timed && !o.paged {
		if end > 0 {
			interval.End = min(interval.End, interval.Begin+clock.Offset[catalog.MediaOffset](end))
		}
		interval.Begin += clock.Offset[catalog.MediaOffset](begin)
	}
	return catalog.Part{Label: canvas.Label, Interval: &interval}, interval.Begin < interval.End
}

// withMissing adds, in their places, the canvases that no range holds.
func withMissing(parts, canvases []catalog.Part) []catalog.Part {
	held := map[catalog.MediaOffset]bool{}
	for part := range (&catalog.ContainerStructure{Items: []catalog.Item{{Parts: parts}}}).All() {
		if part.Interval != nil {
			held[part.Interval.Begin] = true
		}
	}
	var merged []catalog.Part
	for _, canvas := range canvases {
		for len(parts) > 0 && begin(parts[0]) <= canvas.Interval.Begin {
			merged, parts = append(merged, parts[0]), parts[1:]
		}
		if !held[canvas.Interval.Begin] {
			merged = append(merged, canvas)
		}
	}
	return append(merged, parts...)
}

func begin(part catalog.Part) catalog.MediaOffset {
	if part.Interval == nil {
		return begin(part.Parts[0])
	}
	return part.Interval.Begin
}
