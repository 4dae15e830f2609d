package timelinesound

import (
	"cmp"
	"context"
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"time"

	"reprise/internal/atomicfile"
	"reprise/internal/cache"
	"reprise/internal/tags"
	"reprise/internal/waveform"
	"reprise/player"
	"reprise/player/decode"
)

// OpenFile opens a sound file, through ffmpeg if its format needs that. It reads all
// of it once, for an index that makes seeking quick.
func OpenFile(ctx context.Context, path string) (*Sound, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	return scan(ctx, path, filepath.Base(path))
}

// scan takes the name by which the user knows the file.
func scan(ctx context.Context, path, name string) (*Sound, error) {
	stat, err := os.Stat(path)
	if err != nil {
		return nil, err
	}
	if !stat.Mode().IsRegular() { // opening a pipe would wait for ever
		return nil, fmt.Errorf("%s is not an ordinary file", name)
	}
	source, err := playable(ctx, path)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	file, err := os.Open(source)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	if stat, err = file.Stat(); err != nil {
		return nil, err
	}
	info, index, err := decode.Scan(ctx, file)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	// Rounding up, as the library does, lets a timeline reach the last sample.
	length := (info.Duration() + time.Millisecond - 1).Truncate(time.Millisecond)
	media, tagged := &indexedFile{source, index, int(info.SampleRate)}, tags.Read(io.NewSectionReader(file, 0, stat.Size()))
	return &Sound{
		Intervals: []player.Interval{{Media: media, End: length}}, Length: length, Content: path, peaks: media.peaks, file: media,
		Title: cmp.Or(tagged.Title, strings.TrimSuffix(name, filepath.Ext(name))),
	}, nil
}

type indexedFile struct {
	path       string
	index      decode.Index
	sampleRate int
}

// Open implements player.Media.
func (f *indexedFile) Open(ctx context.Context) (io.ReadSeekCloser, decode.Index, error) {
	file, _, err := player.File(f.path).Open(ctx)
	return file, f.index, err
}

// fingerprint outlasts a move and not an edit, and is quick however long the file is.
func fingerprint(file *os.File, stat os.FileInfo) ([]byte, error) {
	const end = 1 << 20
	digest := sha256.New()
	_, err := io.Copy(digest, io.MultiReader(strings.NewReader(fmt.Sprint(stat.Size(), stat.ModTime().UnixNano())),
		io.NewSectionReader(file, 0, end), io.NewSectionReader(file, max(stat.Size()-end, 0), end)))
	return digest.Sum(nil), err
}

func (f *indexedFile) peaks(ctx context.Context, sofar func(*waveform.Peaks)) (*waveform.Peaks, error) {
	file, err := os.Open(f.path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	stat, err := file.Stat()
	if err != nil {
		return nil, err
	}
	digest, err := fingerprint(file, stat)
	if err != nil {
		return nil, err
	}
	cached := cache.Peaks.Path(digest)
	if stored, err := os.ReadFile(cached); err == nil {
		if peaks, err := waveform.Parse(stored); err == nil {
			cache.Touch(cached)
			return peaks, nil
		}
	}
	peaks, err := waveform.ComputeInPieces(ctx, file, stat.Size(), f.index, sofar)
	if err == nil && cache.Peaks.Prepare() == nil {
		_ = atomicfile.WriteBytes(cached, peaks.Bytes()) // they can be made again
	}
	return peaks, err
}
