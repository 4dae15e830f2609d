package client

import (
	"context"
	"fmt"
	"io"
	"net/url"

	"github.com/go-resty/resty/v2"
	lru "github.com/hashicorp/golang-lru/v2"

	"reprise/internal/catalog"
	"reprise/internal/clock"
	"reprise/player"
	"reprise/player/decode"
	"reprise/viewer"
)

const (
	blockSize     = 128 << 10
	cachedBlocks  = 64
	cachedIndexes = 32
)

// cache holds recent pieces of files. A file never changes, so none goes stale.
type cache struct {
	blocks  *lru.Cache[blockKey, []byte]
	indexes *lru.Cache[catalog.Digest, decode.Index]
}

type blockKey struct {
	file  catalog.Digest
	start int64
}

func newCache() *cache {
	// lru refuses only a size below 1.
	blocks, _ := lru.New[blockKey, []byte](cachedBlocks)
	indexes, _ := lru.New[catalog.Digest, decode.Index](cachedIndexes)
	return &cache{blocks, indexes}
}

// Intervals gives what a transport needs to play a run of the media objects.
func (c *Client) Intervals(run []catalog.Interval, media []*catalog.MediaObject) []player.Interval {
	var intervals []player.Interval
	for _, span := range fileSpans(run, media) {
		intervals = append(intervals, player.Interval{
			Media: soundFile{c, span.File}, Begin: clock.Duration(span.Begin), End: clock.Duration(span.End),
		})
	}
	return intervals
}

// Book gives the pages of a container's run. Its reads fail once ctx is done.
func (c *Client) Book(ctx context.Context, run catalog.Run[catalog.ContainerOffset], media []*catalog.MediaObject) *viewer.Book {
	var files []viewer.File
	for _, span := range fileSpans(run, media) {
		files = append(files, viewer.File{Name: span.File.Name, Pages: int(span.File.Extent), Bytes: c.bytes(ctx, span.File)})
	}
	return viewer.NewBook(files)
}

func fileSpans(run []catalog.Interval, media []*catalog.MediaObject) []catalog.FileSpan {
	var spans []catalog.FileSpan
	for _, interval := range run {
		if object := catalog.Find(media, interval.Media); object != nil {
			spans = append(spans, object.Spans(interval.Begin, interval.End)...)
		}
	}
	return spans
}

type soundFile struct {
	client *Client
	info   catalog.FileInfo
}

type unclosed struct{ *io.SectionReader }

func (unclosed) Close() error { return nil }

// Open implements player.Media.
func (f soundFile) Open(ctx context.Context) (io.ReadSeekCloser, decode.Index, error) {
	index, cached := f.client.cache.indexes.Get(f.info.SHA256)
	if !cached {
		var err error
		if index, err = f.client.get(ctx, filePath(f.info)+"/seek-index", nil); err != nil {
			return nil, nil, fmt.Errorf("%s: %w", f.info.Name, err)
		}
		f.client.cache.indexes.Add(f.info.SHA256, index)
	}
	return unclosed{f.client.bytes(ctx, f.info)}, index, nil
}

func filePath(file catalog.FileInfo) string { return "/files/" + url.PathEscape(string(file.SHA256)) }

func (c *Client) bytes(ctx context.Context, file catalog.FileInfo) *io.SectionReader {
	return io.NewSectionReader(rangeReader{ctx, c, file}, 0, file.Size)
}

// rangeReader reads a file by Range requests, a block at a time. It relies on a
// SectionReader to stop at the end.
type rangeReader struct {
	ctx    context.Context
	client *Client
	file   catalog.FileInfo
}

func (r rangeReader) ReadAt(p []byte, offset int64) (int, error) {
	for n := 0; n < len(p); {
		at := offset + int64(n)
		block, err := r.block(at - at%blockSize)
		if err != nil {
			return n, err
		}
		n += copy(p[n:], block[at%blockSize:])
	}
	return len(p), nil
}

func (r rangeReader) block(start int64) ([]byte, error) {
	key, size := blockKey{r.file.SHA256, start}, int(min(blockSize, r.file.Size-start))
	if block, cached := r.client.cache.blocks.Get(key); cached && len(block) == size {
		return block, nil
	}
	block, err := r.client.get(r.ctx, filePath(r.file), func(request *resty.Request) {
		request.SetHeader("Range", fmt.Sprintf("bytes=%d-%d", start, start+int64(size)-1)).SetResponseBodyLimit(blockSize)
	})
	if err != nil {
		return nil, err
	}
	if len(block) != size {
		return nil, fmt.Errorf("the library's copy of %s is cut short; import it again", r.file.Name)
	}
	r.client.cache.blocks.Add(key, block)
	return block, nil
}
