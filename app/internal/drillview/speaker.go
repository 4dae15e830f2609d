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
	// onChange is told when playing starts or stops.
	onChange func(playing bool)
	watching bool
	// problem is what a notice says, until dismiss.
	problem string
	dismiss func()
}

func newSpeaker(f *frame.Frame) *speaker {
	s := &speaker{frame: f, transport: f.Shell.Output().NewTransport(), dismiss: func() {}}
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
	s.complain("") // so that a failure that was dismissed is shown again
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
	s.complain("")
}

func (s *speaker) complain(problem string) {
	if problem == s.problem {
		return
	}
	s.dismiss()
	if s.problem = problem; problem != "" {
		s.dismiss = s.frame.Notify(frame.Notice{Text: problem, Failure: true})
	}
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
	s.complain(problem)
	if s.onChange(status.Playing); status.Playing && !s.watching {
		s.watching = true
		time.AfterFunc(often, func() {
			s.frame.Do(func() {
				s.watching = false
				s.report()
			})
		})
	}
}
