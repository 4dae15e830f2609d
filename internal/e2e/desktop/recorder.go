//go:build linux

package desktop

import (
	"encoding/binary"
	"math"
	"slices"
	"strconv"
	"sync"
	"time"
)

const (
	// Rate is the sound card's, which is not that of CDs, as on most computers.
	Rate = 48000
	sink = "speakers"
	// audible is above any dither, and below the softest music in a test.
	audible = 0.003
)

// Channel is a side of the stereo pair.
type Channel int

// The channels.
const (
	Left Channel = iota
	Right
)

// Recorder records what the speakers play.
type Recorder struct {
	desktop *Desktop

	mu       sync.Mutex
	partial  []byte
	samples  [2][]float64
	arrivals []arrival
}

// arrival notes that the frames before a count had been played by a time.
type arrival struct {
	frames int
	time   time.Time
}

// Record starts recording, until the test ends.
func (d *Desktop) Record() *Recorder {
	r := &Recorder{desktop: d}
	command := d.command("parec", "--device="+sink+".monitor", "--format=s16le", "--channels=2", "--rate="+strconv.Itoa(Rate), "--latency-msec=10")
	command.Stdout = r
	d.start(command)
	d.Await("the recorder", func() bool { return r.Now() > 0 })
	return r
}

func (r *Recorder) Write(data []byte) (int, error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	for r.partial = append(r.partial, data...); len(r.partial) >= 4; r.partial = r.partial[4:] {
		for channel := range r.samples {
			r.samples[channel] = append(r.samples[channel], float64(int16(binary.LittleEndian.Uint16(r.partial[2*channel:])))/32768)
		}
	}
	r.arrivals = append(r.arrivals, arrival{len(r.samples[Left]), time.Now()})
	return len(data), nil
}

// Now gives the number of frames recorded so far.
func (r *Recorder) Now() int {
	r.mu.Lock()
	defer r.mu.Unlock()
	return len(r.samples[Left])
}

// Take waits for a stretch of one channel, and gives it.
func (r *Recorder) Take(channel Channel, from int, length time.Duration) []float64 {
	to := from + int(length.Seconds()*Rate)
	r.desktop.Await("the recording", func() bool { return r.Now() >= to })
	r.mu.Lock()
	defer r.mu.Unlock()
	return slices.Clone(r.samples[channel][from:to])
}

// Silent reports whether nothing can be heard in some samples.
func Silent(samples []float64) bool { return onset(samples) < 0 }

func onset(samples []float64) int {
	return slices.IndexFunc(samples, func(sample float64) bool { return math.Abs(sample) > audible })
}

// Onset waits for the first sound in a channel from a frame on, and gives its frame.
func (r *Recorder) Onset(channel Channel, from int) (frame int) {
	r.desktop.t.Helper()
	r.desktop.Await("sound", func() bool {
		r.mu.Lock()
		defer r.mu.Unlock()
		frame = from + onset(r.samples[channel][min(from, len(r.samples[channel])):])
		return frame >= from
	})
	return frame
}

// Time gives when a recorded frame was played: when its batch arrived, less the frames after it.
func (r *Recorder) Time(frame int) time.Time {
	r.mu.Lock()
	defer r.mu.Unlock()
	batch := r.arrivals[slices.IndexFunc(r.arrivals, func(a arrival) bool { return a.frames > frame })]
	return batch.time.Add(-time.Duration(batch.frames-frame) * time.Second / Rate)
}
