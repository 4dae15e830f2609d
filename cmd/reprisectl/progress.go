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
)

// progressDisplay draws a bar on a terminal. In a log it writes a line for each file, and for a long
// catalogue file another now and then. erase makes room for other output, until the next progress.
func progressDisplay(command *cobra.Command) (progress func(importer.Progress), erase func()) {
	if file, ok := command.ErrOrStderr().(*os.File); !ok || !term.IsTerminal(int(file.Fd())) {
		const logEvery = 5 * time.Second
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
	bar := progressbar.NewOptions64(1, progressbar.OptionSetWriter(command.ErrOrStderr()),
		progressbar.OptionThrottle(100*time.Millisecond), progressbar.OptionSetPredictTime(false))
	return func(p importer.Progress) {
		// One more than the total, since the bar would close before the last file is checked.
		bar.ChangeMax64(p.Total + 1)
		bar.Describe(fmt.Sprintf("[%d/%d] %.40s", p.Number, p.Files, strings.TrimSpace(p.File+" "+p.Detail)))
		_ = bar.Set64(p.Done)
	}, func() { _ = bar.Clear() }
}
