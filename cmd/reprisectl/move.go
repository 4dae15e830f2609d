package main

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"reprise/internal/importer"
	"reprise/internal/library"
	"reprise/internal/library/files"
)

func moveCommand() *cobra.Command {
	var folder libraryFolder
	var database string // as a type of its own, the flag's error would quote the password
	var bucket files.Bucket
	command := &cobra.Command{
		Use: "move [--database URL] [--endpoint URL --bucket NAME]", Short: "Move a library's records to PostgreSQL, and its media to S3",
		Long: "Copies the records into an empty PostgreSQL database, or the media into an S3 bucket, or both. It checks the\n" +
			"copies, and then names them in the library's storage.json. A failure leaves the library as it was.\n" +
			"The bucket's keys come from AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY.",
		RunE: func(command *cobra.Command, args []string) error {
			var to library.Storage
			if bucket != (files.Bucket{}) {
				to.Media = &bucket
			}
			if command.Flags().Changed("database") {
				if err := to.Database.UnmarshalText([]byte(database)); err != nil {
					return err
				}
			}
			if len(args) > 0 || to == (library.Storage{}) {
				return errors.New("say where to move the library with --database, or --endpoint and --bucket, or all three")
			}
			progress, erase := progressDisplay(command)
			moved, err := library.Move(command.Context(), folder.path(), to, func(done, total int64) {
				progress(importer.Progress{Number: 1, Files: 1, File: "media", Detail: fmt.Sprintf("%d of %d MB", done>>20, total>>20), Done: done, Total: total})
			})
			if erase(); err != nil {
				return err
			}
			return printMoved(command, to, moved)
		},
	}
	folder.addTo(command)
	command.Flags().StringVar(&database, "database", "", "an empty PostgreSQL database, as postgres://USER@HOST/NAME")
	command.Flags().StringVar(&bucket.Endpoint, "endpoint", "", "the S3 server, as https://s3.example.edu")
	command.Flags().StringVar(&bucket.Name, "bucket", "", "the bucket, which must exist")
	command.Flags().StringVar(&bucket.Prefix, "prefix", "", "a folder within the bucket")
	command.Flags().StringVar(&bucket.Region, "region", "", "the bucket's region (default: ask the server)")
	return command
}

func printMoved(command *cobra.Command, to library.Storage, moved library.Moved) (err error) {
	for _, count := range moved.Tables {
		err = cmp.Or(err, printLine(command, "%s\t%d", count.Table, count.Rows))
	}
	if to.Media != nil {
		err = cmp.Or(err, printLine(command, "files\t%d", moved.Files))
		command.PrintErrf("The media are now in %s.\n", to.Media)
	}
	if to.Database != "" {
		command.PrintErrf("The records are now in %s.\n", to.Database)
	}
	command.PrintErrln("Any program that has the library open must be started again.")
	return err
}
