package timelinesound

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"strings"
)

// Fetch opens the Address of a RemoteError. Call it only once the user has agreed.
// A file on the web is downloaded into the cache, and progress, if not nil, is
// told of its bytes on the caller's goroutine, with a total of 0 if that is unknown.
func Fetch(ctx context.Context, address string, progress func(done, total int64)) (sound *Sound, err error) {
	address = strings.TrimSpace(address)
	where := locate(address)
	name := fileName(where.paths[0])
	if where.kind == onWeb {
		var path string
		if path, err = download(ctx, address, progress); err == nil {
			sound, err = scan(ctx, path, cmp.Or(name, "Recording"))
		}
	} else {
		sound, err = openShare(ctx, where)
	}
	if err != nil {
		return nil, err
	}
	sound.Content = address
	return sound, nil
}

func openShare(ctx context.Context, where location) (*Sound, error) {
	for _, path := range where.paths {
		if sound, err := OpenFile(ctx, filepath.FromSlash(path)); !errors.Is(err, fs.ErrNotExist) {
			return sound, err
		}
	}
	return nil, fmt.Errorf("%w on the network share; connect to the share, then choose the file", &MissingError{fileName(where.paths[0])})
}
