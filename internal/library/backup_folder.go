package library

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/gofrs/flock"

	"reprise/internal/atomicfile"
	"reprise/internal/catalog"
	"reprise/internal/library/files"
)

// A backup is a shelf, a snapshot, and a manifest that names the snapshot. Replacing the manifest
// is the one step that makes a new backup the present one. The snapshot is not called library.db,
// so that nothing takes the backup for a library and changes it.
const (
	manifestFile   = "backup.json"
	backupLock     = "backup.lock"
	snapshotPrefix = "records-"
	backupFormat   = 1
)

type manifest struct {
	Format  int       `json:"format"`
	Library string    `json:"library"`
	Time    time.Time `json:"time"`
	// Snapshot is the name of the database's file, and Sums are its sums.
	Snapshot string `json:"snapshot"`
	files.Sums
	// Lacking are the files that the library itself had lost.
	Lacking []catalog.Digest `json:"lacking,omitempty"`
}

func readManifest(backup string) (m manifest, err error) {
	document, err := os.ReadFile(filepath.Join(backup, manifestFile))
	if errors.Is(err, fs.ErrNotExist) {
		return m, fmt.Errorf("there is no finished backup in %s: %w", backup, err)
	} else if err != nil {
		return m, err
	}
	err = json.Unmarshal(bytes.TrimPrefix(document, []byte("\ufeff")), &m) // as Notepad may have saved it
	switch {
	case m.Format > backupFormat:
		return m, fmt.Errorf("the backup in %s has format %d and this Reprise reads up to %d; install a newer Reprise", backup, m.Format, backupFormat)
	case err != nil:
		return m, fmt.Errorf("%s is damaged: %w", filepath.Join(backup, manifestFile), err)
	case !strings.HasPrefix(m.Snapshot, snapshotPrefix), filepath.Base(m.Snapshot) != m.Snapshot, !m.SHA256.Valid():
		return m, fmt.Errorf("%s is damaged, or is not of a Reprise backup", filepath.Join(backup, manifestFile))
	}
	return m, nil
}

func (m manifest) write(backup string) error {
	return atomicfile.Write(filepath.Join(backup, manifestFile), func(file *os.File) error {
		_ = file.Chmod(0o600) // some file systems have no permissions
		encoder := json.NewEncoder(file)
		encoder.SetIndent("", "  ")
		return encoder.Encode(m)
	})
}

// claimBackup makes or takes a backup's folder, and keeps other backups out of it until the lock is closed.
func claimBackup(backup string) (*flock.Flock, error) {
	if err := files.MakeFolder(backup); err != nil {
		return nil, err
	}
	entries, err := os.ReadDir(backup)
	if err != nil {
		return nil, err
	}
	ours := slices.ContainsFunc(entries, func(e fs.DirEntry) bool { return e.Name() == backupLock })
	if m, err := readManifest(backup); m.Format > backupFormat {
		return nil, err
	} else if err != nil && !ours && slices.ContainsFunc(entries, func(e fs.DirEntry) bool {
		return !strings.HasPrefix(e.Name(), ".") && e.Name() != "lost+found" // as on a new disk
	}) {
		return nil, fmt.Errorf("%s holds other files; name an empty or new folder, or that of an earlier backup", backup)
	}
	_ = os.Chmod(backup, 0o700) // all within it is private anyway
	lock := flock.New(filepath.Join(backup, backupLock))
	if alone, err := lock.TryLock(); err != nil {
		return nil, err
	} else if !alone {
		return nil, fmt.Errorf("another backup to %s is under way", backup)
	}
	return lock, nil
}

// dropSnapshots removes those that the manifest does not name, and their side files.
func dropSnapshots(backup string) {
	present, err := readManifest(backup)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return
	}
	entries, _ := os.ReadDir(backup) // they only waste space
	for _, entry := range entries {
		if strings.HasPrefix(entry.Name(), snapshotPrefix) && entry.Name() != present.Snapshot {
			_ = os.Remove(filepath.Join(backup, entry.Name()))
		}
	}
}

// sealed syncs a database that has been closed, and gives its sums.
func sealed(ctx context.Context, path string) (files.Sums, error) {
	if _, err := os.Stat(path + "-wal"); err == nil {
		return files.Sums{}, fmt.Errorf("%s could not be written to its end; is the disk full?", path)
	}
	file, err := os.OpenFile(path, os.O_RDWR, 0)
	if err != nil {
		return files.Sums{}, err
	}
	sums, err := files.Sum(ctx, file)
	return sums, errors.Join(err, file.Sync(), file.Close())
}
