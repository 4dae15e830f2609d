package library

import (
	"cmp"
	"slices"

	"reprise/internal/catalog"
	"reprise/internal/recordxml"
)

// inherit keeps what old links rely on, and the dates of files, if the file lacks them.
func inherit(record, before catalog.Record) {
	head := record.Head()
	head.FormerIDs = union(before.Head().FormerIDs, head.FormerIDs)
	inheritSums(record, before)
	switch r := record.(type) {
	case *catalog.Work:
		r.FormerNodes = union(before.(*catalog.Work).FormerNodes, r.FormerNodes)
	case *catalog.MediaObject:
		old := before.(*catalog.MediaObject).Files
		for i := range r.Files {
			file := &r.Files[i]
			if j := slices.IndexFunc(old, func(f catalog.FileInfo) bool { return f.SHA256 == file.SHA256 }); j >= 0 && file.Created.IsZero() {
				file.Created, file.Updated = old[j].Created, cmp.Or(file.Updated, old[j].Updated)
			}
		}
	}
}

// inheritSums keeps the MD5s that the file lacks.
func inheritSums(record, before catalog.Record) {
	known := map[catalog.Digest]string{}
	eachSum(before, func(digest catalog.Digest, sum *string) { known[digest] = *sum })
	eachSum(record, func(digest catalog.Digest, sum *string) { *sum = cmp.Or(*sum, known[digest]) })
}

// keepUnseenRestrictions lets only an export of the present revision lift a restriction.
func keepUnseenRestrictions(entry *recordxml.Entry, before catalog.Record) {
	container, is := entry.Record.(*catalog.Container)
	if !is || isCurrent(container.Head(), before.Head()) {
		return
	}
	for _, kept := range container.KeepRestrictions(before.(*catalog.Container).Rights) {
		entry.Problems = append(entry.Problems, entry.Problem("", "“"+kept.Words()+"” stays; only a new export, edited, can lift it", true))
	}
}

func isCurrent(exported, stored *catalog.Header) bool {
	return exported.Revision == stored.Revision && (exported.Updated.Time.IsZero() || exported.Updated.Time.Equal(stored.Updated.Time))
}

func union[Item comparable](first, second []Item) []Item {
	return slices.Concat(first, slices.DeleteFunc(second, func(item Item) bool { return slices.Contains(first, item) }))
}

// stampImported leaves the stamps of a record that is new here, or is a later revision from elsewhere.
func stampImported(record, before catalog.Record, now catalog.AccessInfo) {
	switch head := record.Head(); {
	case before != nil && head.Revision <= before.Head().Revision:
		head.Revision, head.Created, head.Updated = before.Head().Revision+1, before.Head().Created, now
	case head.Revision == 0:
		head.Revision, head.Created, head.Updated = 1, cmp.Or(head.Created, now), cmp.Or(head.Updated, now)
	}
}
