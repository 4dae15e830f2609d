package waveform

import (
	"context"
	"io"
	"time"

	"reprise/player/decode"
)

const binsPerSecond = int64(time.Second / Resolution)

// Compute decodes a whole sound file. The seek index may be nil.
func Compute(ctx context.Context, file io.ReadSeeker, index decode.Index) (*Peaks, error) {
	stream, err := decode.Open(file, index)
	if err != nil {
		return nil, err
	}
	rate := int64(stream.Info().SampleRate)
	// A bin is seldom a whole number of frames, so each edge is counted from the start.
	edge := func(bin int) int64 { return int64(bin) * rate / binsPerSecond }
	samples := make([][2]float64, edge(1)+1)
	var bins []bin
	for ctx.Err() == nil {
		n, more := stream.Stream(samples[:edge(len(bins)+1)-edge(len(bins))])
		if !more {
			if err := stream.Err(); err != nil {
				return nil, err
			}
			return newPeaks(bins), nil
		}
		bins = append(bins, measure(samples[:n]))
	}
	return nil, ctx.Err()
}

func measure(samples [][2]float64) bin {
	var low, high float64
	for _, frame := range samples {
		// Plain comparisons pass over a NaN, and are quicker than min and max.
		for _, sample := range frame {
			if sample < low {
				low = sample
			} else if sample > high {
				high = sample
			}
		}
	}
	return bin{heightOf(-low), heightOf(high)}
}
