package library

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/gofrs/flock"

	"reprise/internal/api"
	"reprise/internal/atomicfile"
	"reprise/internal/catalog"
	"reprise/internal/library/files"
	"reprise/internal/library/store"
)

// RestoreOptions are the choices of RestoreBackup.
type RestoreOptions struct {
	// DespiteFaults restores a backup that has lost files, without them.
	DespiteFaults bool
	Progress      Progress
}

// ErrBackupFaulty is the error for a backup that has lost files. The report names them.
var ErrBackupFaulty = errors.New("the backup has lost files")

// restoring is the folder, in the library's, where its database waits until all else is in place.
const restoring = "restoring"

// RestoreBackup makes a library of a backup, in a folder that has none. Intact media that are in the folder
// already stay. There is a library only once all is there, and nobody is signed in to it.
func RestoreBackup(ctx context.Context, backup, folder string, options RestoreOptions) (report Report, err error) {
	m, err := readManifest(backup)
	if err != nil {
		return report, err
	}
	storage, err := vacant(folder)
	if err != nil {
		return report, err
	}
	made := pathsNotYetMade(folder, "media", "incoming", "incoming.lock", ".")
	stage := filepath.Join(folder, restoring)
	if err := files.MakeFolder(stage); err != nil {
		return report, err
	}
	lock := flock.New(filepath.Join(stage, "lock"))
	if alone, err := lock.TryLock(); err != nil || !alone {
		return report, errors.Join(fmt.Errorf("another restore to %s may be under way", folder), err)
	}
	defer func() {
		_, _ = lock.Close(), os.RemoveAll(stage)
		if _, taken := vacant(folder); err != nil && taken == nil {
			for _, path := range made {
				_ = os.RemoveAll(path)
			}
		}
	}()
	path := filepath.Join(stage, databaseFile)
	if err := m.copySnapshot(ctx, backup, path); err != nil {
		return report, err
	}
	shelf, err := files.Open(ctx, folder, storage.Media)
	if err != nil {
		return report, err
	}
	records, err := store.Open(ctx, path)
	if err != nil {
		return report, fmt.Errorf("the backup's database cannot be opened: %w", err)
	}
	l := &Library{folder: folder, store: records, shelf: shelf}
	report, err = l.takeBack(ctx, m, files.At(backup), options)
	if err = errors.Join(err, records.Close()); err != nil {
		return report, err
	}
	if _, err := sealed(ctx, path); err != nil {
		return report, err
	}
	if _, err := vacant(folder); err != nil {
		return report, err
	}
	return report, atomicfile.Rename(path, filepath.Join(folder, databaseFile))
}

// vacant refuses a folder that has a library, a log that SQLite would play into the new one, or a backup.
func vacant(folder string) (Storage, error) {
	storage, err := ReadStorage(folder)
	if err == nil && storage.Database != "" {
		err = fmt.Errorf("%s has a library already, in the database that its %s names; restore to a new folder", folder, StorageFile)
	}
	for _, taken := range [][2]string{{databaseFile, "a library"}, {databaseFile + "-wal", "part of a library"}, {manifestFile, "a backup"}} {
		if _, missing := os.Lstat(filepath.Join(folder, taken[0])); missing == nil && err == nil {
			err = fmt.Errorf("%s has %s already (%s); restore to a new folder", folder, taken[1], taken[0])
		}
	}
	return storage, err
}

func pathsNotYetMade(folder string, names ...string) (paths []string) {
	for _, name := range names {
		if _, err := os.Lstat(filepath.Join(folder, name)); errors.Is(err, fs.ErrNotExist) {
			paths = append(paths, filepath.Join(folder, name))
		}
	}
	return paths
}

func (m manifest) copySnapshot(ctx context.Context, backup, to string) error {
	source, err := os.Open(filepath.Join(backup, m.Snapshot))
	if err != nil {
		return fmt.Errorf("the backup's database cannot be read: %w", err)
	}
	defer func() { _ = source.Close() }()
	_, _ = os.Remove(to+"-wal"), os.Remove(to+"-shm") // of a restore that died
	target, err := os.OpenFile(to, os.O_WRONLY|os.O_CREATE|os.O_TRUNC, 0o600)
	if err != nil {
		return err
	}
	sums, err := files.Sum(ctx, io.TeeReader(source, target))
	if err = errors.Join(err, target.Close()); err == nil && sums.SHA256 != m.SHA256 {
		err = fmt.Errorf("the backup's database, %s, is damaged: %w", source.Name(), files.ErrDamaged)
	}
	return err
}

func (l *Library) takeBack(ctx context.Context, m manifest, from *files.Shelf, options RestoreOptions) (Report, error) {
	v, err := takeInventory(ctx, l.store)
	if err != nil {
		return Report{}, err
	}
	report := v.report()
	report.Faults, err = v.each(ctx, l.store, options.Progress, func(digest catalog.Digest) (*Fault, error) {
		if l.shelf.Intact(ctx, digest) {
			return nil, nil
		}
		err := l.shelf.Copy(ctx, from, digest)
		if err == nil {
			report.Copied++
		}
		return faultOf(err)
	})
	if err != nil {
		return report, err
	}
	slices.Sort(m.Lacking)
	for i, fault := range report.Faults {
		if _, lacking := slices.BinarySearch(m.Lacking, fault.SHA256); lacking {
			report.Faults[i].Detail = "the library had lost it before the backup"
		} else if !options.DespiteFaults {
			err = ErrBackupFaulty
		}
	}
	if err != nil {
		return report, err
	}
	return report, l.update(ctx, func(tx *store.Tx) error {
		// One that was revoked after the backup would be good again.
		err := tokens.DeleteAll(tx, "")
		return errors.Join(err, tx.Log(api.FromBackup, "library", fmt.Sprintf("as it was at %s: %s", m.Time.Format("2006-01-02 15:04:05 UTC"), report.Summary())))
	})
}
