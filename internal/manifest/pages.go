package manifest

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"io"
	"os"
	"sync"

	"reprise/internal/annotation"
	"reprise/internal/cache"
	"reprise/internal/catalog"
	"reprise/viewer"
)

// Book gives the pages. Each is downloaded when it is first needed, until ctx ends.
func (m *Manifest) Book(ctx context.Context) *viewer.Book {
	// A picture is read until it ends, so its size need not be known.
	const unknown = 1 << 40
	files := make([]viewer.File, len(m.Pages))
	for i, canvas := range m.Pages {
		files[i] = viewer.File{Name: cmp.Or(canvas.Label, canvas.Files[0].Address), Pages: 1, Bytes: io.NewSectionReader(&picture{ctx: ctx, files: canvas.Files}, 0, unknown)}
	}
	return viewer.NewBook(files)
}

// Sheets names each page, for its annotations, by the digest of its picture's address.
func (m *Manifest) Sheets() []annotation.Sheet {
	sheets := make([]annotation.Sheet, len(m.Pages))
	for i, canvas := range m.Pages {
		sum := sha256.Sum256([]byte(canvas.Files[len(canvas.Files)-1].Address))
		sheets[i].Scan = catalog.Digest(hex.EncodeToString(sum[:]))
	}
	return sheets
}

// picture reads the first of some files that can be had.
type picture struct {
	ctx   context.Context
	files []File

	mu   sync.Mutex
	path string
}

func (p *picture) ReadAt(into []byte, offset int64) (int, error) {
	path, err := p.fetch()
	if err != nil {
		return 0, err
	}
	file, err := os.Open(path) // afresh, so that a thousand pages hold no file open
	if err != nil {
		return 0, err
	}
	defer func() { _ = file.Close() }()
	return file.ReadAt(into, offset)
}

func (p *picture) fetch() (path string, err error) {
	p.mu.Lock()
	defer p.mu.Unlock()
	for _, file := range p.files {
		if p.path == "" {
			p.path, err = cache.Download(p.ctx, file.Address, nil, func(file *os.File) error {
				_, err := viewer.Sniff(file)
				return err
			})
		}
	}
	return p.path, err
}
