package playlist

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strconv"

	"reprise/internal/textfile"
)

// Write writes a playlist in UTF-8. One of version 1 becomes version 2 only once
// an item has a work, composer or date.
func Write(w io.Writer, p *Playlist) error {
	if err := p.check(); err != nil {
		return err
	}
	o := cmp.Or(p.origin, &origin{})
	out := &writer{markup{prefix: o.prefix, whole: map[*shell]bool{}}, p, o}
	out.WriteString(`<?xml version="1.0" encoding="utf-8"?>`)
	out.document()
	if out.WriteByte('\n'); out.Len() > textfile.MaxBytes {
		return textfile.ErrTooLarge
	}
	_, err := w.Write(out.Bytes())
	return err
}

// check refuses what Read would.
func (p *Playlist) check() error {
	for i, item := range p.Items {
		if item.Begin < 0 || item.End < item.Begin || item.End > latestInMedia {
			return fmt.Errorf("item %d cannot run from %d to %d ms", i+1, item.Begin, item.End)
		}
	}
	return nil
}

type writer struct {
	markup
	playlist *Playlist
	*origin
}

func (w *writer) document() {
	root := w.or(w.root, "Playlist").with("label", w.playlist.Title)
	described := w.root == nil
	for i := range lists {
		described = described || w.needs(i)
	}
	if described && w.metadata == nil && cmp.Or(w.version, "1")[0] == '1' {
		root = root.with("version", "2")
	}
	// What the file lacked belongs after its structure.
	if w.structure != nil {
		for _, name := range []string{"BookmarkTree", "PlaylistMetadata"} {
			if !slices.Contains(root.slots, slot{name: name}) {
				root.slots = append(slices.Clip(root.slots), slot{name: name})
			}
		}
	}
	w.element(root, part{"ContainerStructure", w.writeStructure}, part{"BookmarkTree", w.writeBookmarks}, part{"PlaylistMetadata", func() {
		if described || w.metadata != nil {
			w.writeMetadata()
		}
	}})
}

func (w *writer) writeStructure() {
	structure := w.or(w.structure, "ContainerStructure")
	if w.structure == nil || structure.attr("label") == w.title || w.playlist.Title == "" {
		structure = structure.with("label", w.playlist.Title)
	}
	// A new item joins the group of the one before it, or else of the first that has any.
	groups := []*shell{w.or(nil, "Item")}
	if i := slices.IndexFunc(w.playlist.Items, func(item Item) bool { return item.origin != nil }); i >= 0 {
		groups = w.playlist.Items[i].origin.groups
	}
	var leaves []leaf
	for _, item := range w.playlist.Items {
		kept := cmp.Or(item.origin, &itemOrigin{groups: groups})
		groups = kept.groups
		leaves = append(leaves, leaf{groups, func() {
			w.element(w.or(kept.chunk, "Chunk").with("label", item.Label), part{"ContentInterval", func() {
				w.element(w.or(kept.interval, "ContentInterval").
					with("begin", digits(item.Begin)).with("end", digits(item.End)).with("mediaRef", string(item.Media)))
			}})
		}})
	}
	w.element(structure, w.nest("Chunk", leaves, 0))
}

func digits[N ~int64](n N) string { return strconv.FormatInt(int64(n), 10) }

func (w *writer) writeBookmarks() {
	var leaves []leaf
	var start ItemOffset
	for i, item := range w.playlist.Items {
		latest := max(item.Length()-1, 0)
		if i == len(w.playlist.Items)-1 {
			latest = latestInPlaylist - start
		}
		for _, bookmark := range item.Bookmarks {
			kept, at := cmp.Or(bookmark.origin, &bookmarkOrigin{}), start+min(max(bookmark.Offset, 0), latest)
			leaves = append(leaves, leaf{kept.groups, func() {
				w.element(w.or(kept.bookmark, "PlaylistBookmark").with("name", bookmark.Name),
					part{"Annotation", func() { w.text(w.or(kept.annotation, "Annotation"), bookmark.Annotation) }},
					part{"Offset", func() { w.text(w.or(kept.offset, "Offset"), digits(at)) }})
			}})
		}
		start += item.Length()
	}
	w.element(w.or(w.bookmarks, "BookmarkTree"), w.nest("PlaylistBookmark", leaves, 0))
}

// needs reports whether any item has something to put in one of the lists.
func (w *writer) needs(list int) bool {
	return slices.ContainsFunc(w.playlist.Items, func(item Item) bool {
		_, value := item.entry(list)
		return value != ""
	})
}

func (i Item) entry(list int) (kept *shell, value string) {
	if i.origin != nil {
		kept = i.origin.entries[list]
	}
	if field := lists[list].field; field != nil {
		return kept, *field(&i)
	}
	return kept, kept.value()
}

func (w *writer) writeMetadata() {
	var parts []part
	for i, list := range lists {
		parts = append(parts, part{list.name, func() {
			if w.metadata != nil && w.lists[i] == nil && !w.needs(i) {
				return
			}
			w.element(w.or(w.lists[i], list.name), part{list.entry, func() {
				for _, item := range w.playlist.Items {
					kept, value := item.entry(i)
					w.text(w.or(kept, list.entry), value)
				}
			}})
		}})
	}
	w.element(w.or(w.metadata, "PlaylistMetadata"), parts...)
}
