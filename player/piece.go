package player

import (
	"context"
	"errors"
	"io"
	"time"

	"github.com/faiface/beep"

	"reprise/player/decode"
)

// piece is an interval that is being decoded.
type piece struct {
	stream beep.Streamer
	file   io.Closer // nil for silence
	rate   beep.SampleRate
	start  place
	left   int
}

// openPiece opens an interval that begins at a time in the whole. Silence takes
// the rate that is given, so that it passes through the resampler of the sound before it.
func openPiece(ctx context.Context, interval Interval, at time.Duration, rate beep.SampleRate) (*piece, error) {
	if interval.Media == nil {
		p := &piece{stream: beep.Silence(-1), rate: rate}
		p.cover(interval, at, nearestFrame(interval.End, rate))
		return p, nil
	}
	file, index, err := interval.Media.Open(ctx)
	if err != nil {
		return nil, err
	}
	stream, err := decode.Open(file, index)
	if err != nil {
		return nil, errors.Join(err, file.Close())
	}
	p := &piece{stream: stream, file: file, rate: stream.Info().SampleRate}
	if err := stream.Seek(p.cover(interval, at, stream.Len())); err != nil {
		return nil, errors.Join(err, file.Close())
	}
	return p, nil
}

// cover fits the piece to an interval of a source of so many frames, and gives its first frame.
func (p *piece) cover(interval Interval, at time.Duration, frames int) int {
	end := min(nearestFrame(interval.End, p.rate), frames)
	begin := min(nearestFrame(interval.Begin, p.rate), end)
	p.left = end - begin
	p.start = place{
		at: at, lag: p.rate.D(begin) - interval.Begin,
		edge: at + p.rate.D(end) - interval.Begin, short: interval.End - p.rate.D(end),
	}
	return begin
}

func nearestFrame(at time.Duration, rate beep.SampleRate) int {
	whole, rest := int64(at/time.Second), at%time.Second
	return int(whole*int64(rate) + int64((rest*time.Duration(rate)+time.Second/2)/time.Second))
}
