package align

import (
	"math"
	"slices"
)

const levelsPerDecibel = 8 / 3.0103

// measureLoudness follows the strongest pitch, but not down into the noise of a pause.
func (s *spectrogram) measureLoudness() error {
	const (
		faintest = 20 * levelsPerDecibel
		depth    = 35 * levelsPerDecibel
		fall     = 6 * levelsPerDecibel / frameRate
	)
	peaks := make([]float32, len(s.frames))
	for i := range s.frames {
		peaks[i] = float32(slices.Max(s.frames[i].long[:]))
	}
	sorted := slices.Sorted(slices.Values(peaks))
	loud := sorted[len(sorted)-max(frameRate, len(sorted)/50)]
	if loud < faintest {
		return ErrSilent
	}
	for i := 1; i < len(peaks); i++ {
		peaks[i] = max(peaks[i], peaks[i-1]-fall)
	}
	for i := len(peaks) - 2; i >= 0; i-- {
		peaks[i] = max(peaks[i], peaks[i+1]-fall)
	}
	s.loudness = make([]level, len(peaks))
	for i, peak := range smooth(peaks, frameRate/2) {
		s.loudness[i] = level(max(peak, loud-depth, faintest))
	}
	return nil
}

// compression maps a level, less the loudness and plus 256, to its weight in a feature.
type compression [512]float32

func newCompression(gain float64) *compression {
	var c compression
	for i := range c {
		c[i] = float32(math.Log1p(gain * math.Exp2(float64(i-256)/16)))
	}
	return &c
}

var heldCompression, onsetCompression = newCompression(50), newCompression(80)

// profile has a value for each semitone.
type profile [pitches]float32

// held gives the pitches that sound in a frame: what stands above its neighbours, so that
// neither timbre nor noise counts. Outside the recording there are none.
func (s *spectrogram) held(frame int) (out profile) {
	if frame < 0 || frame >= len(s.frames) {
		return out
	}
	weights := heldCompression[256-int(s.loudness[frame]):]
	for p, l := range &s.frames[frame].long {
		out[p] = weights[l]
	}
	out.sharpen(1)
	return out
}

// sharpen keeps what stands above a share of the mean of its neighbours.
func (p *profile) sharpen(share float32) {
	const reach = 4
	var sums [pitches + 1]float32
	for i, value := range p {
		sums[i+1] = sums[i] + value
	}
	for i := range p {
		lo, hi := max(i-reach, 0), min(i+reach+1, pitches)
		p[i] = max(p[i]-share*(sums[hi]-sums[lo])/float32(hi-lo), 0)
	}
}

// onsets gives the pitches that grow louder around a frame. Each is compared with the
// greatest of a few earlier levels, which beats and vibrato do not exceed.
func (s *spectrogram) onsets(frame int) (out profile) {
	if frame < 0 || frame >= len(s.frames) {
		return out
	}
	var before [pitches]level
	for i := max(frame-4, 0); i <= frame-2; i++ {
		for p, l := range &s.frames[i].short {
			before[p] = max(before[p], l)
		}
	}
	weights := onsetCompression[256-int(s.loudness[frame]):]
	for p, l := range &s.frames[min(frame+1, len(s.frames)-1)].short {
		out[p] = weights[max(l, before[p])] - weights[before[p]]
	}
	return out
}

// chroma has a value for each pitch class.
type chroma [12]float32

func (p *profile) fold() (c chroma) {
	for octave := 0; octave < pitches; octave += len(c) {
		addTo(c[:], p[octave:][:len(c)], 1)
	}
	return c
}

// lowered moves a profile down by some semitones.
func (p *profile) lowered(semitones int) (out profile) {
	copy(out[max(-semitones, 0):], p[max(semitones, 0):])
	return out
}

func (c *chroma) lowered(semitones int) (out chroma) {
	for i := range out {
		out[i] = c[(i+semitones+2*len(c))%len(c)]
	}
	return out
}
