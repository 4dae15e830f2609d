package decode

// A codec is what the package needs from each format.
type codec interface {
	// measure finds the layout with as little reading as the format allows.
	measure() (layout, error)
	// scan finds the layout by checking all the audio.
	scan() (layout, error)
	// adopt takes the layout to play by and describes the recording.
	adopt(layout) (Info, error)
	// seek arranges for the next block to start at or shortly before a sample.
	seek(sample int64) error
	// next decodes a block, which may be empty and lasts until the next call.
	// It returns errExhausted when the file has no more.
	next() (block, error)
}

// A block is a run of decoded samples. Its start counts from the first sample
// of the recording, so the encoder's delay has negative positions.
type block struct {
	start   int64
	samples [][2]float64
}

func (b block) end() int64 { return b.start + int64(len(b.samples)) }

// newCodec reads the headers of the content.
func newCodec(src *source, c content) (codec, error) {
	switch c.format {
	case WAV:
		return newWAV(src, c.start)
	case AIFF:
		return newAIFF(src, c.start)
	case FLAC:
		return newFLAC(src, c.start)
	case Vorbis:
		return newVorbis(src, c.start)
	default:
		return newMP3(src, c), nil
	}
}

// maxSampleRate is twice the highest rate in use; anything above is corrupt.
const maxSampleRate = 1_536_000

// checkSignal refuses a rate or channel count that cannot be played.
func checkSignal(rate, channels int) error {
	switch {
	case channels < 1:
		return damaged("the header gives no channels")
	case channels > 2:
		return unsupported("%d channels; only mono and stereo can be played", channels)
	case rate < 1 || rate > maxSampleRate:
		return damaged("the header gives a sample rate of %d Hz", rate)
	}
	return nil
}

// maxSeconds, about three years, keeps every duration far from overflow.
const maxSeconds = 100_000_000

func checkLength(info Info) error {
	switch {
	case info.Frames <= 0:
		return errNoSound
	case info.Frames/int(info.SampleRate) > maxSeconds:
		return damaged("the file gives an impossible length")
	}
	return nil
}
