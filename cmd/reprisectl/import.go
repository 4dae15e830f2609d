package main

import (
	"fmt"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
	"golang.org/x/term"

	"reprise/internal/client"
	"reprise/internal/importer"
	"reprise/internal/textfile"
)

func importCommand() *cobra.Command {
	var folder libraryFolder
	var encoding string
	command := &cobra.Command{
		Use: "import PATH...", Short: "Add sound files, PDFs, page images or folders of them",
		Long: "Adds sound files, PDFs, page images or folders of them, and prints the ID of each container that holds them.\n" +
			"A damaged file is named and skipped. The command fails if any PATH gave nothing at all.",
		Args: cobra.MinimumNArgs(1),
		RunE: func(command *cobra.Command, paths []string) error {
			page, err := textfile.ParseCodePage(encoding)
			if err != nil {
				return err
			}
			options := importer.Options{Encoding: page}
			return folder.use(command.Context(), func(lib *client.Client) error { return importPaths(command, lib, paths, options) })
		},
	}
	folder.addTo(command)
	command.Flags().StringVar(&encoding, "encoding", "", "the code page of CUE sheets and tags that are not Unicode, such as windows-1251 (default: a guess)")
	return command
}

func importPaths(command *cobra.Command, lib *client.Client, paths []string, options importer.Options) error {
	progress, finish := progressDisplay(command)
	report, err := options.Run(command.Context(), lib, paths, progress)
	finish()
	if err != nil {
		return err
	}
	for _, warning := range report.Warnings {
		command.PrintErrln("warning:", warning)
	}
	for _, skipped := range report.Skipped {
		command.PrintErrln("skipped", skipped)
	}
	for _, container := range report.Containers {
		command.PrintErrf("%s: %s\n", container.Outcome, container.Title)
		if err := printLine(command, "%s", container.ID); err != nil {
			return err
		}
	}
	if report.Fruitless > 0 {
		return fmt.Errorf("nothing could be imported from %d of the %d paths given", report.Fruitless, len(paths))
	}
	return nil
}

// progressDisplay draws a bar on a terminal, and a line a file in a log.
func progressDisplay(command *cobra.Command) (progress func(importer.Progress), finish func()) {
	if file, ok := command.ErrOrStderr().(*os.File); !ok || !term.IsTerminal(int(file.Fd())) {
		shown := 0
		return func(p importer.Progress) {
			if p.Number != shown {
				shown = p.Number
				command.PrintErrf("[%d/%d] %s\n", p.Number, p.Files, p.File)
			}
		}, func() {}
	}
	bar := progressbar.NewOptions64(1, progressbar.OptionSetWriter(command.ErrOrStderr()),
		progressbar.OptionThrottle(100*time.Millisecond), progressbar.OptionSetPredictTime(false))
	return func(p importer.Progress) {
		// One more than the total, since the bar would close before the last file is checked.
		bar.ChangeMax64(p.Total + 1)
		bar.Describe(fmt.Sprintf("[%d/%d] %.40s", p.Number, p.Files, p.File))
		_ = bar.Set64(p.Done)
	}, func() { _ = bar.Clear() }
}
