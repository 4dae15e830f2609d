package ingest

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/words"
)

// Source is an examined file and where it lay.
type Source struct {
	api.ImportFile
	Facts Facts
	// Art is its cover, which the library has kept.
	Art *catalog.Picture
}

// Group is the files of one container, in order. Its JSON is stored in manifests.
type Group struct {
	Title string `json:"title"`
	// Also is another name to find it by: that of its folder, or of its one file.
	Also string `json:"also,omitempty"`
	// Album is the folded album and artist from the tags, if they give an album.
	Album   string   `json:"album,omitempty"`
	Members []Member `json:"members"`
}

// Member is a file in its group.
type Member struct {
	Facts
	// Path is where it lay.
	Path string `json:"path,omitempty"`
	// Disc is from the tags or the folder's name, and 1 if neither tells.
	Disc int `json:"disc"`
	// Tracks are those that a CUE sheet lists in it.
	Tracks []api.Track `json:"tracks,omitempty"`
	// Encoding is the code page that the user chose for its text.
	Encoding string           `json:"encoding,omitempty"`
	Art      *catalog.Picture `json:"art,omitempty"`

	// withSheet says that a CUE sheet came beside it in this import.
	withSheet bool
}

func (g *Group) document() catalog.DocumentType { return g.Members[0].File.Format.DocumentType() }

// groupKey is equal for the files of one container.
type groupKey struct {
	folder   string
	document catalog.DocumentType
	album    string
	// alone is the path of a file that is a container by itself.
	alone string
}

// Groups sorts files into containers: the tracks of an album, the untagged
// tracks of a folder, the page images of a folder, and each PDF.
func Groups(sources []Source) []*Group {
	sources = once(sources)
	var keys []groupKey
	members := map[groupKey][]Member{}
	for _, source := range sources {
		key, member := place(source)
		if members[key] == nil {
			keys = append(keys, key)
		}
		members[key] = append(members[key], member)
	}
	// A track that lost its tags belongs with the one album beside it.
	for _, key := range keys {
		albums := slices.DeleteFunc(slices.Clone(keys), func(k groupKey) bool { return k.folder != key.folder || k.album == "" })
		if key.document == catalog.Sound && key.album == "" && key.alone == "" && len(albums) == 1 {
			members[albums[0]] = append(members[albums[0]], members[key]...)
			delete(members, key)
		}
	}
	joinDiscs(keys, members)
	var groups []*Group
	for _, key := range keys {
		for _, album := range splitArtists(members[key]) {
			for _, copyOfAlbum := range splitFormats(album) {
				groups = append(groups, newGroup(key, copyOfAlbum, naming(key, sources)))
			}
		}
	}
	return groups
}

// once keeps one of a file that was chosen twice, or both by itself and with its folder.
func once(sources []Source) []Source {
	var kept []Source
	index := map[string]int{}
	for _, source := range sources {
		if i, seen := index[source.Path]; seen {
			kept[i].Loose = kept[i].Loose && source.Loose
		} else {
			index[source.Path], kept = len(kept), append(kept, source)
		}
	}
	return kept
}

func place(source Source) (groupKey, Member) {
	member := Member{Facts: source.Facts, Path: source.Path, Disc: 1, Encoding: source.Encoding, Art: source.Art}
	member.follow(cmp.Or(source.Sheet, member.Embedded))
	member.Embedded, member.withSheet = nil, source.Sheet != nil // Tracks has all that is worth storing
	member.File.Name = norm.NFC.String(path.Base(source.Path))
	key := groupKey{folder: path.Dir(source.Path), document: member.File.Format.DocumentType()}
	if key.document == catalog.Score {
		// A DjVu file of several pages is a document, as a PDF is.
		if member.File.Format == catalog.PDF || (source.Loose || member.File.Original != nil) && member.File.Extent > 1 {
			key.alone = source.Path
		}
		return key, member
	}
	albumFolder, folderDisc := cutDisc(discSubtitle.ReplaceAllString(path.Base(key.folder), "$1"))
	if folderDisc > 0 {
		key.folder = path.Join(path.Dir(key.folder), albumFolder)
	}
	album, albumDisc := cutDisc(member.Tags.Album)
	// Rippers that know nothing of sets call every disc number 1.
	tagDisc := member.Tags.Disc
	if tagDisc == 1 {
		tagDisc = 0
	}
	member.Disc = cmp.Or(tagDisc, albumDisc, folderDisc, 1)
	if member.Tags.Album = catalog.CleanLine(album); unknown(album) {
		member.Tags.Album = ""
	}
	if key.album = words.Fold(member.Tags.Album); key.album == "" && source.Loose {
		key.alone = source.Path
	}
	return key, member
}

// unknown recognises what rippers write where they have no name.
func unknown(name string) bool {
	folded := words.Fold(name)
	return strings.HasPrefix(folded, "unknown album") ||
		slices.Contains([]string{"unknown", "unknown artist", "unknown title", "unknown composer", "various", "various artists", "va"}, folded)
}

// sort goes by track number where the numbers can be trusted, and else by name.
func (g *Group) sort() {
	slices.SortStableFunc(g.Members, func(a, b Member) int {
		return cmp.Or(cmp.Compare(a.Disc, b.Disc), words.Compare(a.stem(), b.stem()))
	})
	if slices.ContainsFunc(g.Members, func(m Member) bool { return m.Tags.Track == 0 }) || countsAgain(g.Members) {
		return
	}
	slices.SortStableFunc(g.Members, func(a, b Member) int {
		return cmp.Or(cmp.Compare(a.Disc, b.Disc), cmp.Compare(a.Tags.Track, b.Tags.Track))
	})
}

// dropCopies keeps one of a numbered track that lies there under several names.
// A blank page or an untagged silence may be meant twice.
func (g *Group) dropCopies() {
	var kept Group
	for _, member := range g.Members {
		if member.Tags.Track == 0 || !kept.has(member) {
			kept.Members = append(kept.Members, member)
		}
	}
	g.Members = kept.Members
}
