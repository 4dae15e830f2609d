package collection

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"reprise/bookmarks"
	"reprise/internal/catalog"
	"reprise/internal/textfile"
	"reprise/internal/words"
	"reprise/player/playlist"
	"reprise/timeline"
	"reprise/timeline/v2t"
	"reprise/v2x"
)

// File is a timeline as .v2t, bookmarks as XML, or a playlist as .v2p.
type File struct {
	Kind    ItemKind `json:"kind"`
	Content []byte   `json:"content"`
}

// Document is a File that has been read. It has one of Timeline, Bookmarks and Playlist.
type Document struct {
	Timeline  *timeline.Timeline
	Bookmarks *bookmarks.Tree
	Playlist  *playlist.Playlist
	// Warnings say what was mended in reading it.
	Warnings []string
}

// Read reads the file as one from anybody.
func (f File) Read() (d Document, err error) {
	switch content := bytes.NewReader(f.Content); {
	case len(f.Content) > textfile.MaxBytes:
		err = textfile.ErrTooLarge
	case f.Kind == Timeline:
		d.Timeline, d.Warnings, err = v2t.Read(content)
	case f.Kind == Bookmarks:
		d.Bookmarks, d.Warnings, err = bookmarks.ReadXML(content)
	case f.Kind == Playlist:
		d.Playlist, d.Warnings, err = playlist.Read(content)
	default:
		err = fmt.Errorf("%q is not a kind of file; give timeline, bookmarks or playlist", f.Kind)
	}
	return d, err
}

// File writes the document in its own format.
func (d Document) File() (f File, err error) {
	var content bytes.Buffer
	switch {
	case d.Timeline != nil:
		f.Kind = Timeline
		_, err = v2t.Write(&content, d.Timeline)
	case d.Bookmarks != nil:
		f.Kind, err = Bookmarks, bookmarks.WriteXML(&content, d.Bookmarks)
	case d.Playlist != nil:
		f.Kind, err = Playlist, playlist.Write(&content, d.Playlist)
	default:
		err = errors.New("there is nothing to add")
	}
	if f.Content = content.Bytes(); err == nil && len(f.Content) > textfile.MaxBytes {
		err = textfile.ErrTooLarge
	}
	return f, err
}

// Addition asks for the document as an item.
func (d Document) Addition(untitled string) (Addition, error) {
	file, err := d.File()
	return Addition{Wording: Wording{Label: cmp.Or(d.Title(), Label(untitled))}, File: &file}, err
}

// Title gives the document's own, which may be "".
func (d Document) Title() string {
	switch {
	case d.Timeline != nil:
		return Label(d.Timeline.Title)
	case d.Playlist != nil:
		return Label(d.Playlist.Title)
	case len(d.Bookmarks.Root().Children) == 1:
		return Label(d.Bookmarks.Root().Children[0].Name)
	}
	return ""
}

// Music is what a document plays or shows.
type Music struct {
	// Commands are its places in the library, and Media the media objects that it names directly.
	Commands []v2x.Command
	Media    []catalog.ID
	// Outside are the paths and addresses of sound that is not the library's.
	Outside []string
}

// Music gives what the document plays or shows.
func (d Document) Music() (m Music) {
	switch {
	case d.Timeline != nil:
		if content := strings.TrimSpace(d.Timeline.Media.Content); catalog.ID(content).Type() == catalog.TypeContainer {
			m.Commands = []v2x.Command{v2x.Player{Container: v2x.ContainerRef{ID: v2x.ID(content)}}}
		} else {
			m.Outside = []string{content}
		}
	case d.Playlist != nil:
		for _, item := range d.Playlist.Items {
			if id := catalog.ID(item.Media); id.Type() == catalog.TypeMediaObject {
				m.Media = append(m.Media, id)
			} else {
				m.Outside = append(m.Outside, string(item.Media))
			}
		}
	default:
		for node := range d.Bookmarks.All() {
			if node.Bookmark != nil && node.Bookmark.Command != nil {
				m.Commands = append(m.Commands, node.Bookmark.Command)
			}
		}
	}
	return m
}

// Caveat says that students will not have the sound that is Outside, if any is.
func (m Music) Caveat() string {
	if len(m.Outside) == 0 {
		return ""
	}
	sound, first := "Its sound", m.Outside[0]
	if len(m.Outside) > 1 || len(m.Media) > 0 {
		sound = "The sound of " + words.Count(len(m.Outside), "item")
	}
	switch {
	case first == "":
		return "It names no recording, so it opens without sound."
	case (catalog.Resource{Location: first}).OnWeb():
		return sound + " is on the web, and is fetched only if the listener agrees."
	}
	return sound + " is a file on the instructor’s computer (" + Label(first[strings.LastIndexAny(first, `/\`)+1:]) + "), which students will not have."
}

// Without leaves out the bookmarks and playlist items that name a hidden record.
func (d Document) Without(hidden func(catalog.ID) bool) Document {
	if d.Playlist != nil {
		d.Playlist = d.Playlist.Clone()
		d.Playlist.Items = slices.DeleteFunc(d.Playlist.Items, func(item playlist.Item) bool {
			return catalog.ID(item.Media).Type() != "" && hidden(catalog.ID(item.Media))
		})
	} else if d.Bookmarks != nil {
		var gone []bookmarks.ID
		for node := range d.Bookmarks.All() {
			if node.Bookmark != nil && slices.ContainsFunc(node.Bookmark.Records(), func(id v2x.ID) bool { return hidden(catalog.ID(id)) }) {
				gone = append(gone, node.ID)
			}
		}
		d.Bookmarks = d.Bookmarks.Remove(gone...)
	}
	return d
}
