package library

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"time"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/library/files"
	"reprise/internal/library/store"
)

// BackupOptions are the choices of Backup.
type BackupOptions struct {
	// Recheck has the files of earlier backups read again, and replaced if damaged. Otherwise only their sizes are checked.
	Recheck  bool
	Progress Progress
}

// Backup copies the library in a folder, which may be in use, as it is at one moment. An earlier
// backup in the same place is whole until this one is. The report's faults are the library's own:
// files that it has lost, and that no earlier backup had.
func Backup(ctx context.Context, folder, backup string, options BackupOptions) (Report, error) {
	if _, err := existing(folder); err != nil {
		return Report{}, err
	}
	l, err := Open(ctx, folder)
	if err != nil {
		return Report{}, err
	}
	report, err := l.backUp(ctx, backup, options)
	if err == nil {
		l.note(ctx, api.BackedUp, &report)
	}
	return report, errors.Join(err, l.Close())
}

func (l *Library) backUp(ctx context.Context, backup string, options BackupOptions) (report Report, err error) {
	lock, err := claimBackup(backup)
	if err != nil {
		return report, err
	}
	defer func() { _ = lock.Close() }()
	m := manifest{Format: backupFormat, Time: time.Now().UTC().Truncate(time.Second), Snapshot: snapshotPrefix + rand.Text()[:8] + ".db"}
	if m.Library, err = l.identity(ctx); err != nil {
		return report, err
	}
	if earlier, err := readManifest(backup); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return report, err
	} else if earlier.Library != "" && earlier.Library != m.Library {
		return report, fmt.Errorf("%s holds the backup of another library", backup)
	}
	dropSnapshots(backup)
	defer dropSnapshots(backup)

	// A file is kept before a record names it, and is never removed, so all that the snapshot names can be had.
	path := filepath.Join(backup, m.Snapshot)
	if err := l.store.Snapshot(ctx, path); err != nil {
		return report, fmt.Errorf("the library's database cannot be copied: %w", err)
	}
	if faults, err := databaseFaults(ctx, path); err != nil {
		return report, err
	} else if len(faults) > 0 {
		return report, unfit(faults[0])
	}
	snapshot, err := store.Open(ctx, path)
	if err != nil {
		return report, err
	}
	report, err = l.copyFiles(ctx, snapshot, backup, options)
	if err = errors.Join(err, snapshot.Close()); err != nil {
		return report, err
	}
	for _, fault := range report.Faults {
		m.Lacking = append(m.Lacking, fault.SHA256)
	}
	if m.Sums, err = sealed(ctx, path); err != nil {
		return report, err
	}
	return report, m.write(backup)
}

func unfit(fault Fault) error {
	return fmt.Errorf("the library's database is damaged, and would spoil the backup; run reprisectl verify (%s)", fault.Detail)
}

// identity tells this library, and those restored from it, from any other. It is empty if there is no room to give it one.
func (l *Library) identity(ctx context.Context) (identity string, err error) {
	const setting store.Setting = "identity"
	if err := l.store.View(ctx, func(tx *store.Tx) error {
		identity, err = tx.Setting(setting)
		return err
	}); err != nil || identity != "" {
		return identity, err
	}
	err = l.store.Update(ctx, func(tx *store.Tx) error {
		identity, _, err = tx.Settle(setting, rand.Text())
		return err
	})
	if IsFull(err) {
		return "", nil
	}
	return identity, err
}

func (l *Library) copyFiles(ctx context.Context, snapshot *store.Store, backup string, options BackupOptions) (Report, error) {
	v, err := takeInventory(ctx, snapshot)
	if err != nil {
		return Report{}, err
	} else if len(v.unreadable) > 0 {
		return Report{}, unfit(v.unreadable[0])
	}
	shelf, err := files.Open(ctx, backup, nil)
	if err != nil {
		return Report{}, err
	}
	report := v.report()
	report.Faults, err = v.each(ctx, snapshot, options.Progress, func(digest catalog.Digest) (*Fault, error) {
		if size, err := shelf.Size(ctx, digest); err == nil && (!options.Recheck && size == v.mentions[digest][0].Size || shelf.Intact(ctx, digest)) {
			return nil, nil
		}
		err := shelf.Copy(ctx, l.shelf, digest)
		if err == nil {
			report.Copied++
		}
		return faultOf(err)
	})
	return report, err
}
