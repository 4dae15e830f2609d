package stretch

// tape is the recent part of a stream, with frames numbered from the stream's start.
type tape struct {
	frames [][2]float64
	first  int
}

func (t *tape) end() int { return t.first + len(t.frames) }

func (t *tape) add(frames [][2]float64) { t.frames = append(t.frames, frames...) }

// forget lets go of the frames before one. It waits until that is most of them, so that copying is rare.
func (t *tape) forget(before int) {
	if n := min(before-t.first, len(t.frames)); n > len(t.frames)*3/4 {
		t.frames, t.first = append(t.frames[:0], t.frames[n:]...), t.first+n
	}
}

// at gives a frame, or silence outside the tape.
func (t *tape) at(frame int) [2]float64 {
	if frame < t.first || frame >= t.end() {
		return [2]float64{}
	}
	return t.frames[frame-t.first]
}

// cut fills out with the frames from one on, shaped by a window. Left is the real
// part and right the imaginary, so that one transform serves both channels.
func (t *tape) cut(out []complex128, from int, window []float64) {
	begin, end := max(from, t.first), min(from+len(out), t.end())
	if end-begin < len(out) {
		clear(out)
	}
	if begin >= end {
		return
	}
	frames := t.frames[begin-t.first : end-t.first]
	out, window = out[begin-from:][:len(frames)], window[begin-from:][:len(frames)]
	for i := range frames {
		out[i] = complex(frames[i][0]*window[i], frames[i][1]*window[i])
	}
}
