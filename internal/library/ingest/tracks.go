package ingest

import (
	"cmp"
	"reflect"
	"slices"
	"strconv"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/distinct"
)

// follow fills what a file's tags lack from its part of a CUE sheet.
func (m *Member) follow(sheet *api.Sheet) {
	if sheet == nil || m.File.Format.DocumentType() != catalog.Sound || !sheet.Fits(m.File.Extent) {
		return
	}
	t := &m.Tags
	m.Tracks = sheet.Tracks
	t.Album, t.Year, t.Disc = cmp.Or(t.Album, sheet.Title), cmp.Or(t.Year, sheet.Year), cmp.Or(t.Disc, sheet.Disc)
	t.Track, t.AlbumArtists = cmp.Or(t.Track, m.Tracks[0].Number), including(t.AlbumArtists, sheet.Performer)
	for _, track := range m.Tracks {
		t.Artists, t.Composers = including(t.Artists, track.Performer), including(t.Composers, cmp.Or(track.Composer, sheet.Composer))
	}
	if len(m.Tracks) == 1 {
		t.Title, t.ISRC = cmp.Or(t.Title, m.Tracks[0].Title), cmp.Or(t.ISRC, m.Tracks[0].ISRC)
	}
}

func including(names []string, name string) []string {
	return distinct.Append(slices.Clip(names), name)
}

// tracks gives the chunks of a sound file. They cover it, so that no sound is out of reach.
func (m Member) tracks(media catalog.ID) []track {
	if len(m.Tracks) < 2 {
		whole := catalog.Part{Label: m.label(), ISRC: m.Tags.ISRC, Interval: &catalog.Interval{Media: media, End: m.File.Extent}}
		return []track{newTrack(whole, m.Tags)}
	}
	tracks := make([]track, len(m.Tracks))
	for i, listed := range m.Tracks {
		interval := &catalog.Interval{Media: media, End: m.File.Extent}
		if i > 0 {
			interval.Begin, tracks[i-1].Interval.End = listed.Begin, listed.Begin
		}
		tracks[i] = titledTrack(catalog.Part{Label: cmp.Or(listed.Title, "Track "+strconv.Itoa(listed.Number)), ISRC: listed.ISRC, Interval: interval})
	}
	return tracks
}

// revised gives g with what next, whose files it holds, newly says of them: a CUE sheet,
// or text in a code page that the user chose. It gives nil if there is nothing new.
func (g *Group) revised(next *Group) *Group {
	revised := g.clone()
	for _, member := range next.Members {
		old := &revised.Members[slices.IndexFunc(g.Members, func(m Member) bool { return m.File.Imported() == member.File.Imported() })]
		// An embedded sheet does not undo one that came beside the file, unless its letters are being corrected.
		listed := member.withSheet || member.Tracks != nil && member.Encoding != ""
		if (listed || old.Tracks == nil) && (member.Encoding != "" || member.Tracks != nil && old.Encoding == "") {
			old.Tags, old.Tracks = member.Tags, member.Tracks
			old.Encoding = member.Encoding
		}
	}
	if slices.EqualFunc(g.Members, revised.Members, func(a, b Member) bool {
		return reflect.DeepEqual(a.Tags, b.Tags) && slices.Equal(a.Tracks, b.Tracks)
	}) {
		return nil
	}
	if next.Album != "" {
		revised.Title, revised.Album = next.Title, next.Album
	}
	revised.sort()
	return revised
}
