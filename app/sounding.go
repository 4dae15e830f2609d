package app

import (
	"slices"
	"time"

	"fyne.io/fyne/v2"

	"reprise/app/internal/frame"
	"reprise/app/internal/mediakeys"
)

// recording is a window with sound.
type recording struct {
	frame     *frame.Frame
	playPause func()
	// transport is nil for one that can only be started and stopped.
	transport frame.Transport
}

func (s *shell) SetCurrent(f *frame.Frame, playPause func()) {
	s.setCurrent(recording{frame: f, playPause: playPause})
}

func (s *shell) SetTransport(f *frame.Frame, t frame.Transport) {
	s.setCurrent(recording{f, t.Toggle, t})
}

func (s *shell) setCurrent(current recording) {
	s.recordings = slices.DeleteFunc(s.recordings, func(r recording) bool { return r.frame == current.frame })
	if current.playPause != nil {
		s.recordings = append(s.recordings, current)
	}
	s.TransportChanged()
}

// current gives the recording that was last opened or played. Its frame is nil if there is none.
func (s *shell) current() (r recording) {
	if len(s.recordings) > 0 {
		r = s.recordings[len(s.recordings)-1]
	}
	return r
}

func (s *shell) PlayPause() {
	if r := s.current(); r.frame != nil {
		r.playPause()
	}
}

func (s *shell) TransportChanged() {
	var state mediakeys.State
	r := s.current()
	if r.frame != nil {
		state.Open, state.Title = true, r.frame.Subject()
	}
	if r.transport != nil {
		status := r.transport.Status()
		state.Playing, state.Position, state.Length = status.Playing, status.Position, status.Length
	}
	if s.publish == nil && state.Open { // until then the keys stay with whatever other player has them
		s.publish = mediakeys.Serve(s.ctx, s.mediaControls())
	}
	if s.publish != nil {
		s.publish(state)
	}
}

func (s *shell) mediaControls() mediakeys.Controls {
	onCurrent := func(do func(recording)) func() {
		return func() {
			fyne.Do(func() {
				if r := s.current(); r.frame != nil {
					do(r)
				}
			})
		}
	}
	onTransport := func(do func(frame.Transport)) func() {
		return onCurrent(func(r recording) {
			if r.transport != nil {
				do(r.transport)
			}
		})
	}
	playing := func(wanted bool) func() {
		return onCurrent(func(r recording) {
			if r.transport == nil || r.transport.Status().Playing != wanted {
				r.playPause()
			}
		})
	}
	return mediakeys.Controls{
		Play: playing(true), Pause: playing(false), PlayPause: onCurrent(func(r recording) { r.playPause() }),
		Next: onTransport(frame.Transport.Next), Previous: onTransport(frame.Transport.Previous),
		Raise:  onCurrent(func(r recording) { r.frame.Window.RequestFocus() }),
		SeekBy: func(by time.Duration) { onTransport(func(t frame.Transport) { t.Seek(t.Status().Position + by) })() },
		SeekTo: func(to time.Duration) { onTransport(func(t frame.Transport) { t.Seek(to) })() },
	}
}
