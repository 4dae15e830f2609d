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

// progressDisplay draws a bar on a terminal. In a log it writes a line for each
// file, and for a long catalogue file another now and then.
type progressDisplay struct {
	command *cobra.Command
	bar     *progressbar.ProgressBar
	number  int
	logged  time.Time
}

func newProgressDisplay(command *cobra.Command) *progressDisplay {
	d := &progressDisplay{command: command}
	if file, ok := command.ErrOrStderr().(*os.File); ok && term.IsTerminal(int(file.Fd())) {
		d.bar = progressbar.NewOptions64(1, progressbar.OptionSetWriter(file),
			progressbar.OptionThrottle(100*time.Millisecond), progressbar.OptionSetPredictTime(false))
	}
	return d
}

func (d *progressDisplay) show(p importer.Progress) {
	const logEvery = 5 * time.Second
	switch {
	case d.bar != nil:
		// One more than the total, since the bar would close before the last file is checked.
		d.bar.ChangeMax64(p.Total + 1)
		d.bar.Describe(fmt.Sprintf("[%d/%d] %.40s", p.Number, p.Files, strings.TrimSpace(p.File+" "+p.Detail)))
		_ = d.bar.Set64(p.Done)
	case p.Number != d.number:
		d.number, d.logged = p.Number, time.Now()
		d.command.PrintErrf("[%d/%d] %s\n", p.Number, p.Files, p.File)
	case p.Detail != "" && time.Since(d.logged) > logEvery:
		d.logged = time.Now()
		d.command.PrintErrf("[%d/%d] %s: %s\n", p.Number, p.Files, p.File, p.Detail)
	}
}

// clear makes room for other output. The bar comes back with the next progress.
func (d *progressDisplay) clear() {
	if d.bar != nil {
		_ = d.bar.Clear()
	}
}
