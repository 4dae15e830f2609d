package client

import (
	"context"
	"fmt"
	"time"

	"reprise/internal/catalog"
	"reprise/internal/clock"
	"reprise/internal/waveform"
)

// peaksTimeout allows for a server that has to decode a long file first.
const peaksTimeout = 5 * time.Minute

// Peaks gives the waveform of what Intervals plays.
func (c *Client) Peaks(ctx context.Context, run []catalog.Interval, media []*catalog.MediaObject) (*waveform.Peaks, error) {
	var stretches []waveform.Stretch
	for _, span := range fileSpans(run, media) {
		peaks, err := c.filePeaks(ctx, span.File)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", span.File.Name, err)
		}
		stretches = append(stretches, waveform.Stretch{Peaks: peaks, Begin: clock.Duration(span.Begin), End: clock.Duration(span.End)})
	}
	return waveform.Join(stretches), nil
}

func (c *Client) filePeaks(ctx context.Context, file catalog.FileInfo) (*waveform.Peaks, error) {
	var data []byte
	err := c.patiently(ctx, func(held *holding) (err error) {
		data, err = held.get(context.WithValue(ctx, silenceKey{}, peaksTimeout), file, "/peaks", nil)
		return err
	})
	if err != nil {
		return nil, err
	}
	return waveform.Parse(data)
}
