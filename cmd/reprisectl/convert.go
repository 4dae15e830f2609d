package main

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"reprise/internal/bookmarkfile"
	"reprise/internal/importer"
	"reprise/internal/timelinefile"
	"reprise/player/playlist"
)

func convertCommand() *cobra.Command {
	var audio bool
	var folder libraryFolder
	command := &cobra.Command{
		Use: "convert IN OUT", Short: "Convert a timeline, bookmark, playlist, V2X or catalogue file", Args: cobra.ExactArgs(2),
		Long: "Convert a file. IN is told by its content, and OUT by its extension:\n" +
			"  a timeline  .v2t .tim .v2x, .json (IIIF), .txt (Audacity labels), .csv, .svg .png .pdf .html\n" +
			"  bookmarks   .v2b .xml .html .v2x\n" +
			"  a V2X file  .v2x (version 2.0), or as for its timeline or for bookmarks\n" +
			"  a playlist  .v2p\n" +
			"  MARC        .xml (record XML), and so for record XML itself",
		RunE: func(command *cobra.Command, args []string) error {
			in, out := args[0], args[1]
			if audio && !endsIn(out, ".html", ".htm") {
				return errors.New("only a web page can hold the sound, so with --audio OUT must end in .html")
			}
			convert := converterFor(in, out)
			switch {
			case convert == nil:
				return convertTimeline(command, in, out, audio, folder)
			case audio:
				return fmt.Errorf("--audio is for timelines, and %s holds none", in)
			}
			return convert(command, in, out)
		},
	}
	command.Flags().BoolVar(&audio, "audio", false, "put the timeline's sound in a web page, which then plays it")
	folder.addTo(command)
	return command
}

type converter func(command *cobra.Command, in, out string) error

// converterFor gives nil if what is wanted of IN is a timeline.
func converterFor(in, out string) converter {
	switch {
	case importer.CatalogueFormat(in) != "":
		return convertCatalogue
	case timelinefile.IsCommandFile(in):
		return commandFileConverter(in, out)
	case playlist.Recognises(in):
		return convertPlaylist
	case bookmarkfile.Recognises(in):
		return convertBookmarks
	}
	return nil
}

func convertPlaylist(command *cobra.Command, in, out string) error {
	if !endsIn(out, ".v2p") {
		return fmt.Errorf("cannot write %s: a playlist's name must end in .v2p", out)
	}
	list, warnings, err := playlist.ReadFile(in)
	if err != nil {
		return err
	}
	printWarnings(command, in, warnings)
	return playlist.WriteFile(out, list)
}

func endsIn(path string, extensions ...string) bool {
	return slices.Contains(extensions, strings.ToLower(filepath.Ext(path)))
}
