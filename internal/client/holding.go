package client

import (
	"context"
	"fmt"
	"net/http"
	"sync"
	"sync/atomic"
	"time"

	"github.com/go-resty/resty/v2"
	lru "github.com/hashicorp/golang-lru/v2"

	"reprise/internal/api"
	"reprise/internal/cache"
	"reprise/internal/catalog"
	"reprise/player/decode"
)

const (
	blockSize     = 128 << 10
	cachedBlocks  = 64
	cachedIndexes = 32
	// localBlocks is cachedBlocks for a library in this process, whose files the system caches anyway.
	localBlocks = 16
)

// holding is one sign-in, or none, with the pieces of files that were read under it.
// A file never changes, but the leave to play it may end.
type holding struct {
	client  *Client
	session api.Session
	// replaced is closed when another takes its place.
	replaced chan struct{}

	blocks  *lru.Cache[blockKey, []byte]
	indexes *lru.Cache[catalog.Digest, decode.Index]
	shelf   *cache.Shelf
	// diskFails means that the shelf did not take the last block.
	diskFails atomic.Bool

	mu sync.Mutex
	// allowed is when the server last gave some of each file.
	allowed map[catalog.Digest]time.Time
	// asking has the files whose leave is being renewed, and fetching the blocks that are on their way.
	asking   map[catalog.Digest]bool
	fetching map[blockKey]chan struct{}
}

type blockKey struct {
	file  catalog.Digest
	start int64
}

func (c *Client) newHolding(session api.Session) *holding {
	room := cachedBlocks
	if c.server == "" {
		room = localBlocks
	}
	// lru refuses only a size below 1.
	blocks, _ := lru.New[blockKey, []byte](room)
	indexes, _ := lru.New[catalog.Digest, decode.Index](cachedIndexes)
	return &holding{
		client: c, session: session, replaced: make(chan struct{}), blocks: blocks, indexes: indexes,
		shelf:   c.blocks.Shelf(c.server, string(session.User), string(session.Token)),
		allowed: map[catalog.Digest]time.Time{}, asking: map[catalog.Digest]bool{}, fetching: map[blockKey]chan struct{}{},
	}
}

// get reads of a file under this sign-in, whichever the client has by now, and notes what the server says of it.
func (h *holding) get(ctx context.Context, file catalog.FileInfo, part string, prepare func(*resty.Request)) ([]byte, error) {
	asked := time.Now().Round(0) // by the wall clock, which also runs while the computer sleeps
	body, err := h.client.get(context.WithValue(ctx, tokenKey{}, h.session.Token), filePath(file)+part, prepare)
	refused := HasStatus(err, http.StatusForbidden) || HasStatus(err, http.StatusNotFound)
	h.mu.Lock()
	if err == nil {
		h.allowed[file.SHA256] = asked
	} else if refused || HasStatus(err, http.StatusUnauthorized) {
		delete(h.allowed, file.SHA256)
	}
	if h.mu.Unlock(); refused {
		h.drop(file.SHA256)
	}
	return body, err
}

func (h *holding) drop(file catalog.Digest) {
	for _, key := range h.blocks.Keys() {
		if key.file == file {
			h.blocks.Remove(key)
		}
	}
	h.indexes.Remove(file)
	h.shelf.Drop(string(file))
}

func (h *holding) stretch(ctx context.Context, file catalog.FileInfo, start int64, size int) ([]byte, error) {
	return h.get(ctx, file, "", func(request *resty.Request) {
		request.SetHeader("Range", fmt.Sprintf("bytes=%d-%d", start, start+int64(size)-1)).SetResponseBodyLimit(blockSize)
	})
}

// confirm says why what is cached of a file may not be used. While the last leave is
// recent it asks in the background, so that a slow server does not break the sound.
func (h *holding) confirm(ctx context.Context, file catalog.FileInfo) error {
	if h.client.server == "" {
		return nil
	}
	h.mu.Lock()
	age, pace := time.Since(h.allowed[file.SHA256]), h.client.pace
	recent := age >= 0 && age < pace.tolerated
	if recent && age > pace.trusted && !h.asking[file.SHA256] {
		h.asking[file.SHA256] = true
		go func() {
			_, _ = h.stretch(context.WithoutCancel(ctx), file, 0, 1) // get has noted the answer
			h.mu.Lock()
			defer h.mu.Unlock()
			delete(h.asking, file.SHA256)
		}()
	}
	if h.mu.Unlock(); recent {
		return nil
	}
	_, err := h.stretch(ctx, file, 0, 1)
	return err
}

func (h *holding) index(ctx context.Context, file catalog.FileInfo) (decode.Index, error) {
	if index, cached := h.indexes.Get(file.SHA256); cached {
		return index, nil
	}
	index, err := h.get(ctx, file, "/seek-index", nil)
	if err == nil {
		h.indexes.Add(file.SHA256, index)
	}
	return index, err
}

// block gives the one that begins at start. Readers that want it at once share one request.
func (h *holding) block(ctx context.Context, file catalog.FileInfo, start int64) ([]byte, error) {
	key, size := blockKey{file.SHA256, start}, int(min(blockSize, file.Size-start))
	for {
		block, cached := h.blocks.Get(key)
		if !cached {
			if block, cached = h.shelf.Get(string(file.SHA256), start); cached {
				h.blocks.Add(key, block)
			}
		}
		if cached && len(block) == size {
			return block, h.confirm(ctx, file)
		}
		h.mu.Lock()
		if landed, is := h.blocks.Peek(key); is && len(landed) == size { // since it was looked for
			h.mu.Unlock()
			continue
		}
		arrived, coming := h.fetching[key]
		if !coming {
			h.fetching[key] = make(chan struct{})
		}
		if h.mu.Unlock(); !coming {
			return h.fetch(ctx, file, key, size)
		}
		select {
		case <-arrived:
		case <-ctx.Done():
			return nil, ctx.Err()
		}
	}
}

func (h *holding) fetch(ctx context.Context, file catalog.FileInfo, key blockKey, size int) ([]byte, error) {
	defer func() {
		h.mu.Lock()
		defer h.mu.Unlock()
		close(h.fetching[key])
		delete(h.fetching, key)
	}()
	block, err := h.stretch(ctx, file, key.start, size)
	if err != nil {
		return nil, err
	}
	if len(block) != size {
		return nil, fmt.Errorf("the library's copy of %s is cut short; import it again", file.Name)
	}
	h.blocks.Add(key, block)
	h.diskFails.Store(!h.shelf.Put(string(file.SHA256), key.start, block))
	return block, nil
}
