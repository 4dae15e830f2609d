package decode

import (
	"bytes"
	"fmt"
)

// content says what a file holds and where.
type content struct {
	format Format
	// start is the offset of the format's first header, past tags and junk.
	start int64
	// end is where a wrapper says the content stops, or else the file's size.
	end int64
	// displaced is set if something other than tags comes before start.
	displaced bool
}

// A signature is text at a fixed offset that marks a format.
type signature struct {
	offset     int
	text, name string
}

func (s signature) matches(head []byte) bool {
	return len(head) >= s.offset && bytes.HasPrefix(head[s.offset:], []byte(s.text))
}

var unsupportedSignatures = []signature{
	{4, "ftyp", "M4A or MP4 (AAC or Apple Lossless)"},
	{8, "AVI ", "AVI video"},
	{8, "RMID", "MIDI"},
	{0, "\x30\x26\xB2\x75\x8E\x66\xCF\x11", "WMA"},
	{0, "\x1A\x45\xDF\xA3", "Matroska or WebM"},
	{0, "\x00\x00\x01\xBA", "MPEG video"},
	{0, "FLV\x01", "Flash video"},
	{0, "RIFX", "big-endian WAV"},
	{0, "riff\x2E\x91\xCF\x11", "Wave64"},
	{0, "caff\x00\x01", "CAF"},
	{0, ".snd", "Sun AU"},
	{0, "MAC \x96\x0F", "Monkey's Audio"},
	{0, "MAC \x8C\x0F", "Monkey's Audio"},
	{0, "wvpk", "WavPack"},
	{0, "TTA1", "True Audio"},
	{0, "MPCK", "Musepack"},
	{0, "MP+\x07", "Musepack"},
	{0, "DSD \x1C", "DSD"},
	{0, "FRM8", "DSD"},
	{0, "#!AMR", "AMR"},
	{0, ".RMF", "RealAudio"},
	{0, ".ra\xFD", "RealAudio"},
	{0, "MThd", "MIDI"},
	{0, "ADIF", "AAC"},
	{0, "\x7F\xFE\x80\x01", "DTS"},
}

// otherSignatures mark files that are not audio even if an MP3 lies inside.
var otherSignatures = []signature{
	{0, "%PDF-", "a PDF document"},
	{0, "PK\x03\x04", "a ZIP archive"},
	{257, "ustar", "a tar archive"},
	{0, "\x89PNG", "a picture"},
	{0, "\xFF\xD8\xFF", "a picture"},
	{4, "ftyphei", "a picture"},
	{4, "ftypmif1", "a picture"},
	{4, "ftypavif", "a picture"},
	{0, "II*\x00", "a picture"},
	{0, "MM\x00*", "a picture"},
}

// weakSignatures are short enough to be chance, so MP3 frames overrule them.
var weakSignatures = []signature{
	{0, "\xFF\xF0", "AAC"},
	{0, "\xFF\xF1", "AAC"},
	{0, "\xFF\xF8", "AAC"},
	{0, "\xFF\xF9", "AAC"},
	{0, "\x0B\x77", "AC-3"},
}

const signatureBytes = 512

func matchSignature(head []byte, signatures []signature) (name string, ok bool) {
	for _, s := range signatures {
		if s.matches(head) {
			return s.name, true
		}
	}
	return "", false
}

func identify(src *source) (content, error) {
	if src.size == 0 {
		return content{}, fmt.Errorf("%w: the file is empty", ErrNotAudio)
	}
	c := content{start: skipID3v2(src, 0), end: src.size}
	switch string(src.peek(c.start, 4)) {
	case "fLaC":
		c.format = FLAC
		return c, nil
	case "OggS":
		c.format = Vorbis
		_, err := findVorbisStream(src, c.start)
		return c, err
	case "FORM":
		if src.has(c.start+8, "AIFF") || src.has(c.start+8, "AIFC") {
			return identifyAIFF(src, c)
		}
	case "RIFF", "RF64", "BW64":
		if src.has(c.start+8, "WAVE") {
			return identifyWAV(src, c)
		}
	}
	head := bytes.Clone(src.peek(c.start, signatureBytes))
	if name, ok := matchSignature(head, otherSignatures); ok && c.start == 0 {
		return c, fmt.Errorf("%w: it is %s", ErrNotAudio, name)
	}
	if name, ok := matchSignature(head, unsupportedSignatures); ok {
		return c, unsupportedFormat(name)
	}
	if isTransportStream(src, c.start) {
		return c, unsupportedFormat("MPEG transport stream")
	}
	if found, ok, err := identifyMP3(src, c); ok {
		return found, err
	}
	if name, ok := matchSignature(head, weakSignatures); ok {
		return c, unsupportedFormat(name)
	}
	if c.start > 0 {
		// Only audio files carry ID3 tags.
		return c, errNoSound
	}
	return c, ErrNotAudio
}

// isTransportStream looks for the mark on each packet of a broadcast, or of a
// camcorder, which puts four bytes of time before it.
func isTransportStream(src *source, start int64) bool {
	const packetSize, mark, enough = 188, "G", 8
	for _, prefix := range []int64{0, 4} {
		n := int64(0)
		for n < enough && src.has(start+prefix+n*(prefix+packetSize), mark) {
			n++
		}
		if n == enough {
			return true
		}
	}
	return false
}

func identifyWAV(src *source, c content) (content, error) {
	c.format = WAV
	h, err := readWAVHeader(src, c.start)
	switch {
	case err != nil || h.tag == wavPCM || h.tag == wavFloat:
		return c, err
	case h.tag == wavMP3:
		// Some rippers wrap an MP3 in a WAV header.
		c = content{start: h.dataStart, end: min(h.dataStart+h.dataSize, src.size), displaced: true}
		if found, ok, err := identifyMP3(src, c); ok {
			return found, err
		}
		return c, errNoSound
	default:
		return c, unsupportedFormat(h.tag.String() + " WAV")
	}
}
