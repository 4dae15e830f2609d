package ingest

import (
	"path"
	"regexp"
	"slices"
	"strconv"
)

// discSubtitle matches a folder such as "CD2 - Act II".
var discSubtitle = regexp.MustCompile(`(?i)^((?:cd|dis[ck]|disque)[\s_.#-]*\d{1,2})[\s,:_.(\[-].*`)

var discSuffix = regexp.MustCompile(`(?i)^(?:(.*?)[\s,:_.(\[-]+|[(\[])?(?:cd|dis[ck]|disque)[\s_.#-]*(\d{1,2})(?:\s*(?:of|/)\s*\d+)?[)\]]?$`)

// cutDisc splits "Symphonies (Disc 2)" or "CD2". The number is 0 if there is none.
func cutDisc(name string) (rest string, disc int) {
	parts := discSuffix.FindStringSubmatch(name)
	if parts == nil {
		return name, 0
	}
	disc, _ = strconv.Atoi(parts[2]) // the pattern allows only digits
	return parts[1], disc
}

// joinDiscs puts together neighbouring folders of any name, when their tags make
// them different discs of one album.
func joinDiscs(keys []groupKey, members map[groupKey][]Member) {
	for i, key := range keys {
		for _, later := range keys[i+1:] {
			if key.album == "" || key.album != later.album || path.Dir(key.folder) != path.Dir(later.folder) {
				continue
			}
			a, b := members[key], members[later]
			if len(a) > 0 && len(b) > 0 && a[0].albumArtist() == b[0].albumArtist() &&
				!anyPair(a, b, func(m, n Member) bool { return m.Disc == n.Disc }) {
				members[key] = append(a, b...)
				delete(members, later)
			}
		}
	}
}

// countsAgain recognises several discs in one folder that only the file names tell
// apart: in the order of those, the track numbers rise and then begin again at 1.
func countsAgain(byName []Member) bool {
	repeated := false
	for i := 1; i < len(byName); i++ {
		before, member := byName[i-1], byName[i]
		if member.Disc == before.Disc && member.Tags.Track <= before.Tags.Track && member.Tags.Track != 1 {
			return false
		}
		repeated = repeated || slices.ContainsFunc(byName[:i], member.sameTrack)
	}
	return repeated
}

func (m Member) sameTrack(other Member) bool {
	return m.Disc == other.Disc && m.Tags.Track == other.Tags.Track
}

func anyPair(a, b []Member, test func(m, n Member) bool) bool {
	return slices.ContainsFunc(a, func(m Member) bool {
		return slices.ContainsFunc(b, func(n Member) bool { return test(m, n) })
	})
}
