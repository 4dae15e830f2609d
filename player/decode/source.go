package decode

import (
	"bytes"
	"context"
	"fmt"
	"io"
)

const (
	// playReadAhead is less than a block of a remote file, so that reading
	// ahead seldom costs a round trip of its own.
	playReadAhead = 16 << 10
	scanReadAhead = 256 << 10
	// searchStep is how much a search looks through at a time.
	searchStep = 4 << 10
	// maxEmptyReads is how often a reader may return neither data nor an error.
	maxEmptyReads = 100
)

// A source is a sliding window on a file.
//
// After a read error it behaves as if the file had ended, and guard puts that
// error in place of whatever the parser concluded. So no parser checks for
// read errors, and none can mistake one for damage.
type source struct {
	ctx       context.Context
	r         io.ReadSeeker
	size      int64
	readAhead int
	err       error

	store  []byte
	window []byte // the part of store that holds the file from start on
	start  int64
	cursor int64 // where r stands, or -1 if unknown
}

func newSource(ctx context.Context, r io.ReadSeeker, readAhead int) *source {
	s := &source{ctx: ctx, r: r, readAhead: readAhead, cursor: -1}
	size, err := r.Seek(0, io.SeekEnd)
	if err != nil {
		s.fail(err)
		return s
	}
	s.size = size
	return s
}

// guard runs a parser, giving a read error precedence over its result and
// turning a panic into damage.
func (s *source) guard(parse func() error) (err error) {
	defer func() {
		if p := recover(); p != nil {
			err = fmt.Errorf("%w (%v)", errFault, p)
		}
		if s.err != nil {
			err, s.err = s.err, nil
		}
	}()
	return parse()
}

// peek returns n bytes at off, or fewer at the end of the file. They last until
// the next call.
func (s *source) peek(off int64, n int) []byte {
	if s.err != nil || off < 0 || off >= s.size || n <= 0 {
		return nil
	}
	n = int(min(int64(n), s.size-off))
	if off < s.start || off+int64(n) > s.start+int64(len(s.window)) {
		if s.fill(off, n); s.err != nil {
			return nil
		}
	}
	return s.window[off-s.start:][:n:n]
}

// has reports whether the file holds text at off.
func (s *source) has(off int64, text string) bool {
	return string(s.peek(off, len(text))) == text
}

// find returns the offset of the first c in [from, to), or -1.
func (s *source) find(c byte, from, to int64) int64 {
	for from < to {
		b := s.peek(from, int(min(to-from, searchStep)))
		if len(b) == 0 {
			break
		}
		if i := bytes.IndexByte(b, c); i >= 0 {
			return from + int64(i)
		}
		from += int64(len(b))
	}
	return -1
}

// fill slides the window to off, keeping what it already has from there on.
func (s *source) fill(off int64, n int) {
	if err := s.ctx.Err(); err != nil {
		s.fail(err)
		return
	}
	var kept []byte
	if skip := off - s.start; skip >= 0 && skip < int64(len(s.window)) {
		kept = s.window[skip:]
	}
	room := int(min(int64(n+s.readAhead), s.size-off))
	if len(s.store) < room {
		s.store = make([]byte, room)
	}
	have := copy(s.store, kept)
	s.moveTo(off + int64(have))
	for empty := 0; have < n && s.err == nil; {
		got, err := s.r.Read(s.store[have:room])
		have += got
		s.cursor += int64(got)
		switch {
		case err != nil && have >= n:
			// The failure lies in the read-ahead, and can wait until those bytes are needed.
			s.cursor = -1
		case err != nil:
			s.fail(err)
		case got == 0:
			if empty++; empty == maxEmptyReads {
				s.fail(io.ErrNoProgress)
			}
		}
	}
	s.start, s.window = off, s.store[:have]
}

func (s *source) moveTo(off int64) {
	if s.cursor == off || s.err != nil {
		return
	}
	if _, err := s.r.Seek(off, io.SeekStart); err != nil {
		s.fail(err)
		return
	}
	s.cursor = off
}

func (s *source) fail(err error) {
	if err == io.EOF { //nolint:errorlint // A wrapped EOF names its cause, and is kept.
		// Nothing is read past the size that r gave, so r broke off.
		err = io.ErrUnexpectedEOF
	}
	s.err, s.cursor = fmt.Errorf("reading audio: %w", err), -1
}
