package viewer

import (
	"context"
	"fmt"
	"image"
	"io"
	"slices"
	"sync"
)

// cacheBytes bounds a Book's pictures. The newest one is kept whatever its size.
const cacheBytes = 64 << 20

// File is one file of a Book.
type File struct {
	// Name identifies the file in errors.
	Name  string
	Pages int
	// Bytes is read only when a page is needed, and only as far as needed.
	Bytes *io.SectionReader
}

// Book is the pages of several files, counted from 0 through them all. It is
// safe for concurrent use. The pictures that it gives are shared: do not change them.
type Book struct {
	files []File

	rendering sync.Mutex
	open      document
	openFile  int

	mu    sync.Mutex
	cache []cachedPage // the most recently used is last
}

type cachedPage struct {
	page    int
	box     image.Point
	picture *image.RGBA
}

// NewBook makes a Book without reading any file. Close it when done.
func NewBook(files []File) *Book { return &Book{files: slices.Clone(files)} }

// Len gives the number of pages.
func (b *Book) Len() int {
	pages := 0
	for _, file := range b.files {
		pages += file.Pages
	}
	return pages
}

// Cached gives a page without waiting, or nil. If the picture was drawn for
// another box, exact is false, and it can stand in until Page returns.
func (b *Book) Cached(page int, box image.Point) (picture *image.RGBA, exact bool) {
	b.mu.Lock()
	defer b.mu.Unlock()
	i := slices.IndexFunc(b.cache, func(c cachedPage) bool { return c.page == page })
	if i < 0 {
		return nil, false
	}
	found := b.cache[i]
	b.cache = append(slices.Delete(b.cache, i, i+1), found)
	return found.picture, found.box == box
}

// Page gives a page drawn to fit box. The picture is smaller than that where a
// scan has no more detail, or the box is over 12 megapixels.
func (b *Book) Page(ctx context.Context, page int, box image.Point) (*image.RGBA, error) {
	b.rendering.Lock()
	defer b.rendering.Unlock()
	if picture, exact := b.Cached(page, box); exact {
		return picture, nil
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	within := page
	for i, file := range b.files {
		if 0 <= within && within < file.Pages {
			picture, err := b.render(i, within, box)
			if err != nil {
				b.closeFile() // a reader that has met a failed read stays confused
				return nil, fmt.Errorf("%s: %w", file.Name, err)
			}
			b.remember(cachedPage{page, box, picture})
			return picture, nil
		}
		within -= file.Pages
	}
	return nil, fmt.Errorf("there is no page %d of %d", page+1, b.Len())
}

func (b *Book) render(file, page int, box image.Point) (*image.RGBA, error) {
	if b.open == nil || b.openFile != file {
		b.closeFile()
		doc, err := open(b.files[file].Bytes)
		if err != nil {
			return nil, err
		}
		b.open, b.openFile = doc, file
	}
	return b.open.render(page, box)
}

func (b *Book) remember(entry cachedPage) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.cache = append(slices.DeleteFunc(b.cache, func(c cachedPage) bool { return c.page == entry.page }), entry)
	size := len(entry.picture.Pix)
	for i := len(b.cache) - 2; i >= 0; i-- {
		if size += len(b.cache[i].picture.Pix); size > cacheBytes {
			b.cache = slices.Delete(b.cache, 0, i+1)
			return
		}
	}
}

func (b *Book) closeFile() {
	if b.open != nil {
		b.open.close()
		b.open = nil
	}
}

// Close waits for any page being drawn, then releases the open file and the cache.
func (b *Book) Close() {
	b.rendering.Lock()
	defer b.rendering.Unlock()
	b.closeFile()
	b.mu.Lock()
	defer b.mu.Unlock()
	b.cache = nil
}
