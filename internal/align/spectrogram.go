package align

import (
	"context"
	"math"
	"runtime"
	"time"

	"golang.org/x/sync/errgroup"

	"reprise/player"
)

const (
	hop       = 256
	frameRate = sampleRate / hop

	lowestPitch = 28 // E1, as MIDI counts
	pitches     = 84

	// The long window tells pitches apart, and the short one tells when they begin.
	longWindow, shortWindow = 2048, 1024
)

// level is a power in steps of an eighth of an octave, which is 0.38 dB. Zero is 102 dB below full scale.
type level = uint8

func levelOf(power float32) level {
	// A float's exponent and leading bits are its logarithm, nearly enough.
	return level(min(max(int(math.Float32bits(power)>>20)-8*(127-34), 0), math.MaxUint8))
}

// spectrum is the level of each semitone in one frame. In bytes, an hour takes 30 MB.
type spectrum struct{ long, short [pitches]level }

// spectrogram is all that is kept of a recording's sound. Frame n is centred on sample n*hop.
type spectrogram struct {
	frames []spectrum
	length time.Duration
	cents  float64
	// loudness is the level that each frame is measured against, so that soft passages count as loud ones do.
	loudness []level
}

// analyse reads a recording, in as many parts at once as there are cores.
func analyse(ctx context.Context, intervals []player.Interval, done *meter) (*spectrogram, error) {
	sound := &source{intervals: intervals}
	defer sound.close()
	length, err := sound.length(ctx)
	if err != nil {
		return nil, err
	}
	if length < shortest {
		return nil, ErrTooShort
	}
	s := &spectrogram{length: length, frames: make([]spectrum, samplesIn(length)/hop+1)}
	if s.cents, err = estimateTuning(ctx, sound, samplesIn(length)); err != nil {
		return nil, err
	}
	group, ctx := errgroup.WithContext(ctx)
	blocks := (len(s.frames) + blockFrames - 1) / blockFrames
	parts := min(runtime.GOMAXPROCS(0), 1+blocks/8)
	for part := range parts {
		group.Go(func() error {
			return s.fill(ctx, intervals, blocks*part/parts*blockFrames, min(blocks*(part+1)/parts*blockFrames, len(s.frames)), done)
		})
	}
	if err := group.Wait(); err != nil {
		return nil, err
	}
	return s, s.measureLoudness()
}

// blockFrames is how many frames are made from one read.
const blockFrames = 256

func (s *spectrogram) fill(ctx context.Context, intervals []player.Interval, from, to int, done *meter) error {
	sound := &source{intervals: intervals}
	defer sound.close()
	long, short := newTransform(longWindow), newTransform(shortWindow)
	longBank, shortBank := newFilterBank(longWindow, s.cents), newFilterBank(shortWindow, s.cents)
	samples := make([]float32, blockFrames*hop+longWindow)
	for ; from < to; from += blockFrames {
		if err := sound.read(ctx, from*hop-longWindow/2, samples); err != nil {
			return err
		}
		block := s.frames[from:min(from+blockFrames, to)]
		for i := 0; i < len(block); i += 2 {
			at := i*hop + longWindow/2
			longs, shorts := long.pair(samples, at, at+hop), short.pair(samples, at, at+hop)
			for k := range min(2, len(block)-i) {
				longBank.apply(&block[i+k].long, longs[k])
				shortBank.apply(&block[i+k].short, shorts[k])
			}
		}
		done.add(float64(len(block)) / float64(len(s.frames)))
	}
	return nil
}

// filterBank gathers the bins of a spectrum into semitones.
type filterBank [pitches]struct {
	first   int
	weights []float32
}

func newFilterBank(size int, cents float64) *filterBank {
	var bank filterBank
	for p := range bank {
		middle := 440 * math.Exp2((float64(lowestPitch+p-69)+cents/100)/12) * float64(size) / sampleRate
		// Low semitones are narrower than a bin, and lie between two.
		reach := max(middle*(math.Exp2(0.8/12)-1), 1)
		bank[p].first = int(middle-reach) + 1
		for bin := bank[p].first; float64(bin) < middle+reach; bin++ {
			bank[p].weights = append(bank[p].weights, float32(1-math.Abs(float64(bin)-middle)/reach))
		}
	}
	return &bank
}

func (bank *filterBank) apply(levels *[pitches]level, power []float32) {
	for p := range bank {
		levels[p] = levelOf(dot(bank[p].weights, power[bank[p].first:]))
	}
}
