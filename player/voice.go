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
	// fadeTime is long enough to take the click out of a start or stop.
	fadeTime = 4 * time.Millisecond
)

// block is decoded sound and its place in the recording. A block with an error is the last.
type block struct {
	at      time.Duration
	samples [][2]float64
	err     error
}

// handover notes that frames of sound from a place went to the device as its
// frame number first.
type handover struct {
	first  int64
	frames int
	at     time.Duration
}

// voice is one unbroken reading of a recording from one place. A goroutine
// decodes ahead, so that the device never waits on a file. The Output's lock
// guards all but the channel.
type voice struct {
	rate   beep.SampleRate
	blocks chan block
	stop   context.CancelFunc

	head     block
	drained  bool
	played   int
	inDevice []handover
	position time.Duration
}

func newVoice(intervals []Interval, from time.Duration, rate beep.SampleRate) *voice {
	ctx, stop := context.WithCancel(context.Background())
	v := &voice{rate: rate, blocks: make(chan block, rate.N(readAhead)/blockFrames), stop: stop, position: from}
	go v.decode(ctx, NewStream(ctx, intervals, from, rate))
	return v
}

func (v *voice) decode(ctx context.Context, stream *Stream) {
	defer close(v.blocks)
	defer stream.Close()
	for {
		next := block{at: stream.position(), samples: make([][2]float64, blockFrames)}
		n, more := stream.Stream(next.samples)
		next.samples = next.samples[:n]
		if !more {
			next.err = stream.Err()
		}
		select {
		case v.blocks <- next:
		case <-ctx.Done():
			return
		}
		if !more {
			return
		}
	}
}

// ready reports whether there is sound at hand. It never waits.
func (v *voice) ready() bool {
	for len(v.head.samples) == 0 && !v.drained {
		select {
		case next, open := <-v.blocks:
			v.head, v.drained = next, !open || next.err != nil
		default:
			return false
		}
	}
	return !v.drained
}

// mix adds what is at hand to out, whose first frame the device knows as first.
func (v *voice) mix(out [][2]float64, first int64) {
	fade := float64(v.rate.N(fadeTime))
	for len(out) > 0 && v.ready() {
		n := min(len(out), len(v.head.samples))
		for i, frame := range v.head.samples[:n] {
			gain := min(float64(v.played+i+1)/fade, 1)
			out[i][0] += frame[0] * gain
			out[i][1] += frame[1] * gain
		}
		v.inDevice = append(v.inDevice, handover{first, n, v.head.at})
		v.head.samples, v.head.at = v.head.samples[n:], v.head.at+v.rate.D(n)
		out, first, v.played = out[n:], first+int64(n), v.played+n
	}
}

// tail gives the voice's next moment, fading to nothing.
func (v *voice) tail() [][2]float64 {
	if v.played == 0 {
		return nil
	}
	tail := make([][2]float64, v.rate.N(fadeTime))
	v.mix(tail, 0)
	for i := range tail {
		gain := 1 - float64(i+1)/float64(len(tail))
		tail[i] = [2]float64{tail[i][0] * gain, tail[i][1] * gain}
	}
	return tail
}

// advance moves the position to the device's frame that is being heard.
func (v *voice) advance(heard int64) {
	for len(v.inDevice) > 0 && v.inDevice[0].first <= heard {
		next := v.inDevice[0]
		into := int(min(heard-next.first, int64(next.frames)))
		v.position = max(v.position, next.at+v.rate.D(into))
		if into < next.frames {
			return
		}
		v.inDevice = v.inDevice[1:]
	}
}

// silent reports that everything decoded so far has been heard.
func (v *voice) silent() bool { return !v.ready() && len(v.inDevice) == 0 }
