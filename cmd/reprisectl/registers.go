package main

import (
	"context"
	"fmt"
	"net/http"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"reprise/internal/access"
	"reprise/internal/client"
)

// register makes the commands that list, add, change and remove one kind of record.
type register[T any, R access.RecordOf[T]] struct {
	client.Register[T, R]
	noun, about string
	// fresh gives an empty record, or why the name is unfit.
	fresh func(name string) (R, error)
	// flags adds those of add and set, and gives the function that applies the ones that were given.
	flags   func(*pflag.FlagSet) func(R) error
	columns []string
	row     func(R) []string
}

func (r register[T, R]) command() *cobra.Command {
	command := &cobra.Command{Use: strings.ReplaceAll(strings.ToLower(r.noun), " ", "-"), Short: r.about}
	command.AddCommand(r.list(), r.edit("add", "Add a new "+r.noun, true), r.edit("set", "Change one "+r.noun, false), r.remove())
	return command
}

func (r register[T, R]) find(ctx context.Context, lib *client.Client, name string) (R, error) {
	record, err := r.fresh(name)
	if err != nil {
		return nil, err
	}
	return r.Get(ctx, lib, record.Key())
}

func (r register[T, R]) list() *cobra.Command {
	var asJSON bool
	command := onLibrary("list [NAME...]", "List the "+r.noun+"s, or those named", nil, func(command *cobra.Command, lib *client.Client, names []string) (err error) {
		all := make([]*T, len(names))
		for i := 0; i < len(names) && err == nil; i++ {
			all[i], err = r.find(command.Context(), lib, names[i])
		}
		if len(names) == 0 {
			all, err = r.All(command.Context(), lib)
		}
		if err != nil {
			return err
		} else if asJSON {
			return printJSON(command, all)
		}
		rows := [][]string{append(r.columns, "EXPIRES")}
		for _, record := range all {
			rows = append(rows, append(r.row(record), string(R(record).Stamped().Expires)))
		}
		return printTable(command, rows)
	})
	command.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	return command
}

func (r register[T, R]) edit(verb, short string, adds bool) *cobra.Command {
	var apply func(R) error
	var expires string
	command := onLibrary(verb+" NAME", short, cobra.ExactArgs(1), func(command *cobra.Command, lib *client.Client, args []string) error {
		record, err := r.fresh(args[0])
		if err == nil && !adds {
			record, err = r.Get(command.Context(), lib, record.Key())
		}
		if err != nil {
			return err
		}
		if command.Flags().Changed("expires") {
			record.Stamped().Expires = lastDay(expires)
		}
		if err := apply(record); err != nil {
			return err
		}
		if err = r.Put(command.Context(), lib, record); adds && client.HasStatus(err, http.StatusPreconditionFailed) {
			return fmt.Errorf("the %s %s exists already; change it with `set`", r.noun, record.Key())
		}
		return err
	})
	command.Flags().StringVar(&expires, "expires", "", "its last day, as 2027-05-31, or never")
	apply = r.flags(command.Flags())
	return command
}

func lastDay(text string) access.Day {
	if strings.EqualFold(text, "never") {
		return ""
	}
	return access.Day(text)
}

func (r register[T, R]) remove() *cobra.Command {
	return onLibrary("remove NAME", "Remove one "+r.noun+", and every mention of it", cobra.ExactArgs(1), func(command *cobra.Command, lib *client.Client, args []string) error {
		record, err := r.find(command.Context(), lib, args[0])
		if err != nil {
			return err
		}
		return r.Delete(command.Context(), lib, record)
	})
}

// textFlag adds a flag, and gives the function that stores its value if it was given.
func textFlag(flags *pflag.FlagSet, name, usage string) func(*string) {
	value := flags.String(name, "", usage)
	return func(field *string) {
		if flags.Changed(name) {
			*field = *value
		}
	}
}

func joined[ID ~string](ids []ID) string {
	texts := make([]string, len(ids))
	for i, id := range ids {
		texts[i] = string(id)
	}
	return strings.Join(texts, ",")
}
