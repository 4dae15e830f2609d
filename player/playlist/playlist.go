// Package playlist reads and writes Variations playlists (.v2p), versions 1 and 2.
//
// Whatever a file holds beyond this model, such as drill settings, comments and
// unknown elements, travels unseen with the Playlist, Item or Bookmark that it
// belongs to, and is written back. So Items may be moved, added and removed as
// in any slice.
package playlist

import (
	"slices"
	"time"
)

// MediaID identifies a media object, such as IU/MediaObject/18451.
type MediaID string

// Offsets are in milliseconds.
type (
	// MediaOffset counts from the start of a media object.
	MediaOffset int64
	// ItemOffset counts from the start of an item.
	ItemOffset int64
)

// Playlist is a list of stretches of recordings. The zero Playlist is an empty one.
type Playlist struct {
	Title string
	Items []Item

	origin *origin
}

// Item is the half-open stretch [Begin, End) of a media object. The file calls it a Chunk.
type Item struct {
	Label      string
	Media      MediaID
	Begin, End MediaOffset
	// Work, Composer and Date are what a drill asks for.
	Work, Composer, Date string
	Bookmarks            []Bookmark

	origin *itemOrigin
}

// Bookmark is a named moment of an item. One past the end of its item is written
// at the item's last moment, unless that item is the last.
type Bookmark struct {
	Name, Annotation string
	Offset           ItemOffset

	origin *bookmarkOrigin
}

// Length gives how long the item lasts.
func (i Item) Length() ItemOffset { return ItemOffset(i.End - i.Begin) }

// Clone gives a copy that can be changed without changing p.
func (p *Playlist) Clone() *Playlist {
	clone := *p
	clone.Items = slices.Clone(p.Items)
	for i := range clone.Items {
		clone.Items[i].Bookmarks = slices.Clone(clone.Items[i].Bookmarks)
	}
	return &clone
}

// ExcerptLength gives the length of excerpt that the file suggests for a drill, or 0.
func (p *Playlist) ExcerptLength() time.Duration {
	if p.origin == nil {
		return 0
	}
	return p.origin.excerpt
}
