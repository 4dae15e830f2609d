package transcode

import (
	"context"
	"fmt"
	"strconv"
	"strings"
)

// maxPadding, in samples, is more than any AAC encoder adds at both ends together.
const maxPadding = 16384

// trueLength gives the number of samples in an MP4's AAC without the encoder's
// padding, which ffmpeg keeps although it drops the delay. It gives 0 where
// there is nothing to trim or no telling.
func (j job) trueLength(ctx context.Context, found probed, sound stream) (int64, error) {
	var ticksPerSecond int64
	_, _ = fmt.Sscanf(sound.TimeBase, "1/%d", &ticksPerSecond) // stays 0 for any other form
	if !strings.HasPrefix(found.Format.Name, "mov,") || sound.Codec != "aac" || sound.Packets == 0 || ticksPerSecond <= 0 {
		return 0, nil
	}
	samples := func(ticks int64) int64 { return ticks * sound.Rate / ticksPerSecond }
	// A program that cuts or encodes again may carry over a note that is no longer true.
	if noted := iTunesLength(found.Format.Tags["iTunSMPB"]); noted > 0 && noted <= sound.Duration && sound.Duration-noted < maxPadding {
		return samples(noted), nil
	}
	// The edit list gives the length, but rounded, most often to milliseconds. The
	// track's own length is exact, and counts from the first packet.
	only := []string{"-select_streams", strconv.Itoa(sound.Index)}
	edited, err := j.probe(ctx, append(only, "-show_entries", "packet=pts", "-read_intervals", "%+#1")...)
	if err != nil {
		return 0, err
	}
	whole, err := j.probe(ctx, append(only, "-ignore_editlist", "1")...)
	if err != nil || len(edited.Packets) == 0 || len(whole.Streams) == 0 {
		return 0, err
	}
	const coarsestClock = 600 // QuickTime's, in ticks a second
	exact := whole.Streams[0].Duration + min(edited.Packets[0].Time, 0)
	if exact-sound.Duration <= ticksPerSecond/coarsestClock {
		return samples(exact), nil
	}
	return samples(sound.Duration), nil
}

// iTunesLength reads the fourth of the hexadecimal numbers in iTunes' gapless note.
func iTunesLength(note string) int64 {
	numbers := strings.Fields(note)
	if len(numbers) < 4 {
		return 0
	}
	length, err := strconv.ParseInt(numbers[3], 16, 64)
	if err != nil {
		return 0
	}
	return length
}
