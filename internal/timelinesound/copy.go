package timelinesound

import (
	"context"
	"crypto/sha256"
	"io"
	"math"
	"os"

	"reprise/internal/cache"
	"reprise/internal/transcode"
)

// playable gives the path of a file that Reprise decodes: this one, or a copy in the cache.
func playable(ctx context.Context, path string) (string, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer func() { _ = file.Close() }()
	format, foreign := transcode.SoundFormat(file)
	if !foreign {
		return path, nil
	}
	// All of it is read, since a download's time changes whenever it is used.
	digest := sha256.New()
	if _, err := io.Copy(digest, io.NewSectionReader(file, 0, math.MaxInt64)); err != nil {
		return "", err
	}
	return cache.Copies.Make(digest.Sum(nil), func(out string) error { return transcode.Sound(ctx, format, path, out) })
}
