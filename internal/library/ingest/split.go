package ingest

import (
	"slices"
	"strings"

	"reprise/internal/words"
)

// splitArtists parts albums of one title that share a folder. Taggers also vary the
// album artist within an album, so it takes two claims to the same track number.
func splitArtists(members []Member) [][]Member {
	if len(members) == 0 || members[0].Tags.Album == "" || !anyPair(members, members, rivals) {
		return [][]Member{members}
	}
	first, others := partition(members, Member.albumArtist)
	return append([][]Member{first}, splitArtists(others)...)
}

func rivals(m, n Member) bool {
	return m.Tags.Track > 0 && m.sameTrack(n) && len(m.Tags.AlbumArtists) > 0 && len(n.Tags.AlbumArtists) > 0 &&
		m.albumArtist() != n.albumArtist()
}

func (m Member) albumArtist() string { return words.Fold(strings.Join(m.Tags.AlbumArtists, " ")) }

// splitFormats parts an album that a folder holds twice, say as FLAC and as MP3.
// Either copy may lack a few tracks.
func splitFormats(members []Member) [][]Member {
	if len(members) == 0 {
		return nil
	}
	first, others := partition(members, Member.format)
	doubled := 0
	for _, other := range others {
		if slices.ContainsFunc(first, func(m Member) bool { return m.Disc == other.Disc && m.stem() == other.stem() }) {
			doubled++
		}
	}
	if 2*doubled <= min(len(first), len(others)) {
		return [][]Member{members}
	}
	return append([][]Member{first}, splitFormats(others)...)
}

// format is that of the file as it lay.
func (m Member) format() string {
	if m.File.Original != nil {
		return m.File.Original.Format
	}
	return string(m.File.Format)
}

// partition gives the members that are like the first in some trait, and the rest.
func partition(members []Member, trait func(Member) string) (like, unlike []Member) {
	for _, member := range members {
		if trait(member) == trait(members[0]) {
			like = append(like, member)
		} else {
			unlike = append(unlike, member)
		}
	}
	return like, unlike
}
