package cache

import (
	"crypto/aes"
	"crypto/cipher"
	"crypto/hmac"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"
)

// Media holds pieces of the recordings and scores of servers.
const Media Folder = "media"

// MediaLimit is the most that Media holds, for all users and servers together.
const MediaLimit = 1 << 30

// Blocks is a folder of Shelves that together stay within a limit. It is safe for concurrent use.
type Blocks struct {
	folder string
	limit  int64

	mu sync.Mutex
	// room is what may be written before the folder is measured again.
	room int64
}

// NewBlocks touches no file yet.
func NewBlocks(folder string, limit int64) *Blocks { return &Blocks{folder: folder, limit: limit} }

// makeRoom removes the blocks that were used longest ago. It needs the lock.
func (b *Blocks) makeRoom(size int64) {
	if b.room -= size; b.room >= 0 {
		return
	}
	type block struct {
		path string
		size int64
		used time.Time
	}
	var blocks []block
	var total int64
	_ = filepath.WalkDir(b.folder, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			if info, err := entry.Info(); err == nil {
				blocks, total = append(blocks, block{path, info.Size(), info.ModTime()}), total+info.Size()
			}
		}
		return nil // what cannot be seen cannot be removed either
	})
	slices.SortFunc(blocks, func(x, y block) int { return x.used.Compare(y.used) })
	// Measuring after each sixteenth also notices what other programs have added.
	b.room = b.limit / 16
	for _, oldest := range blocks {
		if total+size+b.room <= b.limit && time.Since(oldest.used) < Unused {
			break
		}
		if os.Remove(oldest.path) == nil {
			total -= oldest.size
		}
	}
}

// Shelf is one user's blocks from one server. They are sealed with a key that is made from a secret,
// which shows any damage, and makes them useless once the secret has gone. A nil Shelf holds nothing.
type Shelf struct {
	blocks *Blocks
	folder string
	key    []byte
	seal   cipher.AEAD
	// cleared is guarded by the lock of blocks.
	cleared bool
}

// Shelf gives nil if b is nil.
func (b *Blocks) Shelf(server, user, secret string) *Shelf {
	if b == nil {
		return nil
	}
	owner := sha256.Sum256(fmt.Appendf(nil, "%q %q", server, user))
	s := &Shelf{blocks: b, folder: filepath.Join(b.folder, fmt.Sprintf("%x", owner[:16])), key: derive([]byte(secret), string(owner[:]))}
	// These refuse only a key of another length.
	block, _ := aes.NewCipher(derive(s.key, "seal"))
	s.seal, _ = cipher.NewGCMWithRandomNonce(block)
	return s
}

func derive(key []byte, purpose string) []byte {
	mac := hmac.New(sha256.New, key)
	mac.Write([]byte(purpose))
	return mac.Sum(nil)
}

func (s *Shelf) prefix(file string) string {
	return fmt.Sprintf("%x-", derive(s.key, "name "+file)[:16])
}

func (s *Shelf) name(file string, start int64) string { return fmt.Sprint(s.prefix(file), start) }

// Has reports whether a block is there, without reading it, and counts as a use of it.
func (s *Shelf) Has(file string, start int64) bool {
	return s != nil && os.Chtimes(filepath.Join(s.folder, s.name(file, start)), time.Time{}, time.Now()) == nil
}

// Get gives the block of a file that begins at start. A damaged one is removed.
func (s *Shelf) Get(file string, start int64) ([]byte, bool) {
	if s == nil {
		return nil, false
	}
	name := s.name(file, start)
	path := filepath.Join(s.folder, name)
	sealed, err := os.ReadFile(path)
	if err != nil {
		return nil, false
	}
	block, err := s.seal.Open(nil, nil, sealed, []byte(name))
	if err != nil {
		_ = os.Remove(path) // or Put replaces it
		return nil, false
	}
	Touch(path)
	return block, true
}

// Put reports whether the block has been kept.
func (s *Shelf) Put(file string, start int64, block []byte) bool {
	if s == nil {
		return false
	}
	name := s.name(file, start)
	sealed, path := s.seal.Seal(nil, nil, block, []byte(name)), filepath.Join(s.folder, name)
	s.blocks.mu.Lock()
	defer s.blocks.mu.Unlock()
	if s.cleared || int64(len(sealed)) > s.blocks.limit/2 {
		return false
	}
	s.blocks.makeRoom(int64(len(sealed)))
	// There is no sync and no renaming, since Get knows a block that is half written.
	if os.MkdirAll(s.folder, 0o700) != nil || os.WriteFile(path, sealed, 0o600) != nil {
		_ = os.Remove(path) // on a full disk, what there is of it
		return false
	}
	Touch(path) // the system's own stamp is too coarse to order blocks by
	return true
}

// Drop removes the blocks of a file.
func (s *Shelf) Drop(file string) {
	if s == nil {
		return
	}
	entries, _ := os.ReadDir(s.folder) // there may be none
	prefix := s.prefix(file)
	for _, entry := range entries {
		if strings.HasPrefix(entry.Name(), prefix) {
			_ = os.Remove(filepath.Join(s.folder, entry.Name())) // it is not played without the server's leave
		}
	}
}

// Clear removes all of the user's blocks from the server, under any secret. The Shelf takes no more.
func (s *Shelf) Clear() error {
	if s == nil {
		return nil
	}
	s.blocks.mu.Lock()
	defer s.blocks.mu.Unlock()
	s.cleared = true
	if err := os.RemoveAll(s.folder); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("the cached music cannot be removed: %w", err)
	}
	return nil
}
