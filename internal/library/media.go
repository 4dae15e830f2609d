package library

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"

	"reprise/internal/catalog"
	"reprise/internal/library/files"
	"reprise/player/decode"
)

const seekIndex files.Derivative = "seek"

// File opens a media file, of which the part will be read.
func (l *Library) File(ctx context.Context, digest catalog.Digest, part files.Range) (files.File, error) {
	file, err := l.shelf.Open(ctx, digest, part)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("the media file is %w; import it again", ErrNotFound)
	}
	return file, err
}

// RemoteMedia reports whether each part of a file that is read costs a request to a bucket.
func (l *Library) RemoteMedia() bool { return l.shelf.Remote() }

// peruse is unbroken for a file that is not open yet.
func (l *Library) peruse(ctx context.Context, digest catalog.Digest, read func(*io.SectionReader)) error {
	file, err := l.File(ctx, digest, files.Whole)
	if err != nil {
		return err
	}
	return errors.Join(unbroken(file, read), file.Close())
}

// unbroken gives any error in reading a file. Decoders and readers of tags may take one for
// the end of the file, and what they found must then not be kept.
func unbroken(file sizedReader, read func(*io.SectionReader)) error {
	size, err := file.Seek(0, io.SeekEnd)
	if err != nil {
		return err
	}
	watched := &watchedReader{file: file}
	read(io.NewSectionReader(watched, 0, size))
	return watched.err
}

type sizedReader interface {
	io.ReaderAt
	io.Seeker
}

type watchedReader struct {
	file io.ReaderAt
	err  error
}

func (w *watchedReader) ReadAt(p []byte, offset int64) (int, error) {
	n, err := w.file.ReadAt(p, offset)
	if err != nil && !errors.Is(err, io.EOF) {
		w.err = err
	}
	return n, err
}

// SeekIndex gives a sound file's index, and makes it again if it has been lost.
func (l *Library) SeekIndex(ctx context.Context, digest catalog.Digest) (decode.Index, error) {
	file, err := l.File(ctx, digest, files.Unknown)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	if index, err := l.shelf.Derived(ctx, digest, seekIndex); err == nil {
		return index, nil
	}
	var index decode.Index
	if failure := unbroken(file, func(whole *io.SectionReader) { _, index, err = decode.Scan(ctx, whole) }); failure != nil {
		return nil, failure
	}
	if errors.Is(err, decode.ErrNotAudio) {
		return nil, fmt.Errorf("a sound file with that digest is %w", ErrNotFound)
	}
	if err == nil {
		_ = l.shelf.SaveDerived(ctx, digest, seekIndex, index) // playing matters more than a full disk
	}
	return index, err
}
