package main

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"reprise/internal/library"
)

func restoreCommand() *cobra.Command {
	var folder libraryFolder
	var options library.RestoreOptions
	command := &cobra.Command{
		Use: "restore SRC", Short: "Make a library of a backup", Args: cobra.ExactArgs(1),
		Long: "Checks a backup as it copies it to a folder that has no library. Everyone must then sign in again.",
		RunE: func(command *cobra.Command, args []string) error {
			var erase func()
			options.Progress, erase = byteProgress(command, "restored")
			report, err := library.RestoreBackup(command.Context(), args[0], folder.path(), options)
			if erase(); errors.Is(err, library.ErrBackupFaulty) {
				return cmp.Or(printFaults(command, report.Faults), fmt.Errorf("%w, so nothing was restored; --despite-faults restores the rest", err))
			} else if err != nil {
				return err
			}
			return cmp.Or(printCopied(command, report), advise(command, report, "the library was restored, but has"))
		},
	}
	folder.addTo(command)
	command.Flags().BoolVar(&options.DespiteFaults, "despite-faults", false, "restore a backup that has lost files, without them")
	return command
}
