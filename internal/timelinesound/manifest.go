package timelinesound

import (
	"cmp"
	"context"
	"fmt"
	"time"

	"reprise/internal/client"
	"reprise/internal/manifest"
	"reprise/internal/waveform"
	"reprise/player"
)

// maxSilence keeps a mistyped time from making a waveform that fills the memory.
const maxSilence = 3 * time.Hour

// OpenManifest downloads a manifest's sound, and gives it with its contents. Call it only once the user has agreed.
// progress, if not nil, is told the fraction that is done, on the caller's goroutine.
func OpenManifest(ctx context.Context, m *manifest.Manifest, progress func(float64)) (*Sound, client.Opened, error) {
	if len(m.Sounds) == 0 {
		return nil, client.Opened{}, fmt.Errorf("“%s” has pages but no sound", m.Title)
	}
	whole := &Sound{Title: m.Title, Content: m.Address}
	var files []*Sound // one for each interval, and nil for a silence
	var canvasStart, silence time.Duration
	var lengths []time.Duration
	for i, canvas := range m.Sounds {
		file, begin, err := openCanvas(ctx, canvas, func(done, total int64) {
			if progress != nil && total > 0 {
				progress((float64(i) + float64(done)/float64(total)) / float64(len(m.Sounds)))
			}
		})
		if err != nil {
			return nil, client.Opened{}, err
		}
		interval := file.Intervals[0]
		interval.Begin = min(begin, file.Length-time.Millisecond)
		interval.End = min(interval.Begin+cmp.Or(canvas.Duration, file.Length), file.Length)
		if !canvas.Continues {
			canvasStart = whole.Length
		}
		// Ranges count in the canvas's time, so a gap between its sounds is kept.
		gap := max(canvasStart+canvas.At-whole.Length, 0)
		if silence += gap; silence > maxSilence {
			return nil, client.Opened{}, fmt.Errorf("the gaps between its sounds are longer than the limit of %g hours", maxSilence.Hours())
		} else if gap > 0 {
			files, whole.Intervals = append(files, nil), append(whole.Intervals, player.Interval{End: gap})
		}
		files, lengths = append(files, file), append(lengths, gap+interval.End-interval.Begin)
		whole.Intervals, whole.Length = append(whole.Intervals, interval), whole.Length+lengths[i]
	}
	whole.peaks = func(ctx context.Context, _ func(*waveform.Peaks)) (*waveform.Peaks, error) {
		stretches := make([]waveform.Stretch, len(files))
		for i, file := range files {
			peaks, err := file.Waveform(ctx)
			if err != nil {
				return nil, err
			}
			stretches[i] = waveform.Stretch{Peaks: peaks, Begin: whole.Intervals[i].Begin, End: whole.Intervals[i].End}
		}
		return waveform.Join(stretches), nil
	}
	var opened client.Opened
	opened.Container, opened.Run = m.Recording(lengths)
	whole.parts = containerParts(opened)
	whole.seeds = map[Seed][]span{Tracks: trackSpans(whole.parts)}
	return whole, opened, nil
}

// openCanvas takes the first of its files that can be played, and otherwise gives the first one's failure.
func openCanvas(ctx context.Context, canvas manifest.Canvas, progress func(done, total int64)) (_ *Sound, begin time.Duration, failure error) {
	for _, file := range canvas.Files {
		if stream := file.Stream(); stream != "" {
			failure = cmp.Or(failure, fmt.Errorf("the sound is offered only as an %s stream, which Reprise cannot play; ask its library for a file", stream))
			continue
		}
		path, err := download(ctx, file.Address, progress)
		var sound *Sound
		if err == nil {
			sound, err = scan(ctx, path, cmp.Or(canvas.Label, fileName(file.Address)))
		}
		if err == nil || ctx.Err() != nil {
			return sound, file.Begin, err
		}
		failure = cmp.Or(failure, err)
	}
	return nil, 0, failure
}
