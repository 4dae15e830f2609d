package viewer

import (
	"context"
	"fmt"
	"image"
	"io"
	"slices"
	"sync"
)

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

	cache cache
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
func (b *Book) Cached(page int, box image.Point, style Style) (picture *image.RGBA, exact bool) {
	return b.cache.find(page, box, style)
}

// Page gives a page drawn so that, once turned, it fits box. The picture is smaller
// than that where a scan has no more detail, or the box is over 12 megapixels.
func (b *Book) Page(ctx context.Context, page int, box image.Point, style Style) (*image.RGBA, error) {
	b.rendering.Lock()
	defer b.rendering.Unlock()
	if picture, exact := b.cache.find(page, box, style); exact {
		return picture, nil
	}
	picture, err := b.drawWhole(ctx, page, box, style)
	if err == nil {
		b.cache.add(cachedPage{page, box, style, picture})
	}
	return picture, err
}

// Uncached is [Book.Page] for a caller that goes through the pages once, and
// should not push those on show out of the cache. The picture is its own.
func (b *Book) Uncached(ctx context.Context, page int, box image.Point, style Style) (*image.RGBA, error) {
	b.rendering.Lock()
	defer b.rendering.Unlock()
	return b.drawWhole(ctx, page, box, style)
}

func (b *Book) drawWhole(ctx context.Context, page int, box image.Point, style Style) (*image.RGBA, error) {
	return b.draw(ctx, page, style, func(doc document, within int) (*image.RGBA, error) {
		return doc.render(within, style.Rotation.Size(box))
	})
}

// Part draws a rectangle of a page that, once turned, is of the given size. The
// page may be of any size, but the part of at most 32 megapixels. It is not cached.
func (b *Book) Part(ctx context.Context, page int, size image.Point, part image.Rectangle, style Style) (*image.RGBA, error) {
	if part.Empty() || !part.In(image.Rectangle{Max: size}) || int64(part.Dx())*int64(part.Dy()) > maxPartPixels {
		return nil, fmt.Errorf("the part %v of a page of %v is empty, outside it or over %d megapixels", part, size, maxPartPixels/1_000_000)
	}
	b.rendering.Lock()
	defer b.rendering.Unlock()
	turn := style.Rotation.orientation()
	return b.draw(ctx, page, style, func(doc document, within int) (*image.RGBA, error) {
		return doc.renderPart(within, turn.size(size), turn.stored(part, size))
	})
}

// draw calls render with the file that holds a page, and the page's number within it.
func (b *Book) draw(ctx context.Context, page int, style Style, render func(document, int) (*image.RGBA, error)) (*image.RGBA, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	within := page
	for i, file := range b.files {
		if within < 0 || within >= file.Pages {
			within -= file.Pages
			continue
		}
		if err := b.useFile(i); err != nil {
			return nil, fmt.Errorf("%s: %w", file.Name, err)
		}
		picture, err := render(b.open, within)
		if err != nil {
			b.closeFile() // a reader that has met a failed read stays confused
			return nil, fmt.Errorf("%s: %w", file.Name, err)
		}
		return style.apply(picture), nil
	}
	return nil, fmt.Errorf("there is no page %d of %d", page+1, b.Len())
}

func (b *Book) useFile(file int) error {
	if b.open != nil && b.openFile == file && !b.open.bloated() {
		return nil
	}
	b.closeFile()
	doc, err := open(b.files[file].Bytes)
	if err == nil {
		b.open, b.openFile = doc, file
	}
	return err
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
	b.cache.clear()
}
