package decode

import (
	"encoding/binary"
	"fmt"
)

// A wavTag is the registered number of a WAV file's encoding.
type wavTag uint16

const (
	wavPCM        wavTag = 0x0001
	wavFloat      wavTag = 0x0003
	wavMP3        wavTag = 0x0055
	wavExtensible wavTag = 0xFFFE
)

func (t wavTag) String() string {
	switch t {
	case 0x0002, 0x0011, 0x0020, 0x0045, 0x0064:
		return "ADPCM"
	case 0x0006:
		return "A-law"
	case 0x0007:
		return "µ-law"
	case 0x0031:
		return "GSM"
	case 0x0050:
		return "MP2"
	case 0x0092, 0x2000:
		return "AC-3"
	case 0x00FF, 0x1610:
		return "AAC"
	case 0x0160, 0x0161, 0x0162, 0x0163:
		return "WMA"
	default:
		return fmt.Sprintf("compressed (type %#04x)", uint16(t))
	}
}

// wavHeader is what the chunks of a RIFF or RF64 file say about its samples.
type wavHeader struct {
	tag        wavTag
	channels   int
	rate       int
	frameBytes int
	bits       int // a sample is stored in this many
	validBits  int // and this many of them carry sound
	dataStart  int64
	dataSize   int64 // as declared, so it may run past the end of the file
}

const (
	riffHeaderSize  = 12
	chunkHeaderSize = 8
	// The sizes of the fmt chunk in its plain and extensible forms.
	wavFormatSize, wavExtensibleSize = 16, 40
)

func readWAVHeader(src *source, start int64) (wavHeader, error) {
	var h wavHeader
	var haveFormat bool
	var size64 int64
	for off := start + riffHeaderSize; ; {
		b := src.peek(off, chunkHeaderSize+wavExtensibleSize)
		if len(b) < chunkHeaderSize {
			if h.dataStart != 0 {
				return h, damaged("the WAV header does not say how the sound is stored")
			}
			return h, errCutHeader
		}
		size := int64(binary.LittleEndian.Uint32(b[4:]))
		body := b[chunkHeaderSize:min(int64(len(b)), chunkHeaderSize+size)]
		off += chunkHeaderSize
		switch string(b[:4]) {
		case "ds64":
			if len(body) >= 16 {
				size64 = int64(min(binary.LittleEndian.Uint64(body[8:]), 1<<60))
			}
		case "fmt ":
			if len(body) < wavFormatSize {
				return h, damaged("the WAV header is incomplete")
			}
			h.parseFormat(body)
			haveFormat = true
		case "data":
			if size64 > 0 {
				size = size64
			} else {
				size = wavDataSize(src, off, size)
			}
			h.dataStart, h.dataSize = off, size
		}
		if haveFormat && h.dataStart != 0 {
			return h, nil
		}
		off += size
		// A chunk of odd size should be padded, but some writers forget.
		if size%2 == 1 && !src.has(off, "data") && !src.has(off, "fmt ") &&
			(!isChunk(src, off) || isChunk(src, off+1)) {
			off++
		}
	}
}

func (h *wavHeader) parseFormat(b []byte) {
	le := binary.LittleEndian
	h.tag = wavTag(le.Uint16(b))
	h.channels = int(le.Uint16(b[2:]))
	h.rate = int(le.Uint32(b[4:]))
	h.frameBytes = int(le.Uint16(b[12:]))
	h.bits = int(le.Uint16(b[14:]))
	h.validBits = h.bits
	if h.tag == wavExtensible && len(b) >= wavExtensibleSize {
		if valid := int(le.Uint16(b[18:])); valid > 0 && valid < h.bits {
			h.validBits = valid
		}
		h.tag = wavTag(le.Uint16(b[24:]))
	}
}

// wavDataSize corrects the 32-bit size of the data chunk whose body is at off.
func wavDataSize(src *source, off, size int64) int64 {
	rest := src.size - off
	// A program writing to a pipe cannot know the size, and puts 0 or a number
	// near the signed or unsigned limit.
	nearLimit := size >= 0xFFFF0000 || size >= 0x7FFF0000 && size <= 0x80000000
	switch {
	case size == 0 && !isChunk(src, off), size == 0xFFFFFFFF, nearLimit && size > rest:
		return rest
	case size > rest && (size == src.size || size == src.size-chunkHeaderSize):
		// The writer gave the size of the file for that of the chunk.
		return rest
	case size < rest:
		// Past 4 GB the size wraps round.
		return size + (rest-size)>>32<<32
	default:
		return size
	}
}

// isChunk reports whether off holds a printable name and a size that fits.
func isChunk(src *source, off int64) bool {
	b := src.peek(off, chunkHeaderSize)
	if len(b) < chunkHeaderSize {
		return false
	}
	for _, c := range b[:4] {
		if c < ' ' || c > '~' {
			return false
		}
	}
	return int64(binary.LittleEndian.Uint32(b[4:])) <= src.size-off-chunkHeaderSize
}
