package client

import (
	"context"
	"fmt"
	"io"
	"net/url"
	"slices"
	"time"

	"reprise/internal/catalog"
	"reprise/internal/clock"
	"reprise/player"
	"reprise/player/decode"
	"reprise/viewer"
)

// Intervals gives what a transport needs to play a run of the media objects.
func (c *Client) Intervals(run []catalog.Interval, media []*catalog.MediaObject) []player.Interval {
	var intervals []player.Interval
	for _, span := range fileSpans(run, media) {
		intervals = append(intervals, player.Interval{
			Media: &soundFile{client: c, info: span.File}, Begin: clock.Duration(span.Begin), End: clock.Duration(span.End),
		})
	}
	return Joined(intervals)
}

// Joined has the library's files among some intervals read ahead as they will be played, each into the next.
// Call it again for intervals that have been cut or put together.
func Joined(intervals []player.Interval) []player.Interval {
	joined := slices.Clone(intervals)
	var next *soundFile
	for i, interval := range slices.Backward(joined) {
		if file, ours := interval.Media.(*soundFile); ours {
			next = &soundFile{file.client, file.info, interval.Begin, interval.End, next}
			joined[i].Media = next
		}
	}
	return joined
}

// Book gives the pages of a container's run. Its reads fail once ctx is done.
func (c *Client) Book(ctx context.Context, run catalog.Run[catalog.ContainerOffset], media []*catalog.MediaObject) *viewer.Book {
	var files []viewer.File
	for _, span := range fileSpans(run, media) {
		files = append(files, viewer.File{Name: span.File.Name, Pages: int(span.File.Extent), Bytes: (&rangeReader{ctx: ctx, client: c, file: span.File, patient: true}).section()})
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

// soundFile is a file, the stretch of it that a recording plays, and what comes after that.
type soundFile struct {
	client     *Client
	info       catalog.FileInfo
	begin, end time.Duration
	next       *soundFile
}

type openSound struct {
	*io.SectionReader
	stop context.CancelFunc
}

func (o openSound) Close() error {
	o.stop()
	return nil
}

// Open implements player.Media.
func (f *soundFile) Open(ctx context.Context) (io.ReadSeekCloser, decode.Index, error) {
	var index decode.Index
	if err := f.client.patiently(ctx, func(held *holding) (err error) {
		index, err = held.index(ctx, f.info)
		return err
	}); err != nil {
		return nil, nil, fmt.Errorf("%s: %w", f.info.Name, err)
	}
	ctx, stop := context.WithCancel(ctx)
	reader := &rangeReader{ctx: ctx, client: f.client, file: f.info, patient: true}
	if f.client.attended {
		reader.places = make(chan int64, 1)
		go f.readAhead(ctx, reader.places)
	}
	return openSound{reader.section(), stop}, index, nil
}

func filePath(file catalog.FileInfo) string { return "/files/" + url.PathEscape(string(file.SHA256)) }

// bytes is for what a window can do without, and so does not wait for a lost connection.
func (c *Client) bytes(ctx context.Context, file catalog.FileInfo) *io.SectionReader {
	return (&rangeReader{ctx: ctx, client: c, file: file}).section()
}

// rangeReader reads a file by Range requests, a block at a time. It relies on a
// SectionReader to stop at the end.
type rangeReader struct {
	ctx     context.Context
	client  *Client
	file    catalog.FileInfo
	patient bool
	// places, if not nil, holds the latest place that was read.
	places chan int64
}

func (r *rangeReader) section() *io.SectionReader { return io.NewSectionReader(r, 0, r.file.Size) }

func (r *rangeReader) ReadAt(p []byte, offset int64) (int, error) {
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

func (r *rangeReader) block(start int64) (block []byte, err error) {
	if !r.patient {
		return r.client.held.Load().block(r.ctx, r.file, start)
	}
	select {
	case <-r.places:
	default:
	}
	select {
	case r.places <- start:
	default:
	}
	err = r.client.patiently(r.ctx, func(held *holding) error {
		block, err = held.block(r.ctx, r.file, start)
		return err
	})
	return block, err
}
