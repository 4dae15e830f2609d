package align

import (
	"math"
	"slices"
)

// sketchFrames is how many frames make one of a sketch.
const sketchFrames = 10

// shape is the chroma of what is held and of what begins in a stretch.
type shape struct{ held, onsets chroma }

// likeness is the correlation of two shapes of an outline.
func (s *shape) likeness(t *shape) float32 { return s.held.dot(&t.held) + s.onsets.dot(&t.onsets) }

func (c *chroma) dot(d *chroma) float32 {
	return (c[0]*d[0] + c[1]*d[1] + c[2]*d[2]) + (c[3]*d[3] + c[4]*d[4] + c[5]*d[5]) +
		((c[6]*d[6] + c[7]*d[7] + c[8]*d[8]) + (c[9]*d[9] + c[10]*d[10] + c[11]*d[11]))
}

func (s *shape) add(t *shape, times float32) {
	addTo(s.held[:], t.held[:], times)
	addTo(s.onsets[:], t.onsets[:], times)
}

// sketch is a recording at five shapes a second, from which outlines of any coarseness are drawn.
type sketch struct {
	shapes []shape
	// musical tells pitched sound from silence, noise and applause.
	musical []bool
}

// faintChroma is the strength of chroma below which a sound has no pitch to speak of.
const faintChroma = 1

func newSketch(s *spectrogram) *sketch {
	count := (len(s.frames) + sketchFrames - 1) / sketchFrames
	k := &sketch{shapes: make([]shape, count), musical: make([]bool, count)}
	for frame := range s.frames {
		held, onsets := s.held(frame), s.onsets(frame)
		k.shapes[frame/sketchFrames].add(&shape{held.fold(), onsets.fold()}, 1.0/sketchFrames)
	}
	strength := make([]float32, count)
	for i := range k.shapes {
		centre(k.shapes[i].held[:])
		centre(k.shapes[i].onsets[:])
		// The chroma of noise differs from one moment to the next.
		strength[i] = k.shapes[i].held.dot(&k.shapes[max(i-1, 0)].held)
	}
	for i, value := range smooth(strength, 1) {
		k.musical[i] = value > faintChroma*faintChroma
	}
	return k
}

// music gives the seconds of pitched sound between two times in seconds.
func (k *sketch) music(from, to float64) float64 {
	const perSecond = frameRate / sketchFrames
	count := 0
	for i := max(int(from*perSecond), 0); i < min(int(math.Round(to*perSecond)), len(k.musical)); i++ {
		if k.musical[i] {
			count++
		}
	}
	return float64(count) / perSecond
}

func (k *sketch) allMusic() float64 { return k.music(0, float64(len(k.musical))) }

func (k *sketch) firstMusic() int { return slices.Index(k.musical, true) }

// outline is a recording as shapes of at most unit length. Silence and noise are nearly zero.
type outline []shape

// outline takes a stride of the sketch's shapes at a time. It takes away most of their mean,
// which is the key, and which any two pieces in that key have in common.
func (k *sketch) outline(stride int) outline {
	const keyShare, onsetShare, faintOnsets = 0.7, 0.3, 0.5
	shapes := make(outline, (len(k.shapes)+stride-1)/stride)
	for i := range k.shapes {
		shapes[i/stride].add(&k.shapes[i], 1/float32(stride))
	}
	out := make(outline, len(shapes))
	reach := max(10*frameRate/sketchFrames/stride, 8)
	for i, own := range shapes {
		var usual shape
		near := shapes[max(i-reach, 0):min(i+reach+1, len(shapes))]
		for j := range near {
			usual.add(&near[j], 1/float32(len(near)))
		}
		presence := min(norm(own.held[:])/(1.5*faintChroma), 1)
		presence *= presence
		// In a short excerpt, the mean is not the key but the harmony itself.
		own.add(&usual, -keyShare*min(float32(len(near))/float32(reach*3/2), 1))
		addTo(out[i].held[:], own.held[:], presence*sqrt(1-onsetShare)/max(norm(own.held[:]), faintChroma/4.0))
		addTo(out[i].onsets[:], own.onsets[:], presence*sqrt(onsetShare)/max(norm(own.onsets[:]), faintOnsets/sqrt(float32(stride))))
	}
	return out
}

func (o outline) lowered(semitones int) outline {
	out := make(outline, len(o))
	for i := range o {
		out[i] = shape{o[i].held.lowered(semitones), o[i].onsets.lowered(semitones)}
	}
	return out
}
