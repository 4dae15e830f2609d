package main

import (
	"github.com/spf13/cobra"

	"reprise/player/playlist"
)

type playlistReport struct {
	Kind      string                   `json:"kind"`
	Title     string                   `json:"title"`
	Items     []itemReport             `json:"items"`
	Bookmarks []playlistBookmarkReport `json:"bookmarks"`
}

type itemReport struct {
	Label    string               `json:"label"`
	Media    playlist.MediaID     `json:"media"`
	Begin    playlist.MediaOffset `json:"begin_ms"`
	End      playlist.MediaOffset `json:"end_ms"`
	Work     string               `json:"work,omitempty"`
	Composer string               `json:"composer,omitempty"`
	Date     string               `json:"date,omitempty"`
}

type playlistBookmarkReport struct {
	Name       string              `json:"name"`
	Item       int                 `json:"item"`
	Offset     playlist.ItemOffset `json:"offset_ms"`
	Annotation string              `json:"annotation,omitempty"`
}

func inspectPlaylist(command *cobra.Command, path string) error {
	list, warnings, err := playlist.ReadFile(path)
	if err != nil {
		return err
	}
	printWarnings(command, path, warnings)
	report := playlistReport{"playlist", list.Title, []itemReport{}, []playlistBookmarkReport{}}
	for i, item := range list.Items {
		report.Items = append(report.Items, itemReport{item.Label, item.Media, item.Begin, item.End, item.Work, item.Composer, item.Date})
		for _, b := range item.Bookmarks {
			report.Bookmarks = append(report.Bookmarks, playlistBookmarkReport{b.Name, i, b.Offset, b.Annotation})
		}
	}
	return printJSON(command, report)
}
