package main

import (
	"cmp"
	"context"
	"errors"

	"github.com/spf13/cobra"

	"reprise/internal/library"
)

func backupCommand() *cobra.Command {
	var folder libraryFolder
	var options library.BackupOptions
	command := &cobra.Command{
		Use: "backup DEST", Short: "Copy the library to a folder, also while it is served", Args: cobra.ExactArgs(1),
		Long: "Copies the database as it is at one moment, then every file that it names.\n" +
			"A later backup to the same folder copies only new files.",
		RunE: func(command *cobra.Command, args []string) error {
			var erase func()
			options.Progress, erase = byteProgress(command, "backed up")
			report, err := library.Backup(command.Context(), folder.path(), args[0], options)
			if erase(); errors.Is(err, context.Canceled) {
				return errors.New("interrupted; an earlier backup there is still whole, and the next goes on from here")
			} else if err != nil {
				return err
			}
			return cmp.Or(printCopied(command, report), advise(command, report, "the backup was made, but the library has"))
		},
	}
	folder.addTo(command)
	command.Flags().BoolVar(&options.Recheck, "recheck", false, "also read the files that DEST has already, and replace any that are damaged")
	return command
}

func printCopied(command *cobra.Command, report library.Report) error {
	return cmp.Or(printFaults(command, report.Faults), printLine(command, "%s; %d copied", report.Summary(), report.Copied))
}
