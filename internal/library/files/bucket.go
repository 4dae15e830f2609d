package files

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"net/http"
	"net/url"
	"os"
	"strings"
	"syscall"

	"github.com/minio/minio-go/v7"
)

// BucketError is a failure of the S3 server, or of the way to it.
type BucketError struct{ Err error }

func (e *BucketError) Error() string { return "the media's storage cannot be used: " + e.Err.Error() }
func (e *BucketError) Unwrap() error { return e.Err }

var errSilent = errors.New("its server does not answer")

// bucket is a place on an S3 server.
type bucket struct {
	client       *minio.Client
	name, prefix string
}

func (b *bucket) key(file name) string { return b.prefix + string(file) }

// failure tells a missing file from a missing bucket or server. ctx is the caller's.
func (*bucket) failure(ctx context.Context, err error) error {
	answer, _ := errors.AsType[minio.ErrorResponse](err)
	switch {
	case err == nil:
		return nil
	case ctx.Err() != nil:
		return ctx.Err()
	case answer.Code == minio.NoSuchKey:
		return fs.ErrNotExist
	case answer.StatusCode == http.StatusInsufficientStorage, strings.Contains(answer.Code, "QuotaExceeded"):
		err = fmt.Errorf("%w (%s)", syscall.ENOSPC, answer.Code)
	case errors.Is(err, context.DeadlineExceeded), errors.Is(err, context.Canceled):
		err = errSilent
	}
	if request, is := errors.AsType[*url.Error](err); is { // a listener need not learn the file's address
		err = request.Err
	}
	return &BucketError{err}
}

func (b *bucket) put(ctx context.Context, local string, to name) error {
	file, err := os.Open(local)
	if err != nil {
		return err
	}
	defer func() { _ = file.Close() }()
	info, err := file.Stat()
	if err != nil {
		return err
	}
	limited, stop := context.WithTimeout(ctx, patienceFor(info.Size()))
	defer stop()
	// Every server checks an MD5, but not every one reads a body that is signed in chunks.
	_, err = b.client.PutObject(limited, b.name, b.key(to), file, info.Size(), minio.PutObjectOptions{SendContentMd5: true, DisableContentSha256: true})
	return b.failure(ctx, err)
}

func (b *bucket) move(ctx context.Context, from, to name) error {
	size, err := b.size(ctx, from)
	if err == nil {
		err = b.copy(ctx, from, to, size)
	}
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	// S3 can report a copy that failed with 200 OK.
	copied, missing := b.size(ctx, to)
	if missing != nil || err != nil {
		return missing
	}
	if copied != size {
		return &BucketError{fmt.Errorf("it copied %d bytes of %d", copied, size)}
	}
	_ = b.remove(ctx, from) // else a sweep does
	return nil
}

func (b *bucket) copy(ctx context.Context, from, to name, size int64) (err error) {
	const largestInOnePart = 5 << 30
	limited, stop := context.WithTimeout(ctx, patienceFor(size))
	defer stop()
	target, source := minio.CopyDestOptions{Bucket: b.name, Object: b.key(to)}, minio.CopySrcOptions{Bucket: b.name, Object: b.key(from)}
	if size < largestInOnePart {
		_, err = b.client.CopyObject(limited, target, source)
	} else {
		_, err = b.client.ComposeObject(limited, target, source)
	}
	return b.failure(ctx, err)
}

func (b *bucket) size(ctx context.Context, file name) (int64, error) {
	limited, stop := context.WithTimeout(ctx, patience)
	defer stop()
	info, err := b.client.StatObject(limited, b.name, b.key(file), minio.StatObjectOptions{})
	return info.Size, b.failure(ctx, err)
}

func (b *bucket) list(ctx context.Context, in area, visit func(entry) error) error {
	watched, watch := watchFor(ctx)
	defer watch.end()
	for info := range b.client.ListObjectsIter(watched, b.name, minio.ListObjectsOptions{Prefix: b.key(name(in)) + "/", Recursive: true}) {
		if watch.rest(); info.Err != nil {
			return b.failure(ctx, info.Err)
		}
		if !strings.HasSuffix(info.Key, "/") { // a console's mark of a folder
			if err := visit(entry{name(strings.TrimPrefix(info.Key, b.prefix)), info.Size, info.LastModified}); err != nil {
				return err
			}
		}
		watch.wait()
	}
	return b.failure(ctx, watched.Err())
}

func (b *bucket) remove(ctx context.Context, file name) error {
	limited, stop := context.WithTimeout(ctx, patience)
	defer stop()
	return b.failure(ctx, b.client.RemoveObject(limited, b.name, b.key(file), minio.RemoveObjectOptions{}))
}
