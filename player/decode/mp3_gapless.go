package decode

import (
	"encoding/binary"

	"reprise/player/decode/internal/layer3"
)

// decoderDelay is the number of samples by which every layer III decoder lags.
// The delay and padding in a LAME header leave it out.
const decoderDelay = 529

// vbrHeader is the Xing, Info or VBRI header that takes the place of sound in
// an MP3's first frame.
type vbrHeader struct {
	present bool
	// frames and bytes describe the file as it was encoded, or are 0.
	frames, bytes int64
	// gapless says that a LAME extension gives the delay and padding.
	gapless        bool
	delay, padding int64
}

func readVBRHeader(src *source, f mp3Frame) vbrHeader {
	// Zeros stand in for what a small or cut frame lacks.
	var frame [192]byte
	copy(frame[:], src.peek(f.offset, min(f.Size(), len(frame))))
	be := binary.BigEndian
	if b := frame[layer3.HeaderSize+32:]; string(b[:6]) == "VBRI\x00\x01" {
		return vbrHeader{present: true, bytes: int64(be.Uint32(b[10:])), frames: int64(be.Uint32(b[14:]))}
	}
	b := frame[layer3.HeaderSize+f.SideInfoSize():]
	if name := string(b[:4]); name != "Xing" && name != "Info" {
		return vbrHeader{}
	}
	v := vbrHeader{present: true}
	flags := be.Uint32(b[4:])
	b = b[8:]
	if flags&1 != 0 {
		v.frames, b = int64(be.Uint32(b)), b[4:]
	}
	if flags&2 != 0 {
		v.bytes, b = int64(be.Uint32(b)), b[4:]
	}
	if flags&4 != 0 {
		b = b[100:] // a seek table, too coarse to use
	}
	if flags&8 != 0 {
		b = b[4:] // the quality
	}
	switch string(b[:4]) {
	case "LAME", "Lavf", "Lavc":
		both := int64(be.Uint32(b[20:]))
		v.gapless, v.delay, v.padding = true, both>>12&0xFFF, both&0xFFF
	}
	return v
}

// mp3Trim maps between decoded samples and the recording. It drops the first
// delay samples, and those in [padStart, padEnd). Sound follows the padding
// only where something was appended to the encoder's file.
type mp3Trim struct {
	delay, padStart, padEnd int64
}

// trim applies ffmpeg's rules, given the bytes that follow the first frame's header.
func (v vbrHeader) trim(frameSamples, fileBytes int64) mp3Trim {
	if !v.gapless {
		return mp3Trim{}
	}
	t := mp3Trim{delay: v.delay + decoderDelay}
	joined := v.bytes > 0 && fileBytes-v.bytes > v.bytes/16
	if !joined && v.frames > 0 {
		t.padEnd = max(v.frames*frameSamples, t.delay)
		t.padStart = max(t.padEnd-max(v.padding-decoderDelay, 0), t.delay)
	}
	return t
}

// position returns where a decoded sample falls in the recording. All of the
// padding falls on one position.
func (t mp3Trim) position(decoded int64) int64 {
	return decoded - t.delay - (min(max(decoded, t.padStart), t.padEnd) - t.padStart)
}

// decoded is the inverse of position.
func (t mp3Trim) decoded(position int64) int64 {
	decoded := position + t.delay
	if decoded >= t.padStart {
		decoded += t.padEnd - t.padStart
	}
	return decoded
}
