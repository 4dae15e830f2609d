package decode

import "reprise/player/decode/internal/bitstream"

const (
	flacMagicSize       = 4
	flacBlockHeaderSize = 4
	streamInfoSize      = 34
)

// flacHeader is the STREAMINFO block.
type flacHeader struct {
	minBlockSize int // the fewest samples in a frame
	blockSize    int // the most samples in a frame
	maxFrameSize int // in bytes, or 0 if unknown
	rate         int
	channels     int
	depth        int
	total        int64 // samples, or 0 if unknown
}

func readFLACHeader(src *source, start int64) (flacHeader, error) {
	const size = flacBlockHeaderSize + streamInfoSize
	b := src.peek(start+flacMagicSize, size)
	if len(b) < size {
		return flacHeader{}, errCutHeader
	}
	r := bitstream.Reader{Data: b, Pos: 1}
	kind, length := r.Uint(7), r.Uint(24)
	var h flacHeader
	h.minBlockSize = r.Uint(16)
	h.blockSize = r.Uint(16)
	r.Pos += 24 // the size of the smallest frame
	h.maxFrameSize = r.Uint(24)
	h.rate = r.Uint(20)
	h.channels = r.Uint(3) + 1
	h.depth = r.Uint(5) + 1
	h.total = r.Int(36) & (1<<36 - 1)
	if kind != 0 || length < streamInfoSize || h.depth < 4 {
		return h, damaged("the FLAC header is corrupt")
	}
	return h, checkSignal(h.rate, h.channels)
}

// skipFLACMetadata returns the offset after the last metadata block.
func skipFLACMetadata(src *source, start int64) (int64, error) {
	for off := start + flacMagicSize; ; {
		b := src.peek(off, flacBlockHeaderSize)
		if len(b) < flacBlockHeaderSize {
			return 0, errCutHeader
		}
		if b[0] == 0xFF {
			// A frame: the tagger did not mark its last block.
			return off, nil
		}
		off += flacBlockHeaderSize + (int64(b[1])<<16 | int64(b[2])<<8 | int64(b[3]))
		if last := b[0]&0x80 != 0; last {
			return off, nil
		}
	}
}
