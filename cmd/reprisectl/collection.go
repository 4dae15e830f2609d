package main

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"reprise/internal/access"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/collection"
	"reprise/internal/words"
)

// shelf is the commands for courses, or else for the other kinds of collection.
type shelf struct{ courses bool }

func (s shelf) noun() string {
	if s.courses {
		return "course"
	}
	return "collection"
}

func (s shelf) command() *cobra.Command {
	command := &cobra.Command{Use: s.noun(), Short: "Make and fill assembled and provenance collections"}
	if s.courses {
		command.Short = "Make and fill courses' reserve lists"
	}
	command.AddCommand(s.list(), s.show(), s.add(), s.set(), s.delete(), s.items())
	return command
}

// read refuses the other shelf's, so that a mistyped number does not change one of those.
func (s shelf) read(ctx context.Context, lib *client.Client, number string) (view collection.View, err error) {
	id, err := collection.ParseID(number)
	if err == nil {
		view, err = lib.Collection(ctx, id)
	}
	if err == nil && s.courses != (view.Kind == collection.Course) {
		err = fmt.Errorf("%d is “%s”; use `reprisectl %s` for it", id, view.Title(), shelf{!s.courses}.noun())
	}
	return view, err
}

func (s shelf) change(ctx context.Context, lib *client.Client, number string, change func(*collection.View) error) (collection.View, error) {
	view, err := s.read(ctx, lib, number)
	if err != nil {
		return view, err
	}
	return lib.ChangeCollection(ctx, view.ID, change)
}

func (s shelf) list() *cobra.Command {
	command := &cobra.Command{Use: "list", Short: "List the " + s.noun() + "s that you may see", Args: cobra.NoArgs}
	return answering(command, func(ctx context.Context, lib *client.Client, _ []string) ([]collection.Summary, error) {
		list, err := lib.Collections(ctx)
		return slices.DeleteFunc(list.Collections, func(c collection.Summary) bool { return s.courses != (c.Kind == collection.Course) }), err
	}, func(command *cobra.Command, all []collection.Summary) (err error) {
		for _, c := range all {
			detail := string(c.Kind)
			if s.courses {
				detail = "through " + string(c.Expires)
			}
			if c.Unpublished {
				detail += ", unpublished"
			}
			err = errors.Join(err, printLine(command, "%d\t%s\t%s", c.ID, c.Title, detail))
		}
		return err
	})
}

func (s shelf) show() *cobra.Command {
	command := &cobra.Command{Use: "show NUMBER", Short: "Show a " + s.noun() + " with its items", Args: cobra.ExactArgs(1)}
	return answering(command, func(ctx context.Context, lib *client.Client, args []string) (collection.View, error) {
		return s.read(ctx, lib, args[0])
	}, func(command *cobra.Command, view collection.View) error {
		var lines []string
		for _, field := range collection.Fields(view.Kind) {
			for _, value := range field.Get(&view.Collection) {
				lines = append(lines, field.Label+"\t"+value)
			}
		}
		lines = append(lines, "Kind\t"+string(view.Kind), "Status\t"+string(view.Status))
		for _, other := range view.Others {
			lines = append(lines, fmt.Sprintf("%s\t%d\t%s", words.Capitalised(string(other.Relation)), other.ID, other.Title))
		}
		for _, item := range view.Items {
			line := fmt.Sprintf("Item\t%d\t%s\t%s\t%s\t%s\t%s", item.ID, item.Kind, item.Heading, item.Label, catalog.CleanLine(item.Note), item.Caveat)
			lines = append(lines, strings.TrimRight(line, "\t"))
		}
		return printLine(command, "%s", strings.Join(lines, "\n"))
	})
}

// describing adds the flags of a description, and gives what applies those that were given.
func (s shelf) describing(command *cobra.Command) func(*collection.Collection) {
	flags, kind := command.Flags(), collection.Course
	var holds, related []int
	var partOf int
	if !s.courses {
		kind = collection.Assembled
		flags.IntSliceVar(&holds, "holds", nil, "the `NUMBERS` of the collections in an assembled one, or 0 for none")
		flags.IntSliceVar(&related, "related", nil, "the `NUMBERS` of related collections, or 0 for none")
		flags.IntVar(&partOf, "part-of", 0, "the `NUMBER` of a part's provenance collection")
	}
	published, given := flags.Bool("published", true, "with --published=false, only staff see it"), map[string]*[]string{}
	for _, field := range collection.Fields(kind) {
		usage := strings.ToLower(field.Hint[:1]) + field.Hint[1:]
		if strings.HasPrefix(usage, "such as") || strings.HasPrefix(usage, "as in") { // in a form, the label stands beside it
			usage = strings.ToLower(field.Label) + ", " + usage
		}
		if !field.Single {
			usage += ` (repeat for more; "" for none)`
		}
		given[field.Flag] = flags.StringArray(field.Flag, nil, usage)
	}
	return func(c *collection.Collection) {
		for _, field := range collection.Fields(kind) {
			if flags.Changed(field.Flag) {
				field.Set(c, *given[field.Flag]...)
			}
		}
		if flags.Changed("published") {
			c.Status = collection.StatusOf(*published)
		}
		if flags.Changed("holds") {
			c.Holds = collectionIDs(holds)
		}
		if flags.Changed("related") {
			c.Related = collectionIDs(related)
		}
		if flags.Changed("part-of") {
			c.PartOf = collection.ID(partOf)
		}
	}
}

func collectionIDs(numbers []int) (ids []collection.ID) {
	for _, number := range numbers {
		ids = append(ids, collection.ID(number))
	}
	return ids
}

func (s shelf) add() *cobra.Command {
	command := &cobra.Command{Use: "add", Short: "Make an empty " + s.noun() + ", and print its number", Args: cobra.NoArgs}
	describe, kind := s.describing(command), ""
	if !s.courses {
		command.Flags().StringVar(&kind, "kind", "", "assembled (the default), provenance, or part (the default with --part-of)")
	}
	return answering(command, func(ctx context.Context, lib *client.Client, _ []string) (collection.View, error) {
		c := collection.Collection{Kind: collection.Kind(strings.ToLower(kind))}
		switch {
		case s.courses:
			c.Kind, c.Course = collection.Course, &access.Course{}
		case c.Kind == collection.Course:
			return collection.View{}, errors.New("use `reprisectl course add` for a course")
		case kind == "" && command.Flags().Changed("part-of"):
			c.Kind = collection.Part
		case kind == "":
			c.Kind = collection.Assembled
		}
		describe(&c)
		return lib.CreateCollection(ctx, c)
	}, func(command *cobra.Command, view collection.View) error { return printLine(command, "%d", view.ID) })
}

func (s shelf) set() *cobra.Command {
	command := &cobra.Command{Use: "set NUMBER", Short: "Replace the fields that flags are given for", Args: cobra.ExactArgs(1)}
	describe := s.describing(command)
	return answering(command, func(ctx context.Context, lib *client.Client, args []string) (collection.View, error) {
		return s.change(ctx, lib, args[0], func(view *collection.View) error {
			describe(&view.Collection)
			return nil
		})
	}, silently)
}

func (s shelf) delete() *cobra.Command {
	command := &cobra.Command{Use: "delete NUMBER", Short: "Delete a " + s.noun() + " with its files; its recordings and scores stay", Args: cobra.ExactArgs(1)}
	return answering(command, func(ctx context.Context, lib *client.Client, args []string) (collection.View, error) {
		view, err := s.read(ctx, lib, args[0])
		if err == nil {
			err = lib.DeleteCollection(ctx, view.ID, view.Revision)
		}
		return view, err
	}, silently)
}
