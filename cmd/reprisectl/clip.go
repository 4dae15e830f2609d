package main

import (
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/faiface/beep"
	"github.com/spf13/cobra"

	"reprise/internal/atomicfile"
	"reprise/internal/clock"
	"reprise/internal/transcode"
	"reprise/internal/wavfile"
	"reprise/player"
	"reprise/player/decode"
)

func clipCommand() *cobra.Command {
	var from, to int64
	var tuning player.Tuning
	command := &cobra.Command{
		Use: "clip IN OUT.wav", Short: "Write what the player would play, at the source's rate", Args: cobra.ExactArgs(2),
		RunE: func(command *cobra.Command, args []string) error {
			scratch, err := os.MkdirTemp("", "reprise-clip-")
			if err != nil {
				return err
			}
			defer func() { _ = os.RemoveAll(scratch) }()
			source, info, err := openSound(command.Context(), args[0], scratch)
			if err != nil {
				return err
			}
			// Past the last sample, so that rounding cannot leave it out.
			interval := player.Interval{Media: player.File(source), Begin: clock.Duration(from), End: info.Duration() + time.Millisecond}
			if command.Flags().Changed("to") {
				interval.End = clock.Duration(to)
			}
			switch {
			case from < 0:
				return fmt.Errorf("--from is %d, and must be 0 or more", from)
			case interval.Begin >= info.Duration():
				return fmt.Errorf("--from is %d, but %s ends at %d ms", from, args[0], info.Duration().Milliseconds())
			case interval.End <= interval.Begin:
				return fmt.Errorf("--to is %d, and must be more than --from, which is %d", to, from)
			case !(tuning.Speed >= player.MinSpeed && tuning.Speed <= player.MaxSpeed):
				return fmt.Errorf("--speed is %g, and must be from %g to %g", tuning.Speed, player.MinSpeed, player.MaxSpeed)
			case !(math.Abs(tuning.Semitones) <= player.MaxSemitones):
				return fmt.Errorf("--semitones is %g, and must be from %g to %g", tuning.Semitones, -player.MaxSemitones, player.MaxSemitones)
			case sameFile(args[0], args[1]):
				return errors.New("IN and OUT are the same file, and the clip would replace the recording")
			case !strings.EqualFold(filepath.Ext(args[1]), ".wav"):
				return fmt.Errorf("a clip is a WAV file, so the name %s must end in .wav", args[1])
			}
			return writeClip(command.Context(), interval, tuning, info, args[0], args[1])
		},
	}
	command.Flags().Int64Var(&from, "from", 0, "where to start, in milliseconds")
	command.Flags().Int64Var(&to, "to", 0, "where to stop, in milliseconds (default: the end)")
	command.Flags().Float64Var(&tuning.Speed, "speed", 1, "the speed, from 0.25 to 2, at the same pitch")
	command.Flags().Float64Var(&tuning.Semitones, "semitones", 0, "the change of pitch, from -12 to 12, at the same speed; 0.01 is a cent")
	return command
}

// openSound gives the file to play: the one at path, or a copy that ffmpeg makes in the folder scratch.
func openSound(ctx context.Context, path, scratch string) (string, decode.Info, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", decode.Info{}, err
	}
	defer func() { _ = file.Close() }()
	if format, foreign := transcode.SoundFormat(file); foreign {
		converted := filepath.Join(scratch, "copy.flac")
		if err := transcode.Sound(ctx, format, path, converted); err != nil {
			return "", decode.Info{}, fmt.Errorf("%s: %w", path, err)
		}
		return openSound(ctx, converted, scratch)
	}
	stream, err := decode.Open(file, nil)
	if err != nil {
		return "", decode.Info{}, fmt.Errorf("%s: %w", path, err)
	}
	return path, stream.Info(), nil
}

func sameFile(a, b string) bool {
	first, errA := os.Stat(a)
	second, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(first, second)
}

func writeClip(ctx context.Context, interval player.Interval, tuning player.Tuning, info decode.Info, in, out string) error {
	stream := player.NewStream(ctx, []player.Interval{interval}, 0, info.SampleRate)
	defer stream.Close()
	format := beep.Format{SampleRate: info.SampleRate, NumChannels: info.Channels, Precision: min(max((info.BitDepth+7)/8, 2), 4)}
	sound := tuning.Apply(stream, info.SampleRate)
	err := atomicfile.Write(out, func(file *os.File) error { return wavfile.Write(file, sound, format) })
	if stream.Err() != nil {
		return fmt.Errorf("%s: %w", in, stream.Err())
	}
	return err
}
