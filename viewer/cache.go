package viewer

import (
	"image"
	"slices"
	"sync"
)

// These bound a Book's pictures. The newest one is kept whatever its size.
const (
	cacheBytes = 64 << 20
	cachePages = 12
)

// cache holds one picture of each recent page.
type cache struct {
	mu    sync.Mutex
	pages []cachedPage // the most recently used is last
}

type cachedPage struct {
	page    int
	box     image.Point
	style   Style
	picture *image.RGBA
}

func (c *cache) find(page int, box image.Point, style Style) (picture *image.RGBA, exact bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	i := slices.IndexFunc(c.pages, func(p cachedPage) bool { return p.page == page && p.style == style })
	if i < 0 {
		return nil, false
	}
	found := c.pages[i]
	c.pages = append(slices.Delete(c.pages, i, i+1), found)
	return found.picture, found.box == box
}

func (c *cache) add(entry cachedPage) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.pages = append(slices.DeleteFunc(c.pages, func(p cachedPage) bool { return p.page == entry.page }), entry)
	size := len(entry.picture.Pix)
	for i := len(c.pages) - 2; i >= 0; i-- {
		if size += len(c.pages[i].picture.Pix); size > cacheBytes || len(c.pages)-i > cachePages {
			c.pages = slices.Delete(c.pages, 0, i+1)
			return
		}
	}
}

func (c *cache) clear() {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.pages = nil
}
