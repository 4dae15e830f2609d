package main

import (
	"fmt"
	"time"

	"github.com/spf13/cobra"

	"reprise/internal/api"
	"reprise/internal/client"
)

func logCommand() *cobra.Command {
	var query api.EventQuery
	var since, action string
	var limit int
	var asJSON bool
	actions := map[string]api.Action{
		"": "", "ingested": api.Ingested, "created": api.Created, "changed": api.Changed, "deleted": api.Deleted,
		"verified": api.Verified, "backed-up": api.BackedUp, "restored": api.FromBackup,
	}
	command := onLibrary("log [SUBJECT]", "List who ingested, changed or deleted what, the latest first", cobra.MaximumNArgs(1), func(command *cobra.Command, lib *client.Client, args []string) (err error) {
		if query.Action, err = oneOf("--action", action, actions); err != nil {
			return err
		}
		if query.Subject = append(args, "")[0]; since != "" {
			if query.Since, err = time.ParseInLocation(time.DateOnly, since, time.Local); err != nil {
				return fmt.Errorf("--since is %q, and must be a date like 2027-05-31", since)
			}
		}
		events := []api.Event{}
		for more := true; more && (limit <= 0 || len(events) < limit); {
			page, err := lib.Events(command.Context(), query)
			if err != nil {
				return err
			}
			if events, more = append(events, page...), len(page) == api.EventsInAPage; more {
				query.Before = page[len(page)-1].Number
			}
		}
		if limit > 0 {
			events = events[:min(limit, len(events))]
		}
		if asJSON {
			return printJSON(command, events)
		}
		rows := [][]string{{"TIME", "USER", "ADDRESS", "ACTION", "SUBJECT", "DETAIL"}}
		for _, e := range events {
			rows = append(rows, []string{e.Time.Local().Format(time.DateTime), e.User, e.Address, string(e.Action), e.Subject, e.Detail})
		}
		return printTable(command, rows)
	})
	command.Flags().StringVar(&query.User, "user", "", "only what this user did")
	command.Flags().StringVar(&action, "action", "", "only what was ingested, created, changed, deleted, verified, backed-up or restored")
	command.Flags().StringVar(&since, "since", "", "only from this day on")
	command.Flags().IntVar(&limit, "limit", 100, "at most so many events; 0 is all")
	command.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	return command
}
