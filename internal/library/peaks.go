package library

import (
	"context"
	"io"

	"reprise/internal/catalog"
	"reprise/internal/library/files"
	"reprise/internal/waveform"
	"reprise/player/decode"
)

const peaksFile files.Derivative = "peaks1"

// Peaks gives a sound file's waveform as [waveform.Parse] reads it, and makes it again if it has been lost or damaged.
func (l *Library) Peaks(ctx context.Context, digest catalog.Digest) ([]byte, error) {
	file, err := l.File(ctx, digest, files.Unknown)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	if stored, err := l.shelf.Derived(ctx, digest, peaksFile); err == nil && waveform.Intact(stored) {
		return stored, nil
	}
	index, err := l.SeekIndex(ctx, digest)
	if err != nil {
		return nil, err
	}
	return l.makePeaks(ctx, digest, file, index)
}

func (l *Library) makePeaks(ctx context.Context, digest catalog.Digest, file sizedReader, index decode.Index) (stored []byte, err error) {
	var peaks *waveform.Peaks
	if failure := unbroken(file, func(whole *io.SectionReader) { peaks, err = waveform.Compute(ctx, whole, index) }); failure != nil {
		return nil, failure
	}
	if err != nil {
		return nil, err
	}
	stored = peaks.Bytes()
	_ = l.shelf.SaveDerived(ctx, digest, peaksFile, stored) // they can be made again
	return stored, nil
}
