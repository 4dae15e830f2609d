package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"reprise/bookmarks"
	"reprise/internal/bookmarkfile"
	"reprise/internal/clock"
	"reprise/v2x"
)

var errSameFile = errors.New("IN and OUT are the same file, and what the new format cannot hold would be lost")

func convertBookmarks(command *cobra.Command, in, out string) error {
	tree, warnings, err := bookmarkfile.Open(in)
	if err != nil {
		return err
	}
	printWarnings(command, in, warnings)
	if sameFile(in, out) && (endsIn(out, ".v2x") || len(warnings) > 0) {
		return errSameFile
	}
	if endsIn(out, ".v2x") {
		return saveAsCommands(command, tree, out)
	}
	// No stamp, so that the note still tells who made the export.
	err = bookmarkfile.Save(out, tree, "", bookmarkfile.Stamp{})
	if errors.Is(err, bookmarkfile.ErrExtension) {
		return fmt.Errorf("%w, and a command file's in .v2x", err)
	}
	return err
}

func saveAsCommands(command *cobra.Command, tree *bookmarks.Tree, out string) error {
	var commands []v2x.Command
	warnings := []string{"a command file holds no names, notes or folders"}
	for n := range tree.All() {
		switch {
		case n.Bookmark == nil:
		case n.Bookmark.Command == nil:
			warnings = append(warnings, fmt.Sprintf("left out “%s”, which cannot be opened", n.Name))
		default:
			commands = append(commands, n.Bookmark.Command)
		}
	}
	if len(commands) == 0 {
		return fmt.Errorf("cannot write %s: there is no bookmark that can be opened", out)
	}
	if err := v2x.WriteFile(out, commands); err != nil {
		return err
	}
	printWarnings(command, out, warnings)
	return nil
}

func commandsToBookmarks(command *cobra.Command, in, out string) error {
	if sameFile(in, out) {
		return errSameFile
	}
	file, err := v2x.ReadFile(in)
	if err != nil {
		return err
	}
	printProblems(command, "left out:", file)
	root := &bookmarks.Node{}
	for _, c := range file.Commands {
		if records := v2x.Records(c); len(records) > 0 {
			root.Children = append(root.Children, bookmarks.NewBookmark(string(records[0])+position(c), bookmarks.Bookmark{Command: c}))
		} else {
			printWarnings(command, in, []string{fmt.Sprintf("left out a %s command, which no bookmark can hold", c.Window())})
		}
	}
	if len(root.Children) == 0 {
		return fmt.Errorf("%s has no Player, Viewer or Opus command to make a bookmark of", in)
	}
	tree, err := bookmarks.Build(root)
	if err != nil {
		return err
	}
	return bookmarkfile.Save(out, tree, "", bookmarkfile.Stamp{})
}

// position tells apart the names of bookmarks in one record, whose title only a library knows.
func position(command v2x.Command) string {
	switch c := command.(type) {
	case v2x.Player:
		return " [" + clock.Format(clock.Duration(c.Container.Offset)) + "]"
	case v2x.Viewer:
		return fmt.Sprintf(" [page %d]", c.Container.Offset+1)
	}
	return ""
}
