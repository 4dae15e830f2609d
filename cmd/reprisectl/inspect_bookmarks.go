package main

import (
	"github.com/spf13/cobra"

	"reprise/internal/bookmarkfile"
)

type bookmarksReport struct {
	Kind       string           `json:"kind"`
	Annotation string           `json:"annotation,omitempty"`
	Folders    []folderReport   `json:"folders"`
	Bookmarks  []bookmarkReport `json:"bookmarks"`
}

// folderReport has what a folder shares with a bookmark.
type folderReport struct {
	Folder     []string `json:"folder"`
	Name       string   `json:"name"`
	Annotation string   `json:"annotation"`
}

type bookmarkReport struct {
	folderReport
	Type     string `json:"type"`
	FullName string `json:"full_name,omitempty"`
	URL      string `json:"url,omitempty"`
	referenceReport
}

func inspectBookmarks(command *cobra.Command, path string) error {
	tree, warnings, err := bookmarkfile.Open(path)
	if err != nil {
		return err
	}
	printWarnings(command, path, warnings)
	report := bookmarksReport{"bookmarks", tree.Root().Annotation, []folderReport{}, []bookmarkReport{}}
	for n := range tree.All() {
		common, b := folderReport{append([]string{}, tree.Path(n.ID)...), n.Name, n.Annotation}, n.Bookmark
		if b == nil {
			report.Folders = append(report.Folders, common)
			continue
		}
		kind := b.Type
		if b.Command != nil {
			kind = string(b.Command.Window())
		}
		report.Bookmarks = append(report.Bookmarks, bookmarkReport{common, kind, b.FullName, b.URL, reportReference(b.Command)})
	}
	return printJSON(command, report)
}
