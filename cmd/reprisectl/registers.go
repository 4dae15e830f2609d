package main

import (
	"context"
	"fmt"
	"net/http"
	"strings"
	"text/tabwriter"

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

// onLibrary makes a command that works on the library that --library or --server names.
func onLibrary(use, short string, args cobra.PositionalArgs, work func(*cobra.Command, *client.Client, []string) error) *cobra.Command {
	var folder libraryFolder
	command := &cobra.Command{Use: use, Short: short, Args: args, RunE: func(command *cobra.Command, args []string) error {
		return folder.use(command.Context(), func(lib *client.Client) error { return work(command, lib, args) })
	}}
	folder.addTo(command)
	return command
}

func (r register[T, R]) command() *cobra.Command {
	// Without RunE, cobra would answer a mistyped subcommand with help and success.
	command := &cobra.Command{Use: strings.ReplaceAll(strings.ToLower(r.noun), " ", "-"), Short: r.about, Args: cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error { return command.Help() }}
	command.AddCommand(r.list(), r.edit("add", "Add a "+r.noun, true), r.edit("set", "Change a "+r.noun, false), r.remove())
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
	command := onLibrary("list [NAME...]", "List some or all of them", nil, func(command *cobra.Command, lib *client.Client, names []string) (err error) {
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

func printTable(command *cobra.Command, rows [][]string) error {
	table := tabwriter.NewWriter(command.OutOrStdout(), 0, 0, 2, ' ', 0)
	for _, row := range rows {
		_, _ = fmt.Fprintln(table, strings.Join(row, "\t")) // Flush reports it
	}
	return table.Flush()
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
	return onLibrary("remove NAME", "Remove a "+r.noun+", and every mention of it", cobra.ExactArgs(1), func(command *cobra.Command, lib *client.Client, args []string) error {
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
