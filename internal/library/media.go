package library

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"

	"reprise/internal/catalog"
	"reprise/internal/library/files"
	"reprise/player/decode"
)

const seekIndex files.Derivative = "seek"

// File opens a media file.
func (l *Library) File(digest catalog.Digest) (*os.File, error) {
	file, err := l.shelf.Open(digest)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("the media file is %w; import it again", ErrNotFound)
	}
	return file, err
}

// SeekIndex gives a sound file's index, and makes it again if it has been lost.
func (l *Library) SeekIndex(ctx context.Context, digest catalog.Digest) (decode.Index, error) {
	file, err := l.File(digest)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	if index, err := l.shelf.Derived(digest, seekIndex); err == nil {
		return index, nil
	}
	_, index, err := decode.Scan(ctx, file)
	if errors.Is(err, decode.ErrNotAudio) {
		return nil, fmt.Errorf("a sound file with that digest is %w", ErrNotFound)
	}
	if err == nil {
		_ = l.shelf.SaveDerived(digest, seekIndex, index) // playing matters more than a full disk
	}
	return index, err
}
