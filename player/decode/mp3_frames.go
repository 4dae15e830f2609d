package decode

import "reprise/player/decode/internal/layer3"

const (
	// maxLeadingJunk is how far into a file its first MP3 frame is looked for.
	maxLeadingJunk = 1 << 20
	// runLength is the number of frames in a row that rules out chance.
	runLength = 4
)

// An mp3Frame is a frame header and where it was found.
type mp3Frame struct {
	layer3.Header
	offset int64
}

func (f mp3Frame) end() int64 { return f.offset + int64(f.Size()) }

func mp3FrameAt(src *source, off int64) mp3Frame {
	return mp3Frame{layer3.ParseHeader(src.peek(off, layer3.HeaderSize)), off}
}

// identifyMP3 looks for MPEG audio in c, and reports whether there is any.
func identifyMP3(src *source, c content) (content, bool, error) {
	f := mp3FrameAt(src, c.start)
	if !isShortMP3(src, f, c.end) {
		first := f
		var ok bool
		if f, ok = findMP3Run(src, c.start, min(c.start+maxLeadingJunk, c.end), c.end); !ok {
			if first.Valid() && first.Layer() == 3 && first.FreeFormat() {
				return c, true, unsupportedFormat("free-format MP3")
			}
			return c, false, nil
		}
	}
	if f.Layer() != 3 {
		return c, true, unsupportedFormat([...]string{1: "MP1", 2: "MP2"}[f.Layer()])
	}
	return content{format: MP3, start: f.offset, end: c.end, displaced: c.displaced || f.offset > c.start}, true, nil
}

// isShortMP3 reports whether f, at the very start of a file, needs no run of
// frames to vouch for it.
func isShortMP3(src *source, f mp3Frame, end int64) bool {
	if !f.Continues(f.Header) || f.Layer() != 3 {
		return false
	}
	return readVBRHeader(src, f).present || f.end() == end || mp3FrameAt(src, f.end()).Continues(f.Header)
}

// findMP3Run returns the first frame in [from, to) that begins a run of like frames.
func findMP3Run(src *source, from, to, end int64) (mp3Frame, bool) {
	for {
		off := src.find(0xFF, from, to)
		if off < 0 {
			return mp3Frame{}, false
		}
		if f := mp3FrameAt(src, off); startsMP3Run(src, f, end) {
			return f, true
		}
		from = off + 1
	}
}

func startsMP3Run(src *source, first mp3Frame, end int64) bool {
	f := first
	for n := range runLength {
		if !f.Continues(first.Header) {
			return false
		}
		if f.end() == end && n > 0 {
			return true
		}
		// Peeking from the first frame on keeps the window from moving past it.
		size := int(f.end() - first.offset)
		b := src.peek(first.offset, size+layer3.HeaderSize)
		f = mp3Frame{layer3.ParseHeader(b[min(size, len(b)):]), f.end()}
	}
	return true
}

// An mp3Walker finds the frames of a file. What it finds depends only on the
// offset it starts from, so a seek sees the frames that the scan counted.
type mp3Walker struct {
	src   *source
	first layer3.Header
	end   int64
}

// next returns the first frame of sound from off on, and whether anything but
// tags lay before it. The frame may be of another kind than the first, and the
// last may run past the end.
func (w mp3Walker) next(off int64) (f mp3Frame, junk, ok bool) {
	for start := off; off+layer3.HeaderSize <= w.end; off = f.end() {
		if f = mp3FrameAt(w.src, off); !f.Continues(w.first) {
			off = skipTags(w.src, off)
			if f, ok = findMP3Run(w.src, off, w.end, w.end); !ok {
				break
			}
			junk = junk || f.offset > off
		}
		if f.offset == start || !readVBRHeader(w.src, f).present {
			return f, junk, true
		}
		// Another file was joined on here. Its header frame is not sound, and
		// what lay before was only the ragged end of the previous file.
		junk = false
	}
	return mp3Frame{}, false, false
}

// bytes returns as much of f as there is.
func (w mp3Walker) bytes(f mp3Frame) []byte {
	return w.src.peek(f.offset, int(min(f.end(), w.end)-f.offset))
}
