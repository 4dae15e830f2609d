package main

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/spf13/cobra"

	"reprise/internal/library"
	"reprise/internal/words"
)

func verifyCommand() *cobra.Command {
	var folder libraryFolder
	var backup string
	var asJSON bool
	command := &cobra.Command{
		Use: "verify", Short: "Find damaged and missing files and records", Args: cobra.NoArgs,
		Long: "Reads every record and every file, also while the library is served. It fails if it finds a fault.",
		RunE: func(command *cobra.Command, _ []string) error {
			progress, erase := byteProgress(command, "checked")
			report, err := library.Verify(command.Context(), folder.path(), backup, progress)
			if erase(); err != nil {
				return err
			}
			if asJSON {
				err = printJSON(command, report)
			} else {
				err = printVerified(command, report)
			}
			return cmp.Or(err, advise(command, report, "the library has"))
		},
	}
	folder.addTo(command)
	command.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	command.Flags().StringVar(&backup, "mend-from", "", "replace missing and damaged files from the backup in this folder")
	return command
}

func printVerified(command *cobra.Command, report library.Report) error {
	err := printFaults(command, report.Faults)
	for _, stray := range report.Strays {
		err = errors.Join(err, printLine(command, "note: no record has %q (%s)", stray.Path, words.Count(stray.Size, "byte")))
	}
	if report.Copied > 0 {
		err = errors.Join(err, printLine(command, "mended %s", words.Count(report.Copied, "file")))
	}
	return errors.Join(err, printLine(command, "%s", report.Summary()))
}

func printFaults(command *cobra.Command, faults []library.Fault) (err error) {
	for _, fault := range faults {
		line := string(fault.Kind)
		if fault.Path != "" {
			line += ": " + fault.Path
		}
		if fault.Name != "" {
			line += fmt.Sprintf(" (%s, %q)", fault.Use, fault.Name)
		}
		if fault.Detail != "" {
			line += ": " + fault.Detail
		}
		for _, record := range fault.Records {
			if line += "\n  " + string(record.ID); record.Title != "" {
				line += " " + strconv.Quote(record.Title)
			}
		}
		err = cmp.Or(err, printLine(command, "%s", line))
	}
	return err
}

func remedy(kind library.FaultKind) string {
	switch kind {
	case library.MissingFile, library.DamagedFile:
		return "To mend a missing or damaged file, run reprisectl verify --mend-from BACKUP, or import its source again."
	case library.UnreadableFile:
		return "For an unreadable file, check its permissions and its disk; then run reprisectl verify --mend-from BACKUP."
	case library.Misdescribed:
		return "A misdescribed file is intact. Export its media object, correct the size or MD5, and import that."
	default:
		return "To mend the database, stop the server, move library.db and its -wal and -shm files elsewhere, and run reprisectl restore. For PostgreSQL, restore to a new folder."
	}
}

// advise says how to mend a report's faults, and gives an error if there are any.
func advise(command *cobra.Command, report library.Report, whose string) error {
	if report.NotLogged != nil {
		command.PrintErrln("warning: this could not be logged:", report.NotLogged)
	}
	var said []string
	for _, fault := range report.Faults {
		if advice := remedy(fault.Kind); !slices.Contains(said, advice) {
			said = append(said, advice)
			command.PrintErrln(advice)
		}
	}
	if len(report.Faults) > 0 {
		return fmt.Errorf("%s %s", whose, words.Count(len(report.Faults), "fault"))
	}
	return nil
}
