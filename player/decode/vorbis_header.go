package decode

import (
	"bytes"
	"encoding/binary"
)

const (
	vorbisIDMagic    = "\x01vorbis"
	vorbisSetupMagic = "\x05vorbis"
	vorbisIDSize     = 30
)

var (
	errVorbisHeader = damaged("the Ogg Vorbis header is corrupt")
	errChained      = unsupported("several Ogg recordings chained in one file; split it, or convert it to FLAC")
)

var oggSignatures = []signature{
	{0, "OpusHead", "Opus"},
	{0, "\x7FFLAC", "FLAC in an Ogg file"},
	{0, "Speex   ", "Speex"},
	{0, "\x80theora", "Ogg video without Vorbis sound"},
}

// vorbisHeader is the identification header, and the Ogg stream it was in.
type vorbisHeader struct {
	serial     uint32
	channels   int
	rate       int
	blockSizes [2]int // short and long
}

// findVorbisStream reads the pages that open each stream of an Ogg file, and
// picks the first that is Vorbis.
func findVorbisStream(src *source, start int64) (vorbisHeader, error) {
	const maxStreams = 256
	var h vorbisHeader
	var packet []byte
	off := start
	other := "an Ogg file without Vorbis sound"
	for range maxStreams {
		p, ok := oggPageAt(src, off)
		if !ok || !p.first {
			break
		}
		off = p.end
		if name, ok := matchSignature(p.body, oggSignatures); ok {
			other = name
		}
		if packet == nil && len(p.body) >= vorbisIDSize && bytes.HasPrefix(p.body, []byte(vorbisIDMagic)) {
			packet, h.serial = bytes.Clone(p.body[:vorbisIDSize]), p.serial
		}
	}
	switch {
	case off == start:
		return h, damaged("the Ogg header is corrupt or incomplete")
	case packet == nil:
		return h, unsupportedFormat(other)
	}
	h.channels = int(packet[11])
	h.rate = int(binary.LittleEndian.Uint32(packet[12:]))
	h.blockSizes = [2]int{1 << (packet[28] & 15), 1 << (packet[28] >> 4)}
	version, framed := binary.LittleEndian.Uint32(packet[7:]), packet[29]&1 == 1
	if short, long := h.blockSizes[0], h.blockSizes[1]; version != 0 || !framed || short < 64 || short > long || long > 8192 {
		return h, errVorbisHeader
	}
	return h, nil
}

// findVorbisSetup returns the setup header and the offset of a page from which
// it can be read again, without the comments and cover art before it.
func findVorbisSetup(r *oggReader, from int64) (packet []byte, offset int64, err error) {
	r.moveTo(from)
	for offset = from; ; {
		packets, ok := r.next()
		if !ok {
			return nil, 0, damaged("the Ogg Vorbis header is corrupt or incomplete")
		}
		for i, p := range packets {
			if !bytes.HasPrefix(p, []byte(vorbisSetupMagic)) {
				continue
			}
			if i > 0 || !r.page.continued {
				offset = r.page.offset
			}
			return p, offset, nil
		}
		if len(packets) > 0 {
			offset = r.page.offset
		}
	}
}
