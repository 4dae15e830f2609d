package pageview

import (
	"context"
	"image"

	"reprise/app/internal/frame"
	"reprise/viewer"
)

// source draws from a book off the UI thread. Its owner asks for one picture at
// a time, so that each is the one most needed when it begins.
type source struct {
	book   *viewer.Book
	frame  *frame.Frame
	ctx    context.Context
	cancel context.CancelFunc
	busy   bool
}

func (s *source) open(f *frame.Frame, book *viewer.Book) {
	s.close()
	s.book, s.frame = book, f
	s.ctx, s.cancel = context.WithCancel(f.Context())
}

func (s *source) close() {
	if s.book != nil {
		s.cancel()
		go s.book.Close()
	}
	s.book, s.busy = nil, false
}

func (s *source) ready() bool { return s.book != nil && !s.busy }

// start calls done on the UI thread, unless the book has been closed by then.
func (s *source) start(draw func(context.Context, *viewer.Book) (*image.RGBA, error), done func(*image.RGBA, error)) {
	s.busy = true
	f, ctx, book := s.frame, s.ctx, s.book
	go func() {
		picture, err := draw(ctx, book)
		f.Do(func() {
			if ctx.Err() == nil {
				s.busy = false
				done(picture, err)
			}
		})
	}()
}
