package ingest

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/words"
)

// folderRole says what a folder's name tells about a container made from it.
type folderRole int

const (
	// unrelated is a folder such as Downloads, which the user did not choose.
	unrelated folderRole = iota
	// shared is a chosen folder with several PDFs.
	shared
	// own is a chosen folder with one recording, one score, or one of each.
	own
)

func naming(key groupKey, sources []Source) folderRole {
	role := own
	for _, source := range sources {
		switch sibling := path.Dir(source.Path) == key.folder && source.Facts.File.Format.DocumentType() == key.document; {
		case sibling && source.Loose:
			return unrelated
		case sibling && key.alone != "" && source.Path != key.alone:
			role = shared
		}
	}
	return role
}

func newGroup(key groupKey, members []Member, role folderRole) *Group {
	group, folder := &Group{Members: members}, readable(path.Base(key.folder))
	group.sort()
	group.dropCopies()
	members = group.Members
	switch first, tagged := members[0], slices.IndexFunc(members, func(m Member) bool { return m.Tags.Album != "" }); {
	case tagged >= 0:
		found := members[tagged].Tags
		artists := found.AlbumArtists
		if len(artists) == 0 {
			artists = found.Artists
		}
		group.Title, group.Album = found.Album, key.album+"/"+words.Fold(strings.Join(artists, " "))
	case len(members) > 1:
		group.Title = folder
	case role == unrelated:
		group.Title = first.label()
	case role == shared, first.Tags.Title != "":
		group.Title, group.Also = first.label(), folder
	default:
		group.Title, group.Also = folder, first.label()
	}
	return group
}

func (m Member) stem() string {
	return cmp.Or(strings.TrimSpace(strings.TrimSuffix(m.File.Name, path.Ext(m.File.Name))), m.File.Name)
}

func (m Member) label() string { return cmp.Or(catalog.CleanLine(m.Tags.Title), readable(m.stem())) }

func readable(name string) string {
	return cmp.Or(strings.Join(strings.Fields(strings.ReplaceAll(catalog.CleanLine(name), "_", " ")), " "), "Untitled")
}
