package client

import (
	"context"
	"iter"
	"time"

	"golang.org/x/sync/errgroup"

	"reprise/internal/clock"
)

const (
	// lead is how far ahead of the playing sound is fetched, as long as that is no more than mostAhead bytes.
	lead      = 3 * time.Minute
	mostAhead = 64 << 20
	// aheadInMemory is the blocks that there is room for when the disk takes none.
	aheadInMemory = cachedBlocks / 2
	// settling lets a decoder find its place, and a dragged playhead come to rest.
	settling = 100 * time.Millisecond
	// together is the most requests at once, which hide the delay of a distant server.
	together = 4
)

// soundBlock is a block of one of a recording's files.
type soundBlock struct {
	file  *soundFile
	start int64
}

// following lists what will be read in the lead after a place, through the files that come next.
// It judges by each file's average rate.
func (f *soundFile) following(offset int64) iter.Seq[soundBlock] {
	return func(yield func(soundBlock) bool) {
		left, room := lead, int64(mostAhead)
		for file := f; file != nil && file.info.Size > 0; file = file.next {
			perByte := max(float64(clock.Duration(file.info.Extent)), 1) / float64(file.info.Size)
			if file != f {
				offset = max(int64(float64(file.begin)/perByte)-blockSize, 0)
				if last := file.info.Size - 1; !yield(soundBlock{file, 0}) || !yield(soundBlock{file, last - last%blockSize}) {
					return // a decoder looks at both ends first
				}
			}
			end := min(int64(float64(file.end)/perByte)+8*blockSize, file.info.Size)
			for start := offset - offset%blockSize; start < end; start += blockSize {
				if left <= 0 || room <= 0 || !yield(soundBlock{file, start}) {
					return
				}
				left, room = left-time.Duration(blockSize*perByte), room-blockSize
			}
		}
	}
}

// readAhead keeps the lead after each place that it is told of in the cache, until ctx ends.
func (f *soundFile) readAhead(ctx context.Context, places <-chan int64) {
	var at int64
	var retry <-chan time.Time
	var held *holding
	var have map[soundBlock]bool
	for failures := 0; ; {
		select {
		case at = <-places:
			if retry == nil {
				retry = time.After(settling)
			}
			continue
		case <-retry:
			retry = nil
		case <-ctx.Done():
			return
		}
		if now := f.client.held.Load(); now != held {
			held, have = now, map[soundBlock]bool{}
		}
		switch more, err := f.fetchSome(ctx, held, at, have); {
		case err != nil: // a refusal too, which the reader reports if it gets so far
			failures++
			retry = time.After(f.client.Backoff(attempts + failures))
		case more:
			failures, retry = 0, time.After(0)
		}
	}
}

// fetchSome fetches the first blocks of the lead that are missing, and reports whether there were any.
func (f *soundFile) fetchSome(ctx context.Context, held *holding, at int64, have map[soundBlock]bool) (bool, error) {
	var missing []soundBlock
	distance := 0
	for b := range f.following(at) {
		if have[b] = have[b] || held.shelf.Has(string(b.file.info.SHA256), b.start) && (b.start > 0 || held.indexes.Contains(b.file.info.SHA256)); !have[b] {
			missing = append(missing, b)
		}
		// While the sound is about to run out, the next block has the line to itself.
		if distance++; len(missing) >= min(max(distance/2, 1), together) || distance >= aheadInMemory && held.diskFails.Load() {
			break
		}
	}
	var group errgroup.Group
	for _, b := range missing {
		group.Go(func() error {
			_, err := held.block(ctx, b.file.info, b.start)
			if err == nil && b.start == 0 {
				_, err = held.index(ctx, b.file.info)
			}
			return err
		})
	}
	err := group.Wait()
	for _, b := range missing {
		have[b] = err == nil
	}
	return len(missing) > 0, err
}
