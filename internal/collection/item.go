package collection

import (
	"errors"
	"fmt"
	"strings"

	"reprise/internal/catalog"
	"reprise/v2x"
)

// MaxItems is the most that a collection holds.
const MaxItems = 5000

// ItemID numbers an item within its collection, wherever it is moved. None is used twice.
type ItemID int

// ItemKind says which window opens an item.
type ItemKind string

// The kinds of item.
const (
	Recording ItemKind = "recording"
	Score     ItemKind = "score"
	// Opus is a recording and a score together.
	Opus ItemKind = "opus"
	// Record is a container with nothing to hear or see.
	Record    ItemKind = "record"
	Timeline  ItemKind = "timeline"
	Bookmarks ItemKind = "bookmarks"
	Playlist  ItemKind = "playlist"
	// Unavailable keeps the place of an item whose music has been deleted or withdrawn. Only those who fill the collection see it.
	Unavailable ItemKind = "unavailable"
)

// HasFile reports whether items of the kind are kept as a File.
func (k ItemKind) HasFile() bool { return k == Timeline || k == Bookmarks || k == Playlist }

// Wording is all that can be changed of an item.
type Wording struct {
	// Heading, such as a week, is shown once above neighbours that share it.
	Heading string `json:"heading,omitempty"`
	Label   string `json:"label,omitempty"`
	Note    string `json:"note,omitempty"`
}

// Tidy cleans the text, or says which is too long.
func (w *Wording) Tidy() error {
	lines := strings.Split(strings.ReplaceAll(w.Note, "\r\n", "\n"), "\n")
	for i, text := range lines {
		lines[i] = catalog.CleanLine(text)
	}
	*w = Wording{catalog.CleanLine(w.Heading), catalog.CleanLine(w.Label), strings.TrimSpace(strings.Join(lines, "\n"))}
	return firstOf(within("a heading", w.Heading, longestLine), within("a label", w.Label, longestLine), within("a note", w.Note, longestNote))
}

// Label makes a title from elsewhere, of any length, fit to be one.
func Label(title string) string {
	if letters := []rune(catalog.CleanLine(title)); len(letters) > longestLine {
		return string(letters[:longestLine-1]) + "…"
	}
	return catalog.CleanLine(title)
}

// Item is a whole container, a passage or a file. The library sets all but its Wording.
type Item struct {
	ID ItemID `json:"id"`
	Wording
	Kind      ItemKind   `json:"kind,omitempty"`
	Container catalog.ID `json:"container,omitempty"`
	// Link is a passage's v2x command, as a reprise: link.
	Link string `json:"link,omitempty"`
	// Source names the recordings and scores that it is from.
	Source string `json:"source,omitempty"`
	// Caveat says what of it a student will not get.
	Caveat string `json:"caveat,omitempty"`
}

// Command gives what opens a recording, a score or a passage, or nil for any other item.
func (i Item) Command() v2x.Command {
	whole := v2x.ContainerRef{ID: v2x.ID(i.Container)}
	switch {
	case i.Link != "":
		if command, err := v2x.ParseLink(i.Link); err == nil {
			return command
		}
	case i.Kind == Recording:
		return v2x.Player{Container: whole}
	case i.Kind == Score:
		return v2x.Viewer{Container: whole}
	}
	return nil
}

// Addition asks for an item. It has one of Container, Link and File. An empty Label takes the title.
type Addition struct {
	Wording
	Container catalog.ID `json:"container,omitempty"`
	Link      string     `json:"link,omitempty"`
	File      *File      `json:"file,omitempty"`
}

// Passage is the Addition of a Player, Viewer or Opus command.
func Passage(label string, command v2x.Command) (Addition, error) {
	link, linkable := v2x.Link("", command)
	if !linkable {
		return Addition{}, errors.New("it is not a place in a recording or score of the library")
	}
	return Addition{Wording: Wording{Label: Label(label)}, Link: link}, nil
}

// Tidy cleans the addition's text, or says why a kind of collection cannot have it.
func (a *Addition) Tidy(into Kind) error {
	given := 0
	for _, has := range []bool{a.Container != "", a.Link != "", a.File != nil} {
		if has {
			given++
		}
	}
	switch {
	case given != 1:
		return errors.New("an item must be one container, one link or one file")
	case a.Container != "" && a.Container.Type() != catalog.TypeContainer:
		return fmt.Errorf("%q is not the ID of a recording or score, which looks like IU/Container/6", a.Container)
	case a.Container == "" && !into.HoldsPassages():
		return fmt.Errorf("a %s holds only whole recordings and scores", into.Noun())
	}
	return a.Wording.Tidy()
}

// HoldsPassages reports whether the kind may hold passages and files, which are nobody's provenance.
func (k Kind) HoldsPassages() bool { return k == Assembled || k == Course }
