package main

import (
	"context"

	"github.com/spf13/cobra"

	"reprise/internal/client"
	"reprise/internal/collection"
)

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
