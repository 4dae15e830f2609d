package main

import (
	"errors"

	"github.com/spf13/cobra"

	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/identify"
)

func attachCommand() *cobra.Command {
	var folder libraryFolder
	command := &cobra.Command{
		Use: "attach ID PATH...", Short: "Give a catalogued recording or score its sound or pages",
		Long: "Imports each PATH, gives its media, contents and cover to the container ID, and prints that ID.\n" +
			"The container's own description stays.",
		Example: "  reprisectl search --title 'bach recital'\n  reprisectl attach IU/Container/6 rips/bach-recital",
		Args:    cobra.MinimumNArgs(2),
		RunE: func(command *cobra.Command, args []string) error {
			id, err := catalog.ParseID(args[0])
			if err != nil {
				return err
			}
			return folder.use(command, func(lib *client.Client) error { return attachPaths(command, lib, id, args[1:]) })
		},
	}
	folder.addTo(command)
	return command
}

func attachPaths(command *cobra.Command, lib *client.Client, id catalog.ID, paths []string) error {
	progress, erase := progressDisplay(command)
	attached, report, err := identify.AttachFiles(command.Context(), lib, id, paths, progress)
	erase()
	for _, warning := range append(report.Warnings, attached.Remarks...) {
		command.PrintErrln("warning:", warning)
	}
	for _, skipped := range report.Skipped {
		command.PrintErrln("skipped", skipped)
	}
	if err != nil {
		return err
	}
	command.PrintErrln("attached to:", attached.Title)
	if err = printLine(command, "%s", attached.ID); err == nil && report.Fruitless > 0 {
		return errors.New("nothing could be imported from some of the paths given")
	}
	return err
}
