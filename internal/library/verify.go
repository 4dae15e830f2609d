package library

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/library/files"
	"reprise/internal/library/store"
	"reprise/internal/words"
)

// Report is what a verification, a backup or a restore met with.
type Report struct {
	Records int   `json:"records"`
	Files   int   `json:"files"`
	Bytes   int64 `json:"bytes"`
	// Copied counts the files that were written: to a backup, or from one.
	Copied int     `json:"copied"`
	Faults []Fault `json:"faults"`
	// Strays are files that no record has. They are no fault.
	Strays []files.Listed `json:"strays,omitempty"`
	// NotLogged is why the library's log could not be told.
	NotLogged error `json:"-"`
}

func (v *inventory) report() Report {
	return Report{Records: v.records, Files: len(v.digests), Bytes: v.bytes}
}

// Summary gives the counts in a line.
func (r Report) Summary() string {
	return strings.Join([]string{words.Count(r.Records, "record"), words.Count(r.Files, "file"), words.Count(len(r.Faults), "fault")}, ", ")
}

// note logs a report. A library whose disk is full can still be verified and backed up.
func (l *Library) note(ctx context.Context, action api.Action, report *Report) {
	report.NotLogged = l.update(ctx, func(tx *store.Tx) error {
		for _, fault := range report.Faults {
			for _, record := range fault.Records {
				if err := tx.Log(action, string(record.ID), words.Line(string(fault.Kind), fault.Path)); err != nil {
					return err
				}
			}
		}
		return tx.Log(action, "library", report.Summary())
	})
}

// existing refuses a folder that has no library, where Open would make one.
func existing(folder string) (Storage, error) {
	storage, err := ReadStorage(folder)
	if err == nil && storage.Database == "" {
		if _, err = os.Stat(filepath.Join(folder, databaseFile)); err != nil {
			err = fmt.Errorf("there is no library in %s: %w", folder, err)
		}
	}
	return storage, err
}

// Verify reads every record and file of the library in a folder, which may be in use.
// Unless backup is empty, a file that is missing or damaged is first replaced from the backup there.
func Verify(ctx context.Context, folder, backup string, progress Progress) (Report, error) {
	storage, err := existing(folder)
	if err != nil {
		return Report{}, err
	}
	var spare *files.Shelf
	if backup != "" {
		if _, err := readManifest(backup); err != nil {
			return Report{}, err
		}
		spare = files.At(backup)
	}
	if storage.Database == "" {
		// What a damaged database says of files cannot be trusted, and writing to it could make it worse.
		if faults, err := databaseFaults(ctx, filepath.Join(folder, databaseFile)); err != nil || len(faults) > 0 {
			return Report{Faults: faults}, err
		}
	}
	l, err := Open(ctx, folder)
	if err != nil {
		return Report{}, err
	}
	report, err := l.verifyAll(ctx, spare, progress)
	if err == nil {
		l.note(ctx, api.Verified, &report)
	}
	return report, errors.Join(err, l.Close())
}

func databaseFaults(ctx context.Context, path string) (faults []Fault, err error) {
	damage, err := store.Damage(ctx, path)
	if len(damage) > 0 {
		faults = []Fault{{Kind: DamagedDatabase, Path: databaseFile, Detail: strings.Join(damage, "; ")}}
	}
	return faults, err
}

func (l *Library) verifyAll(ctx context.Context, spare *files.Shelf, progress Progress) (Report, error) {
	shelved, err := l.shelf.List(ctx) // first, so that a later import's files are not taken for strays
	if err != nil {
		return Report{}, err
	}
	v, err := takeInventory(ctx, l.store)
	if err != nil {
		return Report{}, err
	}
	report := v.report()
	for _, file := range shelved {
		if v.mentions[file.SHA256] == nil && len(v.unreadable) == 0 { // an unreadable record may have it
			report.Strays = append(report.Strays, file)
		}
	}
	report.Faults, err = v.each(ctx, l.store, progress, func(digest catalog.Digest) (*Fault, error) {
		fault, err := v.check(ctx, l.shelf, digest)
		if fault == nil || fault.Kind == Misdescribed || spare == nil {
			return fault, err
		}
		if lacking, err := faultOf(l.shelf.Copy(ctx, spare, digest)); lacking != nil || err != nil {
			return fault, err
		}
		report.Copied++
		return v.check(ctx, l.shelf, digest)
	})
	report.Faults = append(report.Faults, v.unreadable...)
	return report, err
}

// check reads a file, and compares it with all that the records say of it.
func (v *inventory) check(ctx context.Context, shelf *files.Shelf, digest catalog.Digest) (*Fault, error) {
	found, err := shelf.Measure(ctx, digest)
	if err != nil && files.FileAtFault(ctx, err) {
		err = &files.SourceError{Err: err}
	}
	if err != nil {
		return faultOf(err)
	}
	for _, m := range v.mentions[digest] {
		var detail string
		switch {
		case found.Size != m.Size:
			detail = fmt.Sprintf("it has %s, and %s says %d", words.Count(found.Size, "byte"), m.record, m.Size)
		case found.SHA256 != digest:
			detail = files.ErrDamaged.Error()
		case m.MD5 != "" && !strings.EqualFold(m.MD5, found.MD5):
			detail = fmt.Sprintf("its MD5 is %s, and %s says %s", found.MD5, m.record, m.MD5)
		default:
			continue
		}
		if found.SHA256 == digest {
			return &Fault{Kind: Misdescribed, Detail: detail}, nil
		}
		return &Fault{Kind: DamagedFile, Detail: detail}, nil
	}
	return nil, nil
}
