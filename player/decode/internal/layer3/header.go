package layer3

// HeaderSize is the number of bytes in a frame header.
const HeaderSize = 4

// Header is the first four bytes of an MPEG audio frame of any layer, read as
// a big-endian number. Its other methods need [Header.Valid] to be true.
type Header uint32

const (
	versionMPEG25   = 0
	versionReserved = 1
	versionMPEG1    = 3
	modeJointStereo = 1
	modeMono        = 3
)

// bitrates holds kbit/s for MPEG 1 and then the later versions, by layer.
var bitrates = [2][3][15]int{
	{
		{0, 32, 64, 96, 128, 160, 192, 224, 256, 288, 320, 352, 384, 416, 448},
		{0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384},
		{0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320},
	},
	{
		{0, 32, 48, 56, 64, 80, 96, 112, 128, 144, 160, 176, 192, 224, 256},
		{0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160},
		{0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160},
	},
}

// ParseHeader reads the header at the start of b. Too short a slice gives one
// that is not valid.
func ParseHeader(b []byte) Header {
	if len(b) < HeaderSize {
		return 0
	}
	return Header(b[0])<<24 | Header(b[1])<<16 | Header(b[2])<<8 | Header(b[3])
}

func (h Header) version() int      { return int(h >> 19 & 3) }
func (h Header) bitrateIndex() int { return int(h >> 12 & 15) }
func (h Header) rateIndex() int    { return int(h >> 10 & 3) }
func (h Header) mode() int         { return int(h >> 6 & 3) }
func (h Header) mpeg1() bool       { return h.version() == versionMPEG1 }
func (h Header) hasCRC() bool      { return h>>16&1 == 0 }
func (h Header) midSide() bool     { return h.mode() == modeJointStereo && h>>5&1 == 1 }
func (h Header) intensity() bool   { return h.mode() == modeJointStereo && h>>4&1 == 1 }

// Valid reports whether h has the sync word and no reserved values.
func (h Header) Valid() bool {
	return h>>21 == 0x7FF && h.version() != versionReserved && h.Layer() != 4 &&
		h.bitrateIndex() != 15 && h.rateIndex() != 3
}

// FreeFormat reports whether the bit rate, and so the size, is left unstated.
func (h Header) FreeFormat() bool { return h.bitrateIndex() == 0 }

// Continues reports whether h is a header of known size with the version,
// layer and sample rate of first. It may be called on any header.
func (h Header) Continues(first Header) bool {
	const fixed = 0xFFFE0C00
	return h&fixed == first&fixed && h.Valid() && !h.FreeFormat()
}

// Layer returns 1, 2 or 3.
func (h Header) Layer() int { return 4 - int(h>>17&3) }

// SampleRate returns the rate in hertz.
func (h Header) SampleRate() int {
	rate := [...]int{44100, 48000, 32000}[h.rateIndex()]
	switch h.version() {
	case versionMPEG1:
		return rate
	case versionMPEG25:
		return rate / 4
	default:
		return rate / 2
	}
}

// Channels returns 1 or 2.
func (h Header) Channels() int {
	if h.mode() == modeMono {
		return 1
	}
	return 2
}

// Samples returns the number of samples per channel in the frame.
func (h Header) Samples() int {
	switch {
	case h.Layer() == 1:
		return 384
	case h.Layer() == 3 && !h.mpeg1():
		return granuleSize
	default:
		return 2 * granuleSize
	}
}

// Size returns the number of bytes in the frame, header included.
func (h Header) Size() int {
	table := &bitrates[1]
	if h.mpeg1() {
		table = &bitrates[0]
	}
	bytes := h.Samples() / 8 * table[h.Layer()-1][h.bitrateIndex()] * 1000 / h.SampleRate()
	padding := int(h >> 9 & 1)
	if h.Layer() == 1 {
		return (bytes/4 + padding) * 4
	}
	return bytes + padding
}

// SideInfoSize returns the number of bytes of side information in a layer III frame.
func (h Header) SideInfoSize() int {
	if h.mpeg1() {
		return [...]int{17, 32}[h.Channels()-1]
	}
	return [...]int{9, 17}[h.Channels()-1]
}
