package playlist

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"sort"
	"strconv"
	"strings"
	"time"

	"reprise/internal/textfile"
	"reprise/internal/words"
	"reprise/internal/xmlfile"
)

// ErrNotPlaylist is wrapped by the error for a file of some other kind.
var ErrNotPlaylist = errors.New("not a playlist")

// The latest moment of a media object is 34 years in, so that no sum of items can overflow.
const (
	latestInMedia    = 1 << 40
	latestInPlaylist = 1 << 61
)

// Read reads a playlist. The warnings say what was mended, and an error in the
// file gives its line and cause. White space around an element's text is dropped.
func Read(r io.Reader) (p *Playlist, warnings []string, err error) {
	var raw bytes.Buffer
	root, err := xmlfile.Read(io.TeeReader(r, &raw))
	switch {
	case errors.Is(err, xmlfile.ErrNotXML):
		return nil, nil, fmt.Errorf("%w (%w)", ErrNotPlaylist, err)
	case err != nil:
		return nil, nil, err
	case !root.Is("Playlist"):
		return nil, nil, fmt.Errorf("%w: its root element is <%s>", ErrNotPlaylist, root.Name)
	}
	reader := &reader{Playlist: &Playlist{origin: &origin{prefix: strings.TrimSuffix(root.Tag(), root.Name)}}, prefix: root.Prefix}
	if caveat := textfile.Caveat(raw.Bytes()); caveat != "" {
		reader.warn("%s", caveat)
	}
	if reader.read(root); reader.err != nil {
		return nil, nil, reader.err
	}
	return reader.Playlist, reader.warnings, nil
}

type reader struct {
	*Playlist
	prefix string
	// chunks has, for each chunk, the items made of it: one for each of its intervals.
	chunks   [][]int
	warnings []string
	err      error
}

func (r *reader) fail(err error) { r.err = cmp.Or(r.err, err) }

func (r *reader) warn(format string, args ...any) {
	r.warnings = append(r.warnings, fmt.Sprintf(format, args...))
}

func (r *reader) read(root *xmlfile.Element) {
	o := r.origin
	known, found := r.split(root, "ContainerStructure", "BookmarkTree", "PlaylistMetadata")
	o.root, o.version, r.Title = known, strings.TrimSpace(known.attr("version")), known.attr("label")
	if !slices.Contains([]string{"", "1", "2"}, strings.TrimSuffix(o.version, ".0")) {
		r.warn("the playlist is of version %s, and was read as one of version 2", o.version)
	}
	if structures := r.children(root, "ContainerStructure"); len(structures) > 1 {
		r.fail(structures[1].Errorf("a playlist has only one <ContainerStructure>"))
	} else if len(structures) == 1 {
		o.structure = r.nest(structures[0], "Chunk", nil, r.readChunk)
		r.Title = cmp.Or(r.Title, o.structure.attr("label"))
	}
	o.title = r.Title
	if metadata := found["PlaylistMetadata"]; metadata != nil {
		r.readMetadata(metadata)
	}
	if tree := found["BookmarkTree"]; tree != nil {
		r.readBookmarks(tree)
	}
	r.nameItems()
}

func (r *reader) readChunk(chunk *xmlfile.Element, groups []*shell) {
	intervals := r.children(chunk, "ContentInterval")
	if len(intervals) == 0 {
		r.fail(chunk.Errorf("<%s> has no <ContentInterval>", chunk.Name))
	} else if len(intervals) > 1 {
		r.warn("the chunk at line %d has %d intervals, and each became an item", chunk.Line, len(intervals))
	}
	kept := newShell(chunk, named(intervals, "ContentInterval"))
	var made []int
	for _, e := range intervals {
		interval := newShell(e, nil)
		item := Item{
			Label: kept.attr("label"), Media: MediaID(strings.TrimSpace(interval.attr("mediaRef"))),
			Begin: MediaOffset(r.number(e, "begin", interval.attr("begin"), latestInMedia)),
			End:   MediaOffset(r.number(e, "end", interval.attr("end"), latestInMedia)),

			origin: &itemOrigin{groups: groups, chunk: kept, interval: interval},
		}
		if item.End < item.Begin {
			r.fail(e.Errorf("the interval ends at %d, before it begins at %d", item.End, item.Begin))
		}
		if len(made) > 0 { // the first has whatever else the chunk held
			item.origin.chunk = nil
		}
		made, r.Items = append(made, len(r.Items)), append(r.Items, item)
	}
	r.chunks = append(r.chunks, made)
}

func (r *reader) number(e *xmlfile.Element, name, text string, most int64) int64 {
	text = strings.TrimSpace(text)
	n, err := strconv.ParseInt(text, 10, 64)
	switch {
	case text == "":
		r.fail(e.Errorf("<%s> has no %s", e.Name, name))
	case err != nil || n < 0 || n > most:
		r.fail(e.Errorf("%s is %q, and must be a whole number of milliseconds from 0 to %d", name, text, most))
	default:
		return n
	}
	return 0
}

func (r *reader) readMetadata(metadata *xmlfile.Element) {
	names := make([]string, len(lists))
	for i, list := range lists {
		names[i] = list.name
	}
	known, found := r.split(metadata, names...)
	r.origin.metadata = known
	for i, list := range lists {
		if found[list.name] == nil {
			continue
		}
		entries := r.children(found[list.name], list.entry)
		if len(entries) != len(r.chunks) && len(entries) > 0 {
			r.warn("<%s> has %s for %s, so check that each belongs to its item", list.name, words.Count(len(entries), "value"), words.Count(len(r.chunks), "item"))
		}
		entries = entries[:min(len(entries), len(r.chunks))] // the rest stay in the list's shell
		r.origin.lists[i] = newShell(found[list.name], named(entries, list.entry))
		for chunk, e := range entries {
			entry := textShell(e)
			for _, index := range r.chunks[chunk] {
				if r.Items[index].origin.entries[i] = entry; list.field != nil {
					*list.field(&r.Items[index]) = entry.text
				}
			}
		}
	}
	for _, e := range r.children(metadata, "ExcerptDurations") {
		if seconds, err := strconv.ParseUint(strings.TrimSpace(e.Text), 10, 16); err == nil {
			r.origin.excerpt = time.Duration(seconds) * time.Second
		}
	}
}

func (r *reader) readBookmarks(tree *xmlfile.Element) {
	if len(r.Items) == 0 { // with no item to belong to, they stay as they came
		r.origin.bookmarks = newShell(tree, nil)
		return
	}
	starts := make([]int64, len(r.Items)+1)
	for i, item := range r.Items {
		starts[i+1] = starts[i] + int64(item.Length())
	}
	r.origin.bookmarks = r.nest(tree, "PlaylistBookmark", nil, func(e *xmlfile.Element, groups []*shell) {
		known, found := r.split(e, "Annotation", "Offset")
		kept := &bookmarkOrigin{groups, known, textShell(found["Annotation"]), textShell(found["Offset"])}
		at := r.number(cmp.Or(found["Offset"], e), "offset", kept.offset.value(), latestInPlaylist)
		if at > starts[len(r.Items)] {
			r.warn("the bookmark “%s” lies past the end of the playlist", known.attr("name"))
		}
		i := sort.Search(len(r.Items)-1, func(i int) bool { return at < starts[i+1] })
		r.Items[i].Bookmarks = append(r.Items[i].Bookmarks, Bookmark{known.attr("name"), kept.annotation.value(), ItemOffset(at - starts[i]), kept})
	})
}

func (r *reader) nameItems() {
	for i := range r.Items {
		if item := &r.Items[i]; strings.TrimSpace(item.Label) == "" {
			item.Label = cmp.Or(item.Work, fmt.Sprint("Item ", i+1))
			r.warn("item %d had no label, and is now “%s”", i+1, item.Label)
		}
	}
}
