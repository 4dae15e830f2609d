package library

import (
	"context"
	"errors"
	"io/fs"
	"slices"

	"reprise/internal/catalog"
	"reprise/internal/library/files"
	"reprise/internal/library/store"
)

// FaultKind is what is wrong.
type FaultKind string

// The kinds of fault.
const (
	MissingFile    FaultKind = "missing"
	DamagedFile    FaultKind = "damaged"
	UnreadableFile FaultKind = "unreadable"
	// Misdescribed is a file that has its SHA-256, but not the MD5 or size that a record gives it.
	Misdescribed     FaultKind = "misdescribed"
	UnreadableRecord FaultKind = "unreadable-record"
	DamagedDatabase  FaultKind = "damaged-database"
)

// Fault is something that a library or a backup has lost.
type Fault struct {
	Kind   FaultKind      `json:"kind"`
	SHA256 catalog.Digest `json:"sha256,omitempty"`
	// Path is within the library's folder or bucket. Name is what the file was called when it was imported.
	Path    string          `json:"path,omitempty"`
	Name    string          `json:"name,omitempty"`
	Use     catalog.FileUse `json:"use,omitempty"`
	Detail  string          `json:"detail,omitempty"`
	Records []Named         `json:"records,omitempty"`
}

// Named is a record, as a report names it.
type Named struct {
	ID    catalog.ID `json:"id"`
	Title string     `json:"title,omitempty"`
}

// Progress is told how many bytes of how many have been dealt with.
type Progress func(done, total int64)

// mention is what one record says of a file.
type mention struct {
	files.Sums
	name   string
	use    catalog.FileUse
	record catalog.ID
}

func mentions(record catalog.Record) (all []mention) {
	switch r := record.(type) {
	case *catalog.Container:
		if r.Cover != nil {
			all = append(all, mention{files.Sums(*r.Cover), "cover", r.Cover.Use(), r.ID})
		}
	case *catalog.MediaObject:
		for _, file := range r.Files {
			if source := file.Original; source != nil {
				all = append(all, mention{files.Sums{SHA256: source.SHA256, MD5: source.MD5, Size: source.Size}, file.Name, catalog.SourceFile, r.ID})
			}
			all = append(all, mention{files.Sums{SHA256: file.SHA256, MD5: file.MD5, Size: file.Size}, file.Name, file.Use(), r.ID})
		}
	}
	return slices.DeleteFunc(all, func(m mention) bool { return m.SHA256 == "" })
}

// inventory is every file that a store names, at one moment.
type inventory struct {
	records    int
	bytes      int64
	digests    []catalog.Digest
	mentions   map[catalog.Digest][]mention
	unreadable []Fault
}

// takeInventory reads every record itself, and trusts no index.
func takeInventory(ctx context.Context, records *store.Store) (*inventory, error) {
	v := &inventory{mentions: map[catalog.Digest][]mention{}}
	return v, records.ViewSlowly(ctx, func(tx *store.Tx) error {
		_, next, err := tx.ExportIDs(nil)
		for err == nil {
			var ids []catalog.ID
			if ids, err = next(); len(ids) == 0 {
				break
			}
			for i := 0; i < len(ids) && err == nil; i++ {
				err = v.take(tx, ids[i])
			}
			tx.Forget()
		}
		return err
	})
}

func (v *inventory) take(tx *store.Tx, id catalog.ID) error {
	v.records++
	record, err := tx.Get(id)
	if errors.Is(err, store.ErrDamaged) {
		v.unreadable = append(v.unreadable, Fault{Kind: UnreadableRecord, Detail: err.Error(), Records: []Named{{ID: id}}})
		return nil
	}
	for _, m := range mentions(record) {
		if v.mentions[m.SHA256] == nil {
			v.digests, v.bytes = append(v.digests, m.SHA256), v.bytes+m.Size
		}
		v.mentions[m.SHA256] = append(v.mentions[m.SHA256], m)
	}
	return err
}

// each visits every file, and gives the faults that visit finds, each with the records that it touches.
func (v *inventory) each(ctx context.Context, records *store.Store, progress Progress, visit func(catalog.Digest) (*Fault, error)) ([]Fault, error) {
	faults, done := []Fault{}, int64(0)
	for _, digest := range v.digests {
		progress(done, v.bytes)
		fault, err := visit(digest)
		if err = errors.Join(err, ctx.Err()); err != nil {
			return nil, err
		}
		first := v.mentions[digest][0]
		if done += first.Size; fault != nil {
			fault.SHA256, fault.Path, fault.Name, fault.Use = digest, files.Path(digest), first.name, first.use
			faults = append(faults, *fault)
		}
	}
	progress(done, v.bytes)
	return faults, records.View(ctx, func(tx *store.Tx) error {
		for i := range faults {
			if err := v.attribute(tx, &faults[i]); err != nil {
				return err
			}
		}
		return nil
	})
}

func (v *inventory) attribute(tx *store.Tx, fault *Fault) error {
	for _, m := range v.mentions[fault.SHA256] {
		containers, err := tx.Referrers(catalog.TypeContainer, m.record)
		if err != nil {
			return err
		}
		for _, id := range append(containers, m.record) {
			named := Named{ID: id}
			if record, err := tx.Get(id); err == nil { // else it is a fault of its own, or has been deleted since
				named.Title = record.Heading()
			}
			if !slices.Contains(fault.Records, named) {
				fault.Records = append(fault.Records, named)
			}
		}
	}
	return nil
}

// faultOf tells a file that could not be read or copied from a failure of the whole work.
func faultOf(err error) (*Fault, error) {
	switch {
	case !errors.As(err, new(*files.SourceError)):
		return nil, err
	case errors.Is(err, fs.ErrNotExist):
		return &Fault{Kind: MissingFile}, nil
	case errors.Is(err, files.ErrDamaged):
		return &Fault{Kind: DamagedFile, Detail: files.ErrDamaged.Error()}, nil
	}
	return &Fault{Kind: UnreadableFile, Detail: err.Error()}, nil
}
