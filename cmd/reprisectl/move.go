package main

import (
	"cmp"

	"github.com/spf13/cobra"

	"reprise/internal/library"
	"reprise/internal/library/store"
)

func moveCommand() *cobra.Command {
	var folder libraryFolder
	var database string
	command := &cobra.Command{
		Use: "move --database URL", Short: "Move a library's records from SQLite to PostgreSQL", Args: cobra.NoArgs,
		Long: "Copies the library into an empty PostgreSQL database, checks the copy, and names the database in storage.json.\n" +
			"A server that has the library open must then be started again. A failure leaves the library as it was.",
		RunE: func(command *cobra.Command, _ []string) error {
			var url store.URL
			// As a flag's own type, its error would quote the password.
			if err := url.UnmarshalText([]byte(database)); err != nil {
				return err
			}
			counts, err := library.MoveRecords(command.Context(), cmp.Or(string(folder), library.PersonalFolder()), url)
			if err != nil {
				return err
			}
			for _, count := range counts {
				if err := printLine(command, "%s\t%d", count.Table, count.Rows); err != nil {
					return err
				}
			}
			command.PrintErrf("The records are now in %s. Start again any program that has the library open.\n", url)
			return nil
		},
	}
	folder.addTo(command)
	command.Flags().StringVar(&database, "database", "", "an empty PostgreSQL database, as postgres://USER@HOST/NAME")
	return command
}
