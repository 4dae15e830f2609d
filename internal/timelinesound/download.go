package timelinesound

import (
	"bytes"
	"context"
	"errors"
	"os"

	"reprise/internal/cache"
	"reprise/internal/manifest"
	"reprise/internal/transcode"
	"reprise/player/decode"
)

// download gives the path of a copy of a recording or a manifest.
func download(ctx context.Context, address string, progress func(done, total int64)) (string, error) {
	return cache.Download(ctx, address, progress, func(file *os.File) error {
		start := make([]byte, 8)
		if n, _ := file.ReadAt(start, 0); bytes.HasPrefix(start[:n], []byte("#EXTM3U")) {
			return errors.New("it is an HLS stream, which Reprise cannot play")
		}
		// A sign-in page must not take a recording's place.
		if _, err := decode.Sniff(file); !errors.Is(err, decode.ErrUnsupported) && !manifest.Recognises(file.Name()) {
			return err
		}
		return nil
	})
}

// openDownload converts a format that Reprise cannot play, and keeps the result beside the download.
func openDownload(ctx context.Context, path, name string) (*Sound, error) {
	sound, err := scan(ctx, path, name)
	var other *decode.FormatError
	if !errors.As(err, &other) {
		return sound, err
	}
	converted, err := cache.Derived(path, ".flac", func(out string) error { return transcode.Sound(ctx, other.Name, path, out) })
	if err != nil {
		return nil, err
	}
	return scan(ctx, converted, name)
}
