package player

import (
	"cmp"
	"context"
	"errors"
	"io"
	"math"
	"path/filepath"
	"sync/atomic"
	"testing"
	"time"

	"github.com/faiface/beep"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/fixture"
	"reprise/player/decode"
)

const (
	cardRate  beep.SampleRate = 8000
	cardDelay                 = 100 * time.Millisecond
)

// card is a Device whose time passes only when the test says.
type card struct {
	rate   beep.SampleRate // cardRate if 0
	source beep.Streamer
	frames int64
	err    error
}

func (c *card) SampleRate() beep.SampleRate { return cmp.Or(c.rate, cardRate) }
func (c *card) Start(source beep.Streamer)  { c.source = source }
func (c *card) Heard() int64                { return c.frames - int64(c.SampleRate().N(cardDelay)) }
func (c *card) Err() error                  { return c.err }

// run takes some time's worth of sound, once the transport has that much decoded.
func (c *card) run(t *testing.T, transport *Transport, length time.Duration) [][2]float64 {
	samples := make([][2]float64, c.SampleRate().N(length))
	require.Eventually(t, func() bool {
		defer transport.lock()()
		return stocked(transport.voice.reader, transport.length, len(samples)) && stocked(transport.voice.spare, transport.length, len(samples))
	}, 5*time.Second, time.Millisecond)
	c.source.Stream(samples)
	c.frames += int64(len(samples))
	return samples
}

func stocked(r *reader, length time.Duration, frames int) bool {
	if r == nil || r.drained {
		return true
	}
	blocks := len(r.blocks) + len(r.kept) - r.taken
	return len(r.head.samples)+blocks*blockFrames >= min(frames, r.rate.N(length-r.head.at))
}

// ramp is ten seconds in which each sample's value is a tenth of its time.
func ramp(t *testing.T) []Interval {
	file := fixture.Sound(t, filepath.Join(t.TempDir(), "ramp.wav"), "aevalsrc=t/10:s=8000:d=10", "-c:a", "pcm_f32le")
	return []Interval{{File(file), 0, 10 * time.Second}}
}

func loaded(t *testing.T, intervals []Interval, at time.Duration) (*card, *Output, *Transport) {
	device := &card{}
	output := NewOutput(device)
	transport := output.NewTransport()
	t.Cleanup(transport.Close)
	transport.Load(intervals, at)
	return device, output, transport
}

func TestPositionIsWhatIsHeardNotWhatIsRead(t *testing.T) {
	device, _, transport := loaded(t, ramp(t), 3*time.Second)
	assert.Zero(t, device.run(t, transport, time.Second)[100], "it starts paused")

	transport.Play()
	assert.InDelta(t, 0.35, device.run(t, transport, time.Second)[4000][0], 1e-6)
	assert.Equal(t, Status{Position: 4*time.Second - cardDelay, Length: 10 * time.Second, Playing: true}, transport.Status())

	transport.Seek(7 * time.Second)
	assert.Equal(t, 7*time.Second, transport.Status().Position)
	assert.InDelta(t, 0.75, device.run(t, transport, time.Second)[4000][0], 1e-6)

	transport.Pause()
	assert.Zero(t, device.run(t, transport, time.Second)[100])
	assert.Equal(t, 8*time.Second-cardDelay, transport.Status().Position)
}

func TestStartsAndStopsDoNotClick(t *testing.T) {
	device, _, transport := loaded(t, ramp(t), 8*time.Second)
	transport.Play()
	samples := device.run(t, transport, 100*time.Millisecond)
	transport.Pause()
	previous := 0.0
	for _, frame := range append(samples, device.run(t, transport, 100*time.Millisecond)...) {
		require.Less(t, math.Abs(frame[0]-previous), 0.05)
		previous = frame[0]
	}
}

func TestItStopsAtTheEndAndPlaysAgainFromTheStart(t *testing.T) {
	device, _, transport := loaded(t, ramp(t), 9500*time.Millisecond)
	transport.Play()
	for transport.Status().Playing {
		device.run(t, transport, 50*time.Millisecond)
	}
	assert.Equal(t, Status{Position: 10 * time.Second, Length: 10 * time.Second}, transport.Status())
	transport.Play()
	assert.InDelta(t, 0.05, device.run(t, transport, time.Second)[4000][0], 1e-6)
}

func TestOneTransportSoundsAtATime(t *testing.T) {
	device, output, first := loaded(t, ramp(t), time.Second)
	second := output.NewTransport()
	defer second.Close()
	second.Load(ramp(t), 5*time.Second)
	first.Play()
	device.run(t, first, time.Second)
	second.Play()
	assert.InDelta(t, 0.55, device.run(t, second, time.Second)[4000][0], 1e-6)
	assert.Equal(t, Status{Position: 2*time.Second - cardDelay, Length: 10 * time.Second}, first.Status())
}

func TestVolume(t *testing.T) {
	device, output, transport := loaded(t, ramp(t), 0)
	output.SetVolume(0.5)
	transport.Play()
	assert.InDelta(t, 0.05/4, device.run(t, transport, time.Second)[4000][0], 1e-6)
}

func TestAFailedDeviceIsReported(t *testing.T) {
	device, _, transport := loaded(t, ramp(t), time.Second)
	device.err = errors.New("unplugged")
	transport.Play()
	status := transport.Status()
	assert.False(t, status.Playing)
	assert.Equal(t, time.Second, status.Position)
	assert.ErrorIs(t, status.Err, ErrNoDevice)
}

type flaky struct {
	Media
	down *atomic.Bool
}

var errDown = errors.New("the server is down")

func (f flaky) Open(ctx context.Context) (io.ReadSeekCloser, decode.Index, error) {
	if f.down.Load() {
		return nil, nil, errDown
	}
	return f.Media.Open(ctx)
}

func TestAFailureStopsWhereTheSoundRanOutAndPlayTriesAgain(t *testing.T) {
	file, down := ramp(t)[0].Media, &atomic.Bool{}
	down.Store(true)
	device, _, transport := loaded(t, []Interval{{file, 0, time.Second}, {flaky{file, down}, time.Second, 5 * time.Second}}, 0)
	transport.Play()
	for transport.Status().Playing {
		device.run(t, transport, 10*time.Millisecond)
	}
	assert.Equal(t, Status{Position: time.Second, Length: 5 * time.Second, Err: errDown}, transport.Status())

	down.Store(false)
	transport.Play()
	assert.InDelta(t, 0.15, device.run(t, transport, time.Second)[4000][0], 1e-6)
	assert.NoError(t, transport.Status().Err)
}
