package main

import (
	"context"

	"github.com/spf13/cobra"

	"reprise/internal/client"
	"reprise/internal/collection"
)

func collectionCommands() []*cobra.Command {
	return []*cobra.Command{repositoryCommand(), collectionCommand(false), collectionCommand(true)}
}

// answering makes a command that asks the library, and prints the answer as text or with --json.
func answering[T any](command *cobra.Command, ask func(context.Context, *client.Client, []string) (T, error), text func(*cobra.Command, T) error) *cobra.Command {
	var folder libraryFolder
	folder.addTo(command)
	asJSON := command.Flags().Bool("json", false, "print JSON")
	command.RunE = func(command *cobra.Command, args []string) error {
		return folder.use(command.Context(), func(lib *client.Client) error {
			answer, err := ask(command.Context(), lib, args)
			if err != nil {
				return err
			} else if *asJSON {
				return printJSON(command, answer)
			}
			return text(command, answer)
		})
	}
	return command
}

func silently[T any](*cobra.Command, T) error { return nil }

func repositoryCommand() *cobra.Command {
	command := &cobra.Command{Use: "repository", Short: "Show the library's name and link, or set them", Args: cobra.NoArgs}
	flags := command.Flags()
	name, uri := flags.String("name", "", "the library's name"), flags.String("uri", "", "the web page that says how to reach the library")
	return answering(command, func(ctx context.Context, lib *client.Client, _ []string) (collection.Repository, error) {
		r, err := lib.Repository(ctx)
		if err != nil || !flags.Changed("name") && !flags.Changed("uri") {
			return r, err
		}
		if flags.Changed("name") {
			r.Name = *name
		}
		if flags.Changed("uri") {
			r.URI = *uri
		}
		return lib.SaveRepository(ctx, r)
	}, func(command *cobra.Command, r collection.Repository) error {
		if r.Name == "" {
			command.PrintErrln("the repository has no name yet; give --name and --uri")
			return nil
		}
		return printLine(command, "%s\t%s", r.Name, r.URI)
	})
}
