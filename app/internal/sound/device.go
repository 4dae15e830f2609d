// Package sound is the computer's sound card, as a player.Device.
package sound

import (
	"encoding/binary"
	"math"
	"sync/atomic"
	"time"

	"github.com/ebitengine/oto/v3"
	"github.com/faiface/beep"
)

const (
	// rate is that of CDs, which then reach the system's mixer untouched.
	rate      = beep.SampleRate(44100)
	frameSize = 8 // two channels of float32

	// cardBuffer is the driver's queue, in two periods. With readAhead it makes
	// the delay from a key to the sound; less of either risks dropouts.
	cardBuffer = 50 * time.Millisecond
	// readAhead is oto's queue before the driver's, which by default is half a second. It must
	// hold both periods, because a driver that has woken late takes them at once.
	readAhead = cardBuffer
	// piece keeps that queue from overshooting, since oto fills it a whole read at a time.
	piece = 5 * time.Millisecond
	// cardDelay is the mean time from leaving oto's queue to being heard: the
	// driver's two periods, and on average half of the one waiting to be written.
	cardDelay = cardBuffer * 5 / 4
)

// Device is the default sound card. A program can open it only once.
type Device struct {
	opened atomic.Pointer[opened]
	read   atomic.Int64 // frames
}

type opened struct {
	context *oto.Context
	player  *oto.Player
	err     error
}

// SampleRate implements player.Device.
func (*Device) SampleRate() beep.SampleRate { return rate }

// Start implements player.Device.
func (d *Device) Start(source beep.Streamer) {
	go func() {
		context, ready, err := oto.NewContext(&oto.NewContextOptions{
			SampleRate: int(rate), ChannelCount: 2, Format: oto.FormatFloat32LE, BufferSize: cardBuffer,
		})
		if err == nil {
			<-ready
			err = context.Err() // with no device, opening itself succeeds
		}
		if err != nil {
			d.opened.Store(&opened{err: err})
			return
		}
		player := context.NewPlayer(&reader{source: source, read: &d.read, samples: make([][2]float64, rate.N(piece))})
		player.SetBufferSize(rate.N(readAhead) * frameSize)
		d.opened.Store(&opened{context: context, player: player})
		player.Play()
	}()
}

// Heard implements player.Device.
func (d *Device) Heard() int64 {
	card := d.opened.Load()
	if card == nil || card.err != nil {
		return 0
	}
	return d.read.Load() - int64(card.player.BufferedSize()/frameSize+rate.N(cardDelay))
}

// Err implements player.Device.
func (d *Device) Err() error {
	switch card := d.opened.Load(); {
	case card == nil:
		return nil
	case card.err != nil:
		return card.err
	default:
		return card.context.Err()
	}
}

// reader gives an endless stream as the bytes that oto wants.
type reader struct {
	source  beep.Streamer
	read    *atomic.Int64
	samples [][2]float64
}

func (r *reader) Read(p []byte) (int, error) {
	n, _ := r.source.Stream(r.samples[:min(len(r.samples), len(p)/frameSize)])
	for i, frame := range r.samples[:n] {
		for channel, sample := range frame {
			binary.LittleEndian.PutUint32(p[i*frameSize+4*channel:], math.Float32bits(float32(min(max(sample, -1), 1))))
		}
	}
	r.read.Add(int64(n))
	return n * frameSize, nil
}
