package main

import (
	"errors"
	"io"

	"github.com/spf13/cobra"

	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/recordxml"
)

func exportCommand() *cobra.Command {
	var folder libraryFolder
	var schema bool
	command := &cobra.Command{
		Use: "export [ID...]", Short: "Print records as XML",
		Long: "Prints the whole catalogue as record XML, or the records named and all that they refer to.\n" +
			"The media files are not in it. Administrative notes are.",
		RunE: func(command *cobra.Command, args []string) (err error) {
			if schema {
				if len(args) > 0 {
					return errors.New("--schema takes no IDs")
				}
				_, err = io.WriteString(command.OutOrStdout(), recordxml.Schema)
				return err
			}
			ids := make([]catalog.ID, len(args))
			for i, text := range args {
				if ids[i], err = catalog.ParseID(text); err != nil {
					return err
				}
			}
			return folder.use(command, func(lib *client.Client) error {
				return lib.Export(command.Context(), ids, command.OutOrStdout(), nil)
			})
		},
	}
	folder.addTo(command)
	command.Flags().BoolVar(&schema, "schema", false, "print the format's XSD instead")
	return command
}
