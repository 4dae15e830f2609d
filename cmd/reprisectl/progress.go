package main

import (
	"fmt"
	"os"
	"strings"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
	"golang.org/x/term"

	"reprise/internal/importer"
	"reprise/internal/library"
)

// logEvery is how often long work writes a line when standard error is not a terminal.
const logEvery = 5 * time.Second

func onTerminal(command *cobra.Command) bool {
	file, is := command.ErrOrStderr().(*os.File)
	return is && term.IsTerminal(int(file.Fd()))
}

func newBar(command *cobra.Command, total int64, options ...progressbar.Option) *progressbar.ProgressBar {
	return progressbar.NewOptions64(total, append(options, progressbar.OptionSetWriter(command.ErrOrStderr()), progressbar.OptionThrottle(100*time.Millisecond))...)
}

// progressDisplay draws a bar on a terminal. In a log it writes a line for each file, and for a long
// catalogue file another now and then. erase makes room for other output, until the next progress.
func progressDisplay(command *cobra.Command) (progress func(importer.Progress), erase func()) {
	if !onTerminal(command) {
		shown, logged := 0, time.Now()
		return func(p importer.Progress) {
			if p.Number != shown {
				shown, logged = p.Number, time.Now()
				command.PrintErrf("[%d/%d] %s\n", p.Number, p.Files, p.File)
			} else if p.Detail != "" && time.Since(logged) > logEvery {
				logged = time.Now()
				command.PrintErrf("[%d/%d] %s: %s\n", p.Number, p.Files, p.File, p.Detail)
			}
		}, func() {}
	}
	bar := newBar(command, 1, progressbar.OptionSetPredictTime(false))
	return func(p importer.Progress) {
		// One more than the total, since the bar would close before the last file is checked.
		bar.ChangeMax64(p.Total + 1)
		bar.Describe(fmt.Sprintf("[%d/%d] %.40s", p.Number, p.Files, strings.TrimSpace(p.File+" "+p.Detail)))
		_ = bar.Set64(p.Done)
	}, func() { _ = bar.Clear() }
}

// byteProgress draws a bar on a terminal. In a log it writes a line now and then.
func byteProgress(command *cobra.Command, verb string) (progress library.Progress, erase func()) {
	if !onTerminal(command) {
		logged := time.Now()
		return func(done, total int64) {
			if time.Since(logged) > logEvery {
				logged = time.Now()
				command.PrintErrf("%s %.1f of %.1f MB\n", verb, float64(done)/1e6, float64(total)/1e6)
			}
		}, func() {}
	}
	bar := newBar(command, 1, progressbar.OptionSetDescription(verb), progressbar.OptionShowBytes(true))
	return func(done, total int64) {
		bar.ChangeMax64(total + 1) // so that it does not close itself
		_ = bar.Set64(done)
	}, func() { _ = bar.Clear() }
}

// fractionProgress draws a bar on a terminal, and nothing in a log.
func fractionProgress(command *cobra.Command) (progress func(float64), erase func()) {
	if !onTerminal(command) {
		return nil, func() {}
	}
	const steps = 1000
	bar := newBar(command, steps, progressbar.OptionSetPredictTime(false), progressbar.OptionClearOnFinish())
	return func(done float64) { _ = bar.Set(int(done * steps)) }, func() { _ = bar.Clear() }
}
