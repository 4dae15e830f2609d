package main

import (
	"bufio"
	"errors"
	"fmt"
	"math"
	"os"
	"time"

	"github.com/spf13/cobra"

	"reprise/internal/align"
	"reprise/internal/clock"
	"reprise/internal/timetext"
	"reprise/player"
)

func alignCommand() *cobra.Command {
	var timesFile string
	command := &cobra.Command{
		Use: "align A B --times FILE", Short: "Find moments of one recording in another of the same music", Args: cobra.ExactArgs(2),
		Long: "For each time in FILE, prints the same moment in B, in seconds, or - where B lacks that passage.",
		RunE: func(command *cobra.Command, args []string) error {
			times, warnings, err := readTimesFile(timesFile)
			if err != nil {
				return err
			}
			printWarnings(command, timesFile, warnings)
			alignment, lengthA, err := alignFiles(command, [2]string(args))
			if err != nil {
				return err
			}
			printWarnings(command, args[1], alignmentWarnings(alignment, args[0]))
			out, late := bufio.NewWriter(command.OutOrStdout()), 0
			for _, t := range times {
				line := lacking
				if match, ok := alignment.InB(t.at); ok && !t.lacking {
					line = timetext.FormatSeconds(match.At)
				} else if t.at > lengthA {
					late++
				}
				_, _ = fmt.Fprintln(out, line) // Flush reports a failure
			}
			if late > 0 {
				command.PrintErrf("warning: %s: %s ends at %s, before %d of the times\n", timesFile, args[0], clock.Exact(lengthA), late)
			}
			return out.Flush()
		},
	}
	command.Flags().StringVar(&timesFile, "times", "", "a file with one time in A a line, in seconds")
	cobra.CheckErr(command.MarkFlagRequired("times"))
	return command
}

func alignFiles(command *cobra.Command, paths [2]string) (alignment *align.Alignment, lengthA time.Duration, err error) {
	var sides [2][]player.Interval
	for i, path := range paths {
		scratch, err := os.MkdirTemp("", "reprise-align-")
		if err != nil {
			return nil, 0, err
		}
		defer func() { _ = os.RemoveAll(scratch) }()
		source, info, err := openSound(command.Context(), path, scratch)
		if err != nil {
			return nil, 0, err
		}
		sides[i] = []player.Interval{{Media: player.File(source), End: info.Duration()}}
	}
	progress, erase := fractionProgress(command)
	defer erase()
	alignment, err = align.Recordings(command.Context(), sides[0], sides[1], progress)
	fault, ofOne := errors.AsType[*align.RecordingError](err)
	switch {
	case ofOne && fault.Second:
		err = fmt.Errorf("%s: %w", paths[1], fault.Err)
	case ofOne:
		err = fmt.Errorf("%s: %w", paths[0], fault.Err)
	case err != nil:
		err = fmt.Errorf("%s and %s: %w", paths[0], paths[1], err)
	}
	return alignment, sides[0][0].End, err
}

// alignmentWarnings says what a person should know of B.
func alignmentWarnings(alignment *align.Alignment, a string) (warnings []string) {
	// Less is within the error of the estimate.
	const audibleCents = 10
	if alignment.Semitones != 0 {
		unit := "semitones"
		if alignment.Semitones*alignment.Semitones == 1 {
			unit = "semitone"
		}
		warnings = append(warnings, fmt.Sprintf("transposed by %+d %s from %s", alignment.Semitones, unit, a))
	}
	if math.Abs(alignment.Cents) >= audibleCents {
		warnings = append(warnings, fmt.Sprintf("tuned %+.0f cents from %s", alignment.Cents, a))
	}
	for _, stretch := range alignment.Unsure() {
		warnings = append(warnings, fmt.Sprintf("unsure from %s to %s", clock.Exact(stretch.Begin), clock.Exact(stretch.End)))
	}
	return warnings
}
