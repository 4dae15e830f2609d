package timelinesound

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"strings"

	"reprise/internal/manifest"
)

// Fetch opens the Address of a RemoteError. Call it only once the user has agreed.
// A file on the web is downloaded into the cache, and progress, if not nil, is
// told of its bytes on the caller's goroutine, with a total of 0 if that is unknown.
func Fetch(ctx context.Context, address string, progress func(done, total int64)) (sound *Sound, err error) {
	address = strings.TrimSpace(address)
	where := locate(address)
	name := fileName(where.paths[0])
	path := address
	if where.kind == onWeb {
		if path, err = download(ctx, address, progress); err != nil {
			return nil, err
		}
	}
	switch {
	case manifest.Recognises(path):
		sound, err = fetchManifest(ctx, path, address, progress)
	case where.kind == onWeb:
		sound, err = scan(ctx, path, cmp.Or(name, "Recording"))
	default:
		sound, err = openShare(ctx, where)
	}
	if err != nil {
		return nil, err
	}
	sound.Content = address
	return sound, nil
}

func fetchManifest(ctx context.Context, path, address string, progress func(done, total int64)) (*Sound, error) {
	const steps = 1000
	m, err := manifest.Read(path, address)
	if err != nil {
		return nil, err
	}
	sound, _, err := OpenManifest(ctx, m, func(fraction float64) {
		if progress != nil {
			progress(int64(fraction*steps), steps)
		}
	})
	return sound, err
}

func openShare(ctx context.Context, where location) (*Sound, error) {
	for _, path := range where.paths {
		if sound, err := OpenFile(ctx, filepath.FromSlash(path)); !errors.Is(err, fs.ErrNotExist) {
			return sound, err
		}
	}
	return nil, fmt.Errorf("%w on the network share; connect to the share, then choose the file", &MissingError{fileName(where.paths[0])})
}
