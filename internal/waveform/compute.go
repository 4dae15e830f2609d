package waveform

import (
	"cmp"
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
	bins, err := measureBins(ctx, stream, 0, binsIn(stream))
	if err != nil {
		return nil, err
	}
	return newPeaks(bins), nil
}

// edge gives a bin's first frame. A bin is seldom a whole number of frames, so each is counted from the start.
func edge(stream decode.Stream, bin int) int {
	return int(int64(bin) * int64(stream.Info().SampleRate) / binsPerSecond)
}

func binsIn(stream decode.Stream) int {
	rate := int64(stream.Info().SampleRate)
	return int((int64(stream.Len())*binsPerSecond + rate - 1) / rate)
}

func measureBins(ctx context.Context, stream decode.Stream, first, end int) ([]bin, error) {
	if err := stream.Seek(edge(stream, first)); err != nil {
		return nil, err
	}
	samples, bins := make([][2]float64, edge(stream, 1)+1), make([]bin, end-first)
	for i := range bins {
		n, more := stream.Stream(samples[:edge(stream, first+i+1)-edge(stream, first+i)])
		if err := ctx.Err(); err != nil || !more && stream.Err() != nil {
			return nil, cmp.Or(err, stream.Err())
		}
		bins[i] = measure(samples[:n])
	}
	return bins, nil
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
