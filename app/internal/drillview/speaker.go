package drillview

import (
	"errors"
	"time"

	"reprise/app/internal/frame"
	"reprise/player"
)

// speaker plays excerpts on a transport of its own, so that the playlist keeps its place.
type speaker struct {
	frame     *frame.Frame
	transport *player.Transport
	// onChange is told when playing starts or stops, and why it cannot go on.
	onChange func(playing bool, problem string)
	watching bool
}

func newSpeaker(f *frame.Frame) *speaker {
	s := &speaker{frame: f, transport: f.Shell.Output().NewTransport()}
	f.OnClose(s.transport.Close)
	return s
}

func (s *speaker) play(intervals []player.Interval) {
	s.transport.Load(intervals, 0)
	s.start()
}

func (s *speaker) again() {
	s.transport.Seek(0)
	s.start()
}

func (s *speaker) start() {
	s.transport.Play()
	s.frame.Shell.SetCurrent(s.frame, s.toggle)
	s.report()
}

func (s *speaker) toggle() {
	if s.transport.Status().Playing {
		s.transport.Pause()
		s.report()
	} else if s.onChange != nil {
		s.start()
	}
}

func (s *speaker) stop() {
	s.onChange = nil
	s.transport.Pause()
	s.transport.Load(nil, 0)
}

// report goes on by itself for as long as the excerpt plays.
func (s *speaker) report() {
	const often = 100 * time.Millisecond
	if s.onChange == nil {
		return
	}
	status, problem := s.transport.Status(), ""
	if errors.Is(status.Err, player.ErrNoDevice) {
		problem = frame.Explain(status.Err)
	} else if status.Err != nil { // its own words would name the file
		problem = "This excerpt cannot be played. Check the connection to the library, then press Space."
	}
	if s.onChange(status.Playing, problem); status.Playing && !s.watching {
		s.watching = true
		time.AfterFunc(often, func() {
			s.frame.Do(func() {
				s.watching = false
				s.report()
			})
		})
	}
}
