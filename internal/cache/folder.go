// Package cache keeps files that can be had again: downloads, and what is made from local files.
package cache

import (
	"crypto/rand"
	"encoding/hex"
	"os"
	"path/filepath"
	"time"

	"github.com/adrg/xdg"
)

// Folder is one kind of cached file.
type Folder string

// The folders.
const (
	Peaks     Folder = "peaks"
	Downloads Folder = "downloads"
	// Copies are the playable forms of files that are not in a library.
	Copies Folder = "copies"
)

// Unused is how long a cached file is kept without being used: about a term.
const Unused = 120 * 24 * time.Hour

// life is short for copies, which are large and soon made again.
func (c Folder) life() time.Duration {
	if c == Copies {
		return 7 * 24 * time.Hour
	}
	return Unused
}

// Dir gives where the folder is.
func (c Folder) Dir() string { return filepath.Join(xdg.CacheHome, "reprise", string(c)) }

// Path gives the place of the file with a key.
func (c Folder) Path(digest []byte) string {
	return filepath.Join(c.Dir(), hex.EncodeToString(digest))
}

// Prepare makes room for a new file.
func (c Folder) Prepare() error {
	entries, _ := os.ReadDir(c.Dir()) // there are none the first time
	for _, entry := range entries {
		if info, err := entry.Info(); err == nil && time.Since(info.ModTime()) > c.life() {
			_ = os.Remove(filepath.Join(c.Dir(), entry.Name())) // it only wastes space
		}
	}
	return os.MkdirAll(c.Dir(), 0o700)
}

// Touch notes that a cached file was of use. If that fails, it is only dropped sooner.
func Touch(path string) { _ = os.Chtimes(path, time.Time{}, time.Now()) }

// Make gives the path of the file with a key, and has write make it unless it is there.
func (c Folder) Make(digest []byte, write func(path string) error) (string, error) {
	path := c.Path(digest)
	if _, err := os.Stat(path); err == nil {
		Touch(path)
		return path, nil
	}
	if err := c.Prepare(); err != nil {
		return "", err
	}
	partial := path + "-" + rand.Text()
	defer func() { _ = os.Remove(partial) }()
	if err := write(partial); err != nil {
		return "", err
	}
	return path, os.Rename(partial, path)
}
