package main

import (
	"slices"

	"github.com/spf13/cobra"

	"reprise/internal/catalog"
	"reprise/internal/client"
)

func publishCommand() *cobra.Command {
	return statusCommand("publish", "Let readers find and open records", catalog.Available)
}

func withdrawCommand() *cobra.Command {
	return statusCommand("withdraw", "Keep records, and their media, from all but staff", catalog.NotAvailable)
}

func statusCommand(name, short string, status catalog.Status) *cobra.Command {
	var folder libraryFolder
	command := &cobra.Command{
		Use: name + " ID...", Short: short, Args: cobra.MinimumNArgs(1),
		Long: "Sets the status of each record to “" + string(status) + "”, and prints its ID.",
		RunE: func(command *cobra.Command, args []string) error {
			return folder.use(command, func(lib *client.Client) error {
				records, err := editRecords(command, lib, args, func(record catalog.Record) error {
					record.Head().Status = status
					return nil
				})
				for i := 0; i < len(records) && err == nil; i++ {
					err = printLine(command, "%s", records[i].Head().ID)
				}
				return err
			})
		},
	}
	folder.addTo(command)
	return command
}

// editRecords changes some records, all or none, and gives them as they now are.
func editRecords(command *cobra.Command, lib *client.Client, ids []string, change func(catalog.Record) error) (records []catalog.Record, err error) {
	var changed []catalog.Record
	for _, text := range ids {
		id, err := catalog.ParseID(text)
		if err != nil {
			return nil, err
		}
		master, err := lib.Master(command.Context(), id)
		if err != nil {
			return nil, err
		}
		record := catalog.Clone(master.Record())
		if catalog.Find(records, record.Head().ID) != nil {
			continue
		}
		if err := change(record); err != nil {
			return nil, err
		}
		if records = append(records, record); !catalog.Same(record, master.Record()) {
			catalog.Complete(record)
			changed = append(changed, record)
		}
	}
	if len(changed) == 0 {
		return records, nil
	}
	saved, err := lib.Save(command.Context(), changed...)
	if err != nil {
		return nil, err
	}
	for _, problem := range saved.Problems.Of(catalog.Warning) {
		command.PrintErrf("warning: %s: %s\n", problem.Record, problem)
	}
	for _, record := range saved.Records.All() {
		records[slices.IndexFunc(records, func(r catalog.Record) bool { return r.Head().ID == record.Head().ID })] = record
	}
	return records, nil
}
