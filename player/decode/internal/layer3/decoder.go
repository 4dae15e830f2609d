// Package layer3 decodes frames of MPEG 1, 2 and 2.5 layer III audio.
//
// It stands in for go-mp3, which refuses MPEG 2.5, gets intensity stereo wrong,
// clips to 16 bits and cannot fill its bit reservoir without decoding.
package layer3

import "reprise/player/decode/internal/bitstream"

const (
	// MaxSamples is the largest number of samples per channel in a frame.
	MaxSamples = 2 * granuleSize
	// MaxFrameSize is the largest number of bytes in a frame.
	MaxFrameSize = 1441
	// Memory is how many earlier samples must have been decoded for the next
	// to be right: the transform and the filter bank each look back a granule.
	Memory = 2 * granuleSize

	granuleSize = 576
	// maxReach is how far a frame's main data can lie back in earlier frames.
	maxReach = 511
)

// spectrum holds the frequency lines of one granule of one channel.
type spectrum [granuleSize]float32

// Decoder decodes consecutive frames. Its zero value is ready for the first.
//
// Corrupt data makes wrong sound but no error, as the format cannot tell.
type Decoder struct {
	reservoir [maxReach + MaxFrameSize]byte
	held      int
	side      sideInfo
	scale     [2]scaleFactors
	lines     [2]spectrum
	overlap   [2]subbandSamples
	banks     [2]synthesis
}

// Skip takes a frame into the bit reservoir without decoding it. The frame
// starts with a valid layer III header that is not free format.
func (d *Decoder) Skip(frame []byte) { d.take(frame) }

// Primed reports whether the reservoir holds all that the next frame could need.
func (d *Decoder) Primed() bool { return d.held >= maxReach }

// take appends the frame's main data to the reservoir, and returns its side
// information and the offset where that data went.
func (d *Decoder) take(frame []byte) (side []byte, start int) {
	h := ParseHeader(frame)
	sideStart := HeaderSize
	if h.hasCRC() {
		sideStart += 2
	}
	sideEnd := min(sideStart+h.SideInfoSize(), len(frame))
	start = copy(d.reservoir[:], d.reservoir[max(d.held-maxReach, 0):d.held])
	d.held = start + copy(d.reservoir[start:], frame[sideEnd:])
	return frame[min(sideStart, sideEnd):sideEnd], start
}

// Decode decodes a frame as Skip takes it, and returns the part of out that it
// filled. Mono goes to both channels. A frame that is cut short, or needs
// frames that were not given, is silent where data is lacking.
func (d *Decoder) Decode(frame []byte, out *[MaxSamples][2]float64) [][2]float64 {
	h := ParseHeader(frame)
	side, start := d.take(frame)
	d.side.read(h, side)
	coding := sharedCoding()
	r := &bitstream.Reader{Data: d.reservoir[:d.held]}
	next := 8 * (start - d.side.reach)
	for gr := range h.Samples() / granuleSize {
		granules := d.side.granules[gr][:h.Channels()]
		lacking := next < 0
		for ch := range granules {
			g := &granules[ch]
			r.Pos, next = next, next+g.bits
			if lacking {
				d.lines[ch] = spectrum{}
				continue
			}
			d.scale[ch].read(r, h, g, ch)
			end := coding.read(r, min(next, 8*d.held), g, &d.lines[ch])
			d.scale[ch].apply(&d.lines[ch], g, end)
		}
		if len(granules) == 2 {
			joinStereo(h, &d.lines, &granules[1], &d.scale[1])
		}
		d.synthesize(granules, (*[granuleSize][2]float64)(out[gr*granuleSize:]))
	}
	return out[:h.Samples()]
}

func (d *Decoder) synthesize(granules []granule, out *[granuleSize][2]float64) {
	var samples subbandSamples
	for ch := range granules {
		toSubbands(&d.lines[ch], &granules[ch], &d.overlap[ch], &samples)
		d.banks[ch].run(&samples, out, ch)
	}
	if len(granules) == 1 {
		for i := range out {
			out[i][1] = out[i][0]
		}
		// A stereo frame may follow, and must not hear an earlier one's tail.
		d.overlap[1], d.banks[1] = d.overlap[0], d.banks[0]
	}
}
