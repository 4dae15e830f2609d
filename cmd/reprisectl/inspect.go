package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"reprise/internal/annotation"
	"reprise/internal/bookmarkfile"
	"reprise/internal/importer"
	"reprise/internal/timelinefile"
	"reprise/player/playlist"
)

func inspectCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "inspect FILE", Short: "Print what a file holds, as JSON", Args: cobra.ExactArgs(1),
		Long: "Prints what a timeline, bookmark, playlist, annotation, V2X or catalogue file holds, as JSON.",
		RunE: func(command *cobra.Command, args []string) error {
			switch path := args[0]; {
			case importer.CatalogueFormat(path) != "":
				return inspectCatalogue(command, path)
			case timelinefile.IsCommandFile(path): // before timelines, since it may hold one
				return inspectCommandFile(command, path)
			case annotation.Recognises(path):
				return inspectAnnotations(command, path)
			case playlist.Recognises(path):
				return inspectPlaylist(command, path)
			case bookmarkfile.Recognises(path):
				return inspectBookmarks(command, path)
			default:
				return inspectTimeline(command, path)
			}
		},
	}
	command.Flags().Bool("json", false, "print JSON, which is also the default")
	return command
}

// openTimeline is for a file that is of none of the other kinds.
func openTimeline(path string) (timelinefile.Opened, error) {
	opened, err := timelinefile.Open(path)
	if errors.Is(err, timelinefile.ErrNotTimeline) && !timelinefile.IsCommandFile(path) {
		err = fmt.Errorf("%w; it is not a V2X command file, bookmarks, a playlist or catalogue records either", err)
	}
	return opened, err
}
