package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"strconv"

	"github.com/spf13/cobra"

	"reprise/internal/atomicfile"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/collection"
	"reprise/internal/collectionfile"
	"reprise/v2x"
)

func (s shelf) items() *cobra.Command {
	command := &cobra.Command{Use: "item", Short: "Add, change, remove and save the items of a " + s.noun()}
	command.AddCommand(s.addItems(), s.setItem(), s.removeItems(), s.saveItem())
	return command
}

// wordingFlags gives what applies those of the flags that were given.
func wordingFlags(command *cobra.Command) func(collection.Wording) collection.Wording {
	flags := command.Flags()
	heading, label := flags.String("heading", "", `what it is listed under, such as "Week 3"`), flags.String("label", "", "what it is called")
	note := flags.String("note", "", "a note for those who open it")
	return func(w collection.Wording) collection.Wording {
		for flag, fields := range map[string][2]*string{"heading": {&w.Heading, heading}, "label": {&w.Label, label}, "note": {&w.Note, note}} {
			if flags.Changed(flag) {
				*fields[0] = *fields[1]
			}
		}
		return w
	}
}

func additionsOf(command *cobra.Command, arg string) ([]collection.Addition, error) {
	if _, err := os.Stat(arg); err != nil && v2x.IsLink(arg) {
		return []collection.Addition{{Link: arg}}, nil
	} else if id, notID := catalog.ParseID(arg); err != nil && notID == nil {
		return []collection.Addition{{Container: id}}, nil
	}
	items, warnings, err := collectionfile.Open(arg)
	printWarnings(command, arg, warnings)
	return items, err
}

func (s shelf) addItems() *cobra.Command {
	command := &cobra.Command{
		Use: "add NUMBER (ID | LINK | FILE)...", Args: cobra.MinimumNArgs(2),
		Short: "Add recordings, scores, passages, timelines, bookmarks or playlists, all or none, and print their item numbers",
	}
	reword := wordingFlags(command)
	return answering(command, func(ctx context.Context, lib *client.Client, args []string) (added collection.Added, _ error) {
		view, err := s.read(ctx, lib, args[0])
		if err != nil {
			return added, err
		}
		var all []collection.Addition
		for _, arg := range args[1:] {
			items, err := additionsOf(command, arg)
			if err != nil {
				return added, err
			}
			for _, item := range items {
				item.Wording = reword(item.Wording)
				all = append(all, item)
			}
		}
		added, err = lib.AddToCollection(ctx, view.ID, all...)
		for _, item := range added.Items {
			if item.Caveat != "" && slices.Contains(added.New, item.ID) {
				printWarnings(command, item.Label, []string{item.Caveat})
			}
		}
		return added, err
	}, func(command *cobra.Command, added collection.Added) (err error) {
		for _, id := range added.New {
			err = errors.Join(err, printLine(command, "%d", id))
		}
		return err
	})
}

func itemIndex(view *collection.View, number string) (int, error) {
	id, _ := strconv.Atoi(number) // no item has 0
	if i := collection.Index(view.Items, collection.ItemID(id)); i >= 0 {
		return i, nil
	}
	return 0, fmt.Errorf("“%s” has no item %s", view.Title(), number)
}

func (s shelf) setItem() *cobra.Command {
	command := &cobra.Command{Use: "set NUMBER ITEM", Short: "Rename, annotate or move an item", Args: cobra.ExactArgs(2)}
	reword, place := wordingFlags(command), command.Flags().Int("place", 0, "where to move it, from 1")
	return answering(command, func(ctx context.Context, lib *client.Client, args []string) (collection.View, error) {
		return s.change(ctx, lib, args[0], func(view *collection.View) error {
			at, err := itemIndex(view, args[1])
			switch {
			case err != nil:
				return err
			case !command.Flags().Changed("place"):
				view.Items = collection.Reword(view.Items, at, reword(view.Items[at].Wording))
			case *place < 1 || *place > len(view.Items):
				return fmt.Errorf("--place is %d, and must be from 1 to %d", *place, len(view.Items))
			default:
				item := view.Items[at]
				item.Wording = reword(item.Wording)
				view.Items = slices.Insert(slices.Delete(view.Items, at, at+1), *place-1, item)
			}
			return nil
		})
	}, silently)
}

func (s shelf) removeItems() *cobra.Command {
	command := &cobra.Command{Use: "remove NUMBER ITEM...", Short: "Remove items", Args: cobra.MinimumNArgs(2)}
	return answering(command, func(ctx context.Context, lib *client.Client, args []string) (collection.View, error) {
		return s.change(ctx, lib, args[0], func(view *collection.View) error {
			for _, number := range args[1:] {
				at, err := itemIndex(view, number)
				if err != nil {
					return err
				}
				view.Items = slices.Delete(view.Items, at, at+1)
			}
			return nil
		})
	}, silently)
}

func (s shelf) saveItem() *cobra.Command {
	command := &cobra.Command{Use: "save NUMBER ITEM FILE", Short: "Write an item's timeline (.v2t), bookmarks (.v2b) or playlist (.v2p)", Args: cobra.ExactArgs(3)}
	return answering(command, func(ctx context.Context, lib *client.Client, args []string) (item collection.Item, _ error) {
		view, err := s.read(ctx, lib, args[0])
		if err != nil {
			return item, err
		}
		at, err := itemIndex(&view, args[1])
		if err != nil {
			return item, err
		} else if item = view.Items[at]; !item.Kind.HasFile() {
			return item, fmt.Errorf("item %d is not a timeline, bookmarks or a playlist", item.ID)
		}
		file, err := lib.CollectionFile(ctx, view.ID, item.ID)
		if err == nil {
			err = atomicfile.WriteBytes(args[2], file.Content)
		}
		return item, err
	}, silently)
}
