package player

import (
	"context"
	"math"
	"sync"
	"time"

	"github.com/faiface/beep"

	"reprise/player/internal/stretch"
)

const (
	// tunedAhead is how long the tuner's goroutine may be kept waiting before it is
	// heard. A change of Tuning is delayed by as much.
	tunedAhead  = 50 * time.Millisecond
	chunkFrames = 256
	// mediaPoll is how often a tuner looks for sound when its reader has none.
	mediaPoll = 2 * time.Millisecond
)

// feed is the sound of a voice after its Range has been applied, so a tuner never
// sees what lies past an End. Its frames are numbered on from the device's.
type feed interface {
	// pour adds what is at hand to out, whose first frame has the number first, and counts it.
	pour(out [][2]float64, first int64) int
	// dry reports that nothing more will come.
	dry() bool
}

// chunk is tuned sound, made of the feed's frames from one number up to another.
type chunk struct {
	samples  [][2]float64
	from, to float64
}

// frameAt gives the feed's frame that sounds so far into the chunk.
func (c chunk) frameAt(into int) float64 {
	return c.from + (c.to-c.from)*float64(into)/float64(len(c.samples))
}

// sent is a chunk that went to the device as its frame number first.
type sent struct {
	chunk
	first int64
}

// tuner stands between a voice and the device. A goroutine does the stretching a
// little ahead, so the device only copies. The Output's lock guards all but the channel.
type tuner struct {
	tuning Tuning
	rate   beep.SampleRate
	first  int64 // the feed's first frame to come through here
	fader  fader
	wake   chan struct{}
	stop   context.CancelFunc

	queue    []chunk
	queued   int  // frames
	finished bool // the queue has had the last of the feed
	inDevice []sent
	// The feed's frames before these have been stretched, given to the device, and heard.
	fed          int64
	given, heard float64
}

// newTuner begins at the feed's frame first. If the feed is sounding, a moment of
// it goes out as it is, which gives the goroutine time to start.
func newTuner(lock sync.Locker, source feed, first int64, sounding bool, tuning Tuning, rate beep.SampleRate) *tuner {
	ctx, stop := context.WithCancel(context.Background())
	t := &tuner{
		tuning: tuning, rate: rate, fader: newFader(rate.N(fadeTime)), wake: make(chan struct{}, 1), stop: stop,
		first: first, fed: first, given: float64(first), heard: float64(first),
	}
	if sounding {
		t.fader.level = len(t.fader.recent)
		lead := make([][2]float64, rate.N(tunedAhead))
		n := source.pour(lead, first)
		t.fed += int64(n)
		t.push(chunk{lead[:n], float64(first), float64(t.fed)})
	}
	go t.work(ctx, lock, source, float64(t.fed), sounding)
	return t
}

func (t *tuner) push(c chunk) {
	if len(c.samples) > 0 {
		t.queue, t.queued = append(t.queue, c), t.queued+len(c.samples)
	}
}

func (t *tuner) work(ctx context.Context, lock sync.Locker, source feed, origin float64, sounding bool) {
	stretcher, input := stretch.New(int(t.rate)), make([][2]float64, blockFrames)
	if sounding {
		untuned.set(stretcher) // to glide from
	}
	var made chunk
	for {
		lock.Lock()
		if ctx.Err() != nil { // checked under the lock, since pouring from a stopped voice could open files
			lock.Unlock()
			return
		}
		t.push(made)
		tuning, done := t.tuning, stretcher.Done()
		t.finished = done
		full, wanted := t.queued >= t.rate.N(tunedAhead), min(stretcher.Wants(), len(input))
		clear(input[:wanted])
		poured := source.pour(input[:wanted], t.fed)
		t.fed += int64(poured)
		ended, total := poured < wanted && source.dry(), float64(t.fed)
		lock.Unlock()

		if done {
			return
		}
		tuning.set(stretcher)
		if stretcher.Write(input[:poured]); ended {
			stretcher.End()
		}
		if made = (chunk{}); !full {
			made = chunk{samples: make([][2]float64, chunkFrames), from: origin + stretcher.Position()}
			made.samples = made.samples[:stretcher.Read(made.samples)]
			if made.to = origin + stretcher.Position(); stretcher.Done() {
				made.to = total
			}
		}
		switch {
		case full:
			select {
			case <-t.wake:
			case <-ctx.Done():
			}
		case len(made.samples) == 0 && poured < wanted && !ended:
			time.Sleep(mediaPoll)
		}
	}
}

// mix adds what is at hand to out, whose first frame the device knows as first, and counts it.
func (t *tuner) mix(out [][2]float64, first int64) (mixed int) {
	for mixed < len(out) && len(t.queue) > 0 {
		head := &t.queue[0]
		n := min(len(out)-mixed, len(head.samples))
		t.given = head.frameAt(n)
		t.inDevice = append(t.inDevice, sent{chunk{head.samples[:n], head.from, t.given}, first + int64(mixed)})
		t.fader.add(out[mixed:], head.samples[:n], math.MaxInt)
		if head.samples, head.from = head.samples[n:], t.given; len(head.samples) == 0 {
			t.queue = t.queue[1:]
		}
		mixed, t.queued = mixed+n, t.queued-n
	}
	if mixed < len(out) {
		t.fader.cut()
		t.fader.rest(out[mixed:])
	}
	select {
	case t.wake <- struct{}{}:
	default:
	}
	return mixed
}

// advance turns the device's frame that is being heard into the feed's.
func (t *tuner) advance(heard int64) int64 {
	for len(t.inDevice) > 0 && t.inDevice[0].first <= heard {
		next := t.inDevice[0]
		into := int(min(heard-next.first, int64(len(next.samples))))
		if t.heard = next.frameAt(into); into < len(next.samples) {
			break
		}
		t.inDevice = t.inDevice[1:]
	}
	if heard < t.first { // still what the voice gave the device itself
		return heard
	}
	return int64(math.Round(t.heard))
}

// silent reports that all that can be played for now has been heard.
func (t *tuner) silent(source feed) bool {
	return len(t.queue) == 0 && len(t.inDevice) == 0 && (t.finished || !source.dry())
}
