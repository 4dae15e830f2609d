package player

import (
	"context"
	"time"

	"github.com/faiface/beep"
)

const (
	blockFrames = 1024
	// readAhead is how long a slow disk or server may stall before it is heard.
	readAhead = 2 * time.Second
)

// block is decoded sound and its place in the recording. A block with an error is the last.
type block struct {
	place
	samples [][2]float64
	err     error
}

// reader decodes a recording from one place. A goroutine works ahead, so that the
// device never waits on a file. The Output's lock guards all but the channel.
type reader struct {
	from   time.Duration
	rate   beep.SampleRate
	blocks chan block
	stop   context.CancelFunc

	head    block
	drained bool
	// kept is every block so far, of which taken have been head, until there are too
	// many. A loop too short to open a file in is played from here.
	kept   []block
	taken  int
	forgot bool
}

func newReader(intervals []Interval, from time.Duration, rate beep.SampleRate) *reader {
	ctx, stop := context.WithCancel(context.Background())
	r := &reader{from: from, rate: rate, blocks: make(chan block, rate.N(readAhead)/blockFrames), stop: stop}
	r.head.at = from
	go r.decode(ctx, NewStream(ctx, intervals, from, rate))
	return r
}

func (r *reader) decode(ctx context.Context, stream *Stream) {
	defer close(r.blocks)
	defer stream.Close()
	for {
		next := block{place: stream.position(), samples: make([][2]float64, blockFrames)}
		n, more := stream.Stream(next.samples)
		next.samples = next.samples[:n]
		if !more {
			next.err = stream.Err()
		}
		select {
		case r.blocks <- next:
		case <-ctx.Done():
			return
		}
		if !more {
			return
		}
	}
}

// ready reports whether there is sound at hand. It never waits.
func (r *reader) ready() bool {
	for len(r.head.samples) == 0 && !r.drained {
		if r.taken < len(r.kept) {
			r.head, r.taken = r.kept[r.taken], r.taken+1
			continue
		}
		select {
		case next, open := <-r.blocks:
			if r.drained = !open || next.err != nil; open {
				r.head = next
				r.keep(next)
			}
		default:
			return false
		}
	}
	return !r.drained
}

func (r *reader) keep(b block) {
	if r.forgot = r.forgot || b.err != nil || len(r.kept) >= cap(r.blocks); r.forgot {
		r.kept = nil
	} else {
		r.kept = append(r.kept, b)
	}
	r.taken = len(r.kept)
}

// take gives the next frames of the head.
func (r *reader) take(frames int) [][2]float64 {
	samples := r.head.samples[:frames]
	r.head.samples, r.head.place = r.head.samples[frames:], r.head.after(r.rate.D(frames))
	return samples
}

// rewind goes back to a place, if the reader began there and still has all that it has read.
func (r *reader) rewind(to time.Duration) bool {
	if r.forgot || r.from != to {
		return false
	}
	r.head, r.taken, r.drained = block{place: place{at: to}}, 0, false
	return true
}
