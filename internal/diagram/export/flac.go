package export

import (
	"bytes"
	"context"
	"fmt"
	"math"
	"time"

	"github.com/faiface/beep"
	"github.com/mewkiz/flac"
	"github.com/mewkiz/flac/frame"
	"github.com/mewkiz/flac/meta"

	"reprise/player"
)

// longestEncoding is refused at once: no music that long fits a page.
const longestEncoding = 3 * time.Hour

// encodeFLAC gives the intervals in mono, in at most limit bytes. FLAC is the one
// compressed format that every browser plays and Go can write without cgo.
func encodeFLAC(ctx context.Context, intervals []player.Interval, limit int) ([]byte, error) {
	const block, bits = 4096, 16
	var length time.Duration
	for _, interval := range intervals {
		length += interval.End - interval.Begin
	}
	rate := beep.SampleRate(32000)
	if length > longestEncoding {
		return nil, errTooMuchSound
	} else if length > 30*time.Minute {
		rate = 22050
	}
	stream := player.NewStream(ctx, intervals, 0, rate)
	defer stream.Close()

	// Silence fills the last block, so the header is right without going back to it.
	blocks := rate.N(length)/block + 1
	var out bytes.Buffer
	encoder, err := flac.NewEncoder(&out, &meta.StreamInfo{
		BlockSizeMin: block, BlockSizeMax: block, SampleRate: uint32(rate), NChannels: 1, BitsPerSample: bits, NSamples: uint64(blocks) * block,
	})
	if err != nil {
		return nil, fmt.Errorf("encoding the sound: %w", err)
	}
	padded := beep.Seq(stream, beep.Silence(-1))
	stereo, mono := make([][2]float64, block), make([]int32, block)
	for range blocks {
		padded.Stream(stereo)
		if err := stream.Err(); err != nil {
			return nil, fmt.Errorf("reading the sound: %w", err)
		}
		for i, pair := range stereo {
			mono[i] = int32(min(max(math.Round((pair[0]+pair[1])*(1<<(bits-2))), math.MinInt16), math.MaxInt16))
		}
		err := encoder.WriteFrame(&frame.Frame{
			Header:    frame.Header{HasFixedBlockSize: true, BlockSize: block, SampleRate: uint32(rate), Channels: frame.ChannelsMono, BitsPerSample: bits},
			Subframes: []*frame.Subframe{{SubHeader: frame.SubHeader{Pred: frame.PredVerbatim}, Samples: mono, NSamples: block}},
		})
		switch {
		case err != nil:
			return nil, fmt.Errorf("encoding the sound: %w", err)
		case ctx.Err() != nil:
			return nil, ctx.Err()
		case out.Len() > limit:
			return nil, errTooMuchSound
		}
	}
	return out.Bytes(), encoder.Close()
}
