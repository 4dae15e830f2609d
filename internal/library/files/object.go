package files

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net/http"
	"sync"
	"time"

	"github.com/minio/minio-go/v7"
)

// object is a File in a bucket. minio.Object would ask for the size first, and then for
// all from an offset to the end, which is two requests and a lost connection for each Range.
type object struct {
	ctx    context.Context
	bucket *bucket
	file   name
	size   int64

	mu     sync.Mutex
	offset int64
	// body is the answer being read. It has the bytes from next up to end.
	body      io.ReadCloser
	next, end int64
	watch     *watch
}

func (b *bucket) open(ctx context.Context, file name, part Range) (File, error) {
	o := &object{ctx: ctx, bucket: b, file: file}
	var err error
	if part != Unknown {
		err = o.get(part)
	}
	if answer, _ := errors.AsType[minio.ErrorResponse](err); part == Unknown || answer.StatusCode == http.StatusRequestedRangeNotSatisfiable {
		o.size, err = b.size(ctx, file)
	}
	if err != nil {
		return nil, err
	}
	return o, nil
}

func (o *object) get(part Range) error {
	o.hangUp()
	var options minio.GetObjectOptions
	if part != Whole {
		options.Set("Range", string(part))
	}
	watched, watch := watchFor(o.ctx)
	body, info, header, err := minio.Core{Client: o.bucket.client}.GetObject(watched, o.bucket.name, o.bucket.key(o.file), options)
	if watch.rest(); err != nil {
		watch.end()
		return o.bucket.failure(o.ctx, err)
	}
	first, last, size := int64(0), info.Size-1, info.Size
	if given := header.Get("Content-Range"); given != "" {
		_, err = fmt.Sscanf(given, "bytes %d-%d/%d", &first, &last, &size)
	}
	o.body, o.watch = body, watch
	if err != nil || size < 0 {
		o.hangUp()
		return &BucketError{errors.New("its server does not say how long a file is")}
	}
	o.next, o.end, o.size = first, last+1, size
	return nil
}

func (o *object) hangUp() {
	if o.body != nil {
		_ = o.body.Close() // nothing was written
		o.watch.end()
		o.body = nil
	}
}

// read reads on through a small gap, which is quicker than asking again.
func (o *object) read(p []byte, at int64) (n int, err error) {
	const smallGap = 256 << 10
	if at >= o.size {
		return 0, io.EOF
	}
	if o.body == nil || at < o.next || at >= o.end || at-o.next > smallGap {
		if err := o.get(Range(fmt.Sprintf("bytes=%d-", at))); err != nil {
			return 0, err
		}
	}
	o.watch.wait()
	if _, err = io.CopyN(io.Discard, o.body, at-o.next); err == nil {
		n, err = o.body.Read(p)
	}
	o.watch.rest()
	if o.next = at + int64(n); err == nil || o.next == o.end {
		return n, nil
	}
	if o.hangUp(); errors.Is(err, io.EOF) {
		err = io.ErrUnexpectedEOF
	}
	return n, o.bucket.failure(o.ctx, err)
}

func (o *object) Read(p []byte) (int, error) {
	o.mu.Lock()
	defer o.mu.Unlock()
	n, err := o.read(p, o.offset)
	o.offset += int64(n)
	return n, err
}

func (o *object) ReadAt(p []byte, at int64) (n int, err error) {
	o.mu.Lock()
	defer o.mu.Unlock()
	if at < 0 {
		return 0, fs.ErrInvalid
	}
	for more := 0; n < len(p) && err == nil; n += more {
		more, err = o.read(p[n:], at+int64(n))
	}
	return n, err
}

func (o *object) Seek(offset int64, whence int) (int64, error) {
	o.mu.Lock()
	defer o.mu.Unlock()
	switch whence {
	case io.SeekCurrent:
		offset += o.offset
	case io.SeekEnd:
		offset += o.size
	}
	if offset < 0 {
		return 0, fs.ErrInvalid
	}
	o.offset = offset
	return offset, nil
}

func (o *object) Close() error {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.hangUp()
	return nil
}

// watch cancels a request whose server keeps us waiting. The time that our own reader takes does not count.
type watch struct {
	timer  *time.Timer
	cancel context.CancelFunc
}

func watchFor(ctx context.Context) (context.Context, *watch) {
	ctx, cancel := context.WithCancel(ctx)
	return ctx, &watch{time.AfterFunc(patience, cancel), cancel}
}

func (w *watch) wait() { w.timer.Reset(patience) }
func (w *watch) rest() { w.timer.Stop() }

func (w *watch) end() {
	w.rest()
	w.cancel()
}
