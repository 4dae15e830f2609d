package timelinesound

import (
	"bytes"
	"context"
	"errors"
	"os"

	"reprise/internal/cache"
	"reprise/internal/manifest"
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
