package align_test

import (
	"cmp"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/faiface/beep"
	"github.com/stretchr/testify/require"

	"reprise/internal/wavfile"
	"reprise/player"
)

// note has its place and length in bars.
type note struct{ at, length, pitch float64 }

// compose gives a bar of an endless piece in C major: a bass, a chord and a tune.
func compose(bar int) []note {
	random := rand.New(rand.NewPCG(uint64(bar), 1))
	pitch := func(degree int) float64 { return 36 + float64(degree/7*12+[]int{0, 2, 4, 5, 7, 9, 11}[degree%7]) }
	root := random.IntN(7)
	notes := []note{{0, 0.5, pitch(7 + root)}, {0.5, 0.5, pitch(9 + root)}, {0, 1, pitch(11 + root)}}
	for at := 0.0; at < 1; {
		length := min(0.125*float64(1+random.IntN(2)), 1-at)
		notes = append(notes, note{at, length, pitch(19 + random.IntN(10))})
		at += length
	}
	return notes
}

// bars gives the numbers in half-open ranges, one range after another.
func bars(ranges ...int) (numbers []int) {
	for pair := range slices.Chunk(ranges, 2) {
		for bar := pair[0]; bar < pair[1]; bar++ {
			numbers = append(numbers, bar)
		}
	}
	return numbers
}

// performance is a way to play some bars. Its seed gives it its own rubato, touch and timbre.
type performance struct {
	bars      []int
	seed      uint64
	barLength float64 // 1.6 seconds if zero
	semitones float64
	bowed     bool
	rate      beep.SampleRate // 11025 if zero
	channels  int             // 1 if zero
}

// take is a recording, with the times of each bar's downbeats.
type take struct {
	sound     []player.Interval
	downbeats map[int][]time.Duration
	length    time.Duration
}

func seconds(s float64) time.Duration { return time.Duration(s * float64(time.Second)) }

func (p performance) record(t testing.TB) take {
	random := rand.New(rand.NewPCG(p.seed, 2))
	rate, barLength := cmp.Or(p.rate, 11025), cmp.Or(p.barLength, 1.6)
	var partials [5]float64
	for i := range partials {
		partials[i] = (0.4 + random.Float64()) / float64(i+1)
	}
	made := take{downbeats: map[int][]time.Duration{}}
	sound, now, phase := make([]float32, rate.N(seconds(1.3*barLength*float64(len(p.bars))+2))), 0.3, 6*random.Float64()
	for i, bar := range p.bars {
		length := barLength * (1 + 0.15*math.Sin(phase+float64(i)*0.8) + 0.1*(random.Float64()-0.5))
		made.downbeats[bar] = append(made.downbeats[bar], seconds(now))
		for _, n := range compose(bar) {
			start := now + n.at*length + 0.02*(random.Float64()-0.5)
			hertz, loudness := 440*math.Exp2((n.pitch+p.semitones-69)/12), 0.03+0.04*random.Float64()
			for k, strength := range partials {
				p.sound(sound[rate.N(seconds(start)):], float64(rate), hertz*float64(k+1), loudness*strength, n.length*length)
			}
		}
		now += length
	}
	made.length = seconds(now + 0.7)
	made.sound = write(t, sound[:rate.N(made.length)], rate, cmp.Or(p.channels, 1))
	return made
}

// sound adds one partial: struck and dying away, or swelling with a vibrato.
func (p performance) sound(out []float32, rate, hertz, loudness, length float64) {
	const block, release = 32, 0.1
	wave := complex(loudness, 0)
	for from := 0; float64(from) < (length+release)*rate && hertz < rate/2; from += block {
		at := float64(from) / rate
		gain, bend := math.Exp(-2.5*at), 1.0
		if p.bowed {
			gain, bend = min(at/0.12, 1), 1+0.012*math.Sin(2*math.Pi*5.5*at)
		}
		gain *= min((length+release-at)/release, 1)
		turn := cmplx.Rect(1, 2*math.Pi*hertz*bend/rate)
		for i := range out[from : from+block] {
			out[from+i] += float32(gain * imag(wave))
			wave *= turn
		}
	}
}

// write gives a WAV file as one interval that ends long after it.
func write(t testing.TB, sound []float32, rate beep.SampleRate, channels int) []player.Interval {
	file, err := os.Create(filepath.Join(t.TempDir(), "take.wav"))
	require.NoError(t, err)
	stream := beep.StreamerFunc(func(samples [][2]float64) (int, bool) {
		n := min(len(samples), len(sound))
		for i, x := range sound[:n] {
			samples[i] = [2]float64{float64(x), float64(x) / float64(channels)}
		}
		sound = sound[n:]
		return n, n > 0
	})
	require.NoError(t, wavfile.Write(file, stream, beep.Format{SampleRate: rate, NumChannels: channels, Precision: 2}))
	require.NoError(t, file.Close())
	return whole(file.Name())
}

func whole(path string) []player.Interval {
	return []player.Interval{{Media: player.File(path), End: math.MaxInt64}}
}

func silence(length time.Duration) take {
	return take{sound: []player.Interval{{End: length}}, length: length}
}

// applause is bursts of noise at random, each with a resonance of its own.
func applause(t testing.TB, length time.Duration) take {
	const rate beep.SampleRate = 11025
	random := rand.New(rand.NewPCG(uint64(length), 3))
	sound := make([]float32, rate.N(length))
	for range int(80 * length.Seconds()) {
		var y1, y2 float64
		start, resonance := random.IntN(len(sound)), 1.6*math.Cos(0.3+random.Float64())
		for i := range min(400, len(sound)-start) {
			y1, y2 = 0.03*random.NormFloat64()*math.Exp(-float64(i)/60)+resonance*y1-0.64*y2, y1
			sound[start+i] += float32(y1)
		}
	}
	return take{sound: write(t, sound, rate, 1), length: length}
}

func join(takes ...take) take {
	all := take{downbeats: map[int][]time.Duration{}}
	for _, part := range takes {
		for bar, times := range part.downbeats {
			for _, at := range times {
				all.downbeats[bar] = append(all.downbeats[bar], all.length+at)
			}
		}
		interval := part.sound[0]
		interval.End = interval.Begin + part.length
		all.sound, all.length = append(all.sound, interval), all.length+part.length
	}
	return all
}
