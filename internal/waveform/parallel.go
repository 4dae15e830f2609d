package waveform

import (
	"context"
	"io"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"golang.org/x/sync/errgroup"

	"reprise/player/decode"
)

const (
	// piece is how many bins one worker measures at a time: half a minute.
	piece = 30 * int(binsPerSecond)
	// maxWorkers is as many as a disk can feed.
	maxWorkers = 4
	redraw     = 200 * time.Millisecond
)

// ComputeInPieces is Compute on several cores, roughly from the start to the end.
// sofar, if not nil, is shown the peaks a few times a second, with silence for the rest.
func ComputeInPieces(ctx context.Context, file io.ReaderAt, size int64, index decode.Index, sofar func(*Peaks)) (*Peaks, error) {
	var (
		next  atomic.Int64
		mu    sync.Mutex
		bins  []bin
		shown = time.Now()
	)
	deliver := func(total, first int, measured []bin) {
		mu.Lock()
		defer mu.Unlock()
		if bins == nil {
			bins = make([]bin, total)
		}
		if copy(bins[first:], measured); sofar != nil && time.Since(shown) > redraw {
			shown = time.Now()
			sofar(newPeaks(slices.Clone(bins)))
		}
	}
	workers, ctx := errgroup.WithContext(ctx)
	for range min(runtime.NumCPU(), maxWorkers) {
		workers.Go(func() error {
			stream, err := decode.Open(io.NewSectionReader(file, 0, size), index)
			if err != nil {
				return err
			}
			total := binsIn(stream)
			for first := int(next.Add(1)-1) * piece; first < total; first = int(next.Add(1)-1) * piece {
				measured, err := measureBins(ctx, stream, first, min(first+piece, total))
				if err != nil {
					return err
				}
				deliver(total, first, measured)
			}
			return nil
		})
	}
	if err := workers.Wait(); err != nil {
		return nil, err
	}
	return newPeaks(bins), nil
}
