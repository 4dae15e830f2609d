package main

import (
	"errors"

	"github.com/spf13/cobra"

	"reprise/internal/library"
	"reprise/internal/server"
)

func serveCommand() *cobra.Command {
	var folder libraryFolder
	var address string
	command := &cobra.Command{
		Use: "serve", Short: "Serve the library, read-only, on a loopback address", Args: cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error {
			listener, err := server.Listen(address)
			if err != nil {
				return err
			}
			lib, err := library.OpenChosen(command.Context(), string(folder))
			if err != nil {
				return errors.Join(err, listener.Close())
			}
			command.PrintErrf("serving, read-only, at http://%s\n", listener.Addr())
			return errors.Join(server.Serve(command.Context(), listener, server.Shared(lib, library.SignInPolicy{})), lib.Close())
		},
	}
	folder.addTo(command)
	command.Flags().StringVar(&address, "listen", "127.0.0.1:8470", "the address; port 0 takes any free one")
	return command
}
