package player

import (
	"time"

	"github.com/faiface/beep"
)

// truncation is more than is lost by turning frames into whole nanoseconds. Adding
// it makes a time that lies midway between two frames round as it does in a file.
const truncation = 10 * time.Nanosecond

// place is where a frame lies in the recording, with what it takes to count the
// frames from there to a later time exactly.
type place struct {
	at time.Duration
	// lag is how far the frame really lies after at, since its interval began on the nearest one.
	lag time.Duration
	// edge is where the interval's frames run out, short of its end by so much.
	edge, short time.Duration
	// reach is that of the resampler which the frame came through.
	reach int
}

func (p place) after(elapsed time.Duration) place {
	p.at += elapsed
	return p
}

// framesBefore counts the frames from here that hold nothing from end onwards.
func (p place) framesBefore(end time.Duration, rate beep.SampleRate) int {
	if end > p.edge {
		end -= min(end-p.edge, p.short)
	}
	return nearestFrame(max(end-p.at-p.lag+truncation, 0), rate) - p.reach
}
