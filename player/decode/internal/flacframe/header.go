package flacframe

import (
	"math/bits"

	"reprise/player/decode/internal/bitstream"
)

// MaxHeaderSize is the largest number of bytes in a frame header.
const MaxHeaderSize = 16

// Header is the header of a frame.
type Header struct {
	// Number counts samples if Variable is set, and frames otherwise.
	Number   int64
	Variable bool
	// Samples is the number of samples per channel.
	Samples  int
	Channels int
	// SampleRate and BitDepth are 0 where the header leaves them to the stream.
	SampleRate, BitDepth int

	stereo stereoMode
	size   int
}

type stereoMode int

const (
	leftSide stereoMode = iota + 8
	sideRight
	midSide
)

var (
	sampleRates = [...]int{0, 88200, 176400, 192000, 8000, 16000, 22050, 24000, 32000, 44100, 48000, 96000}
	bitDepths   = [...]int{0, 8, 12, -1, 16, 20, 24, 32}
)

// ParseHeader reads the header at the start of b, and reports whether there is
// one with the right checksum.
func ParseHeader(b []byte) (Header, bool) {
	if len(b) < 6 || b[0] != 0xFF || b[1]&0xFE != 0xF8 {
		return Header{}, false
	}
	sizeCode, rateCode := int(b[2]>>4), int(b[2]&15)
	h := Header{
		Variable: b[1]&1 == 1,
		Channels: 2,
		BitDepth: bitDepths[b[3]>>1&7],
		stereo:   stereoMode(b[3] >> 4),
	}
	if sizeCode == 0 || rateCode == 15 || h.stereo > midSide || h.BitDepth < 0 || b[3]&1 != 0 {
		return Header{}, false
	}
	if h.stereo < leftSide {
		h.Channels = int(h.stereo) + 1
	}
	r := &bitstream.Reader{Data: b, Pos: 32}
	h.Number = readNumber(r)
	h.Samples = readBlockSize(r, sizeCode)
	h.SampleRate = readSampleRate(r, rateCode)
	h.size = r.Pos/8 + 1
	return h, h.Number >= 0 && h.size <= len(b) && crc8(b[:h.size]) == 0
}

// readNumber reads up to 36 bits coded in the manner of UTF-8, or returns -1.
func readNumber(r *bitstream.Reader) int64 {
	first := uint8(r.Uint(8))
	length := bits.LeadingZeros8(^first)
	if length == 1 || length == 8 {
		return -1
	}
	n := int64(first & (0x7F >> length))
	for range length - 1 {
		if r.Uint(2) != 0b10 {
			return -1
		}
		n = n<<6 | int64(r.Uint(6))
	}
	return n
}

func readBlockSize(r *bitstream.Reader, code int) int {
	switch {
	case code == 1:
		return 192
	case code <= 5:
		return 144 << code
	case code == 6:
		return r.Uint(8) + 1
	case code == 7:
		return r.Uint(16) + 1
	default:
		return 1 << code
	}
}

func readSampleRate(r *bitstream.Reader, code int) int {
	switch code {
	case 12:
		return r.Uint(8) * 1000
	case 13:
		return r.Uint(16)
	case 14:
		return r.Uint(16) * 10
	default:
		return sampleRates[code]
	}
}
